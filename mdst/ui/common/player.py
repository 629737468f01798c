"""Puts the player on a page."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import streamlit as st

from mdst.ui.common.request import Request
from mdst.ui.internals.served import served_folder
from mdst.ui.kept.keeper import keeper
from mdst.view.assets import player_script

__all__ = ["Pick", "Request", "board_button", "hear_picks", "mount", "show_board", "show_player"]


@dataclass(frozen=True)
class Pick:
    """A click on a vertex, an edge or an empty point; or, with both vertex and point, the end of a drag.

    Vertices go by name, because quick clicks can arrive after the graph has changed. Points are in the layout's box.
    """

    vertex: str | None = None
    edge: tuple[str, str] | None = None
    point: tuple[float, float] | None = None
    button: str | None = None  # the key of a `board_button`


def show_player(
    name: str,
    replay: str,
    request: Request | None = None,
    course: str | None = None,
    on_offer: Callable[[], None] = lambda: None,
) -> dict[str, Any]:
    """Show a payload. With its run's `course`, the step is kept, and the browser's last word on it is returned."""
    data = {"replay": replay, "request": request, "course": course}
    return dict(mount(name, data, on_view_change=lambda: None, on_offer_change=on_offer).get("view") or {})


def show_board(name: str, replay: str, on_pick: Callable[[Pick], None]) -> None:
    """Show a payload of one still frame. `on_pick` hears of each click once, in order, before the page is rerun."""
    kept = keeper()
    board = {"visit": kept.visit, "restored": kept.restored, "heard": st.session_state.get(f"heard-{name}", 0)}
    mount(name, {"replay": replay, "request": None, "board": board}, on_picks_change=lambda: hear_picks(name, on_pick))
    kept.speak_again()


def hear_picks(name: str, on_pick: Callable[[Pick], None]) -> None:
    """Pass on a board's new picks. Called at the top of a page, it catches those of a run that was stopped."""
    picks = st.session_state.get(f"player-{name}", {}).get("picks") or {}
    if picks.get("visit") != keeper().visit:  # they were meant for a session that the server has lost
        return
    # The browser sends a pick until it is told that it was heard, so none is lost when reruns overtake each other.
    for serial, pick in picks["unheard"]:
        if serial > st.session_state.get(f"heard-{name}", 0):
            st.session_state[f"heard-{name}"] = serial
            edge, point = pick.get("edge"), pick.get("point")
            on_pick(Pick(pick.get("vertex"), edge and tuple(edge), point and tuple(point), pick.get("button")))


def board_button(name: str, key: str, label: str, **settings: Any) -> None:
    """A button whose presses arrive as picks of this board, and so keep their order among the clicks on it."""
    st.button(label, key=f"pick--{name}--{key}", **settings)


@cache
def _bootstrap() -> str:
    return player_script("hosts/bootstrap.js")


def mount(name: str, data: dict[str, Any], script: str = "player.js", **callbacks: Any) -> Any:
    """Run one of the served scripts, which is fetched again if it does not arrive."""
    component = st.components.v2.component("mdst_player", js=_bootstrap(), isolate_styles=False)
    whence = {"name": name, "folder": served_folder(), "script": script}
    return component(key=f"player-{name}", data=whence | data, **callbacks)
