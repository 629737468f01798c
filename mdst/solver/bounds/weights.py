"""Looks for a weighted witness, which proves Δ* ≥ Δ where no plain witness does. Not the paper's.

Let the edge uv cost w(u) + w(v), for weights w ≥ 0. A spanning tree then costs Σ w(v)·deg(v) ≤ its degree × Σw, so
Δ* ≥ ⌈cost of the cheapest tree / Σw⌉. Subgradient steps add weight where the cheapest tree is too busy.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Floats, Graph, Ints
from mdst.solver.events import WeightsFound
from mdst.solver.start import without_cycles
from mdst.solver.structures.kernels import Kernels
from mdst.solver.structures.tree import Tree

_MOST_STEPS = 300
_MOMENTUM = 0.8
_STEP_SHRINKS_TO = 0.96
_HEAVIEST = 1000
_PLAINER_HEAVIEST = (1, 2, 3, 4, 6, 10, 20, 100)


class WeightSearch:
    def __init__(self, graph: Graph, tree: Tree) -> None:
        self._graph, self._target = graph, tree.max_degree - 1
        self._weight = np.zeros(graph.n)
        self._direction = (tree.degree - self._target).astype(float)
        self._order = np.argsort(~tree.edges(), kind="stable")  # ties keep the last order, so the tree changes little
        self._step = 1.0
        self.steps = 0

    @property
    def exhausted(self) -> bool:
        return self.steps >= _MOST_STEPS

    def step(self, kernels: Kernels) -> WeightsFound | None:
        self._weight = np.maximum(0, self._weight + self._step * self._direction)
        self._step *= _STEP_SHRINKS_TO
        self.steps += 1
        weight, component = _whole(self._weight, _HEAVIEST), self._graph.component
        excess = self._cheapest_degrees(weight, kernels) - self._target
        self._direction = _MOMENTUM * self._direction + (1 - _MOMENTUM) * excess
        # One component is proof enough, and the others would only dilute it.
        by_component = np.bincount(component, weight * excess)
        if by_component.max() <= 0:
            return None
        return self._plainest(np.where(component == by_component.argmax(), weight, 0), kernels)

    def _cheapest_degrees(self, weight: Ints, kernels: Kernels) -> Ints:
        graph = self._graph
        cost = weight[graph.tails] + weight[graph.heads]
        self._order = self._order[np.argsort(cost[self._order], kind="stable")]
        return graph.degrees(without_cycles(graph, self._order, kernels))

    def _plainest(self, proof: Ints, kernels: Kernels) -> WeightsFound:
        """Small weights make a sum that a reader can follow."""
        for heaviest in (*_PLAINER_HEAVIEST, int(proof.max())):
            weight = _whole(proof, heaviest)
            cost, total = int(self._cheapest_degrees(weight, kernels) @ weight.astype(np.int64)), int(weight.sum())
            if cost > self._target * total:
                break
        weighted = np.flatnonzero(weight)
        pairs = tuple(zip(weighted.tolist(), weight[weighted].tolist(), strict=True))
        return WeightsFound(self._target + 1, pairs, cost, total)


def _whole(weight: Floats | Ints, heaviest: int) -> Ints:
    """In 16 bits, which numpy sorts in linear time."""
    return np.rint(weight * (heaviest / (weight.max() or 1))).astype(np.int16)
