"""Recounts the figures from Lemma 2 to Theorem 1, with networkx and the paper's formulas."""

import math
from fractions import Fraction
from itertools import product

import networkx as nx
import numpy as np
import pytest

from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson import chapter
from mdst.teaching.lesson.steps import Steps


def tree_of(step):
    return nx.Graph(step.state.graph.pairs(step.state.tree))


def parts_without(graph, taken):
    return list(nx.connected_components(nx.restricted_view(graph, taken, [])))


def clean_without(step, taken):
    return [part for part in parts_without(tree_of(step), taken) if not step.state.marked[list(part)].any()]


def layers_to(step, level):
    return [vertex for vertex, layer in enumerate(step.state.layer) if 0 <= layer <= level]


def numbers(shown):
    return [float(meter.value.strip("×% ").replace(",", "")) for meter in shown.meters]


def right_places(key):
    task = chapter(key).task
    places = product(*(range(len(slider.values)) for slider in task.sliders))
    return [
        tuple(slider.values[place] for slider, place in zip(task.sliders, at, strict=True))
        for at in places
        if task.respond(*at).right
    ]


def test_a_bound_is_claimed_only_for_a_boundary_set():
    for level, ringed in product(range(3), repeat=2):
        step = chapter("boundary").task.respond(level, ringed).shown
        graph, guards = nx.Graph(step.state.graph.pairs()), set(layers_to(step, ringed))
        groups = clean_without(step, layers_to(step, level))
        guarded = all(guards & set(ends) for group in groups for ends in nx.edge_boundary(graph, group))
        assert guarded == (step.narration.title != "Not a boundary set") == (ringed >= min(level + 1, 2))
        assert numbers(step)[0] == pytest.approx((len(groups) - 1) / len(guards), abs=0.005)
    assert right_places("boundary") == [("2", "2")]


def test_lemma_13_is_exact_just_for_neighbours_in_the_tree():
    task = chapter("components").task
    tree, (hub,) = tree_of(task.start), task.start.narration.rings
    for vertex in set(tree) - {hub}:
        response = task.responses[vertex]
        least = tree.degree[hub] + tree.degree[vertex] - 2
        assert numbers(response.shown) == [len(parts_without(tree, [hub, vertex])), least]
        assert response.right == tree.has_edge(hub, vertex)


def test_each_mark_spoils_a_component_and_the_doubling_test_limits_them():
    for marks, response in enumerate(chapter("clean-count").task.all_responses()):
        degrees = [degree for _, degree in tree_of(response.shown).degree]
        below, top = (sum(degree for degree in degrees if degree >= least) for least in (4, 5))
        assert len(clean_without(response.shown, [0])) == 5 - marks
        assert numbers(response.shown) == [below, 2 * top, 5 - marks, 5.6]
    assert right_places("clean-count") == [("1",)]


def test_the_pigeonhole_picks_the_first_slow_layer():
    written = chapter("two-layers")
    stuck = written.figure[-1]
    sizes = [len(layers_to(stuck, level)) for level in range(7)]
    assert sizes == [1, 3, 6, 9, 11, 12, 12]
    for value, response in zip(written.task.sliders[0].values, written.task.all_responses(), strict=True):
        level = next(h for h in range(6) if sizes[h + 1] <= (1 + Fraction(value)) * sizes[h])
        bound = math.ceil((len(clean_without(stuck, layers_to(stuck, level))) - 1) / sizes[level + 1])
        assert response.shown.title == f"ε = {value} proves Δ* ≥ {bound}"
    assert right_places("two-layers") == [("0.1",)]


def test_what_the_panels_say_of_lemmas_15_and_16_holds():
    losses, sides = (numbers(passage.step) for passage in chapter("two-layers").passages[1:])
    assert losses == pytest.approx([100, 96, 96 * 0.92, 96 * 0.92 / 1.02, 100 / 1.16], abs=0.05)
    assert sides[0] <= min(sides[1:])


def test_large_steps_are_larger_and_start_where_the_task_ends():
    figure = chapter("phases").figure
    deltas = [127, *(max(degree for _, degree in tree_of(step).degree) for step in figure)]
    for before, after, step in zip(deltas, deltas[1:], figure, strict=False):
        assert numbers(step) == [before - after]
        assert ("large" in step.narration.title) == (before >= 60) == (before - after > 1)
    assert right_places("phases") == [(str(math.floor(0.96 * 127) + 1),)] == [(str(deltas[1] + 1),)]


def test_the_histogram_picks_the_heaviest_degree():
    c = 2 * (math.log(1e15, 1.02) + 2)
    for places in product(range(5), repeat=3):
        weights = [100**place * c**i for i, place in enumerate(places)]
        response = chapter("potential").task.respond(*places)
        assert numbers(response.shown) == pytest.approx([100 * weight / sum(weights) for weight in weights], abs=0.06)
        assert response.right == (np.argmax(weights) == 0)


def test_the_potential_falls_by_what_the_figure_says():
    weighed, before, after = chapter("potential").figure
    c, k, lowest = weighed.event.c, weighed.event.k, weighed.event.lowest
    old, new = (sum(c ** (d - k) for _, d in tree_of(step).degree if d >= lowest) for step in (before, after))
    lost, gained, least = numbers(after)
    assert old - new == pytest.approx(lost - gained, abs=2e-4)
    assert old - new > least


def test_the_budget_counts_a_real_run_against_the_papers_bounds():
    written, log_n = chapter("budget"), math.log2(77)
    large, small = (numbers(passage.step) for passage in written.passages[:2])
    run = Steps.of(written.graph, Options("paper", 0.16, large_step_threshold=20, small_step_threshold=3))
    entered = [step.event.phase for step in run.every(ev.PhaseTested) if step.event.entered]
    assert [large[4], small[4]] == [entered.count("large"), entered.count("small")]
    assert len(written.figure) == len(run.every(ev.RunEnded))
    bounds = [1 + math.log(77, 1.02), 2 * log_n**2 / 0.02**2, math.log(77, 1 / 0.98)]
    assert large[1::2] == pytest.approx(bounds, abs=1)
    assert small[3::2] == pytest.approx([math.log(77) * 10 * log_n**2 / 0.02**2, 10 * log_n**2 / 0.02**3], abs=1)
    assert right_places("budget") == [("7", "7")]


def test_the_theorem_first_rules_out_a_star_of_a_million():
    for power, response in enumerate(chapter("theorem").task.all_responses(), start=2):
        assert numbers(response.shown) == [10**power - 1, int(1.16 * 2 + 576 * math.log2(10**power) / 0.16**2)]
    assert right_places("theorem") == [("1,000,000",)]


def test_room_can_be_made_in_either_order_but_must_come_first():
    written = chapter("history")

    def ways(responses):
        for (u, v), response in responses.items():
            assert nx.is_tree(tree_of(response.shown))
            said = written.graph.names[u] + written.graph.names[v]
            yield from [said] if response.right else (f"{said} {rest}" for rest in ways(response.then))

    assert list(ways(written.task.responses)) == ["LM XY CD", "XY LM CD"]


def test_no_edge_with_a_full_end_is_drawn_as_a_candidate():
    drawn = [
        (step, [u, v])
        for step in chapter("history").figure
        for u, v, look, _ in step.narration.edges
        if look == "candidate"
    ]
    assert drawn
    assert all(step.state.degree[ends].max() < step.state.k - 1 for step, ends in drawn)
