"""Puts the player on a page."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import streamlit as st

from mdst.ui.internals.served import served_folder

_LOADER = """
export default function (component) {
  const folder = new URL(component.data.folder, window.location.href).href;
  // Asked for together with the player's own script, these arrive sooner.
  if (!document.querySelector("link[data-mdst]")) {
    for (const [as, name] of [["script", "vis.js"], ["style", "player.css"]]) {
      const link = document.head.appendChild(document.createElement("link"));
      Object.assign(link, { rel: "preload", as, href: folder + name }).dataset.mdst = "";
    }
  }
  const loaded = import(folder + "player.js");
  loaded.then((module) => module.update(component));
  return () => loaded.then((module) => setTimeout(module.sweep));
}
"""


class Request(NamedTuple):
    """The player goes to this step once for each new token, and is the user's from then on."""

    token: str
    step: int
    view: str | None = None  # None lets each step choose


@dataclass(frozen=True)
class Pick:
    """A click on a vertex, an edge or an empty point; or, with both vertex and point, the end of a drag.

    Vertices go by name, because quick clicks can arrive after the graph has changed. Points are in the layout's box.
    """

    vertex: str | None = None
    edge: tuple[str, str] | None = None
    point: tuple[float, float] | None = None
    button: str | None = None  # the key of a `board_button`


def show_player(name: str, replay: str, request: Request | None = None, reports: bool = False) -> dict[str, Any]:
    """Show a payload. With `reports`, return the browser's last word on it (see reporter.js)."""
    result = _mount(
        name, {"replay": replay, "request": request, "board": False, "reports": reports}, on_view_change=lambda: None
    )
    return dict(result.get("view") or {})


def show_board(name: str, replay: str, on_pick: Callable[[Pick], None]) -> None:
    """Show a payload of one still frame. `on_pick` hears of each click once, in order, before the page is rerun."""
    _mount(name, {"replay": replay, "request": None, "board": True}, on_picks_change=lambda: hear_picks(name, on_pick))


def hear_picks(name: str, on_pick: Callable[[Pick], None]) -> None:
    """Pass on a board's new picks. Called at the top of a page, it catches those of a rerun that was cut short."""
    # The browser sends its last several picks each time, so none is lost when reruns overtake each other.
    for serial, pick in st.session_state.get(f"player-{name}", {}).get("picks") or []:
        if serial > st.session_state.get(f"heard-{name}", 0):
            st.session_state[f"heard-{name}"] = serial
            edge, point = pick.get("edge"), pick.get("point")
            on_pick(Pick(pick.get("vertex"), edge and tuple(edge), point and tuple(point), pick.get("button")))


def board_button(name: str, key: str, label: str, **settings: Any) -> None:
    """A button whose presses arrive as picks of this board, and so keep their order among the clicks on it."""
    st.button(label, key=f"pick--{name}--{key}", **settings)


def _mount(name: str, data: dict[str, Any], **callbacks: Any) -> Any:
    component = st.components.v2.component("mdst_player", js=_LOADER, isolate_styles=False)
    return component(key=f"player-{name}", data={"name": name, "folder": served_folder(), **data}, **callbacks)
