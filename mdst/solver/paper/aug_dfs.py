"""AugDFS (the paper's Algorithm 2). Comments give its line numbers."""

from __future__ import annotations

from collections.abc import Generator

from mdst.solver.events import DeadEnd, EdgesCrossedOff, SearchEntered, VertexPicked, VertexTagged
from mdst.solver.state import Observer
from mdst.solver.structures.layers import Layers
from mdst.solver.structures.link_cut import HEAVY, NIL, LinkCutTree

# An augmenting sequence (w_0, rows), where rows[i] is the edge (w_(i+1), z_(i+1)) as a row of level i.
Sequence = tuple[int, list[int]]
# A call yields the arguments of the call that it wants made, and is sent that call's result.
Call = Generator[tuple[int, int], Sequence | None, Sequence | None]


class Search:
    """The searches of one round. A vertex is tagged by making it HEAVY, an edge by crossing it off its list."""

    def __init__(self, layers: Layers, paths: LinkCutTree, observer: Observer) -> None:
        self._levels = layers.levels
        self._paths = paths
        self._observer = observer

    def aug_dfs(self, i: int, row: int) -> Sequence | None:
        """Search from an edge of level i − 1. The stack is our own, because sequences can outgrow Python's."""
        if i == 1:
            return self._last_step(row)
        calls = [self._aug_dfs(i, row)]
        result: Sequence | None = None
        while calls:
            try:
                calls.append(self._aug_dfs(*calls[-1].send(result)))
                result = None
            except StopIteration as returned:
                calls.pop()
                result = returned.value
        return result

    def _last_step(self, row: int) -> Sequence | None:
        """Lines 1 and 2, with a check that the paper lacks: the path must hold a w_0 that is still in S_k."""
        observer, (u, v) = self._observer, self._levels[0].edge(row)
        w0 = self._paths.lightest(u, v, 0)
        if observer.wants_lines:
            observer.emit(SearchEntered(1, (u, v)))
            if w0 == NIL:
                observer.emit(DeadEnd(1, (u, v)))
        return None if w0 == NIL else (w0, [row])

    def _aug_dfs(self, i: int, row: int) -> Call:
        if i == 1:  # 1
            return self._last_step(row)  # 2
        observer, paths = self._observer, self._paths
        u, v = self._levels[i - 1].edge(row)
        if observer.wants_lines:
            observer.emit(SearchEntered(i, (u, v)))

        while (w := paths.lightest(u, v, i - 1)) != NIL:  # 3: for untagged w on the path, in B_(i-1)
            if observer.wants_lines:
                observer.emit(VertexPicked(i, w))
            while (next_row := self._take_edge(w, i - 2)) is not None:  # 4, 6: for untagged (w, z); tag it
                sequence = yield i - 1, next_row  # 5: AugDFS(i − 1, (w, z))
                if sequence is not None:  # 7
                    _, rows = sequence
                    rows.append(row)  # 8
                    return sequence  # 9
            paths.set_weight(w, HEAVY)  # 10: tag w
            if observer.wants_lines:
                observer.emit(VertexTagged(w))

        if observer.wants_lines:
            observer.emit(DeadEnd(i, (u, v)))
        return None  # 11

    def _take_edge(self, w: int, i: int) -> int | None:
        """Cross edges off w's list up to the next (w, z) with z unmarked and C^i_z ≠ C^i_w, and return that one."""
        level = self._levels[i]
        start, stop = remaining = level.list_of(w)
        row = level.next_crossing(start, stop, both_free=False)
        remaining[0] = min(row + 1, stop)
        if row > start and self._observer.wants_lines:
            self._observer.emit(EdgesCrossedOff(level.edges(start, row)))
        return row if row < stop else None
