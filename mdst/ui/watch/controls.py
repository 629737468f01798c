"""The sidebar's choices: which graph, and how to run it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import streamlit as st

from mdst.jobs.kinds.solve import MOST_SECONDS
from mdst.report import METHOD_TITLES
from mdst.samples import samples
from mdst.solver.options import DEFAULT_TIME_LIMIT, Options
from mdst.solver.paper.theorem import DEFAULT_EPSILON
from mdst.solver.start import default_start
from mdst.ui.commands.controls import bound, file_control, optional_number, paste_control
from mdst.ui.common.session import session
from mdst.ui.kept.keeper import keeper

_STARTS = {
    "given": "The graph's own",
    "bfs": "Breadth-first (bad)",
    "dfs": "Depth-first",
    "random": "Random",
}


def graph_controls() -> None:
    st.selectbox(
        "Sample",
        placeholder="Choose a sample",
        **bound("sample", session().showing.source.sample, _sample_chosen, samples(), lambda key: samples()[key].title),
    )
    file_control("Or upload a graph or a run", "file", session().open)
    _keeping_note()
    with st.popover("Or paste one", width="stretch"):
        paste_control("Edges, or a whole file", "paste", session().open, placeholder="a-b\nb -> c\n(1, 2)", height=200)


def run_controls() -> None:
    showing, job = session().showing, session().job
    options = job.work.options if job and job.work.subject is showing.source else showing.options
    graph = showing.source.graph
    starts = {start: title for start, title in _STARTS.items() if start != "given" or graph.given_tree is not None}
    st.selectbox(
        "Starting tree",
        **_option("start", options.start or default_start(graph), starts),
    )
    if options.start == "random":
        st.number_input("Seed", min_value=0, step=1, **_option("seed", options.seed))
    st.selectbox("Method", **_option("method", options.method, METHOD_TITLES))
    if options.method == "practical" or options.k is not None:
        hint = "Give a k to run AugSeqDegRed(k) once: it tries to bring every degree below k."
        _number("k", "k", options, int, placeholder="Automatic", min=3, step=1, title=hint)
    if options.method == "paper":
        _number("ε of Theorem 1", "epsilon", options, placeholder=str(DEFAULT_EPSILON), min=0.001, max=0.166)
        for phase in ("large", "small"):
            label = f"{phase.capitalize()} steps from Δ ="
            _number(label, f"{phase}_step_threshold", options, placeholder="As published", min=0)
    if options.method == "exact":
        _number(
            "Seconds allowed", "time_limit", options, placeholder=f"{DEFAULT_TIME_LIMIT:g}", min=0, max=MOST_SECONDS
        )
    if graph.component_count > 1:
        st.checkbox("Largest component only", **_option("largest_component", options.largest_component))


def _keeping_note() -> None:
    record = keeper().graph
    with st.container():
        if record and record.whole is None:
            st.caption("This graph is too large for the browser to keep. After a reload you will need its file again.")


def _number(label: str, name: str, options: Options, kind: type = float, **attributes: Any) -> None:
    def changed(new: float | None) -> None:
        session().change(**{name: None if new is None else kind(new)})

    optional_number(label, f"option-{name}", getattr(options, name), changed, **{"step": "any"} | attributes)


def _option(name: str, value: object, titles: Mapping[Any, str] | None = None) -> dict[str, Any]:
    """Tie a widget to one of the session's options."""
    return bound(
        f"option-{name}", value, lambda new: session().change(**{name: new}), titles, (titles or {}).__getitem__
    )


def _sample_chosen(key: str | None) -> None:
    if key is not None:
        session().choose_sample(key)
