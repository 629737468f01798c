"""The exact method's last resort: HiGHS, through scipy, says whether a tree has every degree below Δ.

The integer programme picks n − 1 edges within the degree limit. Whenever its answer falls apart, constraints that
forbid those pieces are added and it is asked again.
"""

from __future__ import annotations

from concurrent.futures import Future
from threading import Thread
from time import monotonic
from typing import Literal

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult, milp
from scipy.sparse import csr_array

from mdst.graph import Bools, Graph
from mdst.solver.events import ExactAnswered
from mdst.solver.practical.schedule import hurried
from mdst.solver.start import without_cycles
from mdst.solver.state import Bound, State
from mdst.solver.structures.tree import Tree

_OUT_OF_TIME, _INFEASIBLE_OR_BAD_MODEL = 1, 2  # scipy's status codes
_SECONDS_BETWEEN_CHECKPOINTS = 0.1

Outcome = Literal["found", "impossible", "unknown", "failed"]


def ask_highs(state: State, target: int, seconds: float) -> None:
    graph, deadline, before = state.graph, monotonic() + seconds, state.tree.edges()
    tree = before.copy()
    outcome: Outcome = "found"
    # Smallest first: one component with no such tree settles the whole forest.
    too_high = np.unique(graph.component[state.tree.degree > target])
    for component in too_high[np.argsort(np.bincount(graph.component)[too_high], kind="stable")]:
        inside = graph.component == component
        answer, edges = _search(state, graph.induced(inside), target, deadline)
        if edges is None:
            outcome, tree = answer, before
            break
        tree[inside[graph.tails]] = edges
    if outcome == "impossible":
        state.bound = Bound(target + 1, by_solver=True)
    state.timed_out, state.highs_failed = outcome == "unknown", outcome == "failed"
    state.tree = Tree(graph, tree, state.kernels)
    toggled = tuple(np.flatnonzero(tree ^ before).tolist())
    state.swaps += len(toggled) // 2
    state.observer.emit(
        ExactAnswered(target, "unknown" if outcome == "failed" else outcome, toggled, state.highs_failed)
    )


def _search(state: State, graph: Graph, target: int, deadline: float) -> tuple[Outcome, Bools | None]:
    edge = np.arange(graph.m)
    ends = np.concatenate([graph.tails, graph.heads])
    incidence = csr_array((np.ones(2 * graph.m), (ends, np.tile(edge, 2))), shape=(graph.n, graph.m))
    constraints = [
        LinearConstraint(incidence, 1, target),
        LinearConstraint(csr_array(np.ones((1, graph.m))), graph.n - 1, graph.n - 1),
    ]
    while (left := deadline - monotonic()) > 0:
        answer = _ask(state, graph.m, constraints, left)
        # Only the message tells a proof from a model that HiGHS has refused.
        if answer.status == _INFEASIBLE_OR_BAD_MODEL and answer.message.startswith("The problem is infeasible"):
            return "impossible", None
        if answer.x is None:
            return "unknown" if answer.status == _OUT_OF_TIME else "failed", None
        chosen = answer.x > 0.5
        if (mended := _mended(state, graph, chosen, target)) is not None:
            return "found", mended
        constraints += _forbid_pieces(graph, chosen)
    return "unknown", None


def _ask(state: State, edges: int, constraints: list[LinearConstraint], seconds: float) -> OptimizeResult:
    """HiGHS cannot be interrupted, so it gets a thread, which a stopped solve leaves to run out its time."""
    answer: Future[OptimizeResult] = Future()

    def think() -> None:
        try:
            programme = {"integrality": 1, "bounds": Bounds(0, 1), "constraints": constraints}
            answer.set_result(milp(np.zeros(edges), **programme, options={"time_limit": seconds}))
        except Exception as error:
            answer.set_exception(error)

    state.checkpoint()
    thread = Thread(target=think, name="HiGHS", daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(_SECONDS_BETWEEN_CHECKPOINTS)
        state.checkpoint()
    return answer.result()


def _mended(state: State, graph: Graph, chosen: Bools, target: int) -> Bools | None:
    """Join the pieces into a tree and improve it by swaps, which often saves many more questions."""
    joined = without_cycles(graph, np.argsort(~chosen, kind="stable"), state.kernels)
    trial = state.trial(graph, joined, Bound(target))
    hurried(trial, h_limit=50)
    return trial.tree.edges() if trial.tree.max_degree <= target else None


def _forbid_pieces(graph: Graph, chosen: Bools) -> list[LinearConstraint]:
    """In a spanning tree, a set S holds at most |S| − 1 edges, and at least one edge leaves it."""
    piece = graph.components_of(chosen)
    sizes = np.bincount(piece)
    of_tail, of_head = piece[graph.tails], piece[graph.heads]
    within, across = np.flatnonzero(of_tail == of_head), np.flatnonzero(of_tail != of_head)
    shape = len(sizes), graph.m
    held = csr_array((np.ones(len(within)), (of_tail[within], within)), shape=shape)
    sides = np.concatenate([of_tail[across], of_head[across]])
    leaving = csr_array((np.ones(len(sides)), (sides, np.tile(across, 2))), shape=shape)
    return [LinearConstraint(held, ub=sizes - 1), LinearConstraint(leaving, lb=1)]
