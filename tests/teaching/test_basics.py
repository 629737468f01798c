"""Part one of the lesson, and what the figure of every chapter may show."""

import json
import re
from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from mdst.solver import events as ev
from mdst.teaching.lesson import CONTENTS, basics, chapter
from mdst.teaching.lesson.figure import frames_of
from mdst.teaching.lesson.payload import lesson_payload
from mdst.teaching.lesson.steps import Steps
from mdst.teaching.lesson.terms import TERMS
from mdst.trace.frames import channels_at

KEYS = list(CONTENTS)
HOME = {term: KEYS.index(key) for key, terms in TERMS.items() for term in terms}


@cache
def packed():
    return json.loads(lesson_payload())["chapters"]


def replays(key):
    return [reel["replay"] for reel in packed()[key]["reels"] if reel]


def right_clicks(responses, names):
    for click, response in responses.items():
        said = "–".join(names[end] for end in np.atleast_1d(click))
        yield from [said] if response.right else (f"{said} {later}" for later in right_clicks(response.then, names))


@pytest.mark.parametrize(
    ("key", "answers"),
    {
        "problem": ["D–E"],
        "swap": ["A–C", "A–D"],
        "room": ["J–L D–E"],
        "marks": ["E"],
        "sequences": ["N–P J–L D–E"],
        "layers": ["E L"],
        "search": ["Q"],
        "rounds": ["N–P"],
        "stuck": ["R"],
        "witness": ["R"],
    }.items(),
)
def test_the_tasks_take_exactly_the_right_clicks(key, answers):
    assert list(right_clicks(chapter(key).task.responses, chapter(key).names)) == answers


def test_one_network_grows_from_the_first_swap_to_the_whole():
    def named_edges(key):
        graph = chapter(key).graph
        return {(graph.names[u], graph.names[v], graph.given_tree[graph.edge_ids(u, v)]) for u, v in graph.pairs()}

    stages = [named_edges(key) for key in ("swap", "room", "marks", "sequences", "layers", "search", "rounds")]
    assert all(earlier <= later for earlier, later in pairwise(stages))
    assert stages[0] < stages[-1] == named_edges("problem")
    assert len({frozenset(named_edges(key)) for key in basics.ENTRIES} - set(map(frozenset, stages))) == 1


def test_no_tree_of_the_network_beats_the_one_that_is_called_best():
    opening = chapter("problem")
    without_hub = nx.restricted_view(nx.Graph(opening.graph.pairs()), [opening.names.index("A")], [])
    assert nx.number_connected_components(without_hub) == opening.figure[-1].state.delta == 3


def test_one_set_of_layers_serves_several_sequences_and_the_next_is_deeper():
    ended = Steps(chapter("rounds").figure).every(ev.RoundEnded)
    assert [(step.event.h, step.event.sequences) for step in ended] == [(1, 2), (2, 1)]


def test_the_dead_end_that_we_call_our_repair_is_one_that_the_paper_would_pass():
    dead = Steps(chapter("search").figure).first(ev.DeadEnd)
    met = [vertex for vertex in dead.state.path(*dead.event.edge) if dead.state.layer[vertex] == 0]
    assert dead.event.i == 1
    assert met
    assert all(dead.state.degree[vertex] < dead.state.k for vertex in met)
    assert "our repair" in next(passage.text for passage in chapter("search").passages if passage.step is dead)


@pytest.mark.parametrize("key", ["layers", "search", "rounds"])
def test_an_edge_that_is_said_to_join_two_components_is_seen_to(key):
    shown, said = chapter(key), []
    frames = frames_of(shown.figure)
    for index, step in enumerate(shown.figure):
        if isinstance(step.event, ev.SearchEntered | ev.CandidatesFound | ev.LayerBuilt):
            component = channels_at(shown.graph, frames, index)["component"]
            edges = [step.event.edge] if isinstance(step.event, ev.SearchEntered) else step.event.edges
            said += [0 != component[u] != component[v] != 0 for u, v in edges]
    assert said
    assert all(said)


@pytest.mark.parametrize("key", KEYS)
def test_a_figure_shows_nothing_before_its_term(key):
    channels = {"marked": "marked", "layer": "layer", "component": "component", "tagged": "tagged", "witness": "W"}
    strokes = {"numbered": "augmenting sequence", "layer": "layer", "preferred": "preferred path"}
    used = set()
    for replay in replays(key):
        for frame in replay["frames"]:
            used |= {*frame["values"], *(channels[name] for name in frame["changes"] if name in channels)}
            used |= {strokes[look] for _, _, look, _ in frame["pointers"] if look in strokes}
            used |= {"S_k"} if frame["k"] else set()
            used |= {"w_0" for _, role in frame["rings"] if re.match("[wz]_", role)}
        early = [
            caption
            for term, caption in [("S_k", "S_k: degree ≥ k"), ("tagged", "tagged")]
            if HOME[term] > KEYS.index(key)
        ]
        assert set(early) <= set(replay["lesson"]["unlisted"])
    assert [term for term in used if HOME[term] > KEYS.index(key)] == []


def test_a_value_stands_above_a_figure_only_while_its_words_use_it():
    def values(key):
        return [set(frame["values"]) - {"Δ", "k"} for frame in replays(key)[0]["frames"]]

    assert values("problem")[0] == set()
    assert values("problem")[-1] == {"Δ*"}
    assert set().union(*values("search")) == set()
    assert values("layers") == [set()] * (len(values("layers")) - 1) + [{"h"}]


def test_a_figure_dims_the_rest_but_never_while_it_waits_for_a_click():
    assert all(frame["dims"] for frame in replays("search")[0]["frames"])
    for key in basics.ENTRIES:
        start = packed()[key]["task"]["start"]
        assert not packed()[key]["reels"][start["reel"]]["replay"]["frames"][start["step"]]["dims"]


@pytest.mark.parametrize("key", ["swap", "sequences", "layers", "search", "rounds"])
def test_each_step_of_a_procedure_stands_at_a_line_of_its_pseudocode(key):
    replay = replays(key)[0]
    ((title, procedure),) = replay["pseudocode"].items()
    lines = {frame["line"] for frame in replay["frames"]}
    assert len(lines) >= 3
    assert lines <= {f"{title}.{line}" for line in procedure["lines"]}
