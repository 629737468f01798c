"""The sample graphs: ours from sample_graphs/, and two classics that networkx ships."""

from __future__ import annotations

import tomllib
from dataclasses import dataclass
from functools import cache

from mdst.formats import read_file
from mdst.graph import Graph
from mdst.site import ROOT
from mdst.solver.options import Options

FOLDER = ROOT / "sample_graphs"


@dataclass(frozen=True, eq=False)
class Sample:
    key: str  # links hold it, so a key that has been released must stay
    title: str
    shows: str
    k: int | None = None  # where the sample makes its point in a single run
    thresholds: tuple[float, float] | None = None  # where it makes its point in ImprovedMDST: large-step, small-step
    every_step: bool = False  # whether it shows a detail of the search, which the story passes over
    networkx: str = ""  # the function that builds it, if it is not a file of ours

    @property
    def options(self) -> Options:
        if self.thresholds is None:
            return Options(k=self.k)
        large, small = self.thresholds
        return Options("paper", large_step_threshold=large, small_step_threshold=small)

    @property
    def graph(self) -> Graph:
        return _load(self)


@cache
def samples() -> dict[str, Sample]:
    """In menu order; the first is on the first screen."""
    index = tomllib.loads((FOLDER / "index.toml").read_text(encoding="utf-8"))
    return {key: Sample(key, **fields) for key, fields in index.items()}


@cache
def _load(sample: Sample) -> Graph:
    if not sample.networkx:
        return read_file(FOLDER / f"{sample.key}.gml").graph
    import networkx as nx

    return Graph.from_networkx(nx.relabel_nodes(getattr(nx, sample.networkx)(), str))
