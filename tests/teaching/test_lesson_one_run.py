"""Recounts the numbers in the chapters on one run of AugSeqDegRed, mostly with networkx."""

import math
from collections import Counter
from itertools import pairwise, permutations, product

import networkx as nx
import pytest

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson import chapter
from mdst.teaching.lesson.one_run.definitions import augmenting_sequences, unblocked_edges
from mdst.teaching.lesson.one_run.preferred_paths import long_path_queries
from mdst.teaching.lesson.one_run.probe import look_inside, tally
from mdst.teaching.lesson.one_run.runs import OPTIONS, at_level, chains_up_to, run_on
from mdst.teaching.lesson.steps import Steps


def tree_of(state):
    tree = nx.empty_graph(state.graph.n)
    tree.add_edges_from(state.graph.pairs(state.tree))
    return tree


def components_at(state, level):
    removed = [v for v in range(state.graph.n) if 0 <= state.layer[v] <= level]
    parts = nx.connected_components(nx.restricted_view(tree_of(state), removed, []))
    return {v: number for number, part in enumerate(parts) for v in part}


def has_room(state, vertex):
    return not state.marked[vertex] and tree_of(state).degree[vertex] < state.k


def crossing_and_blocked(state, level):
    part = components_at(state, level)
    crossing = [
        (u, v)
        for u, v in state.graph.pairs()
        if u in part and v in part and part[u] != part[v] and (has_room(state, u) or has_room(state, v))
    ]
    return len(crossing), sum(level + 1 in (state.layer[u], state.layer[v]) for u, v in crossing)


def values(shown):
    return [meter.value for meter in shown.meters]


def right_clicks(key):
    names = chapter(key).graph.names
    clicks = [click for click, response in chapter(key).task.responses.items() if response.right or response.then]
    return ["–".join(names[end] for end in (click if isinstance(click, tuple) else [click])) for click in clicks]


def random_runs():
    for seed in range(25):
        source = nx.random_labeled_tree(12, seed=seed)
        nx.set_edge_attributes(source, True, "tree")
        source.add_edges_from(set(nx.gnm_random_graph(12, 4, seed=seed).edges) - set(source.edges), tree=False)
        yield Steps.of(Graph.from_networkx(source), Options(k=3 + seed % 2))


@pytest.mark.parametrize(
    ("key", "answers"), {"modification": ["F–M"], "aug-dfs": ["L–M"], "union-find": ["N–P"], "link-cut": ["E"]}.items()
)
def test_a_task_takes_exactly_the_right_first_click(key, answers):
    assert right_clicks(key) == answers


def test_breaking_the_rule_is_right_just_when_the_tree_falls_apart():
    for response in chapter("modification").task.all_responses():
        tree = tree_of(response.shown.state)
        assert nx.is_tree(tree) != response.right
        if response.right:
            assert values(response.shown) == [str(nx.number_connected_components(tree))]
            assert {end for ends in nx.find_cycle(tree) for end in ends} == set(response.shown.narration.path)
    assert [values(step)[0] for step in chapter("modification").figure] == ["4", "4", "0", "0"]


def test_the_blocking_property_is_counted_rightly_and_only_cheating_breaks_it():
    for step in chapter("blocking").figure:
        counts = [crossing_and_blocked(step.state, level) for level in (0, 1)]
        assert values(step) == [f"{crossing} of {crossing}" for crossing, _ in counts]
    for response in chapter("blocking").task.all_responses():
        crossing, blocked = crossing_and_blocked(response.shown.state, 0)
        assert values(response.shown) == [str(crossing), str(blocked)]
        assert response.right == (blocked < crossing)
        assert not (response.right and nx.is_tree(tree_of(response.shown.state)))


def test_the_papers_search_could_return_a_sequence_that_leaves_d_k_as_it_is():
    (right,) = (response.shown for response in chapter("aug-dfs").task.all_responses() if response.right)
    state, tree = right.state, tree_of(right.state)
    assert values(right) == [str(sum(degree for _, degree in tree.degree if degree >= state.k))] * 2
    assert max(tree.degree[v] for v in right.narration.path) < state.k
    assert 0 in state.layer[right.narration.path]


def lengths_by_definition(state):
    tree, found = tree_of(state), set()
    spare = state.graph.pairs(~state.tree)
    path = {ends: set(nx.shortest_path(tree, *ends)) for u, v in spare for ends in ((u, v), (v, u))}
    room = [has_room(state, v) for v in tree]
    for length in (1, 2, 3):
        for chosen in permutations(spare, length):
            for chain in product(*((ends, ends[::-1]) for ends in chosen[:-1]), [chosen[-1]]):
                if len({end for ends in chain for end in ends}) < 2 * length or not room[chain[-1][0]]:
                    continue
                if not (all(room[z] for _, z in chain) and all(state.marked[w] for w, _ in chain[:-1])):
                    continue
                for w0 in (v for v in tree if tree.degree[v] >= state.k):
                    relieved = [w0, *(w for w, _ in chain[:-1])]
                    if all((w in path[chain[j]]) == (i == j) for i, w in enumerate(relieved) for j in range(i, length)):
                        found.add(chain)
    return Counter(map(len, found))


def test_sequences_are_counted_as_the_definition_has_them():
    responses = list(chapter("h-rises").task.all_responses())
    for response in responses:
        lengths = lengths_by_definition(response.shown.state)
        assert values(response.shown) == [str(lengths[length]) for length in (1, 2, 3)]
    assert [values(response.shown) for response in responses if response.right] == [["0", "0", "1"]]
    tempted = run_on("shortcut").first(ev.Marked).state
    assert Counter(map(len, augmenting_sequences(tempted))) == lengths_by_definition(tempted) == {1: 1, 2: 1}


def test_the_limit_on_h_uses_the_procedures_epsilon():
    panel = chapter("h-rises").passages[-1].step
    assert panel.title.endswith("0.0125")
    assert values(panel)[1:] == [f"{math.ceil(1 + math.log(n, 1.0125)):,}" for n in (14, 10**3, 10**6, 10**9)]


def test_the_lemmas_as_we_state_them_hold_on_other_runs():
    deep = 0
    for run in [*random_runs(), run_on("two-chains"), run_on("three-rounds")]:
        for step in run.only(ev.CandidatesFound, ev.SequenceApplied, ev.RoundEnded):
            h = step.state.h
            deep += h > 0
            assert not any(unblocked_edges(at_level(step, level).state) for level in range(h))
            least = h + 1 + isinstance(step.event, ev.RoundEnded)
            assert all(len(chain) >= least for chain in augmenting_sequences(step.state))
    assert deep >= 10


def test_the_solvers_sets_are_the_components():
    run = run_on("two-chains")
    inside = look_inside(run)
    for step in [run.first(ev.SequenceFound), *run.every(ev.Swapped)]:
        for level, sets in enumerate(inside[step].sets):
            part = components_at(step.state, level)
            assert all((sets[u] == sets[v]) == (part[u] == part[v]) for u, v in product(sets, sets))
    totals = [sum(int(value.split()[0]) for value in values(step)) for step in chapter("union-find").figure]
    assert [before - after for before, after in pairwise(totals)] == [1] * 6


def test_preferred_paths_are_paths_of_the_tree_and_a_query_makes_its_own_one():
    for step, inside in look_inside(run_on("two-chains")).items():
        tree, state = tree_of(step.state), step.state
        for root in set(inside.path_of):
            path = tree.subgraph(v for v in tree if inside.path_of[v] == root)
            assert nx.is_tree(path)
            assert max(degree for _, degree in path.degree) <= 2
        assert inside.weights == {v: state.layer[v] for v in tree if state.layer[v] >= 0 and not state.tagged[v]}
        if isinstance(step.event, ev.VertexPicked):
            asked = nx.shortest_path(tree, *state.calls[step.event.i])
            assert {v for v in tree if inside.path_of[v] == inside.path_of[asked[0]]} == set(asked)
            assert inside.touched >= len(asked)


def test_on_a_long_path_the_first_query_is_dear_and_the_average_cheap():
    first_walk, first, walk, average, _ = (
        int(v.replace(",", "")) for v in values(chapter("link-cut").passages[-1].step)
    )
    assert first == first_walk == 1000
    assert walk == round(sum(len(range(min(ends), max(ends) + 1)) for ends in long_path_queries()) / 100)
    assert 10 < average < walk / 4


def test_the_meter_counts_the_edges_that_the_events_name():
    read = set()
    for step in chapter("run-cost").figure:
        read |= {step.event.edge} if isinstance(step.event, ev.SearchEntered) else set(getattr(step.event, "edges", ()))
        if not isinstance(step.event, ev.CandidatesSkipped):  # by then the solver has read the next candidate too
            assert values(step) == [str(len(read)), str((~step.state.tree).sum()), "1"]


def test_the_slow_graphs_take_a_round_for_each_depth():
    for depth, response in zip(range(2, 11), chapter("run-cost").task.all_responses(), strict=True):
        assert values(response.shown)[:2] == [str(depth * (depth + 1) // 2), str(depth**2)]
        assert response.right == (depth == 8)
    graph = chains_up_to(4)
    assert nx.is_tree(nx.Graph(graph.pairs(graph.given_tree)))
    assert sum(tally(graph, OPTIONS).layers) == len(Steps.of(graph, OPTIONS).every(ev.LayerBuilt))
