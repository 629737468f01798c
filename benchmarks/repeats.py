"""The default method on small patterns repeated many times, and a seeded search for the slowest of them."""

from __future__ import annotations

from functools import partial
from statistics import median
from time import process_time

import networkx as nx

import mdst
from benchmarks.patterns import FAMILIES, repeated
from benchmarks.solver import SIZES
from benchmarks.timing import fastest, heading, row
from mdst.comparison import warm_up

_SEEDS = range(200)
_EDGES_IN_THE_SEARCH = 20_000
_SLOWEST_KEPT = 3


def main() -> None:
    warm_up(True)
    heading("Repeated patterns", "Family", *SIZES)
    for family, build in FAMILIES.items():
        row(family, *(_cell(build(m)) for m in SIZES.values()))

    ratios = {seed: _measured(repeated(seed, _EDGES_IN_THE_SEARCH))[0] for seed in _SEEDS}
    for seed in sorted(_SEEDS, key=ratios.__getitem__, reverse=True)[:_SLOWEST_KEPT]:
        row(f"seed {seed}: {repeated(seed, 1000).name}", *(_cell(repeated(seed, m)) for m in SIZES.values()))
    print(f"\nThe median of {len(_SEEDS)} random patterns is {median(ratios.values()):.1f}×.")


def _measured(graph: nx.Graph) -> tuple[float, mdst.Result]:
    results: list[mdst.Result] = []
    contenders = partial(nx.minimum_spanning_tree, graph), lambda: results.append(mdst.solve(graph))
    base, ours = fastest(*contenders, repeats=1, clock=process_time)
    return ours / base, results[0]


def _cell(graph: nx.Graph) -> str:
    ratio, result = _measured(graph)
    return f"{ratio:.1f}×, {result.degree} ({result.lower_bound})"
