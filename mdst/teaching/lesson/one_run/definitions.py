"""The paper's definitions, applied to a state by brute force. They give the side of a lemma that the solver skips."""

from __future__ import annotations

from collections.abc import Iterator

from mdst.graph import Edge
from mdst.trace.replay import NO_COMPONENT, NO_LAYER, Replay


def unmarked(state: Replay, vertex: int) -> bool:
    return not state.marked[vertex] and state.degree[vertex] < (state.k or 0)


def earliest_layer(state: Replay, ends: Edge) -> int:
    """Of those that the tree path between these two meets."""
    return min(layer for layer in state.layer[state.path(*ends)].tolist() if layer != NO_LAYER)


def crossing_edges(state: Replay) -> list[Edge]:
    """Of the level on show."""
    component = state.components()
    return [
        (u, v)
        for u, v in state.graph.pairs()
        if NO_COMPONENT not in (component[u], component[v])
        and component[u] != component[v]
        and (unmarked(state, u) or unmarked(state, v))
    ]


def unblocked_edges(state: Replay) -> list[Edge]:
    """The crossing edges that Lemma 4 rules out."""
    return [ends for ends in crossing_edges(state) if (state.level or 0) + 1 not in state.layer[list(ends)]]


def augmenting_sequences(state: Replay) -> Iterator[list[Edge]]:
    """All that Definition 2 allows, each once. It takes exponential time."""
    spare = state.graph.pairs(~state.tree)
    inside = {ends: set(state.path(*ends)[1:-1]) for ends in spare}

    def grown(chain: list[Edge], passed: set[int]) -> Iterator[list[Edge]]:
        """Put edges in front. `passed` holds the vertices on the paths of all but the first edge of `chain`."""
        within, used = inside[chain[0]] - passed, {end for ends in chain for end in ends}
        if any(state.degree[vertex] >= (state.k or 0) for vertex in within):
            yield chain
        for ends in spare:
            for w, z in (ends, ends[::-1]):
                if w in within and state.marked[w] and unmarked(state, z) and used.isdisjoint(ends):
                    yield from grown([ends, *chain], passed | inside[chain[0]])

    for u, v in spare:
        if unmarked(state, u) and unmarked(state, v):
            yield from grown([(u, v)], set())
