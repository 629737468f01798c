"""The links to the five pages."""

from __future__ import annotations

import streamlit as st

PAGES = {
    "app.py": "Watch",
    "pages/lesson.py": "Lesson",
    "pages/practice.py": "Practice",
    "pages/editor.py": "Editor",
    "pages/compare.py": "Compare",
}


def page_links() -> None:
    with st.sidebar:
        st.markdown("**mdst** · minimum degree trees")
        with st.container(key="links", horizontal=True):
            for page, label in PAGES.items():
                st.page_link(page, label=label)
