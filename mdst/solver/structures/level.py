"""One level i of a layering: the components C^i in a union-find, and the edges that cross between them.

During a round components only merge and marks only spread. So an edge that does not cross when the round starts never
will, and one that has been passed over is never needed again: each list is read once, from left to right.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Bools, Edge, Ints
from mdst.solver.structures.kernels import Buffer, Kernels
from mdst.solver.structures.union_find import find, singletons, union

W, Z, COMPONENT_OF_W, COMPONENT_OF_Z = range(4)


class Level:
    def __init__(self, w: Ints, z: Ints, component: Ints, count: int, free: Bools, kernels: Kernels) -> None:
        """Row r is the edge (w[r], z[r]). `component` numbers the vertices' components from 0 to count − 1."""
        self._table = np.stack([w, z, component[w], component[z]], axis=1)
        if 2 * len(w) < count:  # keep all levels together within O(m) memory, however many there are
            used, renumbered = np.unique(self._table[:, COMPONENT_OF_W:], return_inverse=True)
            self._table[:, COMPONENT_OF_W:], count = renumbered.reshape(-1, 2), len(used)
        self.size = len(w)
        self._w = w
        self._cells = self._table.data
        self._lists: dict[int, list[int]] = {}
        self._rows, self._sets, self._free = map(kernels.buffer, (self._table, singletons(count), free))
        self._next_crossing, self._merge = kernels.get(_next_crossing), kernels.get(_merge)

    def edge(self, row: int) -> Edge:
        return self._cells[row, W], self._cells[row, Z]

    def edges(self, start: int, stop: int) -> tuple[Edge, ...]:
        return tuple(map(self.edge, range(start, stop)))

    def next_crossing(self, start: int, stop: int, both_free: bool) -> int:
        """The first row from `start` whose ends still lie in different components, with z still free; else `stop`."""
        return self._next_crossing(self._rows, self._sets, self._free, start, stop, both_free)

    def list_of(self, w: int) -> list[int]:
        """The rows [start, stop] left in w's list; raising start crosses edges off. Rows must be sorted by w."""
        if w not in self._lists:
            self._lists[w] = self._w.searchsorted(np.array([w, w + 1], dtype=self._w.dtype)).tolist()
        return self._lists[w]

    def merge(self, row: int) -> None:
        """Unite the components at the edge's two ends."""
        self._merge(self._rows, self._sets, row)


def _next_crossing(rows: Buffer, sets: Buffer, free: Buffer, start: int, stop: int, both_free: bool) -> int:
    for row in range(start, stop):
        usable = free[rows[row, Z]] and (free[rows[row, W]] or not both_free)
        if usable and find(sets, rows[row, COMPONENT_OF_W]) != find(sets, rows[row, COMPONENT_OF_Z]):
            return row
    return stop


def _merge(rows: Buffer, sets: Buffer, row: int) -> None:
    union(sets, rows[row, COMPONENT_OF_W], rows[row, COMPONENT_OF_Z])
