"""Keeps Streamlit from asking an outside service for this machine's public address.

It would do so to print that address, which `browser.serverAddress` in config.toml prevents, and to vet a connection
from a page of another site, which only switching that check off would prevent.
"""

from __future__ import annotations

from streamlit import net_util

_find_internal_ip = net_util.get_internal_ip


def forbid_lookups() -> None:
    # The app's own pages are never of another site, so neither address is needed.
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None  # type: ignore[assignment]


def address_in_the_room() -> str:
    """The system is asked for its route to the outside, and nothing is sent."""
    return _find_internal_ip() or "127.0.0.1"
