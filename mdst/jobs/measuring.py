"""The Compare page's measurements, as work for a job. Cancelled, they end after the run that is under way."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from mdst.comparison import Measurement, compare, grow, warm_up
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.jobs.work import Doing, Status
from mdst.report import METHOD_TITLES
from mdst.solver.options import METHODS, Options

_HEAVY_FROM_ITEMS = 2000  # vertices and edges


@dataclass(frozen=True)
class CompareMethods:
    graph: Graph
    options: Options

    @property
    def heavy(self) -> bool:
        return self.graph.n + self.graph.m >= _HEAVY_FROM_ITEMS

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> list[Measurement]:
        runs, results = compare(self.graph, self.options), []
        for done, method in enumerate(METHODS):
            if cancelled():
                break
            report(Doing(f"Running: {METHOD_TITLES[method]}", done / len(METHODS)))
            results.append(next(runs))
        return results


@dataclass(frozen=True)
class Experiment:
    family: str
    series: dict[str, list[Measurement]]


@dataclass(frozen=True)
class MeasureGrowth:
    family: str
    methods: list[str]
    sizes: list[int]
    heavy = True

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Experiment:
        report(Doing("Loading the solver, which is not timed"))
        warm_up(True)
        series: dict[str, list[Measurement]] = {method: [] for method in self.methods}
        for turn, (method, results) in enumerate(series.items()):
            runs = grow(FAMILIES[self.family], method, self.sizes)
            for done, m in enumerate(self.sizes, start=turn * len(self.sizes)):
                if cancelled() or (results and not results[-1].finished):
                    break
                report(Doing(f"{METHOD_TITLES[method]} on about {m:,} edges", done / (len(self.sizes) * len(series))))
                results.append(next(runs))
        return Experiment(self.family, series)
