"""Graphs made of one small pattern many times over, which is where a pass over the whole graph achieves least."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterable
from functools import partial
from itertools import count, islice, pairwise

import networkx as nx

Edges = list[tuple[int, int]]
Part = tuple[Edges, Edges]  # the edges of its tree and the others, on vertices from 0 up


def caterpillar(m: int) -> nx.Graph:
    """A path on which each pair of neighbours shares four more."""
    length = m // 9
    graph = nx.path_graph(length + 1)
    graph.add_edges_from((i + end, length + 1 + 4 * i + j) for i in range(length) for j in range(4) for end in (0, 1))
    return graph


def caterpillars(m: int) -> nx.Graph:
    """Ten, apart."""
    return nx.disjoint_union_all([caterpillar(m // 10)] * 10)


def conveyor(m: int) -> nx.Graph:
    """A caterpillar whose pairs share about as many vertices as the path is long, the first half of them more."""
    length = math.isqrt(m // 2)
    graph = nx.path_graph(length + 1)
    for i in range(length):
        shared = range(len(graph), len(graph) + round(length * (1.3 if 2 * i < length else 0.7)))
        graph.add_edges_from((i + end, vertex) for vertex in shared for end in (0, 1))
    return graph


def access(homes: int, masts: int, seed: int = 0) -> nx.Graph:
    """Each home reaches a random mast of a row, and the masts on either side of it."""
    rng, graph = random.Random(seed), nx.empty_graph(masts)
    for home in range(masts, masts + homes):
        nearest = rng.randrange(masts)
        graph.add_edges_from((home, mast) for mast in range(max(0, nearest - 1), min(masts, nearest + 2)))
    return graph


def fork(degree: int) -> Part:
    """Vertex 0 has this degree, and every edge that could relieve it is full at both ends, whatever k is tried."""
    fresh, ends = count(1), []
    tree: Edges = []
    other: Edges = []
    for _ in range(degree):
        link, end, *children = islice(fresh, degree)
        tree += [(0, link), (link, end), *((end, child) for child in children)]
        tree += [(child, next(fresh)) for child in children for _ in range(degree - 3)]
        other += pairwise(children)
        ends.append(end)
    return tree, [*other, *pairwise(ends)]


def chain(depth: int) -> Part:
    """At k = 4, one vertex can be relieved only by one sequence of this length."""
    steps = range(2, 3 * depth + 2, 3)
    tree = [(2, 0), (2, 1), *(edge for w in steps for edge in ((w, w + 1), (w + 1, w + 3), (w, w + 2)))]
    return tree, [(w + 3, w + 2) for w in steps]


def forks(m: int, joined: bool = False) -> nx.Graph:
    part = fork(5)
    return _together([part] * max(1, m // sum(map(len, part))), joined)


def chains(m: int, joined: bool = False) -> nx.Graph:
    """One of every depth."""
    return _together(map(chain, range(1, math.isqrt(m // 2) + 1)), joined)


def _together(parts: Iterable[Part], joined: bool) -> nx.Graph:
    """Joining adds a tree edge from each part's first leaf to the last leaf of the part before."""
    graph, last_leaf = nx.Graph(), None
    for tree, other in parts:
        first = len(graph)
        graph.add_nodes_from(range(first, first + len(tree) + 1))
        graph.add_edges_from(((first + a, first + b) for a, b in tree), tree=True)
        leaves = [vertex for vertex in range(first, len(graph)) if len(graph[vertex]) == 1]
        graph.add_edges_from(((first + a, first + b) for a, b in other), tree=False)
        leaves = [vertex for vertex in leaves if len(graph[vertex]) == 1]
        if joined and last_leaf is not None:
            graph.add_edge(last_leaf, leaves[0], tree=True)
        last_leaf = leaves[-1]
    return graph


FAMILIES: dict[str, Callable[[int], nx.Graph]] = {
    "caterpillars": caterpillars,
    "caterpillar, joined": caterpillar,
    "forks": forks,
    "forks, joined": partial(forks, joined=True),
    "chains": chains,
    "chains, joined": partial(chains, joined=True),
    "conveyor": conveyor,
    "access network": lambda m: access(m // 3, max(1, m // 150)),
}


def repeated(seed: int, m: int) -> nx.Graph:
    """A random pattern with a few busy vertices, copied to about m edges, and tied together in a random manner."""
    rng = random.Random(seed)
    hubs, size, pull = rng.randint(1, 3), rng.randint(3, rng.choice([8, 16, 60])), rng.choice([0, 0.7, 1, 1])

    def partner(below: int) -> int:
        return rng.randrange(min(below, hubs) if rng.random() < pull else below)

    tree = [(v, partner(v)) for v in range(1, size)]
    other = [(v, partner(v)) for v in range(1, size) for _ in range(rng.choice([0, 0, 1, 2]))]
    # From a vertex of one copy to a vertex of the copy that it is tied to. The first is a tree edge.
    ties = [(v, partner(size)) for v in rng.sample(range(size), rng.choice([1, 2, size // 2, size, size]))]
    copies = m // (len(tree) + len(other) + len(ties))
    side = math.isqrt(copies)
    shapes: dict[str, Callable[[int], list[int]]] = {
        "apart": lambda i: [],
        "row": lambda i: [i - 1],
        "ring": lambda i: [i - 1, *[0] * (i == copies - 1)],
        "tree": lambda i: [(i - 1) // 2],
        "star": lambda i: [0],
        "fan": lambda i: [0, i - 1],
        "grid": lambda i: [i - 1, i - side],
    }
    shape, given = rng.choice(["row", "row", *shapes]), rng.random() < 0.5
    trunk = [(i * size + a, i * size + b) for i in range(copies) for a, b in tree]
    rest = [(i * size + a, i * size + b) for i in range(copies) for a, b in other]
    for i in range(1, copies):
        across = [(i * size + a, j * size + b) for j in shapes[shape](i) if j >= 0 for a, b in ties]
        trunk += across[:1]
        rest += across[1:]
    graph = nx.empty_graph(copies * size)
    graph.name = f"{shape} of {size} vertices, {'given' if given else 'breadth-first'} tree"
    graph.add_edges_from(rest)
    graph.add_edges_from(trunk)
    if given:
        nx.set_edge_attributes(graph, False, "tree")
        nx.set_edge_attributes(graph, dict.fromkeys(trunk, True), "tree")
    return graph
