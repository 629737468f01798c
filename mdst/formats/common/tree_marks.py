"""A column or attribute called tree gives the starting tree, unless it turns out to mean something else."""

from collections.abc import Callable

from mdst.errors import InputError
from mdst.formats.common.cells import is_number
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.graph import tree_flag

_PLAINLY_YES_OR_NO = frozenset({"1", "0", "true", "false", "yes", "no"})


class TreeMarks:
    def __init__(self) -> None:
        self._plain = self._strays = 0
        self._first_stray = ""
        self._has_numbers = False

    def read(self, value: str, place: Callable[[], str]) -> bool:
        flag = tree_flag(value)
        if flag is None:
            self._first_stray = self._first_stray or f"{place()}: tree is {quoted(value)}"
            self._strays += 1
            self._has_numbers |= is_number(value.strip())
        self._plain += value.strip().lower() in _PLAINLY_YES_OR_NO
        return bool(flag)

    def count_plain(self, count: int) -> None:
        """For values that were read in bulk."""
        self._plain += count

    def settle(self, raw: RawGraph) -> None:
        """A word among yeses and noes is a slip. Species, or the numbers of several trees, are another meaning."""
        if not self._strays:
            return
        if self._plain >= self._strays and not self._has_numbers:
            raise InputError(f"{self._first_stray}, which is neither yes (1, true) nor no (0, false, empty).")
        raw.in_tree = None
        raw.notices.append(f"{self._first_stray}, which is neither yes nor no, so it gives no starting tree.")
