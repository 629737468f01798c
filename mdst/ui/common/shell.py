"""Every run: first what the visitor has done is carried out, and then the page is only drawn."""

from __future__ import annotations

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from mdst.saved.link import is_link
from mdst.ui.commands.desk import Desk
from mdst.ui.commands.mounting import mount_door
from mdst.ui.common.navigation import TITLES, go_to, page_links, pages
from mdst.ui.common.session import session
from mdst.ui.common.style import page_style
from mdst.ui.kept.keeper import Keeper, keeper
from mdst.ui.kept.panel import forget_control, kept_notices

_COOKIE = "mdst-kept"  # says only that the browser has records, so that nobody else need wait for its answer


def show_page() -> None:
    if "desk" not in st.session_state:
        st.session_state.desk = _new_desk()
    desk, all_pages = st.session_state.desk, pages()
    page = st.navigation(list(all_pages.values()), position="hidden")
    with desk.in_use():
        desk.page = page.url_path
        _catch_up(desk)
        if desk.going_to and desk.going_to[0] != desk.page:
            st.switch_page(all_pages[desk.going_to[0]])
        st.set_page_config(f"{TITLES[desk.page]} · mdst", layout="wide", initial_sidebar_state=260)
        st.html(page_style())
        kept, door = keeper(), st.container(key="door")
        with door:
            # Apart from the rest, so that Streamlit's cache spares sending the graph again while it stays the same.
            mount_door("door-graph", kept.state() | {"graph": kept.graph_record()})
        page_links()
        forget_control()
        try:
            if not kept.waiting:  # the defaults should not flash up in place of a returning visitor's work
                kept_notices(kept)
                page.run()
                desk.has_drawn = True
        except Exception:
            _answer(desk, kept, door)
            raise
        _answer(desk, kept, door)


def lead(markdown: str) -> None:
    """The sentences at the top of a page, clear of Streamlit's own buttons."""
    st.container(key="lead").markdown(markdown)


def _new_desk() -> Desk:
    desk, kept = Desk(), Keeper(expects_records=_COOKIE in st.context.cookies)
    desk.belongings["keeper"] = kept
    desk.actions |= {"records": kept.hear, "go": go_to}
    desk.actions["redraw"] = lambda _: None
    return desk


def _catch_up(desk: Desk) -> None:
    state, query = st.session_state, st.query_params.to_dict()
    values = {widget.key: state[widget.key] for widget in desk.widgets.values() if widget.key in state}
    said = state.get("door-commands", {}).get("said") or {}
    linked = desk.page == "" and is_link(query)
    desk.errands.on_show = {}
    session().collect()
    session().follow(query if linked else None)
    desk.catch_up(said, values)
    session().collect()
    if linked:
        st.query_params.clear()  # the address would otherwise go on naming a step that the user has left


def _answer(desk: Desk, kept: Keeper, door: DeltaGenerator) -> None:
    """Last, so that the browser hears that a command is done together with all that it has changed."""
    news = {"done": desk.done, "busy": desk.errands.busy, "moved": desk.going_to is not None}
    with door:
        mount_door("door-commands", kept.state() | news | {"records": kept.shared_changes()})
