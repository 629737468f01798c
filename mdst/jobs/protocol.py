"""What a job can perform, and what it says meanwhile."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, TypeVar

from mdst.solver.progress import Progress

Outcome = TypeVar("Outcome")
Outcome_co = TypeVar("Outcome_co", covariant=True)


@dataclass(frozen=True)
class Doing:
    what: str
    share: float = 0.0  # of the whole work, done so far


Status = Doing | Progress


class Work(Protocol[Outcome_co]):
    """It and its outcome must pickle, since heavy work is sent to another process."""

    @property
    def heavy(self) -> bool:
        """Whether it would keep Python busy for seconds."""

    @property
    def seconds(self) -> float:
        """A rough guess at its length, by which heavy jobs are ordered. Light work of length 0 waits for no other."""

    def proves_hard(self) -> bool:
        """Whether it needs a process although it is not heavy. Finding out may take a moment."""

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Outcome_co: ...
