"""Seeded graphs for the property tests. Random graphs seldom need long sequences, so most of these are built to."""

import random
from functools import cache
from itertools import combinations

import networkx as nx

from benchmarks.patterns import fork
from mdst.graph import Graph
from mdst.solver.options import STARTS, Options
from mdst.solver.solve import solve_graph
from mdst.solver.state import Observer
from mdst.trace.recorder import Run, record


def with_tree(tree_edges, other_edges=()):
    graph = nx.Graph()
    graph.add_edges_from(other_edges, tree=False)
    graph.add_edges_from(tree_edges, tree=True)
    return graph


def chain(length):
    """At k = 4, vertex 0 can be relieved only by one sequence of this length."""
    tree, other = [(0, -1), (0, -2)], []
    for w in range(0, 3 * length, 3):
        tree += [(w, w + 1), (w + 1, w + 3), (w, w + 2)]
        other.append((w + 3, w + 2))
    return with_tree(tree, other)


def tangled_chains(rng):
    """Chains joined end to end, with a few edges thrown in."""
    graph = nx.disjoint_union_all(chain(rng.randint(2, 5)) for _ in range(rng.randint(1, 3)))
    tree = nx.Graph((a, b) for a, b, given in graph.edges(data="tree") if given)
    leaves = [sorted(v for v in part if tree.degree[v] == 1) for part in nx.connected_components(tree)]
    tree.add_edges_from((rng.choice(leaves[i - 1]), rng.choice(leaves[i])) for i in range(1, len(leaves)))
    return with_tree(tree.edges, [*graph.edges, *(rng.sample(list(graph), 2) for _ in range(rng.randint(0, 3)))])


def crowded_tree(rng, k):
    """Inner vertices of degree k − 1, a few of degree k, and extra edges that mostly end at an inner vertex."""
    tree = nx.star_graph(k)
    for _ in range(rng.randint(4, 12)):
        leaf = rng.choice([v for v in tree if tree.degree[v] == 1])
        tree.add_edges_from([(leaf, len(tree) + i) for i in range(k - 2 + (rng.random() < 0.25))])
    layered = [v for v in tree if tree.degree[v] >= k]
    other = []
    for a, b in combinations(tree, 2):
        path = nx.shortest_path(tree, a, b)
        leaves = (tree.degree[a] == 1) + (tree.degree[b] == 1)
        relieves_at_once = leaves == 2 and any(v in layered for v in path)
        if leaves and len(path) <= 5 and not relieves_at_once and rng.random() < 0.2:
            other.append((a, b))
    return with_tree(tree.edges, other)


def forks(degree):
    """Vertex 0 has this degree, and every edge that could relieve it is full at both ends, whatever k is tried."""
    return with_tree(*fork(degree))


def no_witness():
    """A triangle with a leaf at each corner: Δ* is 3, but no vertex set proves more than 2."""
    return nx.Graph([(0, 1), (1, 2), (2, 0), (0, 3), (1, 4), (2, 5)])


def needs_weights():
    """Δ* is 3. It has no three dead ends, and the default run finds no witness."""
    graph = nx.empty_graph(9)
    graph.add_edges_from(
        [(0, 1), (0, 7), (0, 8), (1, 5), (2, 3), (2, 5), (2, 6), (3, 6), (4, 6), (5, 7), (5, 8), (6, 8)]
    )
    return graph


def stuck_above_a_path():
    """A triangle with two leaves. It has a Hamiltonian path, which no swap reaches from the breadth-first tree."""
    return nx.Graph([(0, 1), (1, 2), (2, 0), (0, 3), (1, 4)])


def shuffled(graph, rng):
    """Vertex numbers decide the solver's ties, so they must not follow the construction."""
    result = nx.Graph()
    result.add_nodes_from(rng.sample(list(graph), len(graph)))
    result.add_edges_from(graph.edges(data=True))
    return Graph.from_networkx(result)


@cache
def problems():
    rng, found = random.Random(1), []
    for seed in range(70):
        n = rng.randint(5, 24)
        sparse = nx.gnm_random_graph(n, rng.randint(n - 1, 2 * n), seed=seed)
        hubs = nx.barabasi_albert_graph(n, rng.randint(2, 3), seed=seed)
        found.append((shuffled(sparse, rng), Options(start=STARTS[seed % 3], seed=seed)))
        found.append((shuffled(hubs, rng), Options(k=rng.choice([None, 3, 4, 5]))))
        found.append((shuffled(tangled_chains(rng), rng), Options(k=rng.choice([None, 4, 4]))))
        found += [(shuffled(crowded_tree(rng, k), rng), Options(k=k)) for k in (3, 4, 4, 5)]
    return found


@cache
def runs():
    return [record(graph, options, GoingWhile(_not_looping)) for graph, options in problems()]


class Listener(Observer):
    """Keeps every event, however many."""

    wants_lines = wants_swaps = True

    def __init__(self):
        self.events = []

    def emit(self, event):
        self.events.append(event)


def in_full(graph, options):
    listener = Listener()
    solution = solve_graph(graph, options, listener)
    return Run(graph, options, solution.start_tree, solution.tree, tuple(listener.events))


class GoingWhile(Observer):
    def __init__(self, condition):
        self.keep_going = condition


def _not_looping(state):
    assert state.edges_scanned < 100_000, "the solver does not stop"
    return True
