"""The sidebar's choices: which graph, and how to run it."""

from __future__ import annotations

from typing import Any

import streamlit as st

from mdst.jobs.kinds.solve import MOST_SECONDS
from mdst.jobs.subjects.upload import Upload
from mdst.report import METHOD_TITLES
from mdst.samples import samples
from mdst.solver.options import DEFAULT_TIME_LIMIT
from mdst.solver.paper.theorem import DEFAULT_EPSILON
from mdst.solver.start import default_start
from mdst.ui.common.binding import bound
from mdst.ui.common.session import session
from mdst.ui.kept.keeper import keeper

_STARTS = {
    "given": "The graph's own",
    "bfs": "Breadth-first (a bad start)",
    "dfs": "Depth-first",
    "random": "Random",
}


def take_upload() -> None:
    """Open the uploader's file if it is new. A callback can be lost or repeated when a lost connection stops a run."""
    current = session()
    file = st.session_state.get(f"file-{current.uploader}")
    if file is not None and file.file_id != current.file_id:
        current.file_id = file.file_id
        current.open(Upload(file.getvalue(), file.name))
        st.rerun()  # so that the top of the page keeps it


def graph_controls() -> None:
    chosen = session().showing.source.sample
    st.selectbox(
        "Sample",
        samples(),
        index=None if chosen is None else 0,
        format_func=lambda key: samples()[key].title,
        placeholder="Choose a sample",
        **bound("sample", chosen, _sample_chosen),
    )
    st.file_uploader("Or upload a graph or a run", key=f"file-{session().uploader}")
    _keeping_note()
    with st.popover("Or paste one", width="stretch"), st.form("paste", border=False, width=420):
        st.text_area("Edges, or a whole file", placeholder="a-b\nb -> c\n(1, 2)", height=200, key="pasted")
        st.form_submit_button("Show it", on_click=lambda: session().open(Upload(st.session_state.pasted.encode(), "")))


def run_controls() -> None:
    showing, job = session().showing, session().job
    options = job.work.options if job and job.work.subject is showing.source else showing.options
    graph = showing.source.graph
    starts = [start for start in _STARTS if start != "given" or graph.given_tree is not None]
    st.selectbox(
        "Starting tree",
        starts,
        format_func=_STARTS.__getitem__,
        **_option("start", options.start or default_start(graph)),
    )
    if options.start == "random":
        st.number_input("Seed", min_value=0, step=1, **_option("seed", options.seed))
    st.selectbox("Method", METHOD_TITLES, format_func=METHOD_TITLES.__getitem__, **_option("method", options.method))
    if options.method == "practical" or options.k is not None:
        hint = "Give a k to run AugSeqDegRed(k) once: it tries to bring every degree below k."
        _optional_number("k", "k", options.k, "Automatic", min_value=3, step=1, help=hint)
    if options.method == "paper":
        limits = {"min_value": 0.001, "max_value": 0.166, "step": 0.01, "format": "%g"}
        _optional_number("ε of Theorem 1", "epsilon", options.epsilon, str(DEFAULT_EPSILON), **limits)
        for phase in ("large", "small"):
            name = f"{phase}_step_threshold"
            label = f"{phase.capitalize()} steps from Δ ="
            _optional_number(label, name, getattr(options, name), "As published", min_value=0.0, step=1.0, format="%g")
    if options.method == "exact":
        _optional_number(
            "Seconds allowed",
            "time_limit",
            options.time_limit,
            f"{DEFAULT_TIME_LIMIT:g}",
            min_value=0.0,
            max_value=MOST_SECONDS,
            step=10.0,
            format="%g",
        )
    if graph.component_count > 1:
        st.checkbox("Largest component only", **_option("largest_component", options.largest_component))


def _keeping_note() -> None:
    record = keeper().graph
    with st.container():
        if record and record.whole is None:
            st.caption("This graph is too large for the browser to keep. After a reload you will need its file again.")


def _optional_number(label: str, name: str, value: float | None, placeholder: str, **settings: Any) -> None:
    if value is not None:  # a saved run or a link may hold a value beyond the widget's usual range
        value = type(settings["step"])(value)
        settings["min_value"] = min(settings["min_value"], value)
        if "max_value" in settings:
            settings["max_value"] = max(settings["max_value"], value)
    st.number_input(label, value=None, placeholder=placeholder, **settings, **_option(name, value))


def _option(name: str, value: object) -> dict[str, Any]:
    """Tie a widget to one of the session's options."""
    return bound(f"option-{name}", value, lambda new: session().change(**{name: new}))


def _sample_chosen(key: str | None) -> None:
    if key is not None:
        session().choose_sample(key)
