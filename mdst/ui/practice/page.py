"""The Practice page: an exercise on the board, or its worked answer in the player."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mdst.samples import samples
from mdst.teaching.exercises import EXERCISES, Exercise
from mdst.ui.commands.controls import bound, command
from mdst.ui.common.player import Pick, show_board, show_player
from mdst.ui.common.request import Request
from mdst.ui.common.shell import lead
from mdst.ui.practice.attempts import FRESH, Attempts, attempts
from mdst.view.payload import player_payload

_LARGEST_SEED = 999_999_999


def practice_page() -> None:
    current = attempts()
    attempt = current.attempt
    with st.container():  # always there, so that the board keeps its place on the page
        if current.misfit == current.name:
            st.warning("Some of the moves kept in this browser do not fit this graph. Those before them are back.")
    current.misfit = ""
    with st.sidebar:
        _menu(current)
    if current.shows_answer:
        worked = attempt.worked()
        lead(f"**Worked answer.** {worked.guide} Your own attempt is kept.")
        command("Back to my attempt", "my-attempt", partial(current.show_answer, False), type="primary")
        request = Request(f"{current.name}-{current.answers_opened}", worked.step, "drawn")
        show_player("practice-answer", player_payload(attempt.graph, worked.frames), request)
    else:
        lead(attempt.task)
        _buttons(current)
        payload = player_payload(attempt.graph, [attempt.frame()])
        show_board("practice", payload, lambda pick: _pick(current.attempt, pick))


def _buttons(current: Attempts) -> None:
    """None is ever disabled: the screen can lag behind quick clicks, and a disabled button would swallow one."""
    with st.container(horizontal=True):
        command(current.attempt.check_label, "check", lambda: current.attempt.check(), type="primary")
        command("Undo", "undo", lambda: current.attempt.undo())
        command("Start again", "again", lambda: current.attempt.clear())
        command("Hint", "hint", lambda: current.attempt.hint())
        command("Worked answer", "answer", partial(current.show_answer, True))


def _menu(current: Attempts) -> None:
    kind = current.kind
    graphs = [*EXERCISES[kind].sample_ks, FRESH]
    st.radio(
        "Exercise",
        **bound("practice-kind", kind, partial(setattr, current, "kind"), EXERCISES, lambda key: EXERCISES[key].title),
    )
    st.selectbox(
        "Graph",
        **bound(
            f"practice-graph-{kind}",
            current.graph,
            lambda key: current.graphs.update({kind: key}),
            graphs,
            _graph_title,
        ),
    )
    command("New fresh graph", "fresh", current.next_fresh_graph, width="stretch")
    if current.graph == FRESH:
        st.number_input(
            "Seed",
            min_value=0,
            max_value=_LARGEST_SEED,
            help="The same seed gives everyone the same graph.",
            **bound(
                f"practice-seed-{kind}",
                min(current.seed, _LARGEST_SEED),
                lambda seed: current.seeds.update({kind: seed}),
            ),
        )
    solved = [f"{exercise.title}: {done}" for key, exercise in EXERCISES.items() if (done := current.solved(key))]
    if solved:
        st.caption("  \n".join(["**Graphs solved**", *solved]))


def _graph_title(key: str) -> str:
    return "A fresh graph" if key == FRESH else samples()[key].title


def _pick(attempt: Exercise, pick: Pick) -> None:
    number = {str(name): vertex for vertex, name in enumerate(attempt.graph.names)}
    # A click can arrive after the graph has changed.
    if pick.edge and set(pick.edge) <= number.keys():
        ends = number[pick.edge[0]], number[pick.edge[1]]
        if attempt.graph.edge_ids(*ends) >= 0:
            attempt.pick_edge(ends)
    elif pick.vertex in number and pick.point is None:
        attempt.pick_vertex(number[pick.vertex])
