"""The link-cut tree against paths looked up in networkx."""

import random

import networkx as nx
import numpy as np
import pytest

from mdst.solver.structures.kernels import Kernels
from mdst.solver.structures.link_cut import HEAVY, NIL, LinkCutTree


@pytest.mark.parametrize("compiled", [False, True])
@pytest.mark.parametrize("reach", [1, 3, 40], ids=["paths", "thin", "bushy"])
def test_it_agrees_with_a_naive_forest(compiled, reach):
    rng, n, kernels = random.Random(reach), 40, Kernels(compiled)
    parent = [NIL if v in (0, 30) else rng.randrange(max(v - reach, 0 if v < 30 else 30), v) for v in range(n)]
    weights = [0, 1, 2, 3, HEAVY, HEAVY]
    weight = rng.choices(weights, k=n)
    forest = nx.Graph((v, above) for v, above in enumerate(parent) if above != NIL)
    paths = LinkCutTree(np.array(parent, dtype=np.int32), np.array(weight, dtype=np.int32), kernels)

    for _ in range(1500):
        u, v = rng.sample(rng.choice([range(30), range(30, n)]), 2)
        path, action = nx.shortest_path(forest, u, v), rng.random()
        if action < 0.2:
            weight[u] = rng.choice(weights)
            paths.set_weight(u, weight[u])
        elif action < 0.5 and len(path) > 2:
            i = rng.randrange(1, len(path) - 1)
            degree = np.array([forest.degree[vertex] for vertex in range(n)], dtype=np.int32)
            x = paths.swap(u, v, path[i], kernels.buffer(degree))
            forest.add_edge(u, v)
            assert x in (path[i - 1], path[i + 1])
            assert forest.degree[x] == max(forest.degree[path[i - 1]], forest.degree[path[i + 1]])
            forest.remove_edge(path[i], x)
        else:
            at_most, lightest = rng.randrange(4), min(path, key=weight.__getitem__)
            assert paths.lightest(u, v, at_most) == (lightest if weight[lightest] <= at_most else NIL)
        assert paths.weight(v) == weight[v]
