"""Tells the visitor what is being worked on, or what went wrong."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import streamlit as st

from mdst.jobs.running.job import Job
from mdst.solver.progress import Progress
from mdst.ui.commands.controls import command
from mdst.ui.commands.desk import desk
from mdst.ui.common.session import session
from mdst.ui.common.text import literal


def show_status() -> None:
    current = session()
    if current.error:
        st.error(literal(current.error))
    if current.job:
        if current.job.work.warning:
            st.warning(literal(current.job.work.warning))
        show_progress(current.job, "solving", "Stop and keep the best so far", current.stop)
    elif current.showing.warning:
        st.warning(literal(current.showing.warning))


def show_progress(job: Job[Any], key: str, stop_label: str, stop: Callable[[], None]) -> None:
    """A bar and a button to stop. The page is drawn again when the job has moved on."""
    status = desk().errands.on_show[job] = job.status
    stopping = job.cancelled.is_set()
    with st.container(key=f"progress-{key}", horizontal=True, vertical_alignment="center"):
        st.progress(status.share, f"Solving: **{status}**" if isinstance(status, Progress) else f"{status.what}…")
        command("Stopping…" if stopping else stop_label, f"stop-{key}", stop, disabled=stopping)
