"""The marks of one run of AugSeqDegRed(k)."""

from __future__ import annotations

import numpy as np

from mdst.graph import Ints
from mdst.solver.state import State


class RunMarks:
    """A vertex is `free` if it is unmarked and outside S_k. Only free vertices may gain an edge.

    The paper calls S_k unmarked too, but its vertices lie in no component, so "unmarked" there always means free.
    """

    def __init__(self, state: State, k: int) -> None:
        self.k = k
        self.free = state.tree.degree < k - 1
        self._high = (state.tree.degree >= k).data
        self._w, self._z = state.graph.tails, state.graph.heads
        self._free, self._degree = self.free.data, state.tree.degree.data

    def mark_if_full(self, vertices: list[int]) -> list[int]:
        """Mark those that have reached degree k − 1, and return them."""
        marked = []
        for vertex in vertices:
            if self._degree[vertex] == self.k - 1 and self._free[vertex]:
                self._free[vertex] = False
                marked.append(vertex)
        return marked

    def just_left_s_k(self, *ends: int) -> list[int]:
        """Of the ends of a dropped edge. They were never free, so they count as marked from here on."""
        left = []
        for vertex in ends:
            if self._degree[vertex] == self.k - 1 and self._high[vertex]:
                self._high[vertex] = False
                left.append(vertex)
        return left

    def edges_with_a_free_end(self) -> tuple[Ints, Ints]:
        """As (w, z) with z free. No vertex becomes free during a run, so the list only shrinks."""
        w_free, z_free = self.free[self._w], self.free[self._z]
        kept = np.flatnonzero(w_free | z_free)
        w, z, in_order = self._w[kept], self._z[kept], z_free[kept]
        self._w, self._z = np.where(in_order, w, z), np.where(in_order, z, w)
        return self._w, self._z
