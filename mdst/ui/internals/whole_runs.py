"""Lets each run of a page end before the browser's next message starts another.

Streamlit would cut the run short, at any element or any use of the session's state. The click that started it would
then be lost, or half carried out. Our runs are brief, since long work is a job, and messages that wait are merged.
"""

from __future__ import annotations

from weakref import WeakSet

from streamlit.delta_generator_singletons import context_dg_stack, get_default_dg_stack_value
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.scriptrunner_utils.script_requests import (
    RerunData,
    ScriptRequest,
    ScriptRequests,
    ScriptRequestType,
)

_on_yield, _on_ready = ScriptRequests.on_scriptrunner_yield, ScriptRequests.on_scriptrunner_ready
_ending: WeakSet[ScriptRequests] = WeakSet()  # whose page has itself called st.rerun or st.switch_page


def let_runs_end() -> None:
    ScriptRequests.request_rerun = _request  # type: ignore[method-assign]
    ScriptRequests.on_scriptrunner_yield = _yield  # type: ignore[method-assign]
    ScriptRequests.on_scriptrunner_ready = _ready  # type: ignore[method-assign]


def _request(self: ScriptRequests, new_data: RerunData) -> bool:
    run = get_script_run_ctx(suppress_warning=True)
    with self._lock:
        last = self._rerun_data
        waits = self._state is ScriptRequestType.RERUN
        if run is not None and run.script_requests is self:
            _ending.add(self)
            if waits and not last.fragment_id_queue and last.page_script_hash != run.page_script_hash:
                return True  # merging would undo the visitor's click on a link
        elif self._state is not ScriptRequestType.STOP and last.page_script_hash not in ("", new_data.page_script_hash):
            if new_data.fragment_id:
                return True  # from a page that the visitor has left
            if waits:
                _carry_over(last, new_data)
        return self._request_rerun_locked(new_data)


def _carry_over(waiting: RerunData, leaving: RerunData) -> None:
    """A click on a link comes without the old page's widgets, whose last changes would go unheard."""
    if waiting.widget_states is not None and leaving.widget_states is not None:
        sent = {widget.id for widget in leaving.widget_states.widgets}
        leaving.widget_states.widgets.extend(each for each in waiting.widget_states.widgets if each.id not in sent)


def _yield(self: ScriptRequests) -> ScriptRequest | None:
    if self._state is not ScriptRequestType.STOP and self not in _ending:
        return None
    _ending.discard(self)
    return _on_yield(self)


def _ready(self: ScriptRequests) -> ScriptRequest:
    # After a fragment's run, Streamlit would draw the next page inside that fragment, and the browser would crash.
    context_dg_stack.set(get_default_dg_stack_value())
    return _on_ready(self)
