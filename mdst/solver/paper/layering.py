"""Layering (the paper's Algorithm 1). Comments give its line numbers."""

from __future__ import annotations

import numpy as np

from mdst.graph import Ints
from mdst.solver.events import CandidatesFound, ComponentsFound, LayerBuilt
from mdst.solver.paper.marks import RunMarks
from mdst.solver.state import State
from mdst.solver.structures.forest import Forest
from mdst.solver.structures.layers import Layers
from mdst.solver.structures.level import Level


def layering(state: State, marks: RunMarks, h_limit: float) -> Layers:
    observer, free, rooted = state.observer, marks.free, state.tree.rooted()
    forest = Forest(state.graph, rooted, free, *marks.edges_with_a_free_end())
    levels: list[Level] = []

    sets: list[Ints] = [np.flatnonzero(state.tree.degree >= marks.k)]  # 1: B_0 ← S_k, h ← 0
    h = 0
    if observer.wants_lines:
        observer.emit(LayerBuilt(0, tuple(sets[0].tolist()), ()))

    while h < h_limit:  # 2
        state.checkpoint()
        w, z = forest.remove(sets[h])  # 3: the forest C^h, and the edges between its components
        state.edges_scanned += forest.edges_read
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
