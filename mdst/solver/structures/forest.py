"""The forest C^h of one layering: T minus the layers so far, and the edges that cross between its components.

A thick layer is followed by a scan of the whole graph. A thin one costs only what it changes: each tree edge that it
cuts renames the smaller side, and only an edge at a renamed vertex can have begun to cross. A vertex is on the smaller
side at most log n times.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Bools, Graph, Ints
from mdst.solver.structures.kernels import Buffer, helper
from mdst.solver.structures.link_cut import NIL
from mdst.solver.structures.tree import REMOVED, RootedTree

_THICK_FROM = 1 / 64  # of the vertices, so a layering has at most 64 thick layers after B_0
PARENT, CHILD, NEXT, PREVIOUS = range(4)  # CHILD is the first; NEXT and PREVIOUS are siblings


class Forest:
    component: Ints
    count: int  # every component's number is below it
    edges_read: int  # by the last removal

    def __init__(self, graph: Graph, rooted: RootedTree, free: Bools, w: Ints, z: Ints) -> None:
        """The edges (w, z) are all those with a free end, which is z."""
        self._graph, self._rooted, self._free, self._w, self._z = graph, rooted, free, w, z
        self.layered = np.zeros(graph.n, dtype=bool)
        self._scanned = self._linked = False

    def remove(self, layer: Ints) -> tuple[Ints, Ints]:
        """Return the crossing edges (w, z) with z free, in the graph's order. Those of the last call must be gone."""
        self.layered[layer] = True
        thin = self._scanned and len(layer) < _THICK_FROM * len(self.layered)
        return self._split(layer) if thin else self._scan()

    def _scan(self) -> tuple[Ints, Ints]:
        self.component, self.count = self._rooted.components_without(self.layered)
        self._scanned, self._linked = True, False
        self.edges_read = len(self._w)
        outside = np.flatnonzero(~self.layered[self._w])
        self._w, self._z = w, z = self._w[outside], self._z[outside]
        crossing = np.flatnonzero(self.component[w] != self.component[z])
        return w[crossing], z[crossing]

    def _split(self, layer: Ints) -> tuple[Ints, Ints]:
        graph, run = self._graph, self._rooted.kernels.run
        if not self._linked:
            self._links = np.full((graph.n, 4), NIL, dtype=np.int32)
            self._roots, self._renamed = np.empty((2, graph.n), dtype=np.int32)
            self._listed = np.zeros(graph.n, dtype=bool)
            self._found = np.empty((len(self._w), 2), dtype=np.int32)
            run(_link, self._rooted.parent, self.component, self._links, self._roots)
            self._linked = True
        forest = self._links, self._roots, self.component
        self.count, renamed = run(_cut_out, *forest, layer, self._renamed, self._listed, self.count)
        adjacency, vertices = (graph.adjacency.indptr, graph.adjacency.indices), self._renamed[:renamed]
        found, scanned = run(_crossing, *adjacency, self.component, self._free, vertices, self._listed, self._found)
        self.edges_read = scanned
        tails, heads = self._found[np.lexsort(self._found[:found].T[::-1])].T
        in_order = self._free[heads]
        return np.where(in_order, tails, heads), np.where(in_order, heads, tails)


def _link(parent: Buffer, component: Buffer, links: Buffer, roots: Buffer) -> None:
    for vertex in range(len(parent)):
        above = parent[vertex]
        if component[vertex] == REMOVED:
            continue
        if above == NIL or component[above] == REMOVED:
            roots[component[vertex]] = vertex
            continue
        sibling = links[above, CHILD]
        links[vertex, PARENT], links[vertex, NEXT], links[above, CHILD] = above, sibling, vertex
        if sibling != NIL:
            links[sibling, PREVIOUS] = vertex


def _cut_out(
    links: Buffer, roots: Buffer, component: Buffer, layer: Buffer, renamed: Buffer, listed: Buffer, count: int
) -> tuple[int, int]:
    """Cut every edge at the layer. Return the new count of components, and how many vertices `renamed` lists."""
    size = 0
    for w in layer:
        while links[w, PARENT] != NIL or links[w, CHILD] != NIL:
            below = w if links[w, PARENT] != NIL else links[w, CHILD]
            _detach(links, below)
            old = component[w]
            smaller, larger = _by_size(links, below, roots[old])
            roots[count], roots[old] = smaller, larger
            vertex = smaller
            while vertex != NIL:
                component[vertex] = count
                if not listed[vertex]:
                    listed[vertex], renamed[size] = True, vertex
                    size += 1
                vertex = _after(links, vertex)
            count += 1
        component[w] = REMOVED
    return count, size


def _crossing(
    rows: Buffer, columns: Buffer, component: Buffer, free: Buffer, renamed: Buffer, listed: Buffer, found: Buffer
) -> tuple[int, int]:
    """Put each crossing edge at a renamed vertex in `found`, once. Return how many, and how many edges were read."""
    size = scanned = 0
    for u in renamed:
        listed[u] = False
        if component[u] == REMOVED:
            continue
        for v in columns[rows[u] : rows[u + 1]]:
            scanned += 1
            if component[v] != component[u] and component[v] != REMOVED and (free[u] or free[v]) and not listed[v]:
                found[size, 0], found[size, 1] = min(u, v), max(u, v)
                size += 1
    return size, scanned


@helper
def _detach(links: Buffer, vertex: int) -> None:
    before, after = links[vertex, PREVIOUS], links[vertex, NEXT]
    if before == NIL:
        links[links[vertex, PARENT], CHILD] = after
    else:
        links[before, NEXT] = after
    if after != NIL:
        links[after, PREVIOUS] = before
    links[vertex, PARENT] = links[vertex, NEXT] = links[vertex, PREVIOUS] = NIL


@helper
def _by_size(links: Buffer, root_a: int, root_b: int) -> tuple[int, int]:
    """The smaller tree's root first. Walking both in step costs only the smaller."""
    a, b = root_a, root_b
    while a != NIL and b != NIL:
        a, b = _after(links, a), _after(links, b)
    return (root_a, root_b) if a == NIL else (root_b, root_a)


@helper
def _after(links: Buffer, vertex: int) -> int:
    """The next vertex of its tree in preorder, or NIL."""
    if links[vertex, CHILD] != NIL:
        return links[vertex, CHILD]
    while links[vertex, NEXT] == NIL and links[vertex, PARENT] != NIL:
        vertex = links[vertex, PARENT]
    return links[vertex, NEXT]
