"""mdst.solve, as a networkx user meets it."""

import copy
import gzip
import io
import warnings

import networkx as nx
import pytest

import mdst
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


@pytest.mark.parametrize("start", [None, "given"])
def test_the_marks_of_the_starting_tree_do_not_pass_to_the_result(start):
    graph = chain(3)
    nx.set_edge_attributes(graph, 7, "weight")
    tree = mdst.solve(graph, start=start).tree
    assert all(data == {"weight": 7} for *_, data in tree.edges(data=True))
    tree.add_edges_from(graph.edges)
    assert mdst.solve(tree).degree == 3


def test_a_tree_that_kept_its_marks_can_be_solved_again():
    tree = mdst.solve(chain(3), start="dfs").tree
    assert False in nx.get_edge_attributes(tree, "tree").values()
    assert mdst.solve(tree).degree == 3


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
    ],
)
def test_a_bad_option_is_named_with_its_value(option, value):
    with pytest.raises(mdst.InputError, match=option) as refusal:
        mdst.solve(nx.wheel_graph(5), **{option: value})
    assert repr(value) in str(refusal.value)


def test_the_smallest_epsilon_sets_no_limit():
    assert mdst.solve(chain(3), k=4, epsilon=5e-324).degree == 3


@pytest.mark.parametrize("thing", ["graph.gml", [(1, 2)], None])
def test_anything_but_a_graph_is_refused(thing):
    with pytest.raises(mdst.InputError, match="networkx graph"):
        mdst.solve(thing)


def test_a_result_carries_the_weights_that_prove_its_bound():
    graph = nx.relabel_nodes(needs_weights(), "v{}".format)
    result = mdst.solve(graph, "exact")
    costs = {(u, v): result.weights.get(u, 0) + result.weights.get(v, 0) for u, v in graph.edges}
    nx.set_edge_attributes(graph, costs, "weight")
    assert nx.minimum_spanning_tree(graph).size("weight") > (result.lower_bound - 1) * sum(result.weights.values())
    assert (result.proof, result.lower_bound, mdst.solve(graph).weights) == ("solver", 3, {})
    assert result in {result}
