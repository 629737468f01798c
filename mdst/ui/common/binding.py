"""Ties a widget to a value that the session owns."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from mdst.ui.internals.widgets import browser_holds


def bound(name: str, value: object, changed: Callable[[Any], None]) -> dict[str, Any]:
    """Keywords for a widget that shows `value`, and tells `changed` what the user sets.

    When the value changes by other means, the widget is replaced. If it were only set, a message already on its way
    from the browser would still hold the old value, and Streamlit would take that for the user's choice.
    """
    state, counter = st.session_state, f"{name}-replaced"
    if state.get(f"{name}-{state.setdefault(counter, 0)}", value) != value:
        state[counter] += 1
    key = f"{name}-{state[counter]}"
    # A value is sent only in the run that sets it, and a busy browser may skip that run and take the widget's default.
    if key not in state or not browser_holds(key):
        state[key] = value

    def on_change() -> None:
        if state.get(key, value) != value:  # Streamlit also calls this for a late message from a replaced widget
            changed(state[key])

    return {"key": key, "on_change": on_change}
