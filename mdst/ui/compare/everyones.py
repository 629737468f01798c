"""Measurements that are the same for every visitor, so the server makes each once, when it is first looked at."""

from __future__ import annotations

from functools import partial
from threading import Lock
from typing import Any

import streamlit as st

from mdst.jobs.protocol import Doing, Outcome, Work
from mdst.jobs.running.job import Job
from mdst.ui.commands.controls import command
from mdst.ui.commands.desk import desk
from mdst.ui.common.text import literal

_jobs: dict[Work[Any], Job[Any]] = {}
_lock = Lock()


def everyones_job(work: Work[Outcome]) -> Job[Outcome]:
    """It has no owner, so it goes on when the visitor who began it leaves."""
    with _lock:
        if work not in _jobs:
            _jobs[work] = Job(work)
        return _jobs[work]


def everyones_outcome(work: Work[Outcome]) -> Outcome | None:
    """If there is none, show why: the progress so far, or what went wrong."""
    job = everyones_job(work)
    if not job.finished.is_set():
        status = desk().errands.on_show[job] = job.status
        st.progress(status.share, f"{status.what if isinstance(status, Doing) else status}…")
        return None
    if isinstance(job.outcome, str):
        st.error(literal(job.outcome))
        command("Try again", "measure-again", partial(_forget, job))
        return None
    return job.outcome


def _forget(job: Job[Any]) -> None:
    with _lock:
        if _jobs.get(job.work) is job:  # or another visitor has tried again already
            del _jobs[job.work]
