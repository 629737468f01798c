"""How long the paper's small steps will take. Each lowers Δ by as little as one, and costs a pass over the graph."""

from __future__ import annotations

import math
from time import monotonic

from mdst.solver.paper.improved_mdst import small_steps
from mdst.solver.paper.theorem import Theorem
from mdst.solver.state import Forecast, State

# Below either, the phase is over in seconds, or the trial would be a large part of it.
_FEWEST_DEGREES = 30
_LEAST_WORK = 1_000_000  # degrees times vertices plus edges
_DEGREES_TIMED = 3


def foresee(state: State, theorem: Theorem, threshold: float) -> None:
    """Time the first few degrees on a copy of the tree, and let the observer know. The run itself is not changed."""
    delta = state.tree.max_degree
    last = math.ceil(threshold) - 1
    if delta - last < _FEWEST_DEGREES or (delta - last) * (state.graph.n + state.graph.m) < _LEAST_WORK:
        return
    trial = state.trial(state.graph, state.tree.edges(), state.bound)
    if small_steps(trial, theorem, delta) is not None:  # not timed, as it may include compiling
        return
    began, first = monotonic(), trial.tree.max_degree
    if first <= last or small_steps(trial, theorem, max(threshold, first + 1 - _DEGREES_TIMED)) is not None:
        return  # over, or stuck, already
    state.forecast = Forecast(delta, last, (monotonic() - began) / (first - trial.tree.max_degree))
    state.checkpoint()
