"""The few stretches of a long run that its recording keeps in full: a round's layers, and its first sequence."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mdst.graph import Bools, Graph, Ints
from mdst.solver import events as ev
from mdst.solver.structures.layers import Layers, Marks

MOST_SWAPS_SHOWN = 60
_MOST_LAYERS_SHOWN = 6
_EDGES_A_LEVEL = 40


@dataclass(frozen=True, eq=False)
class SeenLayers:
    """What Layering returned, in O(n) memory."""

    k: int
    free: Bools
    sets: list[Ints]
    edges: list[ev.Edges]  # the first few of each level
    candidates: int

    @classmethod
    def of(cls, layers: Layers, marks: Marks) -> SeenLayers:
        edges = [level.edges(0, min(level.size, _EDGES_A_LEVEL)) for level in layers.levels]
        candidates = layers.levels[-1].size if layers.outcome == "found" else 0
        return cls(marks.k, marks.free.copy(), layers.sets, edges, candidates)

    def events(self) -> Iterator[ev.Event]:
        marked = np.setdiff1d(np.flatnonzero(~self.free), self.sets[0], assume_unique=True)
        yield ev.DetailRaised(self.k, tuple(marked.tolist()))
        sets, h = [tuple(layer.tolist()) for layer in self.sets], len(self.sets) - 1
        folded = range(_MOST_LAYERS_SHOWN // 2, h + 1 - _MOST_LAYERS_SHOWN // 2) if h > _MOST_LAYERS_SHOWN else range(0)
        for i, layer in enumerate(sets):
            if i not in folded:
                yield ev.LayerBuilt(i, layer, self.edges[i - 1] if i else ())
                yield ev.ComponentsFound(i, ())
            elif i == folded.start:
                yield ev.LayersFolded(i, tuple(sets[i : folded.stop]))
        if self.candidates:
            yield ev.CandidatesFound(h, self.edges[h], self.candidates - len(self.edges[h]))


@dataclass(frozen=True, eq=False)
class Excerpt:
    """It holds a place among the events until the run's end shows whether it is one of the moments."""

    layers: SeenLayers | None
    swaps: tuple[ev.Swapped, ...]
    last: ev.Event

    def in_full(self, graph: Graph) -> Iterator[ev.Event]:
        yield from self.layers.events() if self.layers else [ev.DetailRaised(0, ())]
        swaps, half = self.swaps, MOST_SWAPS_SHOWN // 2
        added, relieved = tuple(swap.added for swap in swaps), tuple(swap.removed[0] for swap in swaps)
        if isinstance(self.last, ev.SequenceApplied):
            yield ev.SequenceFound(relieved[-1], added[::-1])
        elif swaps:
            yield ev.ImprovementFound(relieved, added)
        if len(swaps) > MOST_SWAPS_SHOWN:
            yield from (*swaps[:half], folded_swaps(graph, ends_of(swaps[half:-half])), *swaps[-half:])
        else:
            yield from swaps
        yield self.last
        yield ev.DetailRestored()


def ends_of(swaps: tuple[ev.Swapped, ...]) -> list[int]:
    return [end for swap in swaps for end in swap.added + swap.removed]


def folded_swaps(graph: Graph, ends: list[int]) -> ev.SwapsFolded:
    """`ends` holds the four ends of each swap."""
    pairs = np.array(ends).reshape(-1, 2)
    edges, times = np.unique(graph.edge_ids(pairs[:, 0], pairs[:, 1]), return_counts=True)
    return ev.SwapsFolded(len(pairs) // 2, tuple(edges[times % 2 == 1].tolist()))
