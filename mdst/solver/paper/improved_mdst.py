"""ImprovedMDST (the paper's Algorithm 4). Comments give its line numbers."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from mdst.graph import Ints
from mdst.solver import events as ev
from mdst.solver.options import LOWEST_K, Options
from mdst.solver.paper.aug_seq_deg_red import aug_seq_deg_red, layer_limit
from mdst.solver.paper.theorem import DEFAULT_EPSILON, Theorem, heaviest, log_weights
from mdst.solver.state import State


def thresholds(n: int, options: Options) -> tuple[float, float]:
    """The least Δ for the large-step and the small-step phase: the paper's, unless the options override them."""
    theorem = theorem_for(n, options)
    large, small = options.large_step_threshold, options.small_step_threshold
    return (
        theorem.large_step_threshold if large is None else max(float(large), LOWEST_K),
        theorem.small_step_threshold if small is None else max(float(small), LOWEST_K),
    )


def theorem_for(n: int, options: Options) -> Theorem:
    return Theorem(n, float(options.epsilon or DEFAULT_EPSILON))


def improved_mdst(
    state: State, options: Options, between_phases: Callable[[State, Theorem, float], None]
) -> list[Ints]:
    """Return the layers that were in the way at an early return, and otherwise none.

    `between_phases` is told what the small steps are about to get, and changes nothing.
    """
    theorem = theorem_for(state.graph.n, options)
    large, small = thresholds(state.graph.n, options)
    blocking = _large_steps(state, theorem, large)
    if blocking is None:
        between_phases(state, theorem, small)
        blocking = small_steps(state, theorem, small)
    return blocking or []


def _large_steps(state: State, theorem: Theorem, threshold: float) -> list[Ints] | None:
    """Return the last run's layers on an early return, and None when the phase is over."""
    tree, emit = state.tree, state.observer.emit
    while _in_phase(state, "large", threshold):  # 2
        swaps_before = state.swaps
        k = max(LOWEST_K, theorem.first_large_k(tree.max_degree))  # 3
        while (d_k := tree.d(k)) > 0:  # 4
            state.checkpoint()
            d_below = tree.d(k - 1)
            emit(ev.DoublingTested(k, d_below, d_k, d_below <= 2 * d_k))
            if d_below <= 2 * d_k and (layers := _run(state, theorem, "large", k)) is not None:  # 5 to 8
                return layers  # 9
            k += 1  # 10
        if state.swaps == swaps_before:  # only below the paper's threshold can a pass skip every k
            emit(ev.PassStalled())
            break
    return None


def small_steps(state: State, theorem: Theorem, threshold: float) -> list[Ints] | None:
    tree = state.tree
    while _in_phase(state, "small", threshold):  # 12
        delta = tree.max_degree
        while tree.max_degree == delta:  # 13
            k = _heaviest_degree(state, theorem)  # 14
            if (layers := _run(state, theorem, "small", k)) is not None:  # 15 to 17
                return layers  # 18
    return None


def _in_phase(state: State, phase: ev.Phase, threshold: float) -> bool:
    entered = state.tree.max_degree >= threshold
    state.observer.emit(ev.PhaseTested(phase, threshold, entered))
    return entered


def _heaviest_degree(state: State, theorem: Theorem) -> int:
    """The i in [Δ + 1 − log n, Δ] with the largest cⁱ·|N_i|."""
    delta = state.tree.max_degree
    lowest = max(LOWEST_K, math.ceil(delta + 1 - theorem.log_n))
    degree = state.tree.degree
    counts = np.bincount(degree[degree >= lowest] - lowest).tolist()
    k = heaviest(log_weights(theorem.c, lowest, counts))
    state.observer.emit(ev.PotentialWeighed(k, theorem.c, lowest, tuple(counts)))
    return k


def _run(state: State, theorem: Theorem, phase: ev.Phase, k: int) -> list[Ints] | None:
    """Run AugSeqDegRed(k). Return its layers if it made too little progress, and None otherwise."""
    before = state.tree.d(k)
    layers = aug_seq_deg_red(state, k, layer_limit(theorem.n, theorem.epsilon))
    after = state.tree.d(k)
    enough = before - after >= theorem.least_progress * before
    state.observer.emit(ev.ProgressTested(phase, before, after, theorem.least_progress, enough))
    return None if enough else layers
