"""One visitor's jobs. Their browser asks for news of them, which is also how a job knows that it is still wanted."""

from __future__ import annotations

from time import monotonic
from typing import Any
from weakref import WeakSet

from mdst.jobs.protocol import Outcome, Status, Work
from mdst.jobs.running.job import Job

_SECONDS_BETWEEN_QUESTIONS = 5  # at most, while the page is open


class Errands:
    def __init__(self) -> None:
        self.on_show: dict[Job[Any], Status] = {}  # as their progress bars have them
        self._jobs: WeakSet[Job[Any]] = WeakSet()
        self._last_asked = monotonic()

    def begin(self, work: Work[Outcome]) -> Job[Outcome]:
        self.note_visitor()
        job = Job(work, lambda: monotonic() - self._last_asked < _SECONDS_BETWEEN_QUESTIONS)
        self._jobs.add(job)
        return job

    def note_visitor(self) -> None:
        self._last_asked = monotonic()

    @property
    def busy(self) -> bool:
        return bool(self.on_show) or any(not job.finished.is_set() for job in list(self._jobs))

    @property
    def any_finished(self) -> bool:
        return any(job.finished.is_set() for job in list(self.on_show))

    @property
    def any_moved(self) -> bool:
        return any(job.status != status for job, status in list(self.on_show.items()))
