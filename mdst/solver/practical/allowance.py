"""How long the practical schedule keeps at one k on a large graph.

A round costs a pass over the graph, however few sequences it finds. Where each round only makes way for a few more,
the rounds add up to quadratic time, and sweeps do the same work sooner.
"""

from __future__ import annotations

from collections.abc import Callable

from mdst.graph import Graph
from mdst.solver.structures.layers import Layers

ITEMS_A_LAYER = 500  # a thin layer takes as long as a pass over this many vertices and edges
ITEMS_A_SWAP = 100  # and so does a swap


class Allowance:
    """Counts work, not time, so that the same graph always gets the same run."""

    def __init__(self, graph: Graph, passes: int, waits: Callable[[], bool]) -> None:
        """`waits` is asked whenever the allowance is overdrawn, and may let the rounds go on."""
        self._waits = waits
        self._items = graph.n + graph.m
        self._left = passes * self._items
        self._too_deep = self.has_cut = False

    @property
    def used_up(self) -> bool:
        return (self._left < 0 or self._too_deep) and not self._waits()

    def charge(self, layers: Layers, sequences: int) -> bool:
        """A round is charged only what it has cost beyond its swaps. Return whether that was too much."""
        self._left -= max(0, self._items + len(layers.sets) * (ITEMS_A_LAYER - sequences * ITEMS_A_SWAP))
        self._too_deep = layers.outcome == "limit"
        self.has_cut |= self.used_up
        return self.used_up
