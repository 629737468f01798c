"""The experiment that measures how work and time grow with the number of edges."""

from __future__ import annotations

import streamlit as st

from mdst.comparison import RIVALS, SECONDS_ALLOWED, edge_counts
from mdst.generators import FAMILIES
from mdst.jobs.kinds.measure import Experiment, MeasureGrowth
from mdst.ui.commands.controls import choice, choices, command
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.job_slot import JobSlot
from mdst.ui.compare.answers import growth_answer
from mdst.ui.compare.everyones import everyones_outcome
from mdst.view.charts import growth

_SLOT: JobSlot[Experiment] = JobSlot("experiment")
_FIRST_FAMILY, _FIRST_SIZE = "scale-free", 100_000
_CAVEAT = (
    "The rounds run under our schedule, with its finishing steps, for which the paper proves no running time. "
    "Edges scanned are the same on every machine; seconds are not. Other graphs may behave otherwise."
)


def growth_tab() -> None:
    """Everyone sees the same first experiment, until they run their own."""
    with st.container():
        experiment = _SLOT.outcome()
        if _SLOT.vacant:
            experiment = everyones_outcome(_work(_FIRST_FAMILY, _FIRST_SIZE, False))
    with st.container():  # always there, so that the controls keep their place
        if experiment:
            _show(experiment)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        titles = {key: family.title for key, family in FAMILIES.items()}
        choice(st.selectbox, "Graphs", "grown", _FIRST_FAMILY, options=titles, format_func=titles.get, width=200)
        sizes = 10_000, 100_000, 1_000_000
        choice(
            st.selectbox, "Edges, up to", "grown-to", _FIRST_SIZE, options=sizes, format_func="{:,}".format, width=140
        )
        choice(st.checkbox, "Also the older method, Fürer–Raghavachari", "with-rival", False)
        command("Measure these", "grow", _begin, type="primary")
    st.caption(_CAVEAT)


def _work(family: str, most_edges: int, with_rival: bool) -> MeasureGrowth:
    return MeasureGrowth(family, tuple(RIVALS) if with_rival else ("practical",), tuple(edge_counts(most_edges)))


def _begin() -> None:
    _SLOT.begin(_work(choices()["grown"], choices()["grown-to"], choices()["with-rival"]))


def _show(experiment: Experiment) -> None:
    family = FAMILIES[experiment.family]
    stops = [
        f"{RIVALS[method]}: the run on {results[-1].m:,} edges was stopped at {SECONDS_ALLOWED:g} s, and is left out."
        for method, results in experiment.series.items()
        if not results[-1].finished
    ]
    st.container(key="answer").markdown(growth_answer(experiment.series))
    st.markdown(" ".join([f"**{family.title} graphs.** {family.about}", *stops]))
    work, time = st.columns(2)
    with work:
        show_chart(growth(experiment.series, "edges_scanned", "Work: edges scanned", palette()), "work")
    with time:
        show_chart(growth(experiment.series, "seconds", "Seconds", palette()), "time")
