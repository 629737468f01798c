"""The Practice page: an exercise on the board, or its worked answer in the player."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mdst.samples import samples
from mdst.teaching.exercises import EXERCISES, Exercise
from mdst.ui.common.binding import bound
from mdst.ui.common.player import Pick, Request, show_board, show_player
from mdst.ui.common.shell import lead
from mdst.ui.practice.attempts import FRESH, Attempts, attempts
from mdst.view.payload import player_payload

_LARGEST_SEED = 999_999_999


def practice_page() -> None:
    current = attempts()
    attempt = current.attempt
    actions = {"check": attempt.check, "undo": attempt.undo, "clear": attempt.clear, "hint": attempt.hint}
    for key, action in actions.items():  # not as callbacks, which could overtake a click on the board just before
        if st.session_state.get(f"practice-{key}"):
            action()

    with st.container():  # always there, so that the board keeps its place on the page
        if current.misfit == current.name:
            st.warning("Some of the moves kept in this browser do not fit this graph. Those before them are back.")
    current.misfit = ""
    with st.sidebar:
        _menu(current)
    if current.shows_answer:
        worked = attempt.worked()
        lead(f"**Worked answer.** {worked.guide} Your own attempt is kept.")
        st.button("Back to my attempt", type="primary", on_click=current.toggle_answer)
        request = Request(f"{current.name}-{current.answers_opened}", worked.step, "drawn")
        _answer(player_payload(attempt.graph, worked.frames), request)
    else:
        lead(attempt.task)
        _buttons(current)
        payload = player_payload(attempt.graph, [attempt.frame()])
        show_board("practice", payload, partial(_pick, attempt))


@st.fragment
def _answer(payload: str, request: Request) -> None:
    show_player("practice-answer", payload, request)


def _buttons(current: Attempts) -> None:
    attempt = current.attempt
    with st.container(horizontal=True):
        st.button(attempt.check_label, key="practice-check", type="primary")
        st.button("Undo", key="practice-undo", disabled=not attempt.moves)
        st.button("Start again", key="practice-clear", disabled=not attempt.moves)
        st.button("Hint", key="practice-hint", disabled=attempt.solved)
        st.button("Worked answer", on_click=current.toggle_answer)


def _menu(current: Attempts) -> None:
    kind = current.kind
    st.radio(
        "Exercise",
        list(EXERCISES),
        format_func=lambda key: EXERCISES[key].title,
        **bound("practice-kind", kind, partial(setattr, current, "kind")),
    )
    st.selectbox(
        "Graph",
        [*EXERCISES[kind].sample_ks, FRESH],
        format_func=lambda key: "A fresh graph" if key == FRESH else samples()[key].title,
        **bound(f"practice-graph-{kind}", current.graph, partial(current.graphs.__setitem__, kind)),
    )
    st.button("New fresh graph", on_click=current.next_fresh_graph, width="stretch")
    if current.graph == FRESH:
        st.number_input(
            "Seed",
            min_value=0,
            max_value=_LARGEST_SEED,
            help="The same seed gives everyone the same graph.",
            **bound(
                f"practice-seed-{kind}", min(current.seed, _LARGEST_SEED), partial(current.seeds.__setitem__, kind)
            ),
        )
    solved = [f"{exercise.title}: {done}" for key, exercise in EXERCISES.items() if (done := current.solved(key))]
    if solved:
        st.caption("  \n".join(["**Graphs solved**", *solved]))


def _pick(attempt: Exercise, pick: Pick) -> None:
    number = {str(name): vertex for vertex, name in enumerate(attempt.graph.names)}
    # A click can arrive after the graph has changed.
    if pick.edge and set(pick.edge) <= number.keys():
        ends = number[pick.edge[0]], number[pick.edge[1]]
        if attempt.graph.edge_ids(*ends) >= 0:
            attempt.pick_edge(ends)
    elif pick.vertex in number and pick.point is None:
        attempt.pick_vertex(number[pick.vertex])
