"""Our schedule of k over AugSeqDegRed. The paper's own leaves any graph below about 385,000 vertices untouched."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from typing import Literal

from mdst.solver.bounds.proving import try_witnesses
from mdst.solver.events import ChoseK
from mdst.solver.paper.aug_seq_deg_red import aug_seq_deg_red
from mdst.solver.practical.allowance import Allowance
from mdst.solver.practical.furer_raghavachari import furer_raghavachari
from mdst.solver.practical.sweep import sweeps
from mdst.solver.state import State

# Vertices plus edges. A link holds no larger graph, and it is solved anew when opened, so its run must never change.
UNLIMITED_UP_TO = 5_000
_FIRST_PASSES = 16
_FIRST_SWEEPS = 3


def hurried(state: State, h_limit: float, waits: Callable[[], bool] = lambda: False) -> bool:
    """End within 1 of the proved bound. Return whether rounds were cut short, which `waits` may forbid."""
    if state.graph.n + state.graph.m <= UNLIMITED_UP_TO:
        _schedule(state, h_limit, None)
        if state.gap > 1:
            furer_raghavachari(state, finishing=True)
        return False
    # Rounds are best where a few vertices must pass on many edges, and sweeps where many must pass on a few.
    # Neither can tell in advance, so they take ever longer turns.
    turn, any_cut = 0, False
    while True:
        allowances = defaultdict[int, Allowance](partial(Allowance, state.graph, _FIRST_PASSES * 4**turn, waits))
        cut_short = _schedule(state, h_limit, allowances)
        any_cut |= any(allowance.has_cut for allowance in allowances.values())
        if state.gap > 1 or (state.gap == 1 and cut_short):
            sweeps(state, _FIRST_SWEEPS * 2**turn)
        if state.gap <= 1:
            return any_cut
        turn += 1


def _schedule(state: State, h_limit: float, allowances: Mapping[int, Allowance] | None) -> bool:
    """Aim a step s below Δ, and halve s whenever the aim is missed. Return whether the last k was cut short."""
    tree = state.tree
    step = (tree.max_degree - 2) // 2
    reason: Literal["first", "kept", "halved", "capped", "bound", "again"] = "first"
    while (delta := tree.max_degree) > state.bound.value:
        if step > (delta - 2) // 2:
            step, reason = (delta - 2) // 2, "capped"
        if delta - step <= state.bound.value:  # no tree has all degrees below such a k
            step, reason = delta - state.bound.value - 1, "bound"
        k, swaps_before = delta - step, state.swaps
        allowance = None if allowances is None else allowances[k]
        state.observer.emit(ChoseK(k, reason))
        try_witnesses(state, aug_seq_deg_red(state, k, h_limit, allowance.charge if allowance else None))
        if tree.max_degree < k:
            reason = "kept"
        elif step > 0:
            step, reason = step // 2, "halved"
        elif allowance and allowance.used_up:
            return True
        elif state.swaps > swaps_before:  # fresh marks may free vertices that have lost an edge
            reason = "again"
        else:
            break
    return False
