"""Where a page wants the player to be."""

from __future__ import annotations

from typing import NamedTuple


class Request(NamedTuple):
    """The player goes to this step once for each new token, and is the user's from then on."""

    token: str
    step: int
    view: str | None = None  # None lets each step choose
    scene: int | None = None  # of the story; None for every step
