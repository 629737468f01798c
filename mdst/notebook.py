"""What `mdst.show` returns."""

from __future__ import annotations

import os
from html import escape
from pathlib import Path

from mdst.errors import InputError

_HEIGHT = 660


class Shown:
    """A run in the player. A notebook displays it, and needs neither a server nor a kernel to play it."""

    def __init__(self, page: str, summary: str) -> None:
        self._page, self._summary = page, summary

    def __repr__(self) -> str:
        return f"<mdst replay: {self._summary}>"

    def _repr_html_(self) -> str:
        # The frame keeps two players, and the notebook's own keys and styles, out of each other's way.
        return (
            f'<iframe title="mdst player" sandbox="allow-scripts" allow="fullscreen *" srcdoc="{escape(self._page)}" '
            f'style="width: 100%; height: {_HEIGHT}px; border: 0"></iframe>'
            f"<div><small>{escape(self._summary)}. If no player shows above, trust this notebook.</small></div>"
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the player as one HTML file that works offline."""
        if Path(path).suffix.lower() not in (".html", ".htm"):
            raise InputError(f"save writes HTML, so end “{path}” in .html. For figures and slides, see `mdst export`.")
        try:
            Path(path).write_bytes(self._page.encode(errors="replace"))
        except OSError as error:
            raise InputError(f"Cannot write “{path}”: {error.strerror}.") from None
