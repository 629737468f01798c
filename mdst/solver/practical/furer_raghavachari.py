"""Fürer and Raghavachari's algorithm, which reaches Δ* + 1 by one improvement for each pass over the edges.

From "Approximating the minimum-degree Steiner tree to within one of optimal", Journal of Algorithms 17(3), 1994.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

import numpy as np

from mdst.graph import Edge, Ints
from mdst.solver import events as ev
from mdst.solver.bounds.proving import try_witnesses
from mdst.solver.state import State
from mdst.solver.structures.link_cut import HEAVY, NIL, LinkCutTree
from mdst.solver.structures.union_find import find, singletons, union

TOP, BLOCKING = 0, 1  # the weights of the vertices of degree Δ and Δ − 1
_EDGES_A_BATCH = 4096

Plan = list[tuple[int, Edge]]  # each vertex to relieve, in order, with the edge that does it


def furer_raghavachari(state: State, finishing: bool = False) -> None:
    state.observer.emit(ev.LocalSearchStarted(finishing))
    while state.tree.max_degree > state.bound.value:
        state.checkpoint()
        search = Pass(state)
        if not search.improve():
            state.observer.emit(ev.NoImprovement(search.k))
            try_witnesses(state, [np.flatnonzero(search.blocked)])
            return


class Pass:
    """One search for a way to take an edge off a vertex of degree k = Δ."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.k = k = state.tree.max_degree
        degree, rooted = state.tree.degree, state.tree.rooted()
        self.blocked = degree >= k - 1
        self.parent = rooted.parent
        weight = np.where(degree == k, TOP, np.where(self.blocked, BLOCKING, HEAVY))
        self.paths = LinkCutTree(rooted.parent, weight, state.kernels)
        self.component, count = rooted.components_without(self.blocked)
        alone = np.flatnonzero(self.blocked)
        self.component[alone] = count + np.arange(len(alone))
        self.sets = singletons(count + len(alone)).data
        self.relief: dict[int, Edge] = {}  # for each unblocked vertex, the edge that can take one off it
        self.opened: deque[Edge] = deque()  # edges that unblocking has made usable
        if state.observer.wants_lines:
            state.observer.emit(ev.PassStarted(k, tuple(np.flatnonzero(degree == k - 1).tolist())))

    def improve(self) -> bool:
        component = self.component.data
        for u, v in self.usable_edges():
            if find(self.sets, component[u]) == find(self.sets, component[v]):
                continue
            w = self.paths.lightest(u, v, BLOCKING)
            if self.paths.weight(w) == TOP:
                self.apply(self._reliefs_for(w, (u, v)))
                return True
            self.unblock_cycle(w, (u, v))
        return False

    def usable_edges(self) -> Iterator[Edge]:
        """Edges with neither end blocked. Those that were so from the start come first, as they need no relief."""
        graph, at_start = self.state.graph, ~self.blocked
        for start in range(0, graph.m, _EDGES_A_BATCH):
            self.state.checkpoint()
            u, v = graph.tails[start : start + _EDGES_A_BATCH], graph.heads[start : start + _EDGES_A_BATCH]
            self.state.edges_scanned += len(u)
            usable = at_start[u] & at_start[v] & (self.component[u] != self.component[v])
            yield from zip(u[usable].tolist(), v[usable].tolist(), strict=True)
        while self.opened:
            yield self.opened.popleft()

    def unblock_cycle(self, w: int, edge: Edge) -> None:
        """w is the first blocked vertex on the edge's cycle."""
        freed = []
        while w != NIL:
            self.relief[w] = edge
            self.unblock(w)
            freed.append(w)
            w = self.paths.lightest(*edge, BLOCKING)
        if self.state.observer.wants_lines:
            self.state.observer.emit(ev.Unblocked(edge, tuple(freed)))

    def unblock(self, w: int) -> None:
        self.blocked[w] = False
        self.paths.set_weight(w, HEAVY)
        blocked, parent, component = self.blocked.data, self.parent.data, self.component.data
        neighbours: Ints = self.state.graph.neighbours(w)
        self.state.edges_scanned += len(neighbours)
        for x in neighbours.tolist():
            if blocked[x]:
                continue
            if parent[x] == w or parent[w] == x:
                union(self.sets, component[w], component[x])
            else:
                self.opened.append((w, x))

    def _reliefs_for(self, top: int, edge: Edge) -> Plan:
        """An end that was unblocked must lose an edge before it gains one. The two ends' reliefs never meet."""
        plan = [(top, edge)]
        for _, ends in plan:
            plan += [(end, self.relief[end]) for end in ends if end in self.relief]
        return plan[::-1]

    def apply(self, plan: Plan) -> int:
        """Return the far end of the edge that the last vertex has lost."""
        state = self.state
        if state.observer.wants_lines:
            state.observer.emit(ev.ImprovementFound(*map(tuple, zip(*plan, strict=True))))
        for w, added in plan:
            x = state.tree.swap(self.paths, *added, w)
            if state.observer.wants_swaps:
                state.observer.emit(ev.Swapped(added, (w, x)))
        state.swaps += len(plan)
        if state.observer.wants_swaps:
            state.observer.emit(ev.Improved())
        return x
