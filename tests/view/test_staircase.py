"""The layers view draws one true thread, and nothing in it crosses."""

import re
from functools import cache
from itertools import combinations, product

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.trace.recorder import record
from mdst.view.content.layers import staircase
from mdst.view.content.looks import SHAPES
from mdst.view.export.figure.primitives import Span
from mdst.view.export.png import PNG
from mdst.view.export.text import width_of
from mdst.view.picture.diagram_picture import diagram_picture
from mdst.view.picture.labels import place_labels
from mdst.view.picture.parts import Box, Room
from tests.view.test_diagrams import steps_of, tree_of, varied_runs

IN_THE_STORY = ("CandidatesFound", "SequenceFound", "RunEnded")


@cache
def layered_runs():
    apart = nx.disjoint_union_all([nx.path_graph(50), nx.karate_club_graph(), nx.wheel_graph(9)])
    graphs = [Graph.from_networkx(apart), samples()["karate"].graph]
    own = [record(sample.graph, sample.options) for sample in samples().values() if not sample.networkx]
    chains = [record(FAMILIES["chain"].build(length), Options()) for length in (4, 5, 6)]
    methods = [record(graph, Options(method)) for graph in graphs for method in ("practical", "furer-raghavachari")]
    return [*varied_runs(), *own, *chains, *methods]


def staircases(plain=False):
    for run in layered_runs():
        for step, _ in steps_of(run):
            if (not plain or step.frame.kind in IN_THE_STORY) and (diagram := staircase(step, plain)):
                yield step, diagram


def turn(a, b, c):
    return ((b - a).conjugate() * (c - a)).imag


@pytest.mark.parametrize("room", [Room(374, 330), Room(800, 520)])
def test_no_edge_crosses_another_or_runs_through_a_shape(room):
    most = 0
    for step, diagram in staircases():
        picture = diagram_picture(diagram, step.graph.names, room)
        at, most = [complex(*point) for point in picture.at], max(most, len(picture.links))
        assert picture.radius >= 11
        for one, other in combinations(picture.links, 2):
            a, b, c, d = (at[end] for end in (*one[:2], *other[:2]))
            assert not (turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0)
        for link, shape in product(picture.links, picture.shapes):
            if shape.index not in link[:2]:
                a, b, centre = at[link.a], at[link.b], at[shape.index]
                nearest = a + (b - a) * min(1, max(0, ((centre - a) / (b - a)).real))
                assert abs(nearest - centre) > shape.r * SHAPES[shape.look]["size"]
    assert most >= 12


@pytest.mark.parametrize("room", [Room(374, 330), Room(800, 520)])
def test_no_label_of_a_plain_one_covers_another_or_a_shape(room):
    for step, diagram in staircases(plain=True):
        picture = diagram_picture(diagram, ["Jon-Snow"] * step.graph.n, room)
        labels = place_labels(picture, lambda text, size, bold: width_of([Span(text)], size, PNG, bold))
        shapes = [Box(shape.x, shape.y, 0.8 * shape.r, 0.8 * shape.r) for shape in picture.shapes]
        boxes = [label.box for label in labels]
        for a, b in [*combinations(boxes, 2), *product(boxes, shapes)]:
            gaps = abs(a.x - b.x) - a.half_width - b.half_width, abs(a.y - b.y) - a.half_height - b.half_height
            assert max(gaps) > -0.01, step.narration.title


def test_each_triangle_is_an_edge_whose_cycle_passes_the_row_above():
    triangles = 0
    for step, diagram in staircases():
        vertex = [shape.vertex for shape in diagram.shapes]
        paths = {(vertex[a], vertex[b]) for a, b, look, _, _ in diagram.links if look in ("tree", "route")}
        for a, b, look, _, _ in diagram.links:
            tops = [top for top, end in paths if end == vertex[a] and (top, vertex[b]) in paths]
            if look not in ("tree", "route") and tops:
                triangles += 1
                assert tops[0] in nx.shortest_path(tree_of(step), vertex[a], vertex[b])[1:-1]
    assert triangles > 200


def test_the_thread_is_whole_unless_it_is_folded():
    for step, diagram in staircases(plain=True):
        if step.frame.h is not None and step.frame.h < 4:
            assert len(diagram.links) == 3 * (step.frame.h + (step.frame.kind != "RunEnded"))
        if step.frame.kind == "SequenceFound":
            drawn = {(diagram.shapes[a].vertex, diagram.shapes[b].vertex) for a, b, *_ in diagram.links}
            assert {step.narration.edges[0][:2], step.narration.edges[-1][:2]} <= drawn


def test_a_plain_one_says_in_everyday_words_how_busy_each_vertex_is():
    said = set()
    for step, diagram in staircases(plain=True):
        for shape in diagram.shapes:
            assert not (shape.ringed or shape.tagged or shape.layer >= 0 or re.search("[_#]|compon", shape.caption))
            if shape.text.isdigit():
                room = step.frame.k - 1 - int(shape.text)
                expected = ("too busy",) if room < 0 else ("full",) if room == 0 else ("has room", "was full")
                assert shape.caption in expected
                said.add(shape.caption)
    assert said >= {"too busy", "full", "has room"}
