"""ImprovedMDST on wheels: the large steps with a lowered threshold, and the small ones against their forecast."""

from __future__ import annotations

from functools import partial
from time import monotonic, process_time

from benchmarks.timing import fastest, heading, row
from mdst.comparison import warm_up
from mdst.generators import FAMILIES
from mdst.solver.options import Options
from mdst.solver.progress import duration
from mdst.solver.solve import solve_graph
from mdst.solver.state import Observer, State

_EPSILON = 0.1666
_LARGE_STEPS_DOWN_TO = 1_000
_SECONDS_OF_SMALL_STEPS = 10


def main() -> None:
    warm_up(True)
    heading("The large steps", "Vertices", "Δ at the end", "Time", "For each vertex")
    for n in 62_500, 125_000, 250_000, 500_000, 1_000_000:
        options = Options("paper", _EPSILON, large_step_threshold=_LARGE_STEPS_DOWN_TO, small_step_threshold=n)
        solving = partial(solve_graph, FAMILIES["wheel"].build(n), options)
        [seconds] = fastest(solving, repeats=2, clock=process_time)
        row(f"{n:,}", solving().certificate.degree, f"{seconds:.1f} s", f"{seconds / n * 1e6:.0f} µs")

    heading("The small steps", "Vertices", "Degrees to go", "Forecast", f"By the first {_SECONDS_OF_SMALL_STEPS} s")
    for n in 500_000, 1_000_000:
        solve_graph(FAMILIES["wheel"].build(n), Options("paper", _EPSILON), _FirstSeconds())


class _FirstSeconds(Observer):
    _began: float | None = None

    def keep_going(self, state: State) -> bool:
        if not (forecast := state.forecast):
            return True
        self._began = self._began or monotonic()
        if (spent := monotonic() - self._began) < _SECONDS_OF_SMALL_STEPS:
            return True
        degrees, done = forecast.first - forecast.last, forecast.first - state.tree.max_degree
        row(f"{state.graph.n:,}", f"{degrees:,}", duration(forecast.seconds), duration(spent * degrees / done))
        return False
