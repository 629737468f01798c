import subprocess
import sys
from dataclasses import replace

import pytest

from mdst.comparison import (
    CONTENDERS,
    MOST_POINTS,
    RIVALS,
    Runner,
    compare,
    edge_counts,
    fitted_slope,
    grow,
    measure,
    race,
)
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver.options import METHODS, Options
from mdst.solver.paper.theorem import Theorem
from mdst.solver.solve import solve_graph
from mdst.ui.compare.answers import growth_answer, methods_answer, race_answer, theorem_answer
from mdst.ui.compare.race import RACE
from mdst.view import charts
from mdst.view.content.looks import PALETTES

PALETTE = PALETTES["light"]


def test_each_row_is_that_method_from_the_same_start():
    graph = FAMILIES["bipartite"].build(40, 1)
    rows = list(compare(graph, Options("paper", k=5, start="random", seed=4, small_step_threshold=3)))
    assert [row.contender for row in rows] == list(CONTENDERS)
    idle, lowered = rows[1], rows.pop(2)
    assert idle.swaps == 0 < lowered.swaps and lowered.start_degree == idle.start_degree
    for method, row in zip(METHODS, rows, strict=True):
        alone = solve_graph(graph, Options(method, start="random", seed=4))
        assert (row.certificate, row.swaps, row.edges_scanned) == (alone.certificate, alone.swaps, alone.edges_scanned)
        assert row.curve[0] == (0, alone.start_degree)
        assert row.curve[-1] == (alone.swaps, alone.certificate.degree)


def test_a_short_curve_has_every_step():
    assert next(compare(FAMILIES["wheel"].build(7), Options())).curve == [(0, 6), (1, 5), (2, 4), (3, 3), (4, 2)]


def test_a_long_curve_is_thinned():
    row = measure(FAMILIES["wheel"].build(3000), Options(), False, 1000)
    assert len(row.curve) <= MOST_POINTS < row.swaps
    swaps, degrees = map(list, zip(*row.curve, strict=True))
    assert swaps == sorted(set(swaps))
    assert degrees == sorted(degrees, reverse=True)
    assert row.curve[-1] == (row.swaps, row.certificate.degree)


def test_methods_with_work_to_do_are_stopped():
    rows = list(compare(FAMILIES["wheel"].build(30), Options(), seconds=0))
    assert [row.options.method for row in rows if row.finished] == ["paper"]
    assert {row.certificate.degree for row in rows} == {29}


@pytest.mark.parametrize(("largest", "n"), [(False, 5), (True, 3)])
def test_disconnected(largest, n):
    graph = Graph.build("abcde", [0, 1, 3], [1, 2, 4])
    assert {row.n for row in compare(graph, Options(largest_component=largest))} == {n}


@pytest.mark.parametrize("method", RIVALS)
def test_a_runner_ends_where_its_method_does(method):
    graph = FAMILIES["scale-free"].build(60)
    runner, alone = race(graph, method), solve_graph(graph, Options(method))
    assert runner.curve[0] == (0, alone.start_degree)
    assert (runner.edges_scanned, runner.degree) == (alone.edges_scanned, alone.certificate.degree)
    assert 0 < runner.laps <= alone.swaps


def test_in_the_race_on_show_the_rounds_make_every_swap_of_their_side():
    run = solve_graph(FAMILIES[RACE.family].with_edges(RACE.edges), Options())
    assert sum(length * times for length, times in run.sequence_lengths.items()) == run.swaps > 0


@pytest.mark.parametrize(
    ("end", "words"),
    [
        ((10, 3), "100 times less work than Fürer–Raghavachari, and both take the busiest vertex from 9 tree edges"),
        ((1010, 3), "about as much work as"),
        ((2500, 4), "2.5 times more work than Fürer–Raghavachari, and take"),
        ((10, 4), "to 4, against its 3."),
    ],
)
def test_the_races_answer_follows_the_result(end, words):
    assert words in race_answer(Runner([(0, 9), end], 1), Runner([(0, 9), (1000, 3)], 6))


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        (Graph.build("a", [], []), "has no edges"),
        (Graph.build("abcd", [0, 2], [1, 3]), "leaves the busiest vertex with 1 tree edge, which is the best"),
        (FAMILIES["wheel"].build(7), "Every method that ran takes the busiest vertex from 6 tree edges to 2, which"),
    ],
)
def test_the_methods_answer_fits_any_graph(graph, words):
    assert words in methods_answer(list(compare(graph, Options())))


def test_the_methods_answer_names_the_winners_and_claims_no_more_than_is_proved():
    rows = list(compare(FAMILIES["wheel"].build(7), Options()))

    def ending_at(*degrees):
        ends = zip(rows, degrees, strict=True)
        return methods_answer([replace(row, certificate=replace(row.certificate, degree=end)) for row, end in ends])

    assert ending_at(3, 6, 3, 3, 2).startswith("Only Exact takes")
    assert ending_at(3, 6, 4, 4, 3).startswith("Practical schedule and Exact take")
    assert ending_at(3, 6, 4, 4, 3).endswith("to 3, and the best possible is at least 2.")


@pytest.mark.parametrize(
    ("n", "optimum", "words"),
    [(1, 1, "no edges"), (2, 1, "promises nothing"), (5, 5, "No graph"), (10**9, 3, "a real promise")],
)
def test_the_theorems_answer_fits_any_values(n, optimum, words):
    assert words in theorem_answer(Theorem(n), optimum)


def test_methods_with_the_same_steps_share_a_staircase_and_one_that_did_not_run_has_none():
    *curves, _ = charts.degree_curves(list(compare(FAMILIES["wheel"].build(7), Options())), PALETTE).data
    assert [(curve.y, curve.line.shape) for curve in curves] == [((6, 5, 4, 3, 2), "hv")]
    assert [key for key, title in CONTENDERS.items() if title not in curves[0].name] == ["paper"]


def test_nothing_is_imported_or_compiled_after_the_warm_up():
    script = """
import sys
from numba.core import event
from mdst.comparison import FAMILIES, METHODS, Options, solve_graph, warm_up

graphs = [family.build(40, 1) for family in FAMILIES.values()]
warm_up(True)
assert "scipy.optimize" in sys.modules
with event.install_recorder("numba:compiler_lock") as recorder:
    for graph in graphs:
        for method in METHODS:
            solve_graph(graph, Options(method), compiled=True)
assert not recorder.buffer
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_experiment_ends_at_the_first_stopped_run():
    assert [run.m for run in grow(FAMILIES["wheel"], "practical", [20, 40, 80])] == [18, 38, 78]
    assert [run.finished for run in grow(FAMILIES["wheel"], "practical", [20, 40, 80], seconds=0)] == [False]


def test_sizes_grow_by_a_constant_factor():
    assert edge_counts(10_000) == [1000, 2154, 4642, 10_000]


def test_the_slope_is_fitted_to_finished_runs_and_drawn_beside_slope_one():
    row = next(compare(FAMILIES["wheel"].build(7), Options()))
    stopped = replace(row, m=10_000, certificate=replace(row.certificate, stopped=True))
    runs = [*(replace(row, m=m, edges_scanned=3 * m * m) for m in (10, 100, 1000)), stopped]
    assert fitted_slope(runs, "edges_scanned") == pytest.approx(2)
    assert fitted_slope(runs[1:], "edges_scanned") is None
    assert "the paper's rounds 100.0 times the work" in growth_answer({"practical": runs})
    assert growth_answer({"practical": runs[1:]}).startswith("Too few runs")
    measured, reference = charts.growth({"practical": runs}, "edges_scanned", "Work", PALETTE).data
    assert (measured.x, measured.name) == ((10, 100, 1000), "The paper's rounds: ×100.0")
    assert (reference.x, reference.y) == ((10, 1000), (300, 30_000))


def test_the_run_keeps_its_own_n_on_the_theorem_chart():
    *_, promised, achieved = charts.promise(Theorem(1024, 0.1), 10, 34, 4, PALETTE).data
    assert (promised.x[0], promised.y[0]) == (1024, pytest.approx(11 + 576 * 10 / 0.01))
    assert (achieved.x, achieved.y) == ((34,), (4,))
