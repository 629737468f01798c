"""Tree paths for a replay, which asks for one at nearly every step."""

from __future__ import annotations

from array import array

import numpy as np
from scipy.sparse import csgraph, csr_array

from mdst.graph import Bools, Edge, Graph, Ints


class Rooted:
    """Each vertex's parent. Vertex n stands above one root of each component."""

    def __init__(self, graph: Graph, tree: Bools) -> None:
        self._top = n = graph.n
        roots = np.unique(graph.components_of(tree), return_index=True)[1]
        ends = np.append(graph.tails[tree], roots), np.append(graph.heads[tree], np.full(len(roots), n))
        matrix = csr_array((np.ones(len(ends[0])), ends), shape=(n + 1, n + 1))
        parent = csgraph.breadth_first_order(matrix, n, directed=False)[1]
        self._parent = array("i", parent.astype(np.int32).tobytes())  # quick both one by one and for numpy

    def path(self, u: int, v: int) -> list[int]:
        """Empty if they lie in different trees."""
        parent, top = self._parent, self._top
        up, down = {u: 0}, {v: 0}  # both climb in step, so that a short path costs little in a deep tree
        while u not in down and v not in up:
            if u != top:
                up[u := parent[u]] = len(up)
            if v != top:
                down[v := parent[v]] = len(down)
        meeting = u if u in down else v
        return [] if meeting == top else [*up][: up[meeting] + 1] + [*down][: down[meeting]][::-1]

    def tops_without(self, removed: Bools) -> Ints:
        """For each vertex, the highest one that it stays joined to. Each jump doubles the way gone up."""
        own, parent = np.arange(self._top), np.frombuffer(self._parent, dtype=np.int32)[: self._top]
        above = np.where(removed | np.append(removed, True)[parent], own, parent)
        while ((higher := above[above]) != above).any():
            above = higher
        return above

    def swap(self, added: Edge, removed: Edge) -> None:
        parent = self._parent
        loose = removed[0] if parent[removed[0]] == removed[1] else removed[1]
        vertex, above = added if loose in self._to_root(added[0]) else added[::-1]
        while above != loose:
            parent[vertex], vertex, above = above, parent[vertex], vertex

    def _to_root(self, vertex: int) -> list[int]:
        found = [vertex]
        while (vertex := self._parent[vertex]) != self._top:
            found.append(vertex)
        return found
