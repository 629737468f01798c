"""Tells the visitor what is being worked on, or what went wrong."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from mdst.jobs.running.job import Job, light_jobs
from mdst.solver.progress import Progress
from mdst.ui.common.session import session
from mdst.ui.common.text import literal

_SECONDS_BETWEEN_UPDATES = 0.3
_UPDATES_A_SECOND_FOR_ALL = 40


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


def show_progress(job: Job[Any], key: str, stop_label: str, stop: Callable[[], None]) -> None:
    """A bar and a button to stop. The page is rerun once the job has finished."""
    # A whole class that asked three times a second would leave the server no time for its jobs.
    every = max(_SECONDS_BETWEEN_UPDATES, light_jobs() / _UPDATES_A_SECOND_FOR_ALL)
    st.fragment(_progress, run_every=every)(job, key, stop_label, stop)


def _progress(job: Job[Any], key: str, stop_label: str, stop: Callable[[], None]) -> None:
    if job.finished.is_set():
        st.rerun()
    status, stopping = job.status, job.cancelled.is_set()
    with st.container(key=f"progress-{key}", horizontal=True, vertical_alignment="center"):
        st.progress(status.share, f"Solving: **{status}**" if isinstance(status, Progress) else f"{status.what}…")
        st.button("Stopping…" if stopping else stop_label, key=f"stop-{key}", on_click=stop, disabled=stopping)
