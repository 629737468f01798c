"""The currency in which readings of a file compete."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass

CLOSE = 2.0  # a lead of fewer points than this is a close call


@dataclass(frozen=True)
class Clue:
    points: float  # for the reading, or against it if negative
    alarm: str = ""  # what the user must hear if the reading wins all the same
    _: KW_ONLY
    baseless: bool = False  # the alarm is that nothing speaks for the reading


NO_LINKS = Clue(
    -2,
    "This looks like a list of things, and not of links between them. Is there a second file, with the edges?",
    baseless=True,
)


def total(clues: Iterable[Clue]) -> float:
    return sum(clue.points for clue in clues)
