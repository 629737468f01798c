"""How long the practical schedule keeps at one k on a large graph.

A round costs a pass over the graph, however few sequences it finds. Where each round only makes way for a few more,
the rounds add up to quadratic time, and sweeps do the same work sooner.
"""

from __future__ import annotations

from mdst.graph import Graph
from mdst.solver.structures.layers import Layers

_ITEMS_A_LAYER = 500  # a thin layer takes as long as a pass over this many vertices and edges
_ITEMS_A_SWAP = 100  # and so does a swap


class Allowance:
    """Counts work, not time, so that the same graph always gets the same run."""

    def __init__(self, graph: Graph, passes: int) -> None:
        self._items = graph.n + graph.m
        self._left = passes * self._items
        self._too_deep = False

    @property
    def used_up(self) -> bool:
        return self._left < 0 or self._too_deep

    def charge(self, layers: Layers, sequences: int) -> bool:
        """A round is charged only what it has cost beyond its swaps. Return whether that was too much."""
        self._left -= max(0, self._items + len(layers.sets) * (_ITEMS_A_LAYER - sequences * _ITEMS_A_SWAP))
        self._too_deep = layers.outcome == "limit"
        return self.used_up
