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


def page_links() -> None:
    """In the sidebar, and across the top of the page for when the sidebar is closed, as it is on a phone.

    hosts/door.js makes their clicks commands, since Streamlit's own links drop a widget's last change.
    """
    links = "".join(
        f'<a href="./{path}" data-page="{path}" aria-current="{"page" if path == desk().page else "false"}">{title}</a>'
        for path, title in TITLES.items()
    )
    brand = "<p><b>mdst</b> · minimum degree trees</p>"
    st.sidebar.html(f'{brand}<nav class="mdst-pages" aria-label="Pages">{links}</nav>')
    st.container(key="tabs").html(f'<nav class="mdst-pages" aria-label="Pages, at the top">{links}</nav>')
