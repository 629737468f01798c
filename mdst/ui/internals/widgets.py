"""What the browser has said of a widget. The session's state does not tell that from what Python has set."""

from __future__ import annotations

from streamlit.runtime.scriptrunner import get_script_run_ctx


def browser_holds(key: str) -> bool:
    """Whether the message that started this run had a value for the widget. Ask before making the widget."""
    run = get_script_run_ctx()
    if run is None:
        return False
    state = run.session_state._state
    return state._key_id_mapper.get_id_from_key(key) in state._new_widget_state


def changed_outside_the_fragment() -> bool:
    """The browser sends changes of one instant together, and if a fragment's comes first, reruns only that fragment."""
    run = get_script_run_ctx()
    if run is None or not run.fragment_ids_this_run:
        return False
    state = run.session_state._state
    widgets = state._new_widget_state
    outside = [key for key, about in widgets.widget_metadata.items() if about.fragment_id is None and key in widgets]
    return any(map(state._widget_changed, outside))
