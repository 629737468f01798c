"""The close-up, layers and proof views against a recount from the tree itself."""

import math
from functools import cache
from itertools import product

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.trace.frames import build_frames
from mdst.trace.recorder import record
from mdst.view.content.step import Step
from mdst.view.content.views import DIAGRAM_VIEWS, Diagrams, suitable_view
from mdst.view.picture.diagram_picture import diagram_picture
from mdst.view.picture.geometry import along_link
from mdst.view.picture.parts import Room
from tests.solver.graphs import runs


def steps_of(run):
    frames = build_frames(run)
    step = Step(run.graph, frames)
    diagrams = Diagrams(step)
    for number in range(len(frames)):
        step.move_to(number)
        yield step, diagrams


@cache
def varied_runs():
    large = [FAMILIES["chain"].build(12), FAMILIES["chain"].build(400), FAMILIES["scale-free"].build(1500)]
    return [*runs()[::9], *(record(graph, Options()) for graph in large)]


def tree_of(step):
    tree = nx.Graph(step.graph.pairs(step.channels["tree"] > 0))
    tree.add_nodes_from(range(step.graph.n))
    return tree


@pytest.mark.parametrize("view", DIAGRAM_VIEWS)
def test_a_diagram_counts_every_vertex_once_and_shows_only_what_is_so(view):
    seen = 0
    for run in varied_runs():
        for step, diagrams in steps_of(run):
            if not (diagram := diagrams.of(view)):
                continue
            seen += 1
            shapes, tree = diagram.shapes, tree_of(step)
            assert sum(shape.count_ for shape in shapes) == run.graph.n
            assert len(set(diagram.places)) == len(shapes) <= 150
            assert all(0 <= value <= 1000 for place in diagram.places for value in place)
            vertices = {place: shape.vertex for place, shape in enumerate(shapes) if shape.text.isdigit()}
            assert all(int(shapes[place].text) == tree.degree[vertex] for place, vertex in vertices.items())
            for a, b, look, _, _ in diagram.links:
                if a in vertices and b in vertices and look != "path":
                    assert tree.has_edge(vertices[a], vertices[b]) == (look in ("tree", "context", "added")) or (
                        look in ("numbered", "candidate", "rejected", "layer", "planned")
                        and run.graph.edge_ids(vertices[a], vertices[b]) >= 0
                    )
    assert seen > 20


def test_every_vertex_that_the_sentence_names_has_a_shape_of_its_own_in_the_close_up():
    for run in varied_runs():
        for step, diagrams in steps_of(run):
            assert set(step.named) <= set(diagrams.of("close-up").alone), step.narration


def test_the_suitable_view_always_has_something_to_show():
    for run in varied_runs():
        for step, diagrams in steps_of(run):
            view = suitable_view(step.frame, legible=False)
            assert (diagrams.of(view) is not None) == (view in DIAGRAM_VIEWS), step.narration


def spider(legs):
    return nx.Graph(
        edge for leg, size in enumerate(legs) for edge in nx.utils.pairwise(["hub", *((leg, i) for i in range(size))])
    )


@pytest.mark.parametrize(
    "graph",
    [
        nx.karate_club_graph(),
        nx.complete_bipartite_graph(40, 300),
        spider([1] * 200 + list(range(2, 90))),
        nx.disjoint_union_all([nx.star_graph(9), *[nx.path_graph(3)] * 200]),
    ],
    ids=["few", "large witness", "many sizes", "many parts"],
)
def test_the_proof_numbers_each_piece_once(graph):
    run = record(Graph.from_networkx(graph), Options())
    *_, (_, diagrams) = steps_of(run)
    shapes = diagrams.of("proof").shapes
    assert sum(shape.count_ for shape in shapes if shape.look == "witness") == len(run.certificate.witness)
    rest = nx.Graph(run.graph.pairs()).subgraph(set(range(run.graph.n)) - set(run.certificate.witness))
    ranges = [[int(end) for end in shape.text[1:].split("–")] for shape in shapes if "#" in shape.text]
    numbers = [number for ends in ranges for number in range(ends[0], ends[-1] + 1)]
    apart = run.graph.component_count - 1
    assert numbers == list(range(1, nx.number_connected_components(rest) - apart + 1))
    assert len(shapes) <= 60


@pytest.mark.parametrize("room", [Room(710, 469, 1), Room(1250, 780, 1.5), Room(370, 380, 1)])
def test_no_edge_of_a_proof_runs_through_a_vertex_of_the_witness(room):
    graph = samples()["karate"].graph
    for start in ("bfs", "dfs"):
        *_, (_, diagrams) = steps_of(record(graph, Options(start=start)))
        picture = diagram_picture(diagrams.of("proof"), graph.names, room)
        witness = [shape for shape in picture.shapes if shape.look == "witness"]
        assert len(witness) > 2
        for link, shape in product(picture.links, witness):
            if shape.index not in (link.a, link.b):
                points = (along_link(picture.at, link, share / 50) for share in range(50))
                assert min(math.dist(point, (shape.x, shape.y)) for point in points) > shape.r
