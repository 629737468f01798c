"""The five pages, and the links to them."""

from __future__ import annotations

from typing import Any

import streamlit as st

from mdst.site import ROOT
from mdst.ui.commands.desk import desk

WATCH = ""
TITLES = {WATCH: "Watch", "lesson": "Lesson", "practice": "Practice", "editor": "Editor", "compare": "Compare"}


def pages() -> dict[str, Any]:
    """By their paths."""
    return {
        path: st.Page(ROOT / "pages" / f"{title.lower()}.py", title=title, default=path == WATCH)
        for path, title in TITLES.items()
    }


def go_to(path: str) -> None:
    """For an action."""
    if path in TITLES:
        desk().go_to(path)


def page_links(all_pages: dict[str, Any]) -> None:
    """In the sidebar, and across the top of the page for when the sidebar is closed, as it is on a phone."""
    st.sidebar.markdown("**mdst** · minimum degree trees")
    for place, key in ((st.sidebar, "links"), (st, "tabs")):
        row = place.container(key=key, horizontal=True)
        for page in all_pages.values():
            row.page_link(page)
