"""Results against the true optimum, and the exact method that settles it."""

import threading
from dataclasses import replace

import networkx as nx
import pytest
from scipy.optimize import LinearConstraint, milp

from mdst.formats import read_file
from mdst.graph import Graph
from mdst.report import method_notices
from mdst.solver import events as ev
from mdst.solver.exact import highs
from mdst.solver.options import HighsAlone, Options
from mdst.solver.progress import Watcher
from mdst.solver.solve import solve_graph
from mdst.trace.recorder import record
from tests.shared_graphs import FOLDER, expected_rows, needs_shared_graphs
from tests.solver import naive
from tests.solver.graphs import no_witness, problems, stuck_above_a_path

HIGHS = HighsAlone("exact")


def answers(run):
    return [answer.outcome for answer in naive.of_type(run.events, ev.ExactAnswered)]


def public_files(wanted):
    rows = [pytest.param(row, id=row["file"]) for row in expected_rows() if wanted(row)]
    return pytest.mark.parametrize("row", rows)


def test_every_connected_graph_of_the_atlas():
    atlas = [graph for graph in nx.graph_atlas_g()[1:] if nx.is_connected(graph)]
    assert len(atlas) == 996
    for plain in atlas:
        graph, best = Graph.from_networkx(plain), naive.optimum(plain)
        certificate = solve_graph(graph, Options()).certificate
        assert certificate.bound <= best <= certificate.degree <= certificate.bound + 1
        settled = solve_graph(graph, Options("exact"))
        assert settled.certificate.optimal and naive.max_degree(naive.plain(graph, settled.tree)) == best


def test_highs_agrees_with_brute_force_on_larger_graphs():
    seen = []
    for graph in [graph for graph, _ in problems() if graph.m <= 18]:
        run = record(graph, HIGHS)
        assert run.certificate.degree == run.certificate.bound == naive.optimum(naive.plain(graph))
        seen += answers(run)
    assert min(seen.count("found"), seen.count("impossible")) >= 5


def test_the_solver_is_the_proof_where_no_witness_exists():
    plain = no_witness()
    run = record(Graph.from_networkx(plain), HIGHS)
    certificate = run.certificate
    assert (certificate.degree, certificate.bound, certificate.proof, certificate.witness) == (3, 3, "solver", ())
    assert answers(run) == ["impossible"] and naive.optimum(plain) == 3


def test_the_solver_is_not_asked_once_a_witness_is_enough():
    run = record(Graph.from_networkx(nx.star_graph(5)), Options("exact", time_limit=0))
    assert (answers(run), run.certificate.proof, run.certificate.timed_out) == ([], "witness", False)


@pytest.mark.parametrize(
    ("parts", "answer", "degree"),
    [
        ((stuck_above_a_path, stuck_above_a_path), "found", 2),
        ((stuck_above_a_path, no_witness), "impossible", 3),
        ((no_witness, stuck_above_a_path), "impossible", 3),
    ],
)
def test_a_forest_is_as_good_as_its_worst_component(parts, answer, degree):
    plain = nx.disjoint_union_all([nx.empty_graph(1), parts[0](), nx.path_graph(2), parts[1]()])
    run = record(Graph.from_networkx(plain), replace(HIGHS, start="bfs"))
    assert answers(run) == [answer]
    assert run.certificate.degree == run.certificate.bound == degree
    assert naive.spans(naive.plain(run.graph, run.tree), plain)


@pytest.mark.parametrize("build", [no_witness, stuck_above_a_path])
def test_a_time_out_claims_nothing_and_keeps_the_tree(build):
    graph = Graph.from_networkx(build())
    run = record(graph, Options("exact", time_limit=0))
    assert answers(run) == ["unknown"] and run.certificate.timed_out
    assert (run.certificate.degree, run.certificate.bound) == (3, 2)
    assert (run.tree == solve_graph(graph, Options()).tree).all()


def test_a_model_that_highs_refuses_proves_nothing_and_is_reported(monkeypatch):
    statuses = []

    def with_a_bad_coefficient(costs, constraints, **rest):
        answer = milp(costs, constraints=[*constraints, LinearConstraint([[1e30] * len(costs)], lb=0)], **rest)
        statuses.append(answer.status)
        return answer

    monkeypatch.setattr(highs, "milp", with_a_bad_coefficient)
    *_, answer, certificate = record(Graph.from_networkx(stuck_above_a_path()), HIGHS).events
    assert statuses == [2] and answer == ev.ExactAnswered(2, "unknown", (), failed=True)
    assert (certificate.degree, certificate.bound, certificate.timed_out) == (3, 2, False)
    notices = method_notices(solve_graph(Graph.from_networkx(stuck_above_a_path()), HIGHS))
    assert notices == ["HiGHS stopped with an error: whether degree 2 is possible is unknown."]


def test_a_solve_stops_in_the_middle_of_a_question(monkeypatch):
    asked, released, earlier = threading.Event(), threading.Event(), set(threading.enumerate())
    monkeypatch.setattr(highs, "milp", lambda *_, **__: (asked.set(), released.wait(60)))
    run = record(Graph.from_networkx(no_witness()), HIGHS, Watcher(lambda _: None, asked.is_set))
    (thinking,) = (thread for thread in set(threading.enumerate()) - earlier if thread.name == "HiGHS")
    released.set()
    thinking.join()
    assert (run.certificate.stopped, run.certificate.degree, run.certificate.bound, answers(run)) == (True, 3, 2, [])


@needs_shared_graphs
@public_files(lambda row: row["provable"] == "yes" and int(row["optimum_low"]) > 2)
def test_the_default_proves_public_files_optimal(row):
    certificate = solve_graph(read_file(FOLDER / row["file"]).graph, Options(largest_component=True)).certificate
    assert certificate.degree == certificate.bound == int(row["optimum_low"])


@needs_shared_graphs
@public_files(lambda row: row["provable"] == "no" or row["optimum_low"] == "2")
def test_exact_settles_public_files_without_highs(row, monkeypatch):
    monkeypatch.delattr(highs, "ask_highs")
    options = Options("exact", largest_component=True, time_limit=600)  # so that a busy machine cannot fail it
    certificate = solve_graph(read_file(FOLDER / row["file"]).graph, options).certificate
    assert certificate.degree == certificate.bound == int(row["optimum_low"])
