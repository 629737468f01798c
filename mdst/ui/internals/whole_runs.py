"""Lets each run of a page end before the browser's next message starts another.

Streamlit would cut the run short, at any element or any use of the session's state. The click that started it would
then be lost, or half carried out. Our runs are brief, since long work is a job, and messages that wait are merged.
"""

from __future__ import annotations

from weakref import WeakSet

from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.scriptrunner_utils.script_requests import (
    RerunData,
    ScriptRequest,
    ScriptRequests,
    ScriptRequestType,
)

_request_rerun, _on_yield = ScriptRequests.request_rerun, ScriptRequests.on_scriptrunner_yield
_ending: WeakSet[ScriptRequests] = WeakSet()  # whose page has itself called st.rerun or st.switch_page


def let_runs_end() -> None:
    ScriptRequests.request_rerun = _request  # type: ignore[method-assign]
    ScriptRequests.on_scriptrunner_yield = _yield  # type: ignore[method-assign]


def _request(self: ScriptRequests, new_data: RerunData) -> bool:
    run = get_script_run_ctx(suppress_warning=True)
    if run is None or run.script_requests is not self:
        return _request_rerun(self, new_data)
    _ending.add(self)
    with self._lock:
        waiting = self._rerun_data
        whole_page_waits = self._state is ScriptRequestType.RERUN and not waiting.fragment_id_queue
        if whole_page_waits and waiting.page_script_hash != run.page_script_hash:
            return True  # merging would undo the visitor's click on a link to another page
        return self._request_rerun_locked(new_data)


def _yield(self: ScriptRequests) -> ScriptRequest | None:
    if self._state is not ScriptRequestType.STOP and self not in _ending:
        return None
    _ending.discard(self)
    return _on_yield(self)
