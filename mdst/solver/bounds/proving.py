"""Turns being stuck into a proof: the vertices that block the search are tried as a witness."""

from __future__ import annotations

import numpy as np

from mdst.graph import Ints
from mdst.solver.bounds.witness import best_prefix_bound
from mdst.solver.events import BoundRaised
from mdst.solver.state import State


def busiest(state: State) -> list[Ints]:
    """What to try as a witness when no layers block the way: the vertices of degree Δ, then those of Δ − 1."""
    degree, delta = state.tree.degree, state.tree.max_degree
    return [np.flatnonzero(degree == delta), np.flatnonzero(degree == delta - 1)]


def try_witnesses(state: State, layers: list[Ints]) -> None:
    """Try W = B_0 ∪ … ∪ B_h for every h, and the sets in between, adding each layer's busiest vertices first."""
    if not layers:
        return
    ranked = np.concatenate([layer[np.argsort(-state.tree.degree[layer], kind="stable")] for layer in layers])
    bound = best_prefix_bound(state.graph, ranked, state.kernels)
    state.edges_scanned += state.graph.m
    if bound.value > state.bound.value:
        state.bound = bound
        state.observer.emit(BoundRaised(bound.value, bound.witness, bound.pieces))
