"""What the exact method tries before HiGHS: leaf blocks, rotations and weights."""

import json
from collections import Counter
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest

from benchmarks.exact import hidden_cycle
from mdst.checker import CertificateError
from mdst.graph import Graph
from mdst.saved.fields import event_from_json, event_to_json
from mdst.solver import events as ev
from mdst.solver.bounds.leaf_blocks import too_many_leaf_blocks
from mdst.solver.exact import settling
from mdst.solver.options import HighsAlone, Options
from mdst.solver.solve import check, solve_graph
from mdst.solver.structures.kernels import Kernels
from tests.solver import naive
from tests.solver.graphs import GoingWhile, Listener, in_full, no_witness, problems, stuck_above_a_path

EXACT = Options("exact", time_limit=600)  # so that a busy machine changes nothing
HIGHS = HighsAlone("exact", time_limit=600)


@cache
def settled():
    graphs = [graph for graph, _ in problems()[::2]]
    graphs += [Graph.from_networkx(nx.barabasi_albert_graph(20 + seed, 2 + seed % 2, seed)) for seed in range(60)]
    return [in_full(graph, EXACT) for graph in graphs]


def having(kind):
    found = [(run, event) for run in settled() for event in naive.of_type(run.events, kind)]
    assert len(found) >= 10
    return found


def test_the_answers_are_those_of_highs():
    for run in settled():
        assert run.certificate.degree == run.certificate.bound
        assert run.certificate.degree == solve_graph(run.graph, HIGHS).certificate.degree


def test_an_exact_run_begins_as_the_default_run():
    for run in settled()[::3]:
        *default, certificate = in_full(run.graph, Options()).events
        following = certificate if certificate.optimal else ev.SettlingStarted(certificate.bound, 600)
        assert list(run.events[: len(default) + 1]) == [*default, following]


def test_highs_alone_adds_only_its_question_and_answer():
    for run, _ in having(ev.SettlingStarted)[::5]:
        *default, _ = in_full(run.graph, Options()).events
        *before, asked, answered, _ = in_full(run.graph, HIGHS).events
        assert (before, type(asked), type(answered)) == (default, ev.ExactAsked, ev.ExactAnswered)


def test_leaf_blocks_are_those_of_networkx():
    seen = Counter()
    for seed in range(300):
        plain = nx.gnm_random_graph(4 + seed % 20, 3 + seed % 27, seed)
        cuts = set(nx.articulation_points(plain))
        leaves = [block for block in nx.biconnected_components(plain) if len(block & cuts) == 1]
        most = max(sum(block <= part for block in leaves) for part in nx.connected_components(plain))
        found = too_many_leaf_blocks(Graph.from_networkx(plain), Kernels(compiled=seed % 2 == 0))
        assert (found.count if found else 0) == (most if most >= 3 else 0)
        assert not found or all(cut in cuts and {cut, *others} in leaves for cut, others in found.blocks)
        seen[bool(found)] += 1
    assert min(seen.values()) >= 50


def test_each_rotation_is_a_swap_as_its_event_describes():
    for run, started in having(ev.RotationsStarted):
        told, before = 0, None
        for moment in naive.follow(run):
            match moment.event:
                case ev.Rotated(added=(u, v), removed=(w, _)):
                    top = naive.at_least(before, started.target + 1)
                    assert before.degree[u] < started.target and (w == v or w in top)
                    assert (
                        naive.spans(moment.tree, moment.graph) and naive.max_degree(moment.tree) <= started.target + 1
                    )
                    assert len(naive.at_least(moment.tree, started.target + 1)) <= len(top)
                    told += 1
                case ev.RotationsEnded(folded=folded):
                    assert told == min(5, started.rotations) == started.rotations - folded
            before = moment.tree
        assert naive.edge_set(before.edges) == naive.edge_set(run.graph.pairs(run.tree))
        assert naive.max_degree(before) == started.target


def test_the_weights_add_up_as_told():
    for run, found in having(ev.WeightsFound):
        plain, weight = naive.plain(run.graph), Counter(dict(found.weights))
        nx.set_edge_attributes(plain, {(u, v): weight[u] + weight[v] for u, v in plain.edges}, "weight")
        assert (nx.minimum_spanning_tree(plain).size("weight"), weight.total()) == (found.cheapest, found.total)
        assert -(-found.cheapest // found.total) == found.bound == run.certificate.bound
        assert (run.certificate.proof, run.certificate.witness, run.certificate.weights) == (
            "solver",
            (),
            found.weights,
        )
    assert solve_graph(run.graph, EXACT).weights == dict(found.weights)


@pytest.mark.parametrize("kind", [ev.WeightsFound, ev.LeafBlocksFound])
def test_the_checker_recounts_the_new_bounds(kind):
    run, _ = having(kind)[0]
    with pytest.raises(CertificateError):
        check(run.graph, run.tree, replace(run.certificate, bound=run.certificate.bound + 1))


def test_compiled_and_plain_searches_give_the_same_events():
    for run, _ in having(ev.RotationsStarted)[::3] + having(ev.WeightsFound)[::3]:
        listener = Listener()
        solve_graph(run.graph, EXACT, listener, compiled=True)
        assert tuple(listener.events) == run.events


def test_the_new_events_can_be_stored():
    for kind in ev.LeafBlocksFound, ev.RotationsStarted, ev.WeightsFound:
        events = having(kind)[0][0].events
        assert tuple(event_from_json(json.loads(json.dumps(event_to_json(each)))) for each in events) == events


def test_highs_gets_what_is_left_open(monkeypatch):
    monkeypatch.setattr(settling, "_MOST_TURNS", 0)
    events = in_full(Graph.from_networkx(stuck_above_a_path()), EXACT).events[-5:]
    assert list(map(type, events)) == [ev.SettlingStarted, ev.StillOpen, ev.ExactAsked, ev.ExactAnswered, ev.Certified]
    assert events[-1].degree == 2


@pytest.mark.parametrize(("last", "degree"), [(stuck_above_a_path, 2), (no_witness, 3)])
def test_a_forest_is_settled_component_by_component(last, degree):
    plain = nx.disjoint_union_all([nx.empty_graph(1), *[stuck_above_a_path()] * 30, nx.path_graph(2), last()])
    run = in_full(Graph.from_networkx(plain), EXACT)
    assert run.certificate.degree == run.certificate.bound == degree and not naive.of_type(run.events, ev.StillOpen)


def test_rotations_find_a_hidden_path_through_5000_vertices(monkeypatch):
    monkeypatch.setattr(settling, "_MOST_TURNS", 30)
    monkeypatch.delattr("mdst.solver.exact.highs.ask_highs")
    assert solve_graph(Graph.from_networkx(hidden_cycle(5000, 0)), EXACT).certificate.degree == 2


def test_a_solve_stopped_among_the_rotations_keeps_the_default_tree(monkeypatch):
    monkeypatch.setattr(settling, "_STEPS_BETWEEN_CHECKPOINTS", 10)
    graph, asked = Graph.from_networkx(hidden_cycle(500, 0)), []
    default = solve_graph(graph, Options(), GoingWhile(lambda _: asked.append(1) or True))
    allowed = iter([True] * (len(asked) + 1))
    stopped = solve_graph(graph, EXACT, GoingWhile(lambda _: next(allowed, False)))
    assert stopped.certificate.stopped and (stopped.tree == default.tree).all()
