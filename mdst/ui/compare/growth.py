"""The experiment that measures how work and time grow with the number of edges."""

from __future__ import annotations

import streamlit as st

from mdst.comparison import SECONDS_ALLOWED, edge_counts
from mdst.generators import FAMILIES
from mdst.jobs.kinds.measure import Experiment, MeasureGrowth
from mdst.report import METHOD_TITLES
from mdst.ui.commands.controls import choice, choices, command
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.job_slot import JobSlot
from mdst.view.charts import growth

_SLOT: JobSlot[Experiment] = JobSlot("experiment")
_QUESTION = (
    "**Near-linear** means that the work grows barely faster than **m**, the number of edges. On log axes, work that "
    "grows like mˢ is a line of **slope** s: at slope 1 ten times the edges cost ten times the work, and at slope 2 a "
    "hundred times. The paper proves near-linear time for its ImprovedMDST, which leaves graphs like these almost or "
    "wholly untouched. So this measures our practical schedule of the same swaps, which has no such proof."
)
_CAVEAT = (
    "Edges scanned counts each look at an edge in the search for swaps and lower bounds, and is the same on every "
    "machine. Time is that of compiled code, and the best of a few runs where they are short. It varies with the "
    "machine's load, and fixed costs flatten it at small sizes. "
    "A fitted slope describes these graphs and proves nothing about others."
)


def growth_experiment() -> None:
    st.markdown(_QUESTION)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        titles = {key: family.title for key, family in FAMILIES.items()}
        family = choice(
            st.selectbox, "Family", "grown", "scale-free", options=titles, format_func=titles.get, width=210
        )
        sizes = 10_000, 100_000, 1_000_000
        choice(st.selectbox, "Edges, up to", "grown-to", sizes[1], options=sizes, format_func="{:,}".format, width=140)
        command("Run the experiment", "grow", _begin, type="primary")
        choice(st.checkbox, "Also its predecessor, Fürer–Raghavachari", "with-rival", False)
    with st.container():
        experiment = _SLOT.outcome()
    if experiment is None:
        st.caption(f"{FAMILIES[family].about} A run that passes {SECONDS_ALLOWED:g} s is stopped and ends its line.")
    else:
        _show(experiment)


def _begin() -> None:
    methods = ["practical", "furer-raghavachari"] if choices()["with-rival"] else ["practical"]
    _SLOT.begin(MeasureGrowth(choices()["grown"], methods, edge_counts(choices()["grown-to"])))


def _show(experiment: Experiment) -> None:
    family = FAMILIES[experiment.family]
    stops = [
        f"{METHOD_TITLES[method]} was stopped after {SECONDS_ALLOWED:g} s at m = {results[-1].m:,}, "
        "so that run is neither drawn nor fitted."
        for method, results in experiment.series.items()
        if not results[-1].finished
    ]
    st.markdown(" ".join([f"**Measured: {family.title}.** {family.about}", *stops]))
    work, time = st.columns(2)
    with work:
        show_chart(growth(experiment.series, "edges_scanned", "Work: edges scanned", palette()), "work")
    with time:
        show_chart(growth(experiment.series, "seconds", "Time in seconds", palette()), "time")
    st.caption(_CAVEAT)
