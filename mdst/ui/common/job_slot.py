"""A place on a page for one visitor's latest measurement: its progress while it runs, then its outcome."""

from __future__ import annotations

from typing import Generic

import streamlit as st

from mdst.jobs.protocol import Outcome, Work
from mdst.jobs.running.job import Job
from mdst.ui.commands.desk import desk
from mdst.ui.common.status import show_progress
from mdst.ui.common.text import literal


class JobSlot(Generic[Outcome]):
    """Holds nothing itself, so all visitors can share one. The job is on each visitor's desk."""

    def __init__(self, key: str) -> None:
        self._key = key

    @property
    def job(self) -> Job[Outcome] | None:
        return desk().belongings.get(self._key)

    def begin(self, work: Work[Outcome]) -> None:
        self.clear()
        job = desk().belongings[self._key] = desk().errands.begin(work)
        job.wait_if_light()

    def cancel(self) -> None:
        if self.job:
            self.job.abandon()

    def clear(self) -> None:
        if self.job:
            self.job.abandon()
            del desk().belongings[self._key]

    def outcome(self) -> Outcome | None:
        """If there is none, show why: the progress so far, or what went wrong."""
        job = self.job
        if job is None:
            return None
        if not job.finished.is_set():
            show_progress(job, self._key, "Cancel", self.cancel)
            return None
        if job.cancelled.is_set():
            return None
        if isinstance(job.outcome, str):
            st.error(literal(job.outcome))
            return None
        return job.outcome

    @property
    def vacant(self) -> bool:
        """Whether there is neither an outcome nor one on its way."""
        job = self.job
        return job is None or (job.finished.is_set() and (job.cancelled.is_set() or isinstance(job.outcome, str)))
