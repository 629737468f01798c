"""Looks inside the solver's data structures while it runs. No other module of the lesson knows how they are stored."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.solver.state import Observer, State
from mdst.solver.structures.kernels import Buffer, Kernels
from mdst.solver.structures.layers import Layers, Marks
from mdst.solver.structures.level import COMPONENT_OF_W, COMPONENT_OF_Z, Level, W, Z
from mdst.solver.structures.link_cut import HEAVY, LEFT, NIL, PARENT, RIGHT, LinkCutTree
from mdst.solver.structures.union_find import find
from mdst.teaching.lesson.steps import Step, Steps


@dataclass(frozen=True)
class Inside:
    """A round's structures just after an event."""

    sets: list[dict[int, int]]  # for each level, the set of each end of a listed edge, numbered from 1
    path_of: list[int]  # for each vertex, one that stands for its preferred path
    weights: dict[int, int]  # of the vertices that are not heavy


class _Depths(Observer):
    def __init__(self) -> None:
        self.built: list[int] = []

    def layered(self, layers: Layers, marks: Marks) -> None:
        self.built.append(len(layers.sets))


def layers_by_round(graph: Graph, options: Options) -> list[int]:
    """How many layers each round builds."""
    solve_graph(graph, options, depths := _Depths(), compiled=False)
    return depths.built


def look_inside(run: Steps) -> dict[Step[Any], Inside]:
    """Solve again, and match what was seen to the steps from each round's first search to its last swap."""
    recording, probe = run[0].state.run, _Probe()
    solve_graph(recording.graph, recording.options, probe, compiled=False)
    found, place = {}, 0
    events = [event for event, _ in probe.seen]
    for step in run:
        if step.event in events[place:]:
            place = events.index(step.event, place) + 1
            found[step] = probe.seen[place - 1][1]
    return found


def touched_along_a_path(n: int, queries: Sequence[Edge]) -> list[int]:
    """How many vertices each query touches, in a fresh link-cut tree of the path from 0 to n − 1."""
    paths = LinkCutTree(np.arange(n, dtype=np.int32) - 1, np.zeros(n, dtype=np.int32), Kernels(compiled=False))
    rows, counts = _WatchedRows(paths), []
    for u, v in queries:
        paths.lightest(u, v, 0)
        counts.append(rows.take_count())
    return counts


class _WatchedRows:
    """Takes the place of a link-cut tree's table, and notes whose rows are used."""

    def __init__(self, paths: LinkCutTree) -> None:
        self.table: Buffer = paths._nodes
        self._used: set[int] = set()
        paths._nodes = self

    def __getitem__(self, cell: tuple[int, int]) -> int:
        self._used.add(cell[0])
        return self.table[cell]

    def __setitem__(self, cell: tuple[int, int], value: int) -> None:
        self._used.add(cell[0])
        self.table[cell] = value

    def take_count(self) -> int:
        used, self._used = self._used, set()
        return len(used - {NIL})

    def splay_root(self, vertex: int) -> int:
        table = self.table
        while (above := table[vertex, PARENT]) != NIL and vertex in (table[above, LEFT], table[above, RIGHT]):
            vertex = above
        return vertex


class _Probe(Observer):
    wants_lines = wants_swaps = True

    def __init__(self) -> None:
        self.seen: list[tuple[ev.Event, Inside]] = []
        self._levels: list[Level] = []

    def begin(self, state: State) -> None:
        self._vertices = range(state.graph.n)

    def layered(self, layers: Layers, marks: Marks) -> None:
        if layers.outcome == "found":
            self._levels, self._paths = layers.levels, layers.weighted_paths()
            self._rows = _WatchedRows(self._paths)
            vars(layers)["weighted_paths"] = lambda: self._paths  # so that the round works on the watched tree

    def emit(self, event: ev.Event) -> None:
        if not self._levels:
            return
        inside = Inside(
            [_sets_of(level) for level in self._levels],
            [self._rows.splay_root(vertex) for vertex in self._vertices],
            {vertex: weight for vertex in self._vertices if (weight := self._paths.weight(vertex)) != HEAVY},
        )
        self.seen.append((event, inside))
        if isinstance(event, ev.RoundEnded):
            self._levels = []


def _sets_of(level: Level) -> dict[int, int]:
    sets = list(level._sets)  # a copy, because `find` shortens paths
    ends = ((W, COMPONENT_OF_W), (Z, COMPONENT_OF_Z))
    return {row[end]: find(sets, row[component]) + 1 for row in level._table.tolist() for end, component in ends}
