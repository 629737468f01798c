"""What every page has: its title, the links to the others, and a layout that fits a projector."""

from __future__ import annotations

import streamlit as st

from mdst.ui.common.session import session

PAGES = {
    "app.py": "Watch",
    "pages/lesson.py": "Lesson",
    "pages/practice.py": "Practice",
    "pages/editor.py": "Editor",
    "pages/compare.py": "Compare",
}

_STYLE = """<style>
[data-testid="stMain"] { scrollbar-gutter: stable; }
[data-testid="stMainBlockContainer"] { padding: 0.6rem 1rem 0; }
[data-testid="stMainBlockContainer"] > [data-testid="stVerticalBlock"] { gap: 0.5rem; }
[data-testid="stHeader"] { height: 2.6rem; min-height: 0; background: none; }
[data-testid="stHeader"], [data-testid="stHeader"] * { pointer-events: none; }
[data-testid="stHeader"] button, [data-testid="stHeader"] button * { pointer-events: auto; }
[data-testid="stStatusWidget"] { display: none; }
[data-testid="stSidebarHeader"] { height: 2rem; margin-bottom: -1.7rem; justify-content: end; }
[data-testid="stSidebarContent"] { padding-inline: 0.4rem; }
[data-testid="stSidebarUserContent"] { padding-bottom: 1rem; }
[data-testid="stSidebarUserContent"] [data-testid="stVerticalBlock"] { gap: 0.55rem; }
[data-testid="stSidebarUserContent"] .st-key-links[data-testid] {
  display: grid; grid-template-columns: repeat(3, 1fr); gap: 0.1rem 0.2rem;
}
[data-stale="true"]:has(.mdst-player) { opacity: 1 !important; }
[data-testid="stMain"] [data-testid="stCaptionContainer"] { opacity: 0.8; }
[data-testid="stFileUploaderDropzone"] { padding: 0.4rem; flex-direction: row; align-items: center; }
.st-key-lead { padding-right: 2.2rem; }
[data-testid="stSidebar"][aria-expanded="false"] ~ * .st-key-lead { padding-left: 2.4rem; }
.st-key-lead p { line-height: 1.35; }
.st-key-offer p { font-size: 0.875rem; line-height: 1.3; }
.st-key-headline > :first-child { flex: 1 1 0; }
[class*="st-key-progress-"] > :first-child { flex: 1 1 0; }
.mdst-link { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; user-select: all; }
[data-testid="stElementContainer"]:has(.mdst-link) { flex: 1 1 0; min-width: 0; }
.st-key-settle button { min-height: 0; padding: 0 0.6rem; }
.st-key-offer [data-testid="stAlertContainer"] { padding: 0.4rem 0.8rem; }
</style>"""


def open_page(title: str) -> None:
    st.set_page_config(f"{title} · mdst", layout="wide", initial_sidebar_state=260)
    st.html(_STYLE)
    session().collect()
    with st.sidebar:
        st.markdown("**mdst** · minimum degree trees")
        with st.container(key="links", horizontal=True):
            for page, label in PAGES.items():
                st.page_link(page, label=label)


def lead(markdown: str) -> None:
    """The sentences at the top of a page, clear of Streamlit's own buttons."""
    st.container(key="lead").markdown(markdown)
