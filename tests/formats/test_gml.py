import networkx as nx
import numpy as np
import pytest

from mdst.errors import InputError
from tests.formats.helpers import edges, pairs, read, said, tree


def nodes(*bodies, rest=""):
    return "graph [\n" + "".join(f"node [ id {i}\n{body}\n]\n" for i, body in enumerate(bodies)) + rest + "]"


def test_what_networkx_writes():
    graph = nx.MultiDiGraph([('a "b"', "é & ü", {"tree": True}), ("é & ü", 'a "b"'), ("é & ü", "[#]", {"tree": False})])
    nx.set_node_attributes(graph, {name: [i, 2.5 * i] for i, name in enumerate(graph)}, "pos")
    reading = read("\n".join(nx.generate_gml(graph)))
    assert (edges(reading), tree(reading)) == (pairs('a "b"/é & ü, é & ü/[#]'), pairs('a "b"/é & ü'))
    assert reading.graph.positions.tolist() == [[0, 0], [1, 2.5], [2, 5]]
    assert "Direction" in said(reading) and "1 repeated edge" in said(reading)


@pytest.mark.parametrize(
    ("body", "name"),
    [
        ("label 007", "007"),
        ("label New York", "New York"),
        ("label Al size 3", "Al"),
        ('label "R&D &copy &eacute;&#x41;"', "R&D &copy éA"),
        (r'label "say \"hi\" now"', 'say "hi" now'),
        ('label "C:\\"', "C:\\"),
        ('LabelGraphics [ text "yEd" ]', "yEd"),
        ('name "igraph"', "igraph"),
        ('label ""', "0"),
        ('# label "no"\nLABEL "yes"', "yes"),
    ],
)
def test_labels(body, name):
    assert read(nodes(body)).graph.names == [name]


def test_repeated_labels_never_merge_vertices():
    reading = read(nodes('label "x"', 'label "x"', 'label "x (1)"', 'label "4"', ""))
    assert reading.graph.names == ["x", "x (1) (1)", "x (1)", "4", "4 (4)"]
    assert "2 repeated labels" in said(reading)


def test_edges_may_precede_nodes_and_only_the_first_graph_is_read():
    reading = read('graph[edge[target 30 source "7"]node[id 7]node[id 30]node[id 9]] graph[node[id 1]]')
    assert (reading.graph.names, edges(reading)) == (["7", "30", "9"], pairs("7/30"))
    assert "2 graphs" in said(reading)


def test_y_points_up():
    drawn = nodes("graphics [ x 1 y 2 ]", "graphics [ x 3 y 4 ]")
    assert read(drawn).graph.positions.tolist() == [[1, -2], [3, -4]]
    assert read('Creator "Gephi"\n' + drawn).graph.positions.tolist() == [[1, 2], [3, 4]]


def test_a_vertex_without_a_position_goes_near_its_neighbour():
    text = nodes("Longitude 0 Latitude 5", "Longitude 100 Latitude 5", "", rest="edge [ source 1 target 2 ]")
    positions = read(text).graph.positions
    assert positions[:2].tolist() == [[0, 5], [100, 5]]
    assert 0 < np.linalg.norm(positions[2] - positions[1]) < 5
    assert read(nodes("x 0 y 0", "x 0 y 0")).graph.positions is None


def test_group_frames_are_not_vertices():
    reading = read(nodes("isGroup 1", "gid 0", "gid 0", rest="edge [ source 1 target 2 ]"))
    assert (reading.graph.names, edges(reading)) == (["1", "2"], pairs("1/2"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", "Line 3: this edge ends at “2”"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", "Line 3: a second node"),
        ("graph [\nedge [ source 1 ]\n]", "Line 2: this edge has no target"),
        ("graph [\nnode [ id 1\n", "Line 2: the \\[ opened here is never closed"),
        ("graph [\nnode [ id 1\nnode [ id 2 ]\n]", "Line 3: .* missing"),
        ("graph [ node [ id 1 ] ]\n]", "Line 2: this ] closes nothing"),
        ('graph [\nnode [ label "a ]\n]', "Line 2: .* quote"),
        ("graph [\nedge [ source 1 target 2 tree ja ] edge [ source 2 target 3 tree 1 ] ]", "Line 2: tree is “ja”"),
        ("graph [\n" + "a [ " * 100_000, "Line 2 is nested deeper"),
    ],
    ids=range(9),
)
def test_bad_gml(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
