"""What the narration says and shades is so, on forests and tiny graphs too, and with every method."""

import random
import re
from functools import cache

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver.options import METHODS, Options
from mdst.trace.recorder import record
from mdst.trace.wording import name
from tests.solver.graphs import forks, needs_weights, no_witness, runs, stuck_above_a_path
from tests.view.test_diagrams import steps_of

# These are about one part of the graph, or about an edge.
TRUE_OF_A_FOREST = re.compile(r"tree path|one tree for each|A tree of degree 2 is a path")


def words_of(narration):
    return " ".join([narration.title, narration.text, *narration.working])


@cache
def forest_runs():
    rng = random.Random(5)
    hard = [nx.karate_club_graph(), nx.Graph(forks(5).edges), no_witness(), needs_weights(), stuck_above_a_path()]
    hard += [nx.barabasi_albert_graph(rng.randint(8, 20), rng.randint(1, 2), seed=seed) for seed in range(6)]
    graphs = [nx.disjoint_union_all([graph, nx.path_graph(rng.randint(1, 3)), nx.path_graph(2)]) for graph in hard]
    graphs += [nx.disjoint_union_all([nx.star_graph(6), nx.star_graph(6), nx.path_graph(4)]), nx.empty_graph(2)]
    choices = [*map(Options, METHODS), Options(k=4), Options("paper", small_step_threshold=4)]
    large = nx.disjoint_union(nx.Graph(FAMILIES["scale-free"].build(1100).pairs()), nx.path_graph(2))
    small = [record(Graph.from_networkx(graph), options) for graph in graphs for options in choices]
    return [*small, record(Graph.from_networkx(large), Options())]


def test_a_forest_is_never_called_a_tree():
    kinds = set()
    for run in forest_runs():
        for step, _ in steps_of(run):
            kinds.add(step.frame.kind)
            assert "tree" not in TRUE_OF_A_FOREST.sub("", words_of(step.narration))
    assert {"Swapped", "NoImprovement", "WeightsFound", "Rotated", "SwapsFolded", "ProgressTested"} <= kinds


def test_a_proof_counts_only_the_pieces_that_touch_the_witness():
    proofs = 0
    for run in forest_runs():
        graph = nx.Graph(run.graph.pairs())
        for step, diagrams in steps_of(run):
            if not step.frame.has_witness:
                continue
            proofs += 1
            witness = set(step.channels["witness"].nonzero()[0].tolist())
            pieces = nx.connected_components(graph.subgraph(set(graph) - witness))
            touching = [piece for piece in pieces if nx.node_boundary(graph, piece)]
            diagram, said = diagrams.of("proof"), words_of(step.narration)
            counted = re.findall(r"([\d,]+) pieces?", f"{said} {diagram.notes[0].text}")
            assert counted == [f"{len(touching):,}"] * 3
            assert f"rounded up: {step.frame.bound}." in said
            assert sum(shape.count_ for shape in diagram.shapes if "#" in shape.text) == sum(map(len, touching))
            if run.graph.n <= 1000:
                assert set(step.channels["component"].nonzero()[0].tolist()) == set().union(*touching)
    assert proofs > 30


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("n", [1, 2, 3])
def test_a_graph_with_one_spanning_tree_is_not_said_to_have_a_choice(n, method):
    for step, _ in steps_of(record(Graph.from_networkx(nx.path_graph(n)), Options(method))):
        assert not re.search(r"on purpose|forest|\b1 (vertices|edges)", words_of(step.narration))


def searches():
    passes = [record(run.graph, Options("furer-raghavachari")) for run in runs()[::12]]
    for run in [*runs()[::5], *passes]:
        yield from (step for step, _ in steps_of(run))


def test_a_candidate_is_seen_to_join_two_shaded_components():
    kinds = set()
    for step in searches():
        kind, component, edges = step.frame.kind, step.channels["component"], step.narration.edges
        spoken_of = [pointer for pointer in edges if pointer[2] == "candidate"]
        if kind in ("SearchEntered", "VertexPicked", "SequenceFound", "ImprovementFound", "DeadEnd"):
            spoken_of = edges[-1:]
        for u, v, _, _ in spoken_of:
            kinds.add(kind)
            assert component[u] and component[v] and component[u] != component[v], step.narration
    assert {"CandidatesFound", "SequenceFound", "VertexPicked", "Unblocked", "ImprovementFound"} <= kinds


def test_edges_are_numbered_in_the_order_of_their_swaps():
    numbers, longest = {}, 0
    for step in searches():
        numbered = {frozenset((u, v)): int(label) for u, v, look, label in step.narration.edges if look == "numbered"}
        if step.frame.kind in ("SequenceFound", "ImprovementFound"):
            assert step.frame.kind == "ImprovementFound" or numbered == numbers  # as the search had them
            turn = 0
        if step.frame.kind == "Swapped":
            turn += 1
            longest = max(longest, turn)
            assert numbers.get(frozenset(step.narration.edges[-2][:2]), 1) == turn
        numbers = numbered
    assert longest >= 3


def test_a_mark_on_a_vertex_that_is_no_longer_full_is_explained():
    explained = 0
    for step in searches():
        if step.frame.kind == "Swapped" and step.frame.h is not None:
            x = step.narration.edges[-1][1]
            wanted = step.channels["marked"][x] and step.degree[x] < step.frame.k - 1
            assert (f"{name(x)} is down to degree {step.degree[x]}, but a mark stays" in step.narration.text) == wanted
            explained += wanted
    assert explained
