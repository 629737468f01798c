import random

import networkx as nx
import numpy as np
import pytest

from mdst.graph import Graph
from mdst.view.content.drawn import crossings
from mdst.view.content.tree import plots, tree_positions

STAGES = [(700, 420), (350, 460), (1500, 300)]


def random_tree(rng):
    """From stars to paths: each vertex hangs from one of the last few, or from an early one."""
    n, memory, to_hubs = (
        rng.choice([2, 3, 5, 9, 30, 120, 400]),
        rng.choice([1, 2, 5, 40, 400]),
        rng.choice([0, 0.1, 0.9]),
    )
    parents = (
        rng.randrange(min(v, 4)) if rng.random() < to_hubs else rng.randrange(max(0, v - memory), v)
        for v in range(1, n)
    )
    shuffled = rng.sample(range(n), n)
    return nx.Graph((shuffled[child], shuffled[parent]) for child, parent in enumerate(parents, 1))


def laid_out(forest, stage):
    graph = Graph.from_networkx(forest)
    return graph, tree_positions(graph, np.ones(graph.m, dtype=bool), plots(graph), *stage)


@pytest.mark.parametrize("stage", STAGES)
def test_no_edges_cross_and_no_vertices_meet(stage):
    rng = random.Random(stage[0])
    for _ in range(70):
        forest = nx.disjoint_union_all([random_tree(rng) for _ in range(rng.choice([1, 1, 3]))])
        forest.add_nodes_from(f"alone {i}" for i in range(rng.choice([0, 0, 9])))
        graph, points = laid_out(forest, stage)
        assert crossings(points[graph.tails], points[graph.heads]) == 0
        assert ((points > -0.1) & (points < np.add(stage, 0.1))).all()
        assert len(np.unique(points.round(4), axis=0)) == graph.n


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize(
    "tree", [nx.path_graph(500), nx.random_labeled_tree(900, seed=1), nx.balanced_tree(3, 6)], ids=len
)
def test_the_stage_is_filled(tree, stage):
    _, points = laid_out(tree, stage)
    assert len(np.unique(np.minimum(points / stage * 6, 5).astype(int), axis=0)) >= 29


@pytest.mark.parametrize("n", [12, 125, 3000])
def test_a_path_is_a_snake_of_even_steps(n):
    graph, points = laid_out(nx.path_graph(n), STAGES[0])
    steps = np.hypot(*(points[graph.tails] - points[graph.heads]).T)
    assert steps.max() < 2.5 * steps.min()
