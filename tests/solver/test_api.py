"""mdst.solve, as a networkx user meets it."""

import copy
import gzip
import io
import warnings

import networkx as nx
import numpy as np
import pytest

import mdst
from mdst.solver.options import STARTS
from tests.solver import naive
from tests.solver.graphs import chain, needs_weights


def test_vertex_objects_are_kept():
    hub = object()
    graph = nx.Graph((hub, leaf) for leaf in [1, "1", (1,), frozenset([1]), 1.5])
    result = mdst.solve(graph)
    assert naive.spans(result.tree, graph)
    assert (result.degree, result.lower_bound, result.witness, result.optimal) == (5, 5, {hub}, True)


@pytest.mark.parametrize("graph", [nx.karate_club_graph(), chain(3)])
def test_the_graph_is_left_unchanged(graph):
    before = copy.deepcopy(graph)
    mdst.solve(graph).tree.clear()
    assert nx.utils.graphs_equal(graph, before)


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_direction_loops_and_repeats_are_ignored(kind):
    simple, messy = nx.karate_club_graph(), kind()
    messy.add_nodes_from(simple)
    edges = list(simple.edges)
    messy.add_edges_from([(b, a) for a, b in edges] + edges[::2] + [(0, 0), (5, 5)])
    result = mdst.solve(messy)
    assert type(result.tree) is nx.Graph
    assert nx.utils.edges_equal(result.tree.edges, mdst.solve(simple).tree.edges)
    assert (result.degree, result.lower_bound) == (4, 4)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("as_view", [False, True])
def test_the_tree_has_copies_of_the_attributes(kind, as_view):
    karate, graph = nx.karate_club_graph(), kind(name="club")
    graph.add_nodes_from(karate.nodes(data=True))
    graph.add_edges_from((b, a, data) if a % 2 else (a, b, data) for a, b, data in karate.edges(data=True))
    before = copy.deepcopy(graph)
    tree = mdst.solve(graph.subgraph(graph) if as_view else graph).tree
    assert (tree.graph, dict(tree.nodes)) == ({"name": "club"}, dict(karate.nodes))
    assert all(data == karate[a][b] and data is tree[b][a] for a, b, data in tree.edges(data=True))
    for data in (tree.graph, *tree.nodes.values(), *tree.edges.values()):
        data.clear()
    assert nx.utils.graphs_equal(graph, before)


@pytest.mark.parametrize("start", [None, *STARTS])
def test_the_marks_of_the_starting_tree_do_not_pass_to_the_result(start):
    graph = chain(3)
    nx.set_edge_attributes(graph, 7, "weight")
    tree = mdst.solve(graph, start=start).tree
    assert all(data == {"weight": 7} for *_, data in tree.edges(data=True))
    tree.add_edges_from(graph.edges)
    assert mdst.solve(tree).degree == 3


def test_a_forest_is_solved_whatever_its_marks_and_loses_them():
    tree = nx.path_graph(4)
    nx.set_edge_attributes(tree, False, "tree")
    assert nx.utils.graphs_equal(mdst.solve(tree).tree, nx.path_graph(4))


def test_a_bare_tree_can_be_written_as_graphml_and_counts_its_edges():
    graph = nx.karate_club_graph()
    nx.set_node_attributes(graph, (0.5, 1.5), "pos")
    tree = mdst.solve(graph, attributes=False).tree
    assert nx.utils.edges_equal(tree.edges, mdst.solve(graph).tree.edges) and tree.size("weight") == len(graph) - 1
    assert not any([tree.graph, *tree.nodes.values(), *tree.edges.values()])
    nx.write_graphml(tree, io.BytesIO())
    assert repr(mdst.show(graph, attributes=False)) == repr(mdst.show(graph))


def kept(graph):
    return [edge for edge in graph.edges if sum(edge) % 3]


VIEWS = {
    "subgraph": lambda graph: graph.subgraph(list(graph)[2:]),
    "small subgraph": lambda graph: graph.subgraph(list(graph)[:5]),
    "edge_subgraph": lambda graph: graph.edge_subgraph(kept(graph)),
    "restricted_view": lambda graph: nx.restricted_view(graph, [4], kept(graph)[::2]),
    "filter_node": lambda graph: nx.subgraph_view(graph, filter_node=lambda v: v % 5 != 1),
    "filter_edge": lambda graph: nx.subgraph_view(graph, filter_edge=lambda *edge: sum(edge) % 4 != 1),
    "one-sided filter": lambda graph: nx.subgraph_view(graph, filter_edge=lambda a, b, *_: a > b),
    "directed": lambda graph: graph.to_directed(as_view=True),
    "undirected": lambda graph: graph.to_undirected(as_view=True),
    "reversed": lambda graph: nx.reverse_view(graph.to_directed(as_view=True)),
    "copy": lambda graph: graph.copy(as_view=True),
}


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("outer", VIEWS)
def test_every_view_of_every_view_is_solved_as_what_it_shows(kind, outer):
    graph = kind()
    for number, (a, b) in enumerate(np.random.default_rng(1).integers(14, size=(50, 2)).tolist()):
        graph.add_edge(a, b, number=number)
    for inner in VIEWS.values():
        view = VIEWS[outer](inner(graph))
        shown = nx.empty_graph(view)
        shown.add_edges_from((a, b) for a in view for b in view[a])
        tree = mdst.solve(view).tree
        assert nx.utils.edges_equal(tree.edges, mdst.solve(shown).tree.edges) and list(tree) == list(view)
        for a, b, data in tree.edges(data=True):
            seen = [view[u][v] for u, v in ((a, b), (b, a)) if v in view[u]]
            assert data in ([each for keyed in seen for each in keyed.values()] if view.is_multigraph() else seen)


def test_a_filtered_multigraph_is_shown():
    view = VIEWS["edge_subgraph"](nx.MultiDiGraph(nx.wheel_graph(8)))
    assert repr(mdst.show(view)) == repr(mdst.show(view.copy()))


def test_a_tree_attribute_may_mean_something_else():
    graph = nx.wheel_graph(6)
    nx.set_edge_attributes(graph, "oak", "tree")
    for start in (None, "bfs"):
        assert [kind for _, _, kind in mdst.solve(graph, start=start).tree.edges(data="tree")] == ["oak"] * 5
    with pytest.raises(mdst.InputError, match="tree='oak'"):
        mdst.solve(graph, start="given")


def test_open_files_are_read_and_left_open(tmp_path):
    text, file = "Zoë b\nb c\n", tmp_path / "g.txt.gz"
    file.write_bytes(gzip.compress(text.encode()))
    with file.open("rb") as packed, gzip.open(file, "rt", encoding="utf-8") as unpacked:
        for stream in (io.StringIO(text), io.BytesIO(text.encode("utf-16")), packed, unpacked):
            assert list(mdst.read_graph(stream).edges) == [("Zoë", "b"), ("b", "c")]
            assert not stream.closed
    for bad, cause in ((packed, "closed"), (io.TextIOWrapper(io.BytesIO(b"\xff"), "utf-8"), "rb"), (None, "a path")):
        with pytest.raises(mdst.InputError, match=cause):
            mdst.read_graph(bad)


def test_a_doubt_is_a_warning_until_it_is_settled():
    square = "1 1 0 0\n0 1 1 0\n0 0 1 1\n1 0 0 1\n"
    with pytest.warns(mdst.ReadWarning, match="format='biadjacency'") as caught:
        mdst.read_graph(io.StringIO(square))
    assert caught[0].filename == __file__
    with warnings.catch_warnings(action="error"):
        assert len(mdst.read_graph(io.StringIO(square), format="biadjacency")) == 8


def test_only_the_largest_component_on_request():
    wheel = nx.relabel_nodes(nx.wheel_graph(9), str)
    graph = nx.union(nx.star_graph(5), wheel)
    assert mdst.solve(graph).degree == 5
    result = mdst.solve(graph, largest_component=True)
    assert naive.spans(result.tree, wheel) and result.degree == 2


def test_a_single_run_may_end_above_its_bound():
    result = mdst.solve(nx.wheel_graph(9), k=6)
    assert (result.degree, result.lower_bound, result.optimal) == (5, 2, False)


@pytest.mark.parametrize(
    ("option", "value"),
    [
        ("method", "fastest"),
        ("start", "best"),
        *(("epsilon", value) for value in (0, 1 / 6, -0.1, float("nan"), "0.1")),
        *(("k", value) for value in (2, 3.5, "4", True, 2**31)),
        *(("seed", value) for value in (-1, 0.5, None)),
        *(("attributes", value) for value in (["weight"], "no")),
    ],
)
def test_a_bad_option_is_named_with_its_value(option, value):
    with pytest.raises(mdst.InputError, match=option) as refusal:
        mdst.solve(nx.wheel_graph(5), **{option: value})
    assert repr(value) in str(refusal.value)


def test_the_smallest_epsilon_sets_no_limit():
    assert mdst.solve(chain(3), k=4, epsilon=5e-324).degree == 3


def graph_class_of(module):
    return type("Graph", (), {"__module__": module})


@pytest.mark.parametrize("function", [mdst.solve, mdst.show])
@pytest.mark.parametrize(
    ("thing", "advice"),
    [
        ("graph.gml", "not str. To read a file, call read_graph"),
        (None, "not NoneType."),
        ([(1, 2)], "not list. Convert it with networkx.Graph(G)"),
        (np.eye(3), "not numpy.ndarray. Convert it with networkx.from_numpy_array(G)"),
        (graph_class_of("igraph")(), "not igraph.Graph. Convert it with G.to_networkx()"),
        (type("Roads", (graph_class_of("igraph"),), {})(), "not igraph.Graph. Convert it with G.to_networkx()"),
        (graph_class_of("unheard_of.core")(), "not unheard_of.Graph. Build one"),
    ],
)
def test_anything_but_a_networkx_graph_is_refused_with_the_way_to_one(function, thing, advice):
    with pytest.raises(mdst.InputError) as refusal:
        function(thing)
    assert f"{function.__name__} takes a networkx graph, {advice}" in str(refusal.value)


def test_a_result_carries_the_weights_that_prove_its_bound():
    graph = nx.relabel_nodes(needs_weights(), "v{}".format)
    result = mdst.solve(graph, "exact")
    costs = {(u, v): result.weights.get(u, 0) + result.weights.get(v, 0) for u, v in graph.edges}
    nx.set_edge_attributes(graph, costs, "weight")
    assert nx.minimum_spanning_tree(graph).size("weight") > (result.lower_bound - 1) * sum(result.weights.values())
    assert (result.proof, result.lower_bound, mdst.solve(graph).weights) == ("solver", 3, {})
    assert result in {result}
