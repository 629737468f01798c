"""Recordings lose detail as they grow, but never a swap."""

import networkx as nx
import pytest

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.trace import recorder
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.recorder import record
from tests.solver import naive
from tests.solver.graphs import problems
from tests.trace.test_frames import assert_well_told


def set_budgets(monkeypatch, **budgets):
    for name, value in budgets.items():
        monkeypatch.setattr(recorder, name, value)


@pytest.mark.parametrize(
    ("budgets", "lowered"),
    [
        ({}, ()),
        ({"LINES_UP_TO_VERTICES": 0}, ("rounds",)),
        ({"LINES_UP_TO_EDGES": 0, "FRAMES_A_RUN": 1}, ("rounds",)),
        ({"MOST_LINE_EVENTS": 15}, ("rounds",)),
        ({"MOST_LINE_EVENTS": 10, "MOST_ROUND_EVENTS": 2, "FOLDS_BEFORE_DOUBLING": 1}, ("rounds", "outline")),
    ],
)
def test_frames_end_at_the_solvers_tree(monkeypatch, budgets, lowered):
    set_budgets(monkeypatch, **budgets)
    reached = set()
    for graph, options in problems()[::10]:
        run, solution = record(graph, options), solve_graph(graph, options)
        frames = build_frames(run)
        assert (channels_at(graph, frames, 0)["tree"] == solution.start_tree).all()
        assert (channels_at(graph, frames, len(frames) - 1)["tree"] == solution.tree).all()
        assert run.certificate == solution.certificate
        folded = sum(fold.swaps for fold in naive.of_type(run.events, ev.SwapsFolded))
        assert folded + len(naive.of_type(run.events, ev.Swapped)) == solution.swaps
        for step, frame in enumerate(frames):
            if frame.kind == "SwapsFolded":
                tree = naive.plain(graph, channels_at(graph, frames, step)["tree"] == 1)
                assert naive.spans(tree, naive.plain(graph)) and frame.delta == naive.max_degree(tree)
        assert_well_told(graph, frames)
        reached.add(tuple(event.detail for event in naive.of_type(run.events, ev.DetailLowered)))
    assert max(reached, key=len) == lowered


def test_an_edge_that_comes_and_goes_within_one_fold_cancels_out(monkeypatch):
    set_budgets(monkeypatch, LINES_UP_TO_VERTICES=0, MOST_ROUND_EVENTS=0, FOLDS_BEFORE_DOUBLING=1)
    graph = Graph.from_networkx(nx.gnm_random_graph(300, 1500, seed=1))
    run = record(graph, Options())
    frames = build_frames(run)
    assert any(len(fold.toggled) < 2 * fold.swaps for fold in naive.of_type(run.events, ev.SwapsFolded))
    assert (channels_at(graph, frames, len(frames) - 1)["tree"] == solve_graph(graph, Options()).tree).all()


def test_ten_times_the_swaps_take_far_less_than_ten_times_the_events(monkeypatch):
    set_budgets(monkeypatch, MOST_LINE_EVENTS=30, MOST_ROUND_EVENTS=30, FOLDS_BEFORE_DOUBLING=5)
    small, large = (record(Graph.from_networkx(nx.wheel_graph(n)), Options()) for n in (300, 3000))
    assert large.certificate.degree == 2
    assert len(large.events) < 2 * len(small.events) < 300


def test_a_large_graph_is_never_recorded_line_by_line():
    graph = Graph.from_networkx(nx.barabasi_albert_graph(recorder.LINES_UP_TO_VERTICES + 1, 3, seed=1))
    run = record(graph, Options())
    assert run.events[0] == ev.DetailLowered("rounds")
    assert not naive.of_type(run.events, ev.SearchEntered)
    assert len(naive.of_type(run.events, ev.DetailRaised)) == 3
    assert len(run.events) < recorder.MOST_ROUND_EVENTS
