"""The files of "Share and export"."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
import streamlit as st

from mdst.errors import InputError
from mdst.formats.writing import write_graph
from mdst.graph import Floats, Graph
from mdst.jobs.kinds.estimates import ITEMS_A_SECOND
from mdst.jobs.kinds.export import MakeFile, MakeSlides
from mdst.saved.run_file import write_run
from mdst.trace.view_names import View
from mdst.ui.common.session import Session
from mdst.ui.common.text import literal
from mdst.ui.watch.course_material import course_material
from mdst.ui.watch.rows import row
from mdst.ui.watch.slow_files import make_button, show_made
from mdst.view import export
from mdst.view.export.slides import SLIDE_FORMATS
from mdst.view.export.slides.choice import step_range
from mdst.view.payload import WHOLE_UP_TO_VERTICES, payload_id
from mdst.view.picture.parts import Room
from mdst.view.picture.shot import Shots

_TREE_FORMATS = {"csv": "CSV", "graphml": "GraphML", "json": "JSON"}
_SLIDE_LABELS = {"tex": "Beamer", "pptx": "PowerPoint", "gif": "GIF"}
_SLOW_FROM_ITEMS = 20_000  # vertices and edges
_USUAL_RANGE = 6
_LAYOUT_IS_SLOWER = 10  # than solving


def downloads(current: Session) -> None:
    _this_step(current)
    _slides(current)
    _replay(current)
    run = current.showing.run
    with row("tree", "The final tree"):
        for kind, label in _TREE_FORMATS.items():
            make = partial(lambda kind: write_graph(run.graph.spanning(run.tree), kind), kind)
            _download(label, f"tree.{kind}", make, _unwritable(run.graph, kind))
    course_material()


def _on_screen(current: Session) -> tuple[int, View | None, Floats | None]:
    view = current.view
    positions = np.array(view["positions"]).reshape(-1, 2) if view.get("positions") else None
    return view.get("step", 0), view.get("view"), positions


def _this_step(current: Session) -> None:
    graph, frames = current.showing.run.graph, current.showing.frames
    step, view, _ = _on_screen(current)
    large = graph.n > export.tikz.TIKZ.most_vertices
    whole = large and Shots(graph, frames, Room()).choose(step, view).diagram is None

    def drawn(draw: Callable[..., str]) -> str:
        return draw(graph, frames, *_on_screen(current))  # as it is at the click, not when the button was made

    def obstacle(limit: int) -> str | None:
        advice = f"The whole graph is drawn up to {limit:,} vertices. The close-up view works at any size."
        return advice if whole and graph.n > limit else None

    with row("step", "This step"):
        _download("SVG", "step.svg", partial(drawn, export.step_svg), obstacle(export.svg.SVG.most_vertices))
        no_png = obstacle(WHOLE_UP_TO_VERTICES)
        st.button("PNG", key="save-png", disabled=bool(no_png), help=no_png)  # served by the browser
        _download("TikZ", "step.tex", partial(drawn, export.step_tikz), obstacle(export.tikz.TIKZ.most_vertices))


def _slides(current: Session) -> None:
    showing, (step, view, positions) = current.showing, _on_screen(current)
    frames, last = showing.frames, len(showing.frames) - 1
    with row("slides", "Slides"):
        buttons = st.container(horizontal=True, width="content")
        ranged = st.toggle("A range of steps", key="slide-range")
    ends = None
    if ranged:
        with st.container(horizontal=True):
            start = max(0, min(step, last + 1 - _USUAL_RANGE))
            first = st.number_input("From step", value=start, width=150)
            ends = first, st.number_input("To step, included", value=min(last, start + _USUAL_RANGE - 1), width=150)
    else:
        st.caption("The story, with a slide for each scene.")

    def work(kind: str) -> MakeSlides:
        chosen = step_range(frames, *ends, SLIDE_FORMATS[kind].most_slides) if ends else None
        return MakeSlides(kind, showing.run.graph, frames, showing.source.title, chosen, view, positions)

    subject = payload_id(showing.payload), ends, view
    with buttons:
        for kind, label in _SLIDE_LABELS.items():
            make_button("slides", label, f"slides.{kind}", subject, partial(work, kind))
    show_made("slides", subject)


def _replay(current: Session) -> None:
    showing = current.showing
    graph, frames, title = showing.run.graph, showing.frames, showing.source.title

    def moment() -> tuple[int, View | None, int | None]:
        return *_on_screen(current)[:2], current.view.get("scene", 0)

    items, subject = graph.n + graph.m, (payload_id(showing.payload), moment())
    with row("replay", "The whole replay"):
        if items < _SLOW_FROM_ITEMS:
            _download(
                "Offline HTML",
                "replay.html",
                lambda: export.replay_html(graph, frames, title, *moment()),
            )
        else:
            page = partial(export.replay_html, graph, frames, title, *moment())
            work = partial(MakeFile, "the replay", page, _LAYOUT_IS_SLOWER * items / ITEMS_A_SECOND)
            make_button("replay", "Offline HTML", "replay.html", subject, work)
        _download("Run file", "run.json", partial(write_run, showing.run, title))
    show_made("replay", subject)


def _download(label: str, filename: str, make: Callable[[], str | bytes], obstacle: str | None = None) -> None:
    """Obstacles are found beforehand, because a download that fails cannot say why."""
    hint = obstacle and literal(obstacle)
    st.download_button(label, make, filename, on_click="ignore", disabled=obstacle is not None, help=hint)


def _unwritable(graph: Graph, kind: str) -> str | None:
    odd_names = [name for name in graph.names if not str(name).isprintable()]
    try:
        write_graph(Graph.build(odd_names, [], []), kind)
    except InputError as error:
        return str(error)
    return None
