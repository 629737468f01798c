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
    """In the sidebar, and across the top of the page for when the sidebar is closed, as it is on a phone."""
    st.sidebar.markdown("**mdst** · minimum degree trees")
    for place, key in ((st.sidebar, "links"), (st, "tabs")):
        row = place.container(key=key, horizontal=True)
        for page, label in PAGES.items():
            row.page_link(page, label=label)
