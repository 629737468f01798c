"""Starts the Streamlit server for `mdst app`. Its other settings are in .streamlit/config.toml, beside app.py."""

from __future__ import annotations

import socket
import subprocess
import sys
import threading

from streamlit.web import cli

from mdst.errors import InputError
from mdst.site import IMPORT_FOLDER, ROOT
from mdst.ui.internals.host import prepare_server
from mdst.ui.server.lookups import address_in_the_room

# numba keeps what it compiles on disk. Filling that cache early, in another process, spares the first large upload.
_COMPILE = "import signal; signal.signal(signal.SIGINT, signal.SIG_DFL); import mdst.comparison as c; c.warm_up(True)"
_SECONDS_BEFORE_COMPILING = 4


def serve(host: str, port: int | None, open_browser: bool) -> None:
    _check_address(host, port)
    prepare_server()
    flags = [f"--server.address={host}", f"--server.headless={not open_browser}", "--browser.gatherUsageStats=false"]
    flags.append(f"--browser.serverAddress={address_in_the_room() if host in ('0.0.0.0', '::') else host}")
    if port is not None:
        flags.append(f"--server.port={port}")
    compiler = threading.Timer(
        _SECONDS_BEFORE_COMPILING, subprocess.run, [[sys.executable, "-c", _COMPILE]], {"cwd": IMPORT_FOLDER}
    )
    compiler.daemon = True
    compiler.start()
    cli.main(["run", str(ROOT / "app.py"), *flags], standalone_mode=False)


def _check_address(host: str, port: int | None) -> None:
    if port is not None and not 1 <= port <= 65535:
        raise InputError(f"--port must be from 1 to 65535, not {port}.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port or 0), family=family).close()
    except (OSError, UnicodeError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).split(" (while")[0]
        raise InputError(f"Cannot listen on {host}:{port or 8501}: {cause}. Choose another --port or --host.") from None
