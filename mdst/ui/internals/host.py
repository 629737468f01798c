"""Fits the server to the app. Every page does so, since under `streamlit run` no code of ours runs sooner."""

from __future__ import annotations

import sys

from mdst.ui.internals.whole_runs import let_runs_end
from mdst.ui.server.lookups import forbid_lookups


def prepare_server() -> None:
    forbid_lookups()
    let_runs_end()
    # A page's rerun gives up Python's lock hundreds of times, and waits this long for a busy thread each time.
    sys.setswitchinterval(0.0005)
