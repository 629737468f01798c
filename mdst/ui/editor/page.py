"""The Editor page: the buttons and the board."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mdst.formats.writing import write_graph
from mdst.jobs.subjects.source import Source
from mdst.teaching.editor.actions import Editor
from mdst.teaching.editor.board import board_payload
from mdst.ui.common.player import Pick, board_button, hear_picks, show_board
from mdst.ui.editor.sidebar import run, start_controls

_BOARD = "editor"


def editor_page() -> None:
    editor: Editor = st.session_state.setdefault("editor", Editor())
    on_pick = partial(_apply, editor)
    hear_picks(_BOARD, on_pick)
    with st.sidebar:
        has_message = start_controls(editor)
    with st.container(key="lead"):
        wants_run = _tree_row()
    if wants_run and editor.check_ready():
        run(Source(editor.sketch.graph, editor.sketch.title))
    show_board(_BOARD, board_payload(editor), on_pick)
    with st.sidebar:
        _download(editor, with_hints=not has_message)  # the sidebar has no room for both


def _apply(editor: Editor, pick: Pick) -> None:
    button, _, text = (pick.button or "").partition(":")  # see mdst/view/player/editing/workbench.js
    if button == "join" and pick.edge is not None:
        editor.join(*pick.edge)
    elif button == "join" and pick.vertex is not None and pick.point is not None:
        editor.join(pick.vertex, pick.point)
    elif button == "list":
        editor.type_list(text)
    elif button == "rename":
        editor.rename(text)
    elif button:
        editor.press(button)
    elif pick.edge is not None:
        editor.click_edge(*pick.edge)
    elif pick.vertex is not None and pick.point is not None:
        editor.drag(pick.vertex, pick.point)
    elif pick.vertex is not None:
        editor.click_vertex(pick.vertex)
    elif pick.point is not None:
        editor.click_point(pick.point)


# No button is ever disabled: the screen can lag behind quick clicks, and a disabled button would swallow one.
def _tree_row() -> bool:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        board_button(_BOARD, "complete", "Complete tree")
        board_button(_BOARD, "clear", "Clear tree")
        return st.button("Run", type="primary")


def _download(editor: Editor, with_hints: bool) -> None:
    st.download_button(
        "Download the sketch",
        lambda: write_graph(editor.sketch.graph, "json"),
        "sketch.json",
        "application/json",
        on_click="ignore",
        disabled=not editor.sketch.places,
        width="stretch",
    )
    if with_hints:
        st.caption(
            "The file opens again with its positions and tree.\n\n"
            "**By keyboard:** type A or A-B in the box above the graph and press Enter to click that vertex or edge. "
            "Ctrl+Z undoes, Ctrl+Shift+Z redoes, Delete removes what is selected and Esc cancels."
        )
