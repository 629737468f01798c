"""Measures the methods: in a race, side by side on one graph, and one at a time on graphs of growing size."""

from __future__ import annotations

import importlib
import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from time import perf_counter
from typing import Any

import numpy as np

from mdst.generators import FAMILIES, Family
from mdst.graph import Graph
from mdst.report import METHOD_TITLES, idle_reason
from mdst.solver import events as ev
from mdst.solver.options import METHODS, Options
from mdst.solver.solve import solve_graph
from mdst.solver.state import Observer, State
from mdst.solver.structures.kernels import LOAD_FROM, loaded_kernels

CONTENDERS = {
    "practical": METHOD_TITLES["practical"],
    "paper": METHOD_TITLES["paper"],
    "lowered": "ImprovedMDST with lowered thresholds",
    "furer-raghavachari": METHOD_TITLES["furer-raghavachari"],
    "exact": METHOD_TITLES["exact"],
}
RIVALS = {"practical": "The paper's rounds", "furer-raghavachari": METHOD_TITLES["furer-raghavachari"]}
SECONDS_ALLOWED = 10.0
MOST_POINTS = 512
_MOST_REPEATS = 5
_REPEAT_WITHIN = 0.3  # seconds
_FEWEST_EDGES = 1000
_FEWEST_TO_FIT = 3

Curve = list[tuple[int, int]]  # (how far a run has come, Δ)


@dataclass(frozen=True)
class Measurement:
    options: Options
    n: int
    m: int
    start_degree: int
    certificate: ev.Certified
    swaps: int
    edges_scanned: int
    seconds: float
    curve: Curve  # by swaps

    @property
    def contender(self) -> str:
        return "lowered" if self.options.overrides_thresholds else self.options.method

    @property
    def finished(self) -> bool:
        return not (self.certificate.stopped or self.certificate.timed_out)

    @property
    def ran(self) -> bool:
        """ImprovedMDST does not, on a tree below its thresholds."""
        return idle_reason(self.n, self.options, self.start_degree) is None


@dataclass(frozen=True)
class Runner:
    """One of the RIVALS in a race."""

    curve: Curve  # by edges scanned
    laps: int  # the rounds or passes that made swaps

    @property
    def edges_scanned(self) -> int:
        return self.curve[-1][0]

    @property
    def degree(self) -> int:
        return self.curve[-1][1]


class _LapCounter(Observer):
    """Notes Δ only when a round or a pass is over, since by then all its edges have been counted."""

    def __init__(self, lap: type[ev.Event]) -> None:
        self.wants_swaps = True
        self.curve: Curve = []
        self._lap = lap

    def begin(self, state: State) -> None:
        self._state = state
        self.curve.append((0, state.tree.max_degree))

    def emit(self, event: ev.Event) -> None:
        if isinstance(event, self._lap):
            self.curve.append((self._state.edges_scanned, self._state.tree.max_degree))


class _Sampler(Observer):
    """Notes Δ after each sequence at first, then ever more sparsely. Stops the solver when its time is up."""

    def __init__(self, seconds: float) -> None:
        self.wants_swaps = True
        self.curve: Curve = []
        self._deadline = perf_counter() + seconds
        self._stride = 1

    def begin(self, state: State) -> None:
        self._state = state
        self.curve.append((0, state.tree.max_degree))

    def emit(self, event: ev.Event) -> None:
        if isinstance(event, ev.SequenceApplied | ev.Improved):
            self._sample()
        elif isinstance(event, ev.Certified) and self._state.swaps > self.curve[-1][0]:
            self.curve.append((self._state.swaps, event.degree))

    def keep_going(self, state: State) -> bool:
        self._sample()
        return perf_counter() < self._deadline

    def _sample(self) -> None:
        if self._state.swaps < self.curve[-1][0] + self._stride:
            return
        self.curve.append((self._state.swaps, self._state.tree.max_degree))
        if len(self.curve) >= MOST_POINTS:
            del self.curve[1::2]
            self._stride *= 2
            self.wants_swaps = False  # an event for every swap would show in the time


def race(graph: Graph, method: str) -> Runner:
    """With no time limit, so that every machine gets the same counts."""
    counter = _LapCounter(ev.RoundEnded if method == "practical" else ev.Improved)
    solution = solve_graph(graph, Options(method), counter, compiled=True)
    end = solution.edges_scanned, solution.certificate.degree
    return Runner(corners([*counter.curve, end]), len(counter.curve) - 1)


def corners(curve: Curve) -> Curve:
    """The start, each point at which Δ has changed, and the end."""
    kept = [curve[0], *(point for before, point in pairwise(curve) if point[1] != before[1])]
    return kept if kept[-1] == curve[-1] else [*kept, curve[-1]]


def alike(results: Iterable[Measurement], shown: Callable[[Measurement], Hashable]) -> list[list[Measurement]]:
    """The methods that ran, in groups that would show the same."""
    groups: dict[Hashable, list[Measurement]] = {}
    for result in results:
        if result.ran:
            groups.setdefault(shown(result), []).append(result)
    return list(groups.values())


def shared_options(options: Options) -> Options:
    """What all the methods have in common: the starting tree, and nothing that belongs to one method."""
    return Options(
        epsilon=options.epsilon, start=options.start, seed=options.seed, largest_component=options.largest_component
    )


def lowered_thresholds(start_degree: int) -> dict[str, Any]:
    """Options under which ImprovedMDST has something to do at this Δ."""
    return {"large_step_threshold": float(math.ceil(0.75 * start_degree)), "small_step_threshold": 3.0}


def compare(graph: Graph, options: Options, seconds: float = SECONDS_ALLOWED) -> Iterator[Measurement]:
    """Run each of CONTENDERS in turn from the same starting tree, for its counts and not its time."""
    if options.largest_component:
        graph = graph.largest_component()
    compiled = graph.n + graph.m >= LOAD_FROM
    for method in METHODS:
        chosen = replace(shared_options(options), method=method, time_limit=seconds if method == "exact" else None)
        yield (result := measure(graph, chosen, compiled, seconds, repeats=1))
        if method == "paper":
            lowered = replace(chosen, **lowered_thresholds(result.start_degree))
            yield measure(graph, lowered, compiled, seconds, repeats=1)


def measure(
    graph: Graph, options: Options, compiled: bool, seconds: float, repeats: int = _MOST_REPEATS
) -> Measurement:
    """A short run is timed a few times and the fastest kept, since one hiccup would outweigh all its work."""
    warm_up(compiled)
    _ = graph.adjacency, graph.component  # cached, so only the first method would pay for them
    loaded = loaded_kernels()
    runs = [_run_once(graph, options, compiled, seconds)]
    if not compiled and loaded_kernels() > loaded:  # the exact method compiles a long search on any graph
        runs = [_run_once(graph, options, compiled, seconds)]
    while runs[0].finished and len(runs) < repeats and sum(run.seconds for run in runs) < _REPEAT_WITHIN:
        runs.append(_run_once(graph, options, compiled, seconds))
    return replace(runs[0], seconds=min(run.seconds for run in runs if run.finished or run is runs[0]))


def _run_once(graph: Graph, options: Options, compiled: bool, seconds: float) -> Measurement:
    sampler = _Sampler(seconds)
    solution = solve_graph(graph, options, sampler, compiled)
    return Measurement(
        solution.options,
        solution.graph.n,
        solution.graph.m,
        solution.start_degree,
        solution.certificate,
        solution.swaps,
        solution.edges_scanned,
        solution.seconds,
        sampler.curve,
    )


@cache
def warm_up(compiled: bool) -> None:
    """Import and compile all that a solve can need, so that no measurement includes it."""
    importlib.import_module("mdst.solver.exact.highs")
    for family, start in (("chain", "given"), ("wheel", "bfs"), ("bipartite", "dfs"), ("scale-free", "random")):
        for method in ("practical", "furer-raghavachari"):
            solve_graph(FAMILIES[family].build(24), Options(method, start=start), compiled=compiled)
    triangle_with_two_leaves = Graph.build(range(5), [0, 1, 2, 0, 1], [1, 2, 0, 3, 4])
    solve_graph(triangle_with_two_leaves, Options("exact"), compiled=compiled)


def edge_counts(most: int) -> list[int]:
    """Sizes for an experiment, evenly spaced on a logarithmic axis, three to each factor of ten."""
    steps = round(3 * math.log10(most / _FEWEST_EDGES))
    return [round(m) for m in np.geomspace(_FEWEST_EDGES, most, steps + 1)]


def grow(family: Family, method: str, sizes: Sequence[int], seconds: float = SECONDS_ALLOWED) -> Iterator[Measurement]:
    """Measure one method at each number of edges, until a run is out of time."""
    for m in sizes:
        # Compiled at every size: a switch on the way would bend the line.
        result = measure(family.with_edges(m), Options(method), True, seconds)
        yield result
        if not result.finished:
            return


def fitted_slope(results: Sequence[Measurement], quantity: str) -> float | None:
    """The s for which the quantity grows most like mˢ, by least squares on logarithms, over the finished runs."""
    points = [(result.m, value) for result in results if result.finished and (value := getattr(result, quantity)) > 0]
    if len({m for m, _ in points}) < _FEWEST_TO_FIT:
        return None
    log_m, log_value = np.log(points).T
    return float(np.polyfit(log_m, log_value, 1)[0])
