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
from mdst.ui.commands.controls import bound, choices
from mdst.ui.common.session import Session
from mdst.ui.common.text import literal
from mdst.ui.watch.course_material import course_material
from mdst.ui.watch.rows import row
from mdst.ui.watch.slow_files import make_button, show_made
from mdst.view import export
from mdst.view.export.slides import SLIDE_FORMATS
from mdst.view.export.slides.choice import step_range
from mdst.view.payload import WHOLE_UP_TO_VERTICES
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
    with row("tree", "The final tree"):
        for kind, label in _TREE_FORMATS.items():
            obstacle = None if _is_large(current) else _unwritable(current.showing.run.graph, kind)
            _file(current, "tree", label, f"tree.{kind}", partial(_tree_writer, current, kind), obstacle)
    show_made("tree", _subject(current))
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
        st.button("PNG", key="browser--save-png", disabled=bool(no_png), help=no_png)  # served by the browser
        _download("TikZ", "step.tex", partial(drawn, export.step_tikz), obstacle(export.tikz.TIKZ.most_vertices))


def _slides(current: Session) -> None:
    last, step = len(current.showing.frames) - 1, _on_screen(current)[0]

    def set_range(wanted: bool) -> None:
        first = max(0, min(step, last + 1 - _USUAL_RANGE))
        choices()["range"] = [first, min(last, first + _USUAL_RANGE - 1)] if wanted else []

    ends = choices().setdefault("range", [])
    with row("slides", "Slides"):
        buttons = st.container(horizontal=True, width="content")
        st.toggle("A range of steps", **bound("ranged", bool(ends), set_range))
    if ends:
        with st.container(horizontal=True):
            for end, label in enumerate(("From step", "To step, included")):
                st.number_input(label, width=150, **bound(f"range-{end}", ends[end], partial(ends.__setitem__, end)))
    else:
        st.caption("The story, with a slide for each scene.")

    def work(kind: str) -> MakeSlides:
        showing, ends = current.showing, choices()["range"]
        chosen = step_range(showing.frames, ends[0], ends[1], SLIDE_FORMATS[kind].most_slides) if ends else None
        return MakeSlides(
            kind, showing.run.graph, showing.frames, showing.source.title, chosen, *_on_screen(current)[1:]
        )

    def subject() -> object:
        return current.showing.payload_id, tuple(choices()["range"]), _on_screen(current)[1]

    with buttons:
        for kind, label in _SLIDE_LABELS.items():
            make_button("slides", label, f"slides.{kind}", subject, partial(work, kind))
    show_made("slides", subject())


def _replay(current: Session) -> None:
    def page() -> Callable[[], str]:
        showing, moment = current.showing, (*_on_screen(current)[:2], current.view.get("scene", 0))
        return partial(export.replay_html, showing.run.graph, showing.frames, showing.source.title, *moment)

    def run_file() -> Callable[[], str | bytes]:
        return partial(write_run, current.showing.run, current.showing.source.title)

    with row("replay", "The whole replay"):
        _file(current, "replay", "Offline HTML", "replay.html", page)
        _file(current, "replay", "Run file", "run.json", run_file)
    show_made("replay", _subject(current))


def _tree_writer(current: Session, kind: str) -> Callable[[], str | bytes]:
    run = current.showing.run
    return partial(write_graph, run.graph.spanning(run.tree), kind)


def _is_large(current: Session) -> bool:
    return current.showing.run.graph.n + current.showing.run.graph.m >= _SLOW_FROM_ITEMS


def _subject(current: Session) -> object:
    return current.showing.payload_id, *(current.view.get(part) for part in ("step", "view", "scene"))


def _file(
    current: Session,
    row_name: str,
    label: str,
    filename: str,
    writer: Callable[[], Callable[[], str | bytes]],
    obstacle: str | None = None,
) -> None:
    """`writer` is asked at the click. That of a large graph works in the background, and so must pickle."""
    graph = current.showing.run.graph
    if not _is_large(current):
        _download(label, filename, lambda: writer()(), obstacle)
    else:
        seconds = _LAYOUT_IS_SLOWER * (graph.n + graph.m) / ITEMS_A_SECOND
        make_button(
            row_name, label, filename, partial(_subject, current), lambda: MakeFile(filename, writer(), seconds)
        )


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
