"""Recounts the numbers in the chapters on one run of AugSeqDegRed, mostly with networkx."""

import re
from collections import Counter
from itertools import pairwise, permutations, product

import networkx as nx
import pytest

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson import chapter, one_run
from mdst.teaching.lesson.one_run.definitions import augmenting_sequences, unblocked_edges
from mdst.teaching.lesson.one_run.preferred_paths import long_path_queries
from mdst.teaching.lesson.one_run.probe import layers_by_round, look_inside
from mdst.teaching.lesson.one_run.runs import OPTIONS, at_level, chains_up_to, run_on
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask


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


def crossing(state, level):
    part = components_at(state, level)
    return [
        (u, v)
        for u, v in state.graph.pairs()
        if u in part and v in part and part[u] != part[v] and (has_room(state, u) or has_room(state, v))
    ]


def pointed(step, look):
    return [(u, v) for u, v, its_look, _ in step.narration.edges if its_look == look]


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
    ("key", "answers"),
    {
        "modification": ["F–M"],
        "blocking": ["M–P"],
        "h-rises": ["N–U", "N–V"],
        "union-find": ["N–P"],
        "link-cut": ["A–E", "L–M", "L–N"],
    }.items(),
)
def test_a_task_takes_exactly_the_right_first_click(key, answers):
    assert right_clicks(key) == answers


@pytest.mark.parametrize("key", [key for key in one_run.ENTRIES if key != "run-cost"])
def test_an_edge_drawn_as_a_candidate_has_room_at_both_ends(key):
    written = chapter(key)
    assert isinstance(written.task, ClickTask)
    shown = [*written.figure, written.task.start, *(passage.step for passage in written.passages)]
    shown += [response.shown for response in written.task.all_responses()]
    for step in (step for step in shown if isinstance(step, Step)):
        assert all(has_room(step.state, end) for ends in pointed(step, "candidate") for end in ends)


def test_breaking_the_rule_is_right_just_when_the_tree_falls_apart():
    for response in chapter("modification").task.all_responses():
        tree = tree_of(response.shown.state)
        assert nx.is_tree(tree) != response.right
        if response.right:
            assert {end for ends in nx.find_cycle(tree) for end in ends} == set(response.shown.narration.path)
    assert [step.state.d_k for step in chapter("modification").figure] == [4, 4, 0, 0]


def test_the_blocking_property_is_drawn_rightly_and_only_cheating_breaks_it():
    for step in chapter("blocking").figure:
        assert pointed(step, "layer") == crossing(step.state, 0)
    for response in chapter("blocking").task.all_responses():
        state = response.shown.state
        broken = [ends for ends in crossing(state, 0) if 1 not in state.layer[list(ends)]]
        assert set(pointed(response.shown, "rejected")) <= set(broken)
        assert not (broken and nx.is_tree(tree_of(state)))


def test_one_more_edge_moves_a_vertex_to_another_layer_just_where_the_task_says_so():
    task = chapter("aug-dfs").task
    state, graph = task.start.state, task.start.state.graph
    (w,) = (vertex for vertex, role in task.start.narration.rings.items() if role == "w_2")
    for z, response in task.responses.items():
        source = nx.empty_graph(graph.n)
        source.add_edges_from([*graph.pairs(), *[(w, z)] * (z != w)], tree=False)
        source.add_edges_from(graph.pairs(state.tree), tree=True)
        layered = Steps.of(Graph.from_networkx(source), OPTIONS).first(ev.CandidatesFound)
        assert layered.state.layer[w] == (1 if response.right else 2)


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
    first, *_, ended, second = chapter("h-rises").figure
    for step in (first, second):
        assert min(lengths_by_definition(step.state)) == len(pointed(step, "numbered")) == step.state.h + 1
    assert min(lengths_by_definition(ended.state)) == 3
    tempted = run_on("shortcut").first(ev.Marked).state
    assert Counter(map(len, augmenting_sequences(tempted))) == lengths_by_definition(tempted) == {1: 1, 2: 1}


def test_no_swap_of_its_round_changes_the_path_of_a_failed_candidate():
    checked = 0
    for run in [*random_runs(), run_on("second-chance")]:
        failed = {}
        for step in run.only(ev.CandidatesFound, ev.DeadEnd, ev.Swapped):
            if isinstance(step.event, ev.CandidatesFound):
                failed = {}
            elif isinstance(step.event, ev.Swapped):
                assert all(nx.shortest_path(tree_of(step.state), *ends) == path for ends, path in failed.items())
                checked += len(failed)
            elif step.event.i == step.state.h + 1:
                failed[step.event.edge] = nx.shortest_path(tree_of(step.state), *step.event.edge)
    assert checked >= 2


def test_only_an_edge_at_an_earlier_layer_is_sent_to_the_last_one():
    task = chapter("h-rises").task
    state = task.start.state
    sent = [ends for ends, response in task.responses.items() if "the last layer" in response.shown.narration.text]
    assert sent
    assert all(state.h not in state.layer[list(ends)] for ends in sent)


def test_the_lemmas_as_we_state_them_hold_on_other_runs():
    deep = 0
    for run in [*random_runs(), run_on("chain"), run_on("second-chance")]:
        for step in run.only(ev.CandidatesFound, ev.SequenceApplied, ev.RoundEnded):
            h = step.state.h
            deep += h > 0
            assert not any(unblocked_edges(at_level(step, level).state) for level in range(h))
            least = h + 1 + isinstance(step.event, ev.RoundEnded)
            assert all(len(chain) >= least for chain in augmenting_sequences(step.state))
    assert deep >= 10


def test_the_solvers_sets_are_the_components():
    run = run_on("chain")
    inside = look_inside(run)
    for step in [run.first(ev.SequenceFound), *run.every(ev.Swapped)]:
        for level, sets in enumerate(inside[step].sets):
            part = components_at(step.state, level)
            assert all((sets[u] == sets[v]) == (part[u] == part[v]) for u, v in product(sets, sets))
    steps = [run.first(ev.SequenceFound), *run.every(ev.Swapped)]
    totals = [sum(len(set(sets.values())) for sets in inside[step].sets) for step in steps]
    assert [before - after for before, after in pairwise(totals)] == [1] * 3


def test_preferred_paths_are_paths_of_the_tree_and_a_query_makes_its_own_one():
    for step, inside in look_inside(run_on("chain")).items():
        tree, state = tree_of(step.state), step.state
        for root in set(inside.path_of):
            path = tree.subgraph(v for v in tree if inside.path_of[v] == root)
            assert nx.is_tree(path)
            assert max(degree for _, degree in path.degree) <= 2
        assert inside.weights == {v: state.layer[v] for v in tree if state.layer[v] >= 0 and not state.tagged[v]}
        if isinstance(step.event, ev.VertexPicked):
            asked = nx.shortest_path(tree, *state.calls[step.event.i])
            assert {v for v in tree if inside.path_of[v] == inside.path_of[asked[0]]} == set(asked)


def test_on_a_long_path_the_first_query_is_dear_and_the_average_cheap():
    panel = chapter("link-cut").passages[-1].step
    walk, average = map(int, re.findall(r"(\d+) on average", panel.picture))
    assert "touches 1,000" in panel.text
    assert walk == round(sum(len(range(min(ends), max(ends) + 1)) for ends in long_path_queries()) / 100)
    assert 10 < average < walk / 4


def test_the_triangle_has_a_box_for_each_layer_built():
    for rounds, response in zip(range(4, 13), chapter("run-cost").task.all_responses(), strict=True):
        assert response.shown.picture.count("<rect") == rounds * (rounds + 1) // 2
        assert response.right == (rounds == 8)
    graph = chains_up_to(4)
    assert nx.is_tree(nx.Graph(graph.pairs(graph.given_tree)))
    assert sum(layers_by_round(graph, OPTIONS)) == len(Steps.of(graph, OPTIONS).every(ev.LayerBuilt))
