"""Looks for a tree of degree Δ − 1 by a random walk of swaps: Pósa's rotations, for any degree. Not the paper's.

A vertex u with room takes an edge to a neighbour v, and an edge of the cycle is dropped. Its far end has room then, and
goes on. Each step is a swap in a spanning tree, and none adds to the number of vertices of degree Δ.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Graph
from mdst.solver.structures.kernels import Buffer, Kernels, helper
from mdst.solver.structures.link_cut import (
    HEAVY,
    LEFT,
    NIL,
    RIGHT,
    WEIGHT,
    LinkCutTree,
    beside,
    lightest,
    relink,
    set_weight,
)
from mdst.solver.structures.tree import Tree, exchange

_SHOWN = 5  # rotations that are told one by one
_WALK = 64  # steps before another vertex with room gets a turn
_LOOK_AT = 8  # neighbours, for one that has room too
_REDRAWS = 4  # on average, while the neighbours drawn are those in the tree
_PASS_ON = 4  # one rotation in so many moves the extra edge of a top vertex to v
RANDOM, AT_TOP, LISTED, MADE = range(4)  # the counters


class Rotations:
    """Works on a tree of its own, so that a search that fails leaves no trace."""

    def __init__(self, graph: Graph, start: Tree) -> None:
        self.tree = Tree(graph, start.edges(), start.kernels)
        self._graph, self._target = graph, start.max_degree - 1
        top = start.degree > self._target
        self._nodes = np.asarray(LinkCutTree(start.rooted().parent, np.where(top, 0, HEAVY), start.kernels).nodes)
        self._top_in = np.bincount(graph.component[top], minlength=graph.component_count)
        self._listed = start.degree < self._target
        self._roomy = np.argsort(~self._listed, kind="stable")
        self._counters = np.array([1, top.sum(), self._listed.sum(), 0], dtype=np.int64)
        self._first = np.zeros((_SHOWN, 4), dtype=np.int64)

    @property
    def at_top(self) -> int:
        """How many vertices still have degree Δ."""
        return int(self._counters[AT_TOP])

    @property
    def made(self) -> int:
        return int(self._counters[MADE])

    def first(self) -> list[list[int]]:
        """Each as u, v, w, x: add (u, v), and drop (w, x)."""
        return self._first[: self.made].tolist()

    def advance(self, steps: int, kernels: Kernels) -> None:
        graph = self._graph
        shape = graph.adjacency.indptr, graph.adjacency.indices, graph.component
        tree = self._nodes, self.tree.degree, self.tree.neighbour_xor
        search = self._top_in, self._roomy, self._listed, self._counters, self._first
        kernels.run(_advance, *shape, *tree, *search, self._target, steps)


def _advance(
    rows: Buffer,
    columns: Buffer,
    component: Buffer,
    nodes: Buffer,
    degree: Buffer,
    neighbour_xor: Buffer,
    top_in: Buffer,
    roomy: Buffer,
    listed: Buffer,
    counters: Buffer,
    first: Buffer,
    target: int,
    steps: int,
) -> None:
    """`roomy` lists the vertices that have had room, and `top_in` counts each component's vertices of degree Δ."""
    u = NIL
    for _ in range(steps):
        while u == NIL and counters[AT_TOP] and counters[LISTED]:
            slot = _below(counters, counters[LISTED])
            u = roomy[slot]
            if degree[u] >= min(target, rows[u + 1] - rows[u]) or top_in[component[u]] == 0:
                counters[LISTED] -= 1
                roomy[slot], listed[u], u = roomy[counters[LISTED]], False, NIL
        if u == NIL:
            return
        v, w, x = _rotate(rows, columns, nodes, degree, neighbour_xor, counters, target, u)
        if v == NIL:
            u = u if _below(counters, _REDRAWS) else NIL
            continue
        if counters[MADE] < len(first):
            made = counters[MADE]
            first[made, 0], first[made, 1], first[made, 2], first[made, 3] = u, v, w, x
        counters[MADE] += 1
        exchange(degree, neighbour_xor, u, v, w, x)
        for vertex in v, w, x:
            change = int(degree[vertex] > target) - int(nodes[vertex, WEIGHT] == 0)
            if change:
                set_weight(nodes, vertex, 0 if change > 0 else HEAVY)
                counters[AT_TOP] += change
                top_in[component[vertex]] += change
        if degree[x] < target and not listed[x]:
            roomy[counters[LISTED]], listed[x] = x, True
            counters[LISTED] += 1
        u = x if degree[x] < target and top_in[component[x]] and _below(counters, _WALK) else NIL


@helper
def _rotate(
    rows: Buffer,
    columns: Buffer,
    nodes: Buffer,
    degree: Buffer,
    neighbour_xor: Buffer,
    counters: Buffer,
    target: int,
    u: int,
) -> tuple[int, int, int]:
    """Link (u, v) and cut (w, x) in `nodes`. Return v, w, x, or NILs if the neighbour drawn is one in the tree."""
    count = rows[u + 1] - rows[u]
    drawn = _below(counters, count)
    v = columns[rows[u] + drawn]
    for offset in range(min(count, _LOOK_AT)):
        other = columns[rows[u] + (drawn + offset) % count]
        if degree[other] < target:
            if lightest(nodes, u, other, 0) != NIL:
                v = other
            break
    if degree[u] == 1 and neighbour_xor[u] == v:
        return NIL, NIL, NIL
    w = lightest(nodes, u, v, 0)  # of degree Δ; this also exposes the path
    x = beside(nodes, v, LEFT)
    if x == u:
        return NIL, NIL, NIL
    if w != NIL and degree[v] <= target and degree[x] <= target:
        before, after = beside(nodes, w, LEFT), beside(nodes, w, RIGHT)
        if degree[v] < target or degree[after] > target or _below(counters, _PASS_ON) == 0:
            if degree[after] > target or before == u or _below(counters, 2):
                relink(nodes, u, w)
                return v, w, after
            relink(nodes, u, before)
            return v, w, before
    relink(nodes, u, x)
    return v, v, x


@helper
def _below(counters: Buffer, limit: int) -> int:
    """Lehmer's generator: the same numbers compiled or not, and with any numpy."""
    counters[RANDOM] = counters[RANDOM] * 48271 % (2**31 - 1)
    return counters[RANDOM] % limit
