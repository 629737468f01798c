"""A graph that keeps Exact busy."""

from __future__ import annotations

import networkx as nx


def petersen_necklace(k: int) -> nx.Graph:
    """A cubic graph on 36k + 30 vertices, with no Hamiltonian path and no short proof of that.

    The generalised Petersen graph GP(6k + 5, 2) has no Hamiltonian cycle. Three copies are each cut open at one edge
    and joined in a ring, so a path through all vertices would have to end in each of them.
    """
    n, graph = 6 * k + 5, nx.Graph()
    for copy in range(3):
        outer, inner = 2 * n * copy, 2 * n * copy + n
        for i in range(n):
            graph.add_edges_from([(outer + i, inner + i), (inner + i, inner + (i + 2) % n)])
        nx.add_path(graph, range(outer, inner))
        graph.add_edge(inner - 1, (outer + 2 * n) % (6 * n))
    return graph
