"""The paper's rounds against Fürer–Raghavachari's passes, on one graph that is large enough to tell them apart."""

from __future__ import annotations

import streamlit as st

from mdst.jobs.kinds.measure import RunRace
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.compare.answers import race_answer
from mdst.ui.compare.everyones import everyones_outcome
from mdst.view.charts import race_curves

RACE = RunRace("scale-free", 5000)


def race_tab() -> None:
    race = everyones_outcome(RACE)
    if race is None:
        return
    st.container(key="answer").markdown(race_answer(race.rounds, race.passes))
    with st.container(key="course", height=380, border=False):  # compare.css lowers it on a short screen
        show_chart(race_curves(race.rounds, race.passes, palette()), "race", height="stretch")
    st.markdown(
        "Both swap edges of a tree. Fürer–Raghavachari, the older method, scans the graph in a **pass** to take one "
        "edge off one busy vertex. The paper's **round** takes many off with one scan."
    )
    st.caption(
        f"Measured from the same tree, on a random graph with a few hubs: {race.n:,} vertices, {race.m:,} edges. "
        "The schedule says which degree to aim at. The paper's own would not start on a graph this small. "
        "The counts are those of our code, which reads edges in batches; a pass could stop somewhat sooner."
    )
