"""A warning that the graph may not be the one that the file means, and what the user needs to settle it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from mdst.formats.common.read_options import ReadOptions

_ROWS_SHOWN, _COLUMNS_SHOWN, _LETTERS_SHOWN = 6, 8, 60


@dataclass(frozen=True)
class Choice:
    """Another way to read the file."""

    label: str  # "line 1 as a header"
    options: ReadOptions  # to be set on top of the user's own
    size: str = ""  # "7 vertices and 9 edges"; empty for a file too large to read twice

    def __str__(self) -> str:
        return f"{self.label} ({self.size})" if self.size else self.label


@dataclass(frozen=True)
class Doubt:
    reason: str  # plain text, in whole sentences
    keep: ReadOptions  # confirms the reading that was taken
    others: tuple[Choice, ...] = ()
    baseless: bool = False  # nothing speaks for the reading that was taken

    def advice(self, spell: Callable[[ReadOptions], str]) -> str:
        """The reason and the ways to settle it, with options spelled as flags or as keywords."""
        others = [f"To read {other}, pass {spell(other.options)}." for other in self.others]
        return " ".join([self.reason, *others, f"To keep this reading, pass {spell(self.keep)}."])


@dataclass(frozen=True)
class Preview:
    """The first rows of the file: a table's cells, or else whole lines."""

    rows: tuple[tuple[str, ...], ...] = ()
    ends: tuple[int, ...] = ()  # the columns that were taken as the ends of the edges, from 0
    skipped: int = 0  # how many of the rows are titles, header or counts

    @classmethod
    def of(cls, rows: Sequence[Sequence[str]], ends: tuple[int, ...] = (), skipped: int = 0) -> "Preview":
        """Cut to a size that fits above the player."""
        first, width = max(0, skipped - 2), max([_COLUMNS_SHOWN, *(end + 1 for end in ends)])
        shown = (tuple(map(_shortened, row[:width])) for row in rows[first : first + _ROWS_SHOWN])
        return cls(tuple(shown), ends, skipped - first)


def _shortened(text: str) -> str:
    return text if len(text) <= _LETTERS_SHOWN else text[: _LETTERS_SHOWN - 1] + "…"
