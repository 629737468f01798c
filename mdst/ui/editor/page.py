"""The Editor page: the board, and what its clicks do."""

from __future__ import annotations

import streamlit as st

from mdst.formats.writing import write_graph
from mdst.jobs.subjects.source import Source
from mdst.teaching.editor.actions import Editor
from mdst.teaching.editor.board import board_payload
from mdst.ui.common.player import Pick, show_board
from mdst.ui.editor.model import editor, loading, run
from mdst.ui.editor.sidebar import start_controls


def editor_page() -> None:
    loading().collect()
    with st.sidebar:
        has_message = start_controls()
    show_board("editor", board_payload(editor()), lambda pick: _apply(editor(), pick))
    with st.sidebar:
        _download(editor(), with_hints=not has_message)  # the sidebar has no room for both


def _apply(editor: Editor, pick: Pick) -> None:
    button, _, text = (pick.button or "").partition(":")  # see mdst/view/player/editing/workbench.js
    if button == "join" and pick.edge is not None:
        editor.join(*pick.edge)
    elif button == "join" and pick.vertex is not None and pick.point is not None:
        editor.join(pick.vertex, pick.point)
    elif pick.point is not None and pick.to is not None:
        editor.draw(pick.point, pick.to)
    elif button == "run":
        if editor.check_ready():
            run(Source(editor.sketch.graph, editor.sketch.title))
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
            "Ctrl+Z undoes, Ctrl+Shift+Z redoes, Delete removes what is selected and Esc cancels. "
            "Drag with Shift to move a vertex."
        )
