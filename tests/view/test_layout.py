import numpy as np
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.view.scene.drawn import HEIGHT, WIDTH, drawn_positions, is_tangled, radial_positions


def without_positions(family, size):
    graph = FAMILIES[family].build(size)
    return Graph(graph.names, graph.tails, graph.heads)


@pytest.mark.parametrize("size", [8, 60, 900])
@pytest.mark.parametrize("family", ["grid", "scale-free", "wheel", "bipartite"])
def test_vertices_lie_apart_inside_the_box(family, size):
    points = drawn_positions(without_positions(family, max(size, FAMILIES[family].smallest)))
    assert ((points > -1e-6) & (points < np.array([WIDTH, HEIGHT]) + 1e-6)).all()
    assert len(np.unique(points.round(3), axis=0)) == len(points)


def test_a_hairball_is_recognised_and_its_tree_is_drawn_with_short_edges():
    mesh, hairball = without_positions("grid", 2000), without_positions("scale-free", 2000)
    assert not is_tangled(mesh, drawn_positions(mesh))
    assert is_tangled(hairball, drawn_positions(hairball))
    tree = solve_graph(hairball, Options()).tree

    def ink(points):
        return np.hypot(*(points[hairball.tails[tree]] - points[hairball.heads[tree]]).T).sum()

    assert ink(radial_positions(hairball, tree)) < ink(drawn_positions(hairball)) / 2
