"""Whether a visitor's page is still connected. Streamlit has no public way to ask."""

from __future__ import annotations

from functools import partial

from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from mdst.jobs.running.owner import Presence


def this_visitor() -> Presence:
    """A session lasts through changes of page, and is the same one again after a dropped connection."""
    context = get_script_run_ctx(suppress_warning=True)
    if context is None or not runtime.exists():
        return lambda: True
    return partial(runtime.get_instance().is_active_session, context.session_id)
