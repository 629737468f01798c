"""Keeps Streamlit from asking an outside service for this machine's public address.

It would do so to print that address, which `browser.serverAddress` in config.toml prevents, and to vet a connection
from a page of another site. No setting stops that but one which drops the check. So this is the one place that reaches
past Streamlit's public interface, and the app starts whether or not it still can.
"""

from __future__ import annotations

import logging
from importlib import import_module


def forbid_lookups() -> None:
    try:
        helpers = import_module("streamlit.net_util")
        # The app's own pages are never of another site, so neither address is needed.
        for name in ("get_external_ip", "get_internal_ip"):
            getattr(helpers, name)
            setattr(helpers, name, lambda: None)
    except (ImportError, AttributeError):
        logging.getLogger(__name__).warning("This Streamlit may ask an outside service for this machine's address.")
