"""Tells the visitor what is being worked on, or what went wrong."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from mdst.jobs.job import Job
from mdst.solver.progress import Progress
from mdst.ui.common.session import session
from mdst.ui.common.text import literal


def show_status() -> None:
    current = session()
    if current.error:
        st.error(literal(current.error))
    if current.job:
        if current.job.work.warning:
            st.warning(literal(current.job.work.warning))
        show_progress(current.job, "solving", "Stop and keep the best so far", current.job.cancel)
    elif current.showing.warning:
        st.warning(literal(current.showing.warning))


@st.fragment(run_every=0.3)
def show_progress(job: Job[Any], key: str, stop_label: str, stop: Callable[[], None]) -> None:
    """A bar and a button to stop. The page is rerun once the job has finished."""
    if job.finished.is_set():
        st.rerun()
    status, stopping = job.status, job.cancelled.is_set()
    with st.container(key=f"progress-{key}", horizontal=True, vertical_alignment="center"):
        st.progress(status.share, f"Solving: **{status}**" if isinstance(status, Progress) else f"{status.what}…")
        st.button("Stopping…" if stopping else stop_label, key=f"stop-{key}", on_click=stop, disabled=stopping)
