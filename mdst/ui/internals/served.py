"""Serves the player's scripts as files. Sent with the component instead, they would travel again with every replay."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock

from streamlit.components.v1 import declare_component

from mdst.view import assets

_FILES: dict[str, Callable[[], str]] = {
    "player.js": partial(assets.player_script, "hosts/streamlit.js"),
    "lesson.js": partial(assets.player_script, "hosts/lesson-streamlit.js"),
    "player.css": assets.player_style,
    "vis.js": assets.vis_script,
}
_folder = TemporaryDirectory(prefix="mdst-", ignore_cleanup_errors=True)
_writing = Lock()


def served_folder() -> str:
    """The address of the files, relative to the page's."""
    folder = Path(_folder.name)
    with _writing:
        for name, make in _FILES.items():
            if not (folder / name).exists():  # at first, and after the system has cleared old temporary files
                folder.mkdir(mode=0o700, exist_ok=True)
                (folder / name).write_text(make(), encoding="utf-8")
    # Declaring a folder as a v1 component makes Streamlit serve its files.
    return f"component/{declare_component('files', path=folder).name}/"
