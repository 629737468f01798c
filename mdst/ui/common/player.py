"""Puts the player on a page."""

from __future__ import annotations

import gzip
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from mdst.jobs.kinds.solve_outcome import Showing
from mdst.ui.commands.desk import desk
from mdst.ui.commands.mounting import mount, offer
from mdst.ui.common.request import Request
from mdst.view.payload import payload_id


@dataclass(frozen=True)
class Pick:
    """A click on a vertex, an edge or an empty point; or, with both vertex and point, the end of a drag.

    Vertices go by name, because quick clicks can arrive after the graph has changed. Points are in the layout's box.
    """

    vertex: str | None = None
    edge: tuple[str, str] | None = None
    point: tuple[float, float] | None = None
    to: tuple[float, float] | None = None  # the end of a drag from that point
    button: str | None = None  # one of the board's own


def show_player(name: str, replay: str, request: Request) -> None:
    mount(name, offer(name, payload_id(replay), gzip.compress(replay.encode(), 1)) | {"request": request})


def show_run(showing: Showing, request: Request | None, live: bool) -> None:
    """Its step is kept, and is reported before the rest of the page is used. If `live`, at every pause."""
    replay = offer("watch", showing.payload_id, showing.gzipped_payload.data)
    mount("watch", replay | {"request": request, "course": showing.course, "live": live})


def show_board(name: str, replay: str, on_pick: Callable[[Pick], None]) -> None:
    """A payload of one still frame, to click on."""

    def hear(pick: dict[str, Any]) -> None:
        edge, point, to = (value and tuple(value) for value in map(pick.get, ("edge", "point", "to")))
        on_pick(Pick(pick.get("vertex"), edge, point, to, pick.get("button")))

    desk().actions[f"pick-{name}"] = hear
    mount(name, {"replay": replay, "request": None, "board": {"done": desk().done}})
