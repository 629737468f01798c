"""What the formats share that declare a number of vertices and then refer to them by number."""

from array import array
from collections.abc import Sequence

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.common.cells import is_count
from mdst.formats.common.clue import Clue
from mdst.formats.common.evidence import symmetry
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.positions import coordinate
from mdst.formats.common.raw_graph import RawGraph
from mdst.graph import Floats, Ints

MAX_UNLISTED_VERTICES = 1_000_000


def check_declared(count: int, room: int, place: str) -> None:
    """`room` is the most vertices that the file could mention. A few bytes must not claim gigabytes of memory."""
    limits.check_vertices(count, place)
    if count > room + MAX_UNLISTED_VERTICES:
        raise InputError(
            f"{place} declares {count:,} vertices, far more than the file mentions. "
            f"The limit is {MAX_UNLISTED_VERTICES:,} vertices that are only declared."
        )


def numbered_ids(count: int, first: int = 1) -> list[str]:
    return list(map(str, range(first, first + count)))


def two_mode_graph(
    height: int, width: int, ends: Ints, names: Sequence[str] | None = None, headings: Sequence[str] | None = None
) -> RawGraph:
    """`ends` holds a row and a column for each edge, both from 0."""
    ids = [f"R{row + 1}" for row in range(height)] + [f"C{column + 1}" for column in range(width)]
    labels = [*(names or [""] * height), *(headings or [""] * width)] if names or headings else None
    notice = f"The matrix was read as two-mode: its {counted(height, 'row')} and {counted(width, 'column')} "
    notice += "are all vertices." if names and headings else "are all vertices, by default named R1, … and C1, …."
    return RawGraph(ids, ends + np.array([0, height]), labels=labels, is_two_mode=True, notices=[notice])


def fold_directions(raw: RawGraph) -> None:
    """Where a format gives each edge from both ends, the second mention is no repeat. One-sided ones are arcs."""
    a, b = raw.ends.astype(np.int64).T
    forward, backward = np.sort((a << 32 | b)[a < b]), np.sort((b << 32 | a)[a > b])
    if np.array_equal(forward, backward):
        raw.ends = raw.ends[a <= b]
        raw.clues.append(symmetry(len(forward)))
    elif len(forward) and len(backward):
        raw.directed = True


class NumberedEdges:
    """Edges between the vertices 1 to n, or 0 to n - 1 in a file that counts from 0 against its format."""

    def __init__(self, count: int, room: int, place: str) -> None:
        check_declared(count, room, place)
        self.count = count
        self._ends = array("i")
        self._points: dict[int, tuple[float, float]] = {}
        self._line_of_zero = self._line_of_last = 0

    def __len__(self) -> int:
        return len(self._ends) // 2

    def vertex(self, word: str, line: int) -> int:
        if not is_count(word):
            raise InputError(f"Line {line}: {quoted(word)} is not the number of a vertex.")
        number = int(word)
        if number > self.count or not self.count:
            raise InputError(f"Line {line}: there is no vertex {number}, as the file declares {self.count:,}.")
        if number == 0:
            self._line_of_zero = self._line_of_zero or line
        elif number == self.count:
            self._line_of_last = line
        return number

    def add(self, a: int, b: int) -> None:
        self._ends.extend((a, b))
        limits.check_edges(len(self._ends) // 2)

    def add_words(self, words: Sequence[str], line: int) -> None:
        if len(words) < 2:
            raise InputError(f"Line {line}: an edge needs two vertices, but this has {len(words)}.")
        self.add(self.vertex(words[0], line), self.vertex(words[1], line))

    def add_in_bulk(self, words: list[str], line: int) -> bool:
        """Add the pairs of words at once, unless one needs a closer look."""
        digits = "".join(words)
        if not (digits.isascii() and digits.isdigit()) or max(map(len, words)) > 9:
            return False
        numbers = list(map(int, words))
        if min(numbers) < 1 or (highest := max(numbers)) > self.count:
            return False
        if highest == self.count:
            self._line_of_last = line
        self._ends.fromlist(numbers)
        limits.check_edges(len(self))
        return True

    def add_block(self, block: str, line: int, tag: str = "") -> list[list[str]] | None:
        """Add lines that all have one shape, "[tag] a b ...", and return their further columns. None if they differ."""
        lines, start = block.count("\n"), bool(tag)
        words = block.replace("\n", " \0 ").split()  # decoded text has no NUL of its own
        step = words.index("\0") + 1
        if step < start + 3 or len(words) != lines * step or words[step - 1 :: step].count("\0") != lines:
            return None
        if tag and words[::step].count(tag) != lines:
            return None
        pairs = [""] * (2 * lines)
        pairs[0::2], pairs[1::2] = words[start::step], words[start + 1 :: step]
        return [words[i::step] for i in range(start + 2, step - 1)] if self.add_in_bulk(pairs, line) else None

    def set_position(self, vertex: int, x: str, y: str, y_down: bool = False) -> None:
        self._points[vertex] = (coordinate(x), -coordinate(y) if y_down else coordinate(y))

    @property
    def first(self) -> int:
        if self._line_of_zero and self._line_of_last:
            raise InputError(f"Line {self._line_of_zero}: there is no vertex 0, as they run from 1 to {self.count:,}.")
        return 0 if self._line_of_zero else 1

    def ends(self) -> Ints:
        return np.array(self._ends).reshape(-1, 2) - self.first

    def raw_graph(self, declared_edges: int | None = None) -> RawGraph:
        raw = RawGraph(numbered_ids(self.count, self.first), self.ends(), positions=self._positions())
        if self.first == 0:
            raw.notices.append(f"Line {self._line_of_zero} has a vertex 0, so vertices were counted from 0, not 1.")
        if declared_edges is not None:
            compare_edge_count(raw, declared_edges, len(self))
        return raw

    def _positions(self) -> Floats | None:
        if not self._points:
            return None
        positions = np.full((self.count, 2), np.nan)
        positions[np.array(list(self._points)) - self.first] = list(self._points.values())
        return positions


def compare_edge_count(raw: RawGraph, declared: int, listed: int, place: str = "The file") -> None:
    """Some programs declare each edge twice. Otherwise edges that are declared but absent have been lost."""
    limits.check_edges(declared, place)
    mismatch = f"{place} declares {counted(declared, 'edge')}, but {listed:,} {'is' if listed == 1 else 'are'} listed."
    if listed < declared != 2 * listed:
        raw.clues.append(Clue(-2, f"{mismatch} The file may be cut short."))
    if declared != listed:
        raw.notices.append(mismatch)
