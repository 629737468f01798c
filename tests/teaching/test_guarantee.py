"""Recounts the figures from Lemma 2 to Theorem 1, with networkx and the paper's formulas."""

import math
import re
from fractions import Fraction
from itertools import accumulate, product

import networkx as nx
import numpy as np
import pytest

from mdst.teaching.lesson import CONTENTS, chapter
from mdst.teaching.lesson.guarantee.sweep import tries
from mdst.teaching.lesson.guarantee.two_layers import LAYER_SIZES, losses
from mdst.teaching.lesson.lemma_map import BOXES, GUESTS, numbers_in, route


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


def widths(panel):
    return [float(width) for width in re.findall(r' width="(.*?)"', panel.picture)]


def right_places(key):
    task = chapter(key).task
    return [
        tuple(slider.values[place] for slider, place in zip(task.sliders, at, strict=True))
        for at in task.positions()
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


def test_lemma_14s_slices_fit_into_4_epsilon_just_while_the_old_marks_fit_into_one():
    task = chapter("clean-count").task
    for value, response in zip(task.sliders[0].values, task.all_responses(), strict=True):
        old = Fraction(int(value.replace(",", "")), 10**6)
        bar, *slices = widths(response.shown)[:4]
        assert [width / bar for width in slices] == pytest.approx([0.04, 0.02, old], abs=1e-4)
        assert ("more than" in response.shown.title) == (old > Fraction(2, 100))
    assert right_places("clean-count") == [("20,000",)]


def test_the_spoiled_run_has_nothing_clean_on_a_graph_with_a_better_tree():
    (step,) = chapter("clean-count").figure
    below, top = (sum(degree for _, degree in tree_of(step).degree if degree >= k) for k in (4, 5))
    assert below > 2 * top
    assert clean_without(step, [0]) == []
    better = nx.Graph(step.state.graph.pairs(~step.state.tree))
    better.add_edges_from((hub, max(tree_of(step)[hub])) for hub in range(6))
    assert step.narration.text.endswith("a tree with Δ = 3.")
    assert nx.is_tree(better)
    assert (len(better), max(degree for _, degree in better.degree)) == (step.state.graph.n, 3)


def test_the_pigeonhole_picks_the_first_slow_layer_and_not_the_smallest():
    sizes = list(accumulate(LAYER_SIZES))
    for level, response in enumerate(chapter("two-layers").task.all_responses()):
        growth = Fraction(sizes[level + 1], sizes[level])
        assert ("Too much" in response.shown.text) == (growth > Fraction(102, 100))
        assert f"≥ {math.floor(92 / growth)}% of k" in response.shown.text
    assert right_places("two-layers") == [("6",)]
    assert np.argmin(LAYER_SIZES) != 7


@pytest.mark.parametrize("epsilon", [0.001, 0.02, 1 / 48])
def test_lemma_15s_slices_stay_within_its_promise(epsilon):
    left = 1 - sum(lost.share for lost in losses(epsilon))
    assert left == pytest.approx((1 - 6 * epsilon + 8 * epsilon**2) / (1 + epsilon))
    assert left >= 1 / (1 + 8 * epsilon)


def test_the_sketched_sweep_obeys_the_doubling_test_and_cuts_delta_by_epsilon():
    sweep = tries()
    assert [tried.k for tried in sweep] == list(range(289, 297))
    for tried in sweep[:-1]:
        below, top = (sum(d for d in tried.before.elements() if d >= k) for k in (tried.k - 1, tried.k))
        assert (tried.after != tried.before) == (below <= 2 * top)
        assert tried.after.total() == tried.before.total()
    assert max(sweep[-1].after.elements()) <= 0.98 * 300
    assert right_places("phases") == [("291",)]


def test_large_steps_are_larger_and_start_where_the_task_ends():
    figure = chapter("phases").figure
    deltas = [127, *(max(degree for _, degree in tree_of(step).degree) for step in figure)]
    for before, after, step in zip(deltas, deltas[1:], figure, strict=False):
        assert numbers(step) == [before - after]
        assert ("large" in step.narration.title) == (before >= 60) == (before - after > 1)
    assert deltas[1] == math.floor(0.96 * 127)


def test_the_histogram_picks_the_heaviest_degree():
    c = 2 * (math.log(1e15, 1.02) + 2)
    for places in product(range(5), repeat=3):
        winner = ("Δ − 2", "Δ − 1", "Δ")[np.argmax([100**place * c**i for i, place in enumerate(places)])]
        assert chapter("potential").task.respond(*places).shown.title.split(",")[0] == f"The rule picks k = {winner}"
    assert right_places("potential") == [("1", "10⁴", "1")]


def test_the_potential_falls_by_what_the_figure_says():
    weighed, before, after = chapter("potential").figure
    c, k, lowest = weighed.event.c, weighed.event.k, weighed.event.lowest
    old, new = (sum(c ** (d - k) for _, d in tree_of(step).degree if d >= lowest) for step in (before, after))
    lost, gained, least = numbers(after)
    assert old - new == pytest.approx(lost - gained, abs=2e-4)
    assert old - new > least


def test_the_loops_multiply_to_what_lemmas_11_and_12_say():
    assert right_places("budget") == [("7", "7")]
    for passage, power in zip(chapter("budget").passages, (7, 5), strict=True):
        assert passage.text.endswith(f"= {{log^{power} n}}/{{ε^{power}}}·m$$")


def test_the_map_holds_every_lemma_and_leads_forward_to_the_theorem():
    arrows = nx.DiGraph((key, fed) for key, box in BOXES.items() for fed in box.feeds)
    order = list(CONTENTS)
    assert sorted(number for key in BOXES for number in numbers_in(key)) == list(range(1, 17))
    assert all(order.index(key) < order.index(fed) for key, fed in arrows.edges)
    assert nx.ancestors(arrows, "theorem") == set(BOXES) - {"theorem"}
    assert set(order[order.index("map") + 1 :]) == set(BOXES | GUESTS)
    assert route("clean-count") == "Good: 2, 9, 13 → **Lemma 14** → 15, 16"


def test_the_theorem_first_rules_out_a_star_of_a_million():
    for power, response in enumerate(chapter("theorem").task.all_responses(), start=2):
        allowed = int(1.16 * 2 + 576 * math.log2(10**power) / 0.16**2)
        assert f"Δ = {10**power - 1:,}, and the theorem allows {allowed:,}." in response.shown.text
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
