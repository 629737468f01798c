"""What the user can take away. Files are made only when they are asked for."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial

import numpy as np
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mdst.errors import InputError
from mdst.formats.writing import write_graph
from mdst.graph import Graph
from mdst.saved.link import Link, write_link
from mdst.saved.run_file import write_run
from mdst.ui.common.session import Session
from mdst.ui.common.text import literal
from mdst.view import export
from mdst.view.payload import WHOLE_UP_TO_VERTICES

_TREE_FORMATS = {"csv": "CSV", "graphml": "GraphML", "json": "JSON"}


def downloads(current: Session) -> None:
    run, frames, title = current.showing.run, current.showing.frames, current.showing.source.title
    graph = run.graph

    def this_step(draw: Callable[..., str]) -> str:
        view = current.view  # as it is at the click, not as it was when the button was made
        positions = np.array(view["positions"]).reshape(-1, 2) if view.get("positions") else None
        return draw(graph, frames, view.get("step", 0), view.get("view"), positions)

    with _row("The whole replay"):
        _download("Offline HTML", "replay.html", lambda: export.replay_html(graph, frames, title))
        _download("Run file", "run.json", partial(write_run, run, title))
    with _row("This step"):
        _download(
            "SVG", "step.svg", partial(this_step, export.step_svg), _too_large(graph, export.svg.SVG.most_vertices)
        )
        st.button("PNG", key="save-png", disabled=graph.n > WHOLE_UP_TO_VERTICES)  # served by the browser
        _download(
            "TikZ", "step.tex", partial(this_step, export.step_tikz), _too_large(graph, export.tikz.TIKZ.most_vertices)
        )
    with _row("The final tree"):
        for kind, label in _TREE_FORMATS.items():
            make = partial(lambda kind: write_graph(graph.spanning(run.tree), kind), kind)
            _download(label, f"tree.{kind}", make, _unwritable(graph, kind))


def link_to_this_step(current: Session) -> None:
    source, view = current.showing.source, current.view
    link = Link(
        source.sample or source.graph,
        current.showing.options,
        view.get("step", 0),
        view.get("view"),
        current.showing.link_version,
    )
    showing = current.showing
    query = write_link(link) if showing.repeatable else None
    with _row(f"Link to step {link.step:,}"):
        if query:
            st.button("Copy", key="copy-link")  # served by the browser
            # Not st.code, whose highlighter would double what the first screen has to load.
            address = f"{(st.context.url or '').rstrip('/')}/?{query}"
            st.html(f'<code class="mdst-link">{html.escape(address)}</code>')
        elif not showing.repeatable:
            cause = "came from a run file" if showing.from_run_file else "was stopped before its end"
            st.caption(
                f"A link solves the graph again, and this run {cause}, so its steps could differ. "
                f"Pass on the run file or the offline HTML instead, and name step {link.step:,}."
            )
        else:
            st.caption("This graph is too large for a link. Pass on the run file or the offline HTML instead.")


def _row(label: str) -> DeltaGenerator:
    row = st.container(horizontal=True, vertical_alignment="center")
    row.markdown(f"**{label}**", width=140)
    return row


def _download(label: str, filename: str, make: Callable[[], str | bytes], obstacle: str | None = None) -> None:
    """Obstacles are found beforehand, because a download that fails cannot say why."""
    hint = obstacle and literal(obstacle)
    st.download_button(label, make, filename, on_click="ignore", disabled=obstacle is not None, help=hint)


def _too_large(graph: Graph, limit: int) -> str | None:
    return f"Only for graphs of up to {limit:,} vertices." if graph.n > limit else None


def _unwritable(graph: Graph, kind: str) -> str | None:
    odd_names = [name for name in graph.names if not str(name).isprintable()]
    try:
        write_graph(Graph.build(odd_names, [], []), kind)
    except InputError as error:
        return str(error)
    return None
