"""The exact method: on public files within 2 s, on graphs with a Hamiltonian path, and at a million edges."""

from __future__ import annotations

import random
from functools import partial
from time import perf_counter, process_time

import networkx as nx

import mdst
from benchmarks.solver import FAMILIES
from benchmarks.timing import fastest, heading, row
from mdst.comparison import warm_up
from tests.shared_graphs import FOLDER, expected_rows

_TIME_LIMIT = 2


def hidden_cycle(n: int, seed: int) -> nx.Graph:
    """A cycle through all the vertices in random order, among as many random edges."""
    rng, graph = random.Random(seed), nx.empty_graph(n)
    nx.add_cycle(graph, rng.sample(range(n), n))
    graph.add_edges_from(rng.sample(range(n), 2) for _ in range(n))
    return graph


def main() -> None:
    warm_up(True)
    heading(f"The exact method, with a limit of {_TIME_LIMIT} s", "Graphs", "Proved optimal", "Slowest, whole solve")
    groups = {
        "public files": {each["file"]: mdst.read_graph(FOLDER / each["file"]) for each in expected_rows()},
        "hidden cycle, 5,000 vertices": {f"seed {seed}": hidden_cycle(5000, seed) for seed in range(20)},
        "4-regular, 5,000 vertices": {f"seed {seed}": nx.random_regular_graph(4, 5000, seed) for seed in range(20)},
        "scale-free, 4 edges a vertex": {"20,000 vertices": nx.barabasi_albert_graph(20_000, 4, seed=1)},
        "honeycomb": {"880 vertices": nx.hexagonal_lattice_graph(20, 20)},
    }
    for title, graphs in groups.items():
        proved, seconds = 0, {}
        for name, graph in graphs.items():
            began = perf_counter()
            proved += mdst.solve(graph, "exact", time_limit=_TIME_LIMIT).optimal
            seconds[name] = perf_counter() - began
        if graphs:
            slowest = max(seconds, key=seconds.__getitem__)
            row(title, f"{proved} of {len(graphs)}", f"{seconds[slowest]:.2f} s ({slowest})")

    graph, results = FAMILIES["scale-free"](10**6), []
    contenders = partial(nx.minimum_spanning_tree, graph), lambda: results.append(mdst.solve(graph, "exact").degree)
    base, ours = fastest(*contenders, repeats=2, clock=process_time)
    print(f"\nA scale-free graph of 10⁶ edges reaches degree {max(results)} in {ours / base:.1f}× networkx's time.")
