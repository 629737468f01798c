"""The server asks nothing of the outside, however it is started. Here it could not: such calls are only recorded."""

import socket
import subprocess
import sys
from contextlib import suppress

import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from benchmarks.light_visitor import LightVisitor
from mdst.site import ROOT
from tests.jobs.works import until

RECORDING = """
import runpy, socket, sys

def refuse_outside(event, arguments):
    if event in ("socket.connect", "socket.sendto"):
        host = arguments[1][0]
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    else:
        return
    if host not in ("127.0.0.1", "localhost"):
        print("look-up:", host, flush=True)
        raise OSError("refused by the test")

import requests
requests.get = lambda url, **_: print("look-up:", url, flush=True)
sys.addaudithook(refuse_outside)
# Whatever it is told, it listens on loopback only.
bind = socket.socket.bind
socket.socket.bind = lambda self, address: bind(self, ("127.0.0.1", address[1]))
sys.argv = sys.argv[1:]
runpy.run_module(sys.argv[0], run_name="__main__")
"""


def listens(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True


@pytest.mark.parametrize(
    "command",
    [
        [
            "streamlit",
            "run",
            "app.py",
            "--server.headless=true",
            "--server.address=0.0.0.0",
            "--server.port",
        ],
        ["mdst", "app", "--no-browser", "--port"],
    ],
    ids=["streamlit run", "mdst app"],
)
def test_no_outside_lookup_at_the_start_on_a_visit_or_to_vet_another_site(command):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    arguments = [sys.executable, "-c", RECORDING, *command, str(port)]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, cwd=ROOT) as server:
        try:
            until(lambda: listens(port))
            LightVisitor(f"http://127.0.0.1:{port}").leave()
            stream = f"ws://127.0.0.1:{port}/_stcore/stream"
            with pytest.raises(InvalidStatus), connect(stream, origin="http://elsewhere.test", proxy=None):
                pass
        finally:
            server.kill()
        printed = server.stdout.read()
    assert f"http://127.0.0.1:{port}".encode() in printed
    assert b"look-up" not in printed
