"""Settles the last gap of one: is there a spanning tree with every degree below Δ? None of this is the paper's.

Leaf blocks come first. Then rotations, which can say yes, take turns with weights, which can say no. HiGHS gets what
they leave open. Turns are counted in steps, so the clock changes a run only when time runs short.
"""

from __future__ import annotations

from time import monotonic

import numpy as np

from mdst.solver import events as ev
from mdst.solver.bounds.leaf_blocks import too_many_leaf_blocks
from mdst.solver.bounds.weights import WeightSearch
from mdst.solver.exact.rotations import Rotations
from mdst.solver.start import without_cycles
from mdst.solver.state import Bound, State
from mdst.solver.structures.kernels import Kernels

_MOST_TURNS = 150
_WEIGHINGS_A_TURN = 4  # about as long as a turn of rotations
_GOOD_TURN_LEAVES = 3 / 4  # of the vertices of degree Δ; after such a turn the weights wait
_STEPS_BETWEEN_CHECKPOINTS = 20_000
_MOST_UNCOMPILED_STEPS = 3_000
_SHARE_FOR_HIGHS = 3 / 4  # of the time, unless the rotations have gained within the last few turns
_FEW_TURNS = 20


def settle(state: State, time_limit: float, highs_alone: bool) -> None:
    """Needs Δ to be at most 1 above the proved bound."""
    if state.gap == 0:
        return
    target, left = state.tree.max_degree - 1, time_limit
    if not highs_alone:
        state.observer.emit(ev.SettlingStarted(target, time_limit))
        if time_limit > 0:
            left = _without_highs(state, target, time_limit)
        if state.gap == 0:
            return
        if left <= 0:
            state.timed_out = True
            state.observer.emit(ev.ExactAnswered(target, "unknown", ()))
            return
    from mdst.solver.exact import highs  # scipy.optimize is slow to import

    state.observer.emit(ev.ExactAsked(target, time_limit))
    highs.ask_highs(state, target, left)


def _without_highs(state: State, target: int, seconds: float) -> float:
    """Return the seconds left."""
    if target == 2 and (found := too_many_leaf_blocks(state.graph, state.kernels)):
        state.bound = Bound(3, by_solver=True, leaf_blocks=found.blocks)
        state.observer.emit(found)
        return seconds
    turns = _Turns(state, seconds)
    turns.take()
    if state.gap:
        state.observer.emit(ev.StillOpen(turns.rotations.made, turns.weights.steps))
    return turns.seconds_left


class _Turns:
    def __init__(self, state: State, seconds: float) -> None:
        self._state, self._seconds, self._deadline = state, seconds, monotonic() + seconds
        self._kernels = Kernels(compiled=False)
        self.rotations, self.weights = Rotations(state.graph, state.tree), WeightSearch(state.graph, state.tree)

    @property
    def seconds_left(self) -> float:
        return self._deadline - monotonic()

    def take(self) -> None:
        state, rotations = self._state, self.rotations
        steps, last_gain = state.graph.n + min(700, 4 * state.graph.n), 0
        for turn in range(1, _MOST_TURNS + 1):
            if not self._kernels.compiled and (state.kernels.compiled or turn * steps > _MOST_UNCOMPILED_STEPS):
                self._compile()
            before = rotations.at_top
            self._rotate(steps)
            if rotations.at_top == 0:
                _adopt(state, rotations)
                return
            if rotations.at_top > _GOOD_TURN_LEAVES * before and (found := self._weigh()):
                state.bound = Bound(found.bound, by_solver=True, weights=found.weights, cheapest=found.cheapest)
                state.observer.emit(found)
                return
            last_gain = turn if rotations.at_top < before else last_gain
            if self.seconds_left <= (_SHARE_FOR_HIGHS * self._seconds if turn - last_gain > _FEW_TURNS else 0):
                return

    def _rotate(self, steps: int) -> None:
        for done in range(0, steps, _STEPS_BETWEEN_CHECKPOINTS):
            if self.rotations.at_top and self._may_go_on():
                self.rotations.advance(min(steps - done, _STEPS_BETWEEN_CHECKPOINTS), self._kernels)

    def _weigh(self) -> ev.WeightsFound | None:
        for _ in range(_WEIGHINGS_A_TURN):
            if not self.weights.exhausted and self._may_go_on() and (found := self.weights.step(self._kernels)):
                return found
        return None

    def _may_go_on(self) -> bool:
        self._state.checkpoint()
        return self.seconds_left > 0

    def _compile(self) -> None:
        """Even a small graph can need many steps. The clock stands still meanwhile, as no search is done."""
        began, self._kernels = monotonic(), Kernels(compiled=True)
        self.rotations.advance(0, self._kernels)
        without_cycles(self._state.graph, np.arange(0), self._kernels)
        self._deadline += monotonic() - began


def _adopt(state: State, rotations: Rotations) -> None:
    """Make the rotations in the real tree: the first few one by one, and the rest at once."""
    emit, first = state.observer.emit, rotations.first()
    emit(ev.RotationsStarted(state.tree.max_degree - 1, rotations.made))
    for u, v, w, x in first:
        state.tree.replace(u, v, w, x)
        state.swaps += 1
        emit(ev.Rotated((u, v), (w, x)))
    toggled = np.flatnonzero(state.tree.edges() ^ rotations.tree.edges())
    state.tree = rotations.tree
    state.swaps += rotations.made - len(first)
    emit(ev.RotationsEnded(rotations.made - len(first), tuple(toggled.tolist())))
