"""Our finish for large graphs: a pass of Fürer–Raghavachari that goes on after an improvement.

Every swap leaves each component of the pass a subtree, so the cycle of a remembered edge still passes the vertex that
it was remembered for. Only room can run out: the edge may be spent, or an end full. Both are checked before a swap.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.solver.bounds.proving import try_witnesses
from mdst.solver.practical.furer_raghavachari import BLOCKING, TOP, Pass, Plan
from mdst.solver.state import State
from mdst.solver.structures.link_cut import NIL
from mdst.solver.structures.union_find import find, union

_POOR_BELOW = 1 / 4  # of the vertices of degree Δ relieved
_MOST_POOR_SWEEPS = 3  # once Δ is within 1 of the bound
_EDGES_BETWEEN_CHECKPOINTS = 4096


def sweeps(state: State, most: int) -> None:
    """Sweep at most this often to get within 1 of the bound, and from there for as long as it pays."""
    state.observer.emit(ev.LocalSearchStarted(finishing=True, sweeping=True))
    done = poor = 0
    while state.gap > 0 and (done < most if state.gap > 1 else poor < _MOST_POOR_SWEEPS):
        state.checkpoint()
        sweep = _Sweep(state)
        before = sweep.at_top
        sweep.run()
        done += 1
        if sweep.at_top == before:
            state.observer.emit(ev.NoImprovement(sweep.k))
        if sweep.at_top > (1 - _POOR_BELOW) * before:
            try_witnesses(state, [np.flatnonzero(sweep.blocked)])
            poor += 1
        if sweep.at_top == before:  # the witness has just proved Δ − 1 or more
            return


class _Sweep(Pass):
    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.at_top = int((state.tree.degree == self.k).sum())
        self._degree = state.tree.degree.data
        self._spent: set[Edge] = set()

    def run(self) -> None:
        component = self.component.data
        for seen, (u, v) in enumerate(self.usable_edges()):
            if seen % _EDGES_BETWEEN_CHECKPOINTS == 0:
                self.state.checkpoint()
            if find(self.sets, component[u]) == find(self.sets, component[v]):
                continue
            if not (self._may_gain(u) and self._may_gain(v)):
                continue
            w = self.paths.lightest(u, v, BLOCKING)
            if self.paths.weight(w) != TOP:
                self.unblock_cycle(w, (u, v))
            elif plan := self._plan(w, (u, v)):
                self._improve(plan)
                if self.at_top == 0:
                    return

    def _may_gain(self, vertex: int) -> bool:
        return self._degree[vertex] < self.k - 1 or (vertex in self.relief and self.relief[vertex] not in self._spent)

    def _plan(self, top: int, edge: Edge) -> Plan | None:
        """Each relief is looked at once, even by a plan that fails, so planning takes linear time in all."""
        plan = [(top, edge)]
        for _, ends in plan:
            for end in ends:
                if not self._may_gain(end):
                    return None
                if self._degree[end] == self.k - 1:
                    plan.append((end, self.relief.pop(end)))
        return plan[::-1]

    def _improve(self, plan: Plan) -> None:
        top, (u, v) = plan[-1]
        x = self.apply(plan)
        self._spent.update(edge for _, edge in plan)
        parent, component = self.parent.data, self.component.data
        parent[top if parent[top] == x else x] = NIL  # or unblocking would take the dropped edge for a tree edge
        union(self.sets, component[u], component[v])
        for vertex in top, x:
            if self.paths.weight(vertex) == TOP:
                self.paths.set_weight(vertex, BLOCKING)
                self.at_top -= 1
            elif self.blocked[vertex]:
                self.unblock(vertex)
