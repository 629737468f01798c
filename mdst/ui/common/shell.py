"""What every page has: its title, the links to the others, the kept work, and a layout that fits a projector."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st

from mdst.ui.common.navigation import page_links
from mdst.ui.common.session import session
from mdst.ui.common.style import page_style
from mdst.ui.internals.host import prepare_server
from mdst.ui.kept.keeper import keeper
from mdst.ui.kept.panel import forget_control, kept_notices, wait_for_records


def show_page(title: str, content: Callable[[], None]) -> None:
    prepare_server()
    st.set_page_config(f"{title} · mdst", layout="wide", initial_sidebar_state=260)
    st.html(page_style())
    kept = keeper()
    kept.listen()
    session().collect()
    kept.speak()
    page_links()
    forget_control(kept)
    if kept.waiting:  # without st.stop, which would drop an answer that has already come
        wait_for_records(kept)
    else:
        kept_notices(kept)
        content()


def lead(markdown: str) -> None:
    """The sentences at the top of a page, clear of Streamlit's own buttons."""
    st.container(key="lead").markdown(markdown)
