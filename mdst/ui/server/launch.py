"""Starts the Streamlit server for `mdst app`. Its other settings are in .streamlit/config.toml, beside app.py."""

from __future__ import annotations

import socket
from contextlib import suppress

from streamlit.web import cli

from mdst.errors import InputError
from mdst.site import ROOT


def serve(host: str, port: int | None, open_browser: bool) -> None:
    _check_address(host, port)
    flags = [f"--server.address={host}", f"--server.headless={not open_browser}", "--browser.gatherUsageStats=false"]
    flags.append(f"--browser.serverAddress={_address_in_the_room() if host in ('0.0.0.0', '::') else host}")
    if port is not None:
        flags.append(f"--server.port={port}")
    cli.main(["run", str(ROOT / "app.py"), *flags], standalone_mode=False)


def _address_in_the_room() -> str:
    """The system is asked for its route to the outside, and nothing is sent."""
    with suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(("192.0.2.1", 9))  # reserved for documentation
        return probe.getsockname()[0]
    return "127.0.0.1"


def _check_address(host: str, port: int | None) -> None:
    if port is not None and not 1 <= port <= 65535:
        raise InputError(f"--port must be from 1 to 65535, not {port}.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port or 0), family=family).close()
    except (OSError, UnicodeError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).split(" (while")[0]
        raise InputError(f"Cannot listen on {host}:{port or 8501}: {cause}. Choose another --port or --host.") from None
