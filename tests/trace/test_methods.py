"""The frames of ImprovedMDST, Fürer–Raghavachari and the exact method."""

import math
import random
import re
from functools import cache

import networkx as nx
import pytest

from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver import events as ev
from mdst.solver.options import HighsAlone, Options
from mdst.solver.solve import solve_graph
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.narration.paper import scientific
from mdst.trace.recorder import record
from tests.solver import naive
from tests.solver.graphs import forks, no_witness, problems, shuffled, stuck_above_a_path
from tests.trace.test_frames import assert_well_told, holding
from tests.trace.test_recorder import set_budgets


@cache
def cases():
    found = [
        (samples()["two-phases"].graph, samples()["two-phases"].options),
        (samples()["layers"].graph, Options("paper")),
        (shuffled(forks(5), random.Random(1)), Options()),
        (Graph.from_networkx(no_witness()), Options("exact")),
        (Graph.from_networkx(stuck_above_a_path()), Options("exact")),
        (Graph.from_networkx(no_witness()), HighsAlone("exact")),
        (Graph.from_networkx(stuck_above_a_path()), HighsAlone("exact")),
        (Graph.from_networkx(stuck_above_a_path()), Options("exact", time_limit=0)),
    ]
    for graph, _ in problems()[::40]:
        lowered = Options("paper", large_step_threshold=5, small_step_threshold=3)
        found += [(graph, options) for options in (lowered, Options("furer-raghavachari"), Options("exact"))]
    return found


@cache
def films():
    runs = [record(graph, options) for graph, options in cases()]
    return [(run, build_frames(run)) for run in runs]


def told(kind):
    """Each event of a kind that has one frame: its narration, the moment as recounted, and the channels on show."""
    found = []
    for run, frames in films():
        steps = [step for step, frame in enumerate(frames) if frame.kind == kind.__name__]
        for step, event in zip(steps, naive.of_type(run.events, kind), strict=True):
            shown = channels_at(run.graph, frames, step)
            found.append((event, frames[step].narration, naive.plain(run.graph, shown["tree"] == 1), shown))
    assert found
    return found


def named(text):
    return set(map(int, re.findall(r"⟦(\d+)⟧", text)))


@pytest.mark.parametrize(
    ("budgets", "lowest"),
    [
        ({}, ()),
        ({"LINES_UP_TO_VERTICES": 0}, ("rounds",)),
        ({"MOST_LINE_EVENTS": 6}, ("rounds",)),
        ({"MOST_LINE_EVENTS": 4, "MOST_ROUND_EVENTS": 2, "FOLDS_BEFORE_DOUBLING": 1}, ("rounds", "outline")),
    ],
)
def test_frames_end_at_the_solvers_tree(monkeypatch, budgets, lowest):
    set_budgets(monkeypatch, **budgets)
    reached = {}
    for graph, options in cases():
        run, solution = record(graph, options), solve_graph(graph, options)
        frames = build_frames(run)
        assert (channels_at(graph, frames, len(frames) - 1)["tree"] == solution.tree).all()
        assert (frames[-1].delta, frames[-1].bound) == (solution.certificate.degree, solution.certificate.bound)
        assert_well_told(graph, frames)
        details = tuple(event.detail for event in naive.of_type(run.events, ev.DetailLowered))
        reached[options.method] = max(details, reached.get(options.method, ()))
    assert reached == dict.fromkeys(("practical", "paper", "furer-raghavachari", "exact"), lowest)


def test_a_phase_quotes_delta_and_owns_up_to_a_lowered_threshold():
    for event, narration, tree, _ in told(ev.PhaseTested):
        assert (
            f"Δ is {naive.max_degree(tree)}," in narration.text and f"{math.ceil(event.threshold):,}" in narration.text
        )
        assert ("no longer applies" in narration.text) == (event.threshold < 100) == ("0.1 ÷ 8" not in narration.text)


def test_the_doubling_test_quotes_both_sums():
    for event, narration, tree, _ in told(ev.DoublingTested):
        below, at = naive.d(tree, event.k - 1), naive.d(tree, event.k)
        assert f"d_k = {at};" in narration.text and f"d_(k−1) = {below}." in narration.text
        assert ("more than double" in narration.text) == (below > 2 * at) == ("skip" in narration.title)


def test_the_chart_and_the_potential_match_the_tree():
    for event, narration, tree, _ in told(ev.PotentialWeighed):
        weights = [event.c**i * len(naive.exactly(tree, i)) for i in narration.chart.x]
        assert narration.chart.x[-1] == naive.max_degree(tree)
        assert [0 if y is None else 10**y for y in narration.chart.y] == pytest.approx(weights)
        assert narration.chart.chosen == narration.chart.x[weights.index(max(weights))]
        assert f"φ ≈ {scientific(math.log10(sum(weights)))}." in narration.text


@pytest.mark.parametrize(
    ("log10", "text"),
    [(math.log10(50_002.4), "50,002"), (13.23, "1.7 × 10¹³"), (8.9999, "1.0 × 10⁹"), (1200, "1.0 × 10¹²⁰⁰")],
)
def test_huge_numbers_are_written_out(log10, text):
    assert scientific(log10) == text


def test_the_progress_test_says_whether_the_phase_goes_on():
    for event, narration, _, _ in told(ev.ProgressTested):
        assert ("stayed at" in narration.text) == (event.before == event.after) == ("return" in narration.title)
        assert f"1 part in {round(1 / event.least):,}." in narration.text


def test_the_finish_says_what_gap_is_left():
    (frame,) = [frame for _, frames in films() for frame in frames if frame.kind == "LocalSearchStarted"]
    assert frame.narration.line == "practical.finish" and "Δ = 5, above the bound of 3" in frame.narration.text


def test_a_pass_shows_its_marks_and_components():
    for event, narration, tree, shown in told(ev.PassStarted):
        blocked = naive.at_least(tree, event.k - 1)
        assert holding(shown["marked"]) == naive.exactly(tree, event.k - 1)
        assert naive.partition(shown["component"].tolist(), none=0) == naive.parts_without(tree, blocked)
        assert named(narration.text) <= blocked


def test_an_unmarking_cycle_misses_the_top_degree():
    for event, narration, tree, shown in told(ev.Unblocked):
        assert narration.path == nx.shortest_path(tree, *event.edge) and named(narration.title) <= set(narration.path)
        assert not set(narration.path) & (naive.exactly(tree, naive.max_degree(tree)) | holding(shown["marked"]))


def test_an_improvement_says_whether_its_ends_have_room():
    for event, narration, tree, _ in told(ev.ImprovementFound):
        delta, top = naive.max_degree(tree), event.relieved[-1]
        assert top in narration.path and tree.degree[top] == delta
        assert ("Both ends have room" in narration.text) == all(tree.degree[end] < delta - 1 for end in event.edges[-1])


def test_each_answer_of_the_exact_solver_is_told_as_what_it_is():
    answers = told(ev.ExactAnswered)
    assert {event.outcome for event, *_ in answers} == {"found", "impossible", "unknown"}
    for event, narration, tree, _ in answers:
        assert (naive.max_degree(tree) == event.target) == ("has been found" in narration.text)
        assert ("unknown" in narration.text) == (event.outcome == "unknown")
        assert all(tree.has_edge(a, b) for a, b, _, _ in narration.edges) and 2 * len(narration.edges) == len(
            event.toggled
        )
    for run, frames in films():
        by_highs = any(answer.outcome == "impossible" for answer in naive.of_type(run.events, ev.ExactAnswered))
        assert ("not a witness" in frames[-1].narration.text) == by_highs
        assert ("unknown" in frames[-1].narration.title) == run.certificate.timed_out


def test_an_edge_with_a_full_end_is_never_drawn_as_a_candidate():
    graph = samples()["fork"].graph
    frames = build_frames(record(graph, Options("furer-raghavachari")))
    drawn = 0
    for step, frame in enumerate(frames):
        degree = graph.degrees(channels_at(graph, frames, step)["tree"] > 0)
        for u, v, look, _ in frame.narration.edges:
            drawn += look == "candidate"
            assert look != "candidate" or max(degree[u], degree[v]) < frames[0].delta - 1
    assert drawn
