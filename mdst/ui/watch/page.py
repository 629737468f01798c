"""The first screen: the player on the current graph."""

from __future__ import annotations

import time
from functools import partial

import streamlit as st

from mdst.ui.commands.desk import desk
from mdst.ui.common.player import show_run
from mdst.ui.common.session import Session, session
from mdst.ui.common.status import show_status
from mdst.ui.common.text import literal
from mdst.ui.watch.controls import graph_controls, run_controls
from mdst.ui.watch.doubt_panel import doubt_panel
from mdst.ui.watch.finder import vertex_finder
from mdst.ui.watch.offers import explain_thresholds, offer_exact, take_story_offers
from mdst.ui.watch.reading import headline, reading_report
from mdst.ui.watch.takeaway import share_and_export

# Seconds. A newcomer's browser fetches some forty scripts for the widgets, and would show no player until it had them.
_HEAD_START = 0.3


def watch_page() -> None:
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
    _player(current)
    with corner:
        share_and_export(current)
    vertex_finder(current)
    with st.sidebar:
        graph_controls()
        with st.expander("Method and options", key="options"):
            run_controls()
    reading_report(current.showing)


def _player(current: Session) -> None:
    showing, request = current.showing, None if current.job else current.request
    desk().actions["view"] = partial(setattr, current, "reported")
    take_story_offers()
    live = bool(st.session_state.get("share") or st.session_state.get("neighbourhood"))
    show_run(showing, request, live)
    if not current.has_watched:
        current.has_watched = True
        time.sleep(_HEAD_START)
