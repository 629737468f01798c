"""The part of "Share and export" that is for a course: the lesson, a worksheet, and how to embed the player."""

from __future__ import annotations

from functools import partial
from typing import Literal

import streamlit as st

from mdst.jobs.kinds.export import MakeFile
from mdst.teaching.lesson.offline import lesson_html
from mdst.teaching.worksheet import worksheet
from mdst.ui.commands.controls import choice, choices
from mdst.ui.watch.rows import row
from mdst.ui.watch.slow_files import make_button, show_made

_EXERCISES = 4  # one of each kind
_SECONDS = 1.5
_SHEETS: dict[Literal["html", "tex"], str] = {"html": "To print", "tex": "LaTeX"}
_IFRAME = '<iframe src="replay.html" title="mdst replay" allowfullscreen\n  width="100%" height="600"></iframe>'
_NOTEBOOK = 'import mdst\nmdst.show(mdst.read_graph("graph.csv"))  # or any networkx graph'


def course_material() -> None:
    with row("lesson", "The lesson"):
        make_button(
            "lesson",
            "Lesson as HTML",
            "lesson.html",
            lambda: None,
            lambda: MakeFile("the lesson", lesson_html, _SECONDS),
        )
    show_made("lesson", None)
    _worksheet()
    with st.expander("Embed the player in a site or a notebook"):
        st.caption("Put the offline HTML beside your page. It opens at the step and view that you saved it from.")
        st.code(_IFRAME, language=None, wrap_lines=True)
        st.caption("In a Jupyter notebook, with no server:")
        st.code(_NOTEBOOK, language=None, wrap_lines=True)


def _worksheet() -> None:
    with row("worksheet", "A worksheet"):
        buttons = st.container(horizontal=True, width="content")
        choice(st.checkbox, "Solutions", "solutions", False)
        with st.container(horizontal=True, vertical_alignment="center", width="content", key="sheet-seed"):
            st.markdown("Seed", width="content")
            limits = {"min_value": 0, "max_value": 999_999}
            choice(st.number_input, "Seed", "sheet-seed", 0, width=70, label_visibility="collapsed", **limits)
    with buttons:
        for kind, label in _SHEETS.items():
            make_button("worksheet", label, f"worksheet.{kind}", _sheet, partial(_sheet_work, kind))
    show_made("worksheet", _sheet())


def _sheet() -> tuple[int, bool]:
    return choices()["sheet-seed"], choices()["solutions"]


def _sheet_work(kind: Literal["html", "tex"]) -> MakeFile:
    seed, solutions = _sheet()
    return MakeFile("the worksheet", partial(worksheet, kind, seed, _EXERCISES, solutions), _SECONDS)
