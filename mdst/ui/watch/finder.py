"""Finds a vertex by name and shows its neighbourhood at the current step."""

from __future__ import annotations

import streamlit as st

from mdst.trace.frames import channels_at
from mdst.trace.wording import count
from mdst.ui.common.session import Session
from mdst.ui.common.text import literal


def vertex_finder(current: Session) -> None:
    typed = st.text_input(
        "**Neighbourhood of a vertex**", placeholder="Its name, then Enter", key="neighbourhood", width=300
    )
    if not typed.strip():
        return
    # plotly is imported only now, to keep it off the way to the first screen.
    from mdst.ui.common.chart import palette, show_chart
    from mdst.view.neighbourhood import Neighbourhood, find_vertex, neighbourhood_figure

    graph, step = current.showing.run.graph, current.view.get("step", 0)
    centre = find_vertex(graph, typed)
    if centre is None:
        st.markdown(f"No vertex has “{literal(typed)}” in its name.")
        return
    found = Neighbourhood.of(graph, channels_at(graph, current.showing.frames, step)["tree"] == 1, centre)
    total, drawn = len(found.in_tree) + len(found.others), sum(map(len, found.drawn()))
    st.markdown(
        f"At step {step:,}, **{literal(str(graph.names[centre]))}** has degree {len(found.in_tree):,} in the tree, "
        f"out of {count(total, 'neighbour')}."
        + (f" Of each kind the busiest are drawn, {drawn} in all." if drawn < total else "")
    )
    show_chart(neighbourhood_figure(graph, found, palette()), "neighbours")
