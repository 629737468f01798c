"""The Compare page's measurements, as work for a job. Cancelled, they end after the run that is under way."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from mdst.comparison import CONTENDERS, RIVALS, SECONDS_ALLOWED, Measurement, Runner, compare, grow, race, warm_up
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.jobs.kinds.estimates import ITEMS_A_SECOND, LEAST_SECONDS
from mdst.jobs.protocol import Doing, Status
from mdst.solver.options import Options

_HEAVY_FROM_ITEMS = 2000  # vertices and edges


@dataclass(frozen=True)
class Race:
    n: int
    m: int
    rounds: Runner
    passes: Runner


@dataclass(frozen=True)
class RunRace:
    """Nobody can cancel it, as it is everyone's."""

    family: str
    edges: int
    seconds = 1.5

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Race:
        graph, runners = FAMILIES[self.family].with_edges(self.edges), []
        for done, method in enumerate(RIVALS):
            report(Doing(f"Running: {RIVALS[method]}", done / len(RIVALS)))
            runners.append(race(graph, method))
        return Race(graph.n, graph.m, *runners)


@dataclass(frozen=True)
class CompareMethods:
    graph: Graph
    options: Options

    @property
    def heavy(self) -> bool:
        """Whether it is too long to begin unasked."""
        return self.graph.n + self.graph.m >= _HEAVY_FROM_ITEMS

    @property
    def seconds(self) -> float:
        if not self.heavy:
            return LEAST_SECONDS
        return SECONDS_ALLOWED + len(CONTENDERS) * (self.graph.n + self.graph.m) / ITEMS_A_SECOND

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> list[Measurement]:
        runs, results = compare(self.graph, self.options), []
        for done, title in enumerate(CONTENDERS.values()):
            if cancelled():
                break
            report(Doing(f"Running: {title}", done / len(CONTENDERS)))
            results.append(next(runs))
        return results


@dataclass(frozen=True)
class Experiment:
    family: str
    series: dict[str, list[Measurement]]


@dataclass(frozen=True)
class MeasureGrowth:
    family: str
    methods: tuple[str, ...]
    sizes: tuple[int, ...]

    @property
    def seconds(self) -> float:
        return len(self.methods) * (SECONDS_ALLOWED + sum(self.sizes) / ITEMS_A_SECOND)

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Experiment:
        report(Doing("Loading the solver, which is not timed"))
        warm_up(True)
        series: dict[str, list[Measurement]] = {method: [] for method in self.methods}
        for turn, (method, results) in enumerate(series.items()):
            runs = grow(FAMILIES[self.family], method, self.sizes)
            for done, m in enumerate(self.sizes, start=turn * len(self.sizes)):
                if cancelled() or (results and not results[-1].finished):
                    break
                report(Doing(f"{RIVALS[method]} on about {m:,} edges", done / (len(self.sizes) * len(series))))
                results.append(next(runs))
        return Experiment(self.family, series)
