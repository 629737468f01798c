"""The Compare page: the methods side by side, the theorem's promise, and how the running time grows."""

from __future__ import annotations

from pathlib import Path

import streamlit as st

from mdst.ui.common.status import show_status
from mdst.ui.compare.growth import growth_experiment
from mdst.ui.compare.methods import methods_table
from mdst.ui.compare.theorem import theorem_promise
from mdst.ui.watch.controls import graph_controls


def compare_page() -> None:
    st.html(Path(__file__).with_name("compare.css"))
    with st.sidebar:
        graph_controls()
    with st.container():  # always there, so that the tabs keep their place and the open one stays open
        show_status()
    methods, theorem, growth = st.container(key="lead").tabs(
        ["Four methods, one graph", "What does the theorem promise?", "Is it near-linear?"]
    )
    with theorem:
        theorem_promise()
    with growth:
        growth_experiment()
    with methods:  # last, so that the other tabs need not wait for it
        methods_table()
