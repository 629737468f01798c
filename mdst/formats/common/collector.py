"""Edges given by the names of their ends, gathered one at a time or in bulk. Vertices are numbered as they appear."""

from array import array
from collections import defaultdict
from collections.abc import Sequence
from itertools import count

import numpy as np

from mdst.formats.bytes import limits
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.tree_marks import TreeMarks
from mdst.formats.common.weight_marks import WeightMarks
from mdst.graph import Ints

_CHECK_EVERY = 65536


class Collector:
    """Each record is an edge or a lone vertex."""

    def __init__(self) -> None:
        self._number: defaultdict[str, int] = defaultdict(count().__next__)
        self._ends = array("i")  # two for each record; the second is -1 for a lone vertex
        self._tree_records = array("i")
        self.has_tree = False
        self.marks = TreeMarks()
        self._weights = WeightMarks()

    def __len__(self) -> int:
        return len(self._ends) // 2

    def __contains__(self, name: str) -> bool:
        return name in self._number

    def weigh(self, cells: Sequence[str]) -> None:
        """The weights of the edges that are added next."""
        self._weights.read(len(self), cells)

    def add_vertex(self, name: str) -> None:
        self._append(self._number[name], -1)

    def add_edge(self, a: str, b: str, in_tree: bool | None = None) -> None:
        if in_tree is not None:
            self.has_tree = True
            if in_tree:
                self._tree_records.append(len(self))
        self._append(self._number[a], self._number[b])

    def add_edges(self, sources: Sequence[str], targets: Sequence[str], in_tree: Sequence[bool] | None = None) -> None:
        if in_tree is not None:
            self.has_tree = True
            self._tree_records.extend((len(self) + np.flatnonzero(in_tree)).tolist())
        names = [""] * (2 * len(sources))
        names[0::2], names[1::2] = sources, targets
        self._ends.fromlist(list(map(self._number.__getitem__, names)))
        self._check_limits()

    def raw_graph(self, skip: int = 0) -> RawGraph:
        """Leave out the first `skip` records, and the vertices that only they name."""
        ids, records = list(self._number), np.array(self._ends).reshape(-1, 2)
        in_tree = np.zeros(len(records), dtype=bool)
        in_tree[np.array(self._tree_records)] = True
        if skip:
            kept, records = renumber(records[skip:], len(ids))
            ids, in_tree = [ids[vertex] for vertex in kept.tolist()], in_tree[skip:]
        is_edge = records[:, 1] >= 0
        raw = RawGraph(ids, records[is_edge], in_tree[is_edge] if self.has_tree else None)
        raw.weightless = self._weights.among(skip + np.flatnonzero(is_edge))
        self.marks.settle(raw)
        return raw

    def _append(self, a: int, b: int) -> None:
        self._ends.append(a)
        self._ends.append(b)
        if len(self._ends) % _CHECK_EVERY == 0:
            self._check_limits()

    def _check_limits(self) -> None:
        limits.check_vertices(len(self._number))
        limits.check_edges(len(self))


def renumber(ends: Ints, vertex_count: int) -> tuple[Ints, Ints]:
    """The vertices that `ends` uses, in order of appearance, and `ends` as positions among them. -1 stays -1."""
    used = ends[ends >= 0]
    first_use = np.full(vertex_count, len(used))
    np.minimum.at(first_use, used, np.arange(len(used)))
    kept = np.argsort(first_use)[: np.count_nonzero(first_use < len(used))]
    new_number = np.full(vertex_count + 1, -1, dtype=np.int32)
    new_number[kept] = np.arange(len(kept))
    return kept, new_number[ends]
