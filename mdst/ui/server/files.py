"""The player's files. Their folder is named for their contents, so that a browser may keep them for good."""

from __future__ import annotations

import gzip
from functools import cache
from hashlib import sha256

from mdst.view import assets


@cache
def served_files() -> dict[str, bytes]:
    """Compressed."""
    texts = {
        "player.js": assets.player_script("hosts/streamlit.js"),
        "lesson.js": assets.player_script("hosts/lesson-streamlit.js"),
        "controls.js": assets.player_script("hosts/controls.js"),
        "player.css": assets.player_style(),
        "vis.js": assets.vis_script(),
    }
    return {name: gzip.compress(text.encode(), 6, mtime=0) for name, text in texts.items()}


@cache
def served_folder() -> str:
    """Relative to the app's address."""
    return f"mdst/files/{sha256(b''.join(served_files().values())).hexdigest()[:12]}/"
