"""What a job can perform, and what it says meanwhile."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, TypeVar

from mdst.errors import InputError
from mdst.solver.progress import Progress

SLOW_FROM = 2.0  # seconds

Outcome = TypeVar("Outcome")
Outcome_co = TypeVar("Outcome_co", covariant=True)


@dataclass(frozen=True)
class Doing:
    what: str
    share: float = 0.0  # of the whole work, done so far


Status = Doing | Progress


def too_large(reason: str) -> InputError:
    return InputError(
        f"{reason} The command line has no such cap: run “mdst solve FILE” or “mdst export FILE” on your own machine."
    )


class Work(Protocol[Outcome_co]):
    """It and its outcome must pickle, since it is sent to another process."""

    @property
    def seconds(self) -> float:
        """A first guess at its length. 0 is for work known to be tiny, which the server does itself and at once."""

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Outcome_co: ...
