"""What one layering leaves for its round, and for whoever watches it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Protocol

import numpy as np

from mdst.graph import Bools, Ints
from mdst.solver.structures.level import Level
from mdst.solver.structures.link_cut import HEAVY, LinkCutTree
from mdst.solver.structures.tree import RootedTree


class Marks(Protocol):
    """What a watcher may read of the marks."""

    k: int
    free: Bools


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
