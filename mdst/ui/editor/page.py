"""The Editor page: the buttons and the board."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mdst.formats.writing import write_graph
from mdst.jobs.source import Source
from mdst.teaching.editor.actions import NUDGES, TOOLS, Editor
from mdst.teaching.editor.scene import board_payload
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
        wants_run = _tool_row(editor)
    _vertex_row(editor)
    if wants_run and editor.check_ready():
        run(Source(editor.sketch.graph, editor.sketch.title))
    show_board(_BOARD, board_payload(editor), on_pick)
    with st.sidebar:
        _download(editor, with_hints=not has_message)  # the sidebar has no room for both


def _apply(editor: Editor, pick: Pick) -> None:
    if pick.button is not None:
        editor.press(pick.button)
    elif pick.edge is not None:
        editor.click_edge(*pick.edge)
    elif pick.vertex is not None and pick.point is not None:
        editor.drag(pick.vertex, pick.point)
    elif pick.vertex is not None:
        editor.click_vertex(pick.vertex)
    elif pick.point is not None:
        editor.click_point(pick.point)


# No button is ever disabled: the screen can lag behind quick clicks, and a disabled button would swallow one.
def _tool_row(editor: Editor) -> bool:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        for tool, label in TOOLS.items():
            board_button(_BOARD, tool, label, type="primary" if tool == editor.tool else "secondary")
        st.space("stretch")
        board_button(_BOARD, "complete", "Complete tree")
        board_button(_BOARD, "clear", "Clear tree")
        st.space("stretch")
        board_button(_BOARD, "undo", "Undo")
        board_button(_BOARD, "redo", "Redo")
        st.space("stretch")
        return st.button("Run", type="primary", width=100)


def _vertex_row(editor: Editor) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        board_button(_BOARD, "add", "Add vertex")
        board_button(_BOARD, "fit", "Fit to board")
        st.space("stretch")
        st.caption("Selected vertex:", width="content")
        with (
            st.form("editor-rename", clear_on_submit=True, border=False, width=290),
            st.container(horizontal=True, gap="xsmall"),
        ):
            name = st.text_input("New name", placeholder="New name", label_visibility="collapsed")
            if st.form_submit_button("Rename"):
                editor.rename(name)
        for direction in NUDGES:
            board_button(_BOARD, direction, direction.capitalize())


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
            "**By keyboard:** type A or A-B in the box above the graph and press Enter to click that vertex or edge."
        )
