"""The Compare page: a tab for each question. Only the open one is drawn."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import streamlit as st

from mdst.ui.commands.controls import bound, choices
from mdst.ui.common.status import show_status
from mdst.ui.compare.growth import growth_tab
from mdst.ui.compare.methods import methods_tab
from mdst.ui.compare.race import race_tab
from mdst.ui.compare.theorem import theorem_tab
from mdst.ui.watch.controls import graph_controls

# Short, so that a phone shows all of them.
_TABS = {"The race": race_tab, "Your graph": methods_tab, "The theorem": theorem_tab, "Growth": growth_tab}
_ABOUT_THE_OPEN_GRAPH = (methods_tab, theorem_tab)


def compare_page() -> None:
    st.html(Path(__file__).with_name("compare.css"))
    title = choices().setdefault("compare-tab", next(iter(_TABS)))
    if _TABS[title] in _ABOUT_THE_OPEN_GRAPH:
        with st.sidebar:
            graph_controls()
    with st.container():  # always there, so that the tabs keep their place
        show_status()
    key = bound("compare-tab", title, partial(choices().__setitem__, "compare-tab"))["key"]
    tabs = st.container(key="compare").tabs(list(_TABS), default=title, key=key, on_change="rerun")
    with tabs[list(_TABS).index(title)]:
        _TABS[title]()
