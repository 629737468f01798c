"""Layering (the paper's Algorithm 1). Comments give its line numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from mdst.graph import Ints
from mdst.solver.events import CandidatesFound, ComponentsFound, LayerBuilt
from mdst.solver.paper.marks import Marks
from mdst.solver.state import State
from mdst.solver.structures.forest import Forest
from mdst.solver.structures.level import Level
from mdst.solver.structures.link_cut import HEAVY, LinkCutTree
from mdst.solver.structures.tree import RootedTree


@dataclass(frozen=True)
class Layers:
    """B_0 … B_h. levels[i] holds the edges that put a vertex in B_(i+1), and levels[h] the candidate edges."""

    outcome: Literal["found", "stuck", "limit"]
    sets: list[Ints]
    levels: list[Level]
    rooted: RootedTree

    @property
    def h(self) -> int:
        return len(self.sets) - 1

    def weighted_paths(self) -> LinkCutTree:
        """A vertex of B_i weighs i, so the lightest vertex on a path is the one that AugDFS looks for."""
        weight = np.full(len(self.rooted.parent), HEAVY, dtype=np.int32)
        for i, layer in enumerate(self.sets):
            weight[layer] = i
        return LinkCutTree(self.rooted.parent, weight, self.rooted.kernels)


def layering(state: State, marks: Marks, h_limit: float) -> Layers:
    observer, free, rooted = state.observer, marks.free, state.tree.rooted()
    forest = Forest(state, marks, rooted)
    levels: list[Level] = []

    sets: list[Ints] = [np.flatnonzero(state.tree.degree >= marks.k)]  # 1: B_0 ← S_k, h ← 0
    h = 0
    if observer.wants_lines:
        observer.emit(LayerBuilt(0, tuple(sets[0].tolist()), ()))

    while h < h_limit:  # 2
        state.checkpoint()
        w, z = forest.remove(sets[h])  # 3: the forest C^h, and the edges between its components
        if observer.wants_lines:
            observer.emit(ComponentsFound(h, tuple(rooted.components_without(forest.layered)[0].tolist())))

        candidates = np.flatnonzero(free[w])
        if len(candidates):  # 4: an edge joins unmarked vertices of different components
            levels.append(Level(w[candidates], z[candidates], forest.component, forest.count, free, state.kernels))
            if observer.wants_lines:
                observer.emit(CandidatesFound(h, levels[h].edges(0, levels[h].size)))
            return Layers("found", sets, levels, rooted)  # 5

        if len(w) == 0:  # B_(h+1) is empty, and so is every later layer
            return Layers("stuck", sets, levels, rooted)

        by_w = np.argsort(w, kind="stable")
        levels.append(Level(w[by_w], z[by_w], forest.component, forest.count, free, state.kernels))
        sets.append(np.unique(w).astype(sets[0].dtype))  # 7: B_(h+1), the marked ends of the crossing edges
        if observer.wants_lines:
            observer.emit(LayerBuilt(h + 1, tuple(sets[h + 1].tolist()), levels[h].edges(0, levels[h].size)))
        h += 1  # 8

    return Layers("limit", sets, levels, rooted)  # 9
