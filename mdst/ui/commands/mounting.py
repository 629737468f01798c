"""Runs our own scripts in the page."""

from __future__ import annotations

from functools import cache
from typing import Any

import streamlit as st

from mdst.ui.commands.desk import desk
from mdst.ui.server.files import served_folder
from mdst.view.assets import player_script

_script = cache(player_script)


def mount(name: str, data: dict[str, Any], script: str = "player.js") -> None:
    """One of the served scripts, which is fetched again if it does not arrive."""
    whence = {"name": name, "folder": served_folder(), "script": script}
    _run("bootstrap", f"player-{name}", whence | data)


def offer(name: str, replay_id: str, gzipped: bytes | memoryview) -> dict[str, str]:
    """Data for `mount`, with which the browser fetches a payload. It would otherwise travel with every redraw."""
    desk().replays[name] = replay_id, gzipped
    return {"address": f"mdst/replay/{desk().token}/{replay_id}"}


def mount_door(key: str, data: dict[str, Any]) -> None:
    """It is sent with the page, so that clicks count even before the player's files have arrived."""
    _run("door", key, {"token": desk().token} | data, on_said_change=lambda: None)


def _run(module: str, key: str, data: dict[str, Any], **callbacks: Any) -> None:
    component = st.components.v2.component(f"mdst_{module}", js=_script(f"hosts/{module}.js"), isolate_styles=False)
    component(key=key, data={"page": desk().page} | data, **callbacks)
