import numpy as np
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.view.content.drawn import HEIGHT, WIDTH, crossings, drawn_positions, is_legible


@pytest.mark.parametrize("size", [8, 60, 900])
@pytest.mark.parametrize("family", ["grid", "scale-free", "wheel", "bipartite"])
def test_vertices_lie_apart_inside_the_box(family, size):
    graph = FAMILIES[family].build(max(size, FAMILIES[family].smallest))
    points = drawn_positions(Graph(graph.names, graph.tails, graph.heads))
    assert ((points > -1e-6) & (points < np.array([WIDTH, HEIGHT]) + 1e-6)).all()
    assert len(np.unique(points.round(3), axis=0)) == len(points)


def test_only_segments_that_pass_through_each_other_cross():
    square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]], dtype=float)
    assert crossings(square[[0, 1, 0, 1]], square[[2, 3, 1, 2]]) == 1


def test_our_own_samples_are_legible_and_the_social_networks_are_not():
    for sample in samples().values():
        assert is_legible(sample.graph, drawn_positions(sample.graph)) == (not sample.networkx), sample.key
