"""The default method: the hurried schedule, and a patient second try where that has not proved its tree optimal.

Cutting rounds short keeps a large graph fast, but may end a degree higher, or without the proof. Going on from there
does not always mend that, since the other swaps may have led to a dead end. So the second try starts over and cuts
nothing short, for a fixed amount of work, and the better of the two runs counts.
"""

from __future__ import annotations

from functools import cache

from mdst.graph import Bools
from mdst.solver.practical.allowance import ITEMS_A_LAYER, ITEMS_A_SWAP
from mdst.solver.practical.schedule import hurried
from mdst.solver.state import Bound, OnTheSide, State, Stopped
from mdst.solver.structures.kernels import Kernels
from mdst.solver.structures.layers import Layers, Marks

_WORK = 60_000_000  # in the allowance's units, of which rounds get through up to 20 million a second
_FEWEST_PASSES = 200  # a second try with fewer would seldom get further than the first


def practical(state: State, h_limit: float) -> None:
    """Ends within 1 of the proved bound."""
    if (state.graph.n + state.graph.m) * _FEWEST_PASSES > _WORK:
        hurried(state, h_limit)
        return
    start, bound = state.tree.edges(), state.bound

    @cache
    def patience_pays() -> bool:
        first = state.trial(state.graph, start, bound)
        hurried(first, h_limit)
        return _better_than(first, state, start, bound, h_limit) is not None

    if state.observer.wants_swaps:
        # A watched run cannot start over. The two agree up to the first cut, so both are rehearsed when it is due.
        hurried(state, h_limit, patience_pays)
    elif hurried(state, h_limit) and (second := _better_than(state, state, start, bound, h_limit)):
        state.adopt(second)


def _better_than(first: State, real: State, start: Bools, bound: Bound, h_limit: float) -> State | None:
    if first.gap == 0:
        return None
    real.use(Kernels(compiled=True))  # uncompiled, this much work could take a minute
    second = real.trial(real.graph, start, bound)
    second.observer = meter = _Meter(real)
    try:
        hurried(second, h_limit, waits=lambda: True)
    except Stopped:
        if meter.has_work_left(second):
            raise
        return None
    return second if (second.tree.max_degree, second.gap) < (first.tree.max_degree, first.gap) else None


class _Meter(OnTheSide):
    """Counts work, not time, so that the same graph always gets the same run."""

    _on_rounds = 0

    def layered(self, layers: Layers, marks: Marks) -> None:
        self._on_rounds += self.real.graph.n + self.real.graph.m + ITEMS_A_LAYER * len(layers.sets)

    def has_work_left(self, state: State) -> bool:
        return self._on_rounds + ITEMS_A_SWAP * state.swaps <= _WORK

    def keep_going(self, state: State) -> bool:
        return super().keep_going(state) and self.has_work_left(state)
