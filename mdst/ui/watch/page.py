"""The first screen: the player on the current graph."""

from __future__ import annotations

import time

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mdst.saved.link import is_link
from mdst.ui.common.player import show_player
from mdst.ui.common.session import session
from mdst.ui.common.status import show_status
from mdst.ui.common.text import literal
from mdst.ui.internals.widgets import changed_outside_the_fragment
from mdst.ui.watch.controls import graph_controls, run_controls, take_upload
from mdst.ui.watch.doubt_panel import doubt_panel
from mdst.ui.watch.finder import vertex_finder
from mdst.ui.watch.offers import explain_thresholds, offer_exact, take_offer
from mdst.ui.watch.reading import headline, reading_report
from mdst.ui.watch.takeaway import share_and_export

# Seconds. A newcomer's browser fetches some forty scripts for the widgets, and would show no player until it had them.
_HEAD_START = 0.3


def watch() -> None:
    if is_link(st.query_params):
        session().follow(st.query_params.to_dict())
        st.query_params.clear()  # the address would otherwise go on naming a step that the user has left
        st.rerun()  # so that the top of the page keeps it
    take_upload()
    current = session()
    with st.container():  # always there, so that the player keeps its place on the page
        show_status()
        if current.returning:  # the first sample must not stand in for the visitor's own graph
            return
        if back := current.awaited:
            way = "Upload its file again to go on where you were." if back.sha256 else "Make or upload it again."
            st.info(literal(f"“{back.title}” was too large for this browser to keep. {way}"))
        doubt_panel()
        with st.container(key="headline", horizontal=True, vertical_alignment="center"):
            headline(current.showing)
            offer_exact(current.showing)
            corner = st.container(key="corner", width="content")
        explain_thresholds(current.showing)
    _player(corner)
    with st.sidebar:
        graph_controls()
        with st.expander("Method and options", key="options"):
            run_controls()
    reading_report(current.showing)


@st.fragment
def _player(corner: DeltaGenerator) -> None:
    if changed_outside_the_fragment() or st.session_state.pop("offer-taken", False):
        st.rerun()
    current = session()
    showing, request = current.showing, None if current.job else current.request
    current.reported = show_player("watch", showing.payload, request, showing.course, take_offer) or current.reported
    if not current.has_watched:
        current.has_watched = True
        time.sleep(_HEAD_START)
    with corner:  # from here, because what it offers follows the player's step
        share_and_export(current)
    vertex_finder(current)
