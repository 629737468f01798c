"""What every page has: its title, the links to the others, and a layout that fits a projector."""

from __future__ import annotations

import streamlit as st

from mdst.ui.common.navigation import page_links
from mdst.ui.common.session import session
from mdst.ui.internals.style import page_style


def open_page(title: str) -> None:
    st.set_page_config(f"{title} · mdst", layout="wide", initial_sidebar_state=260)
    st.html(page_style())
    session().collect()
    page_links()


def lead(markdown: str) -> None:
    """The sentences at the top of a page, clear of Streamlit's own buttons."""
    st.container(key="lead").markdown(markdown)
