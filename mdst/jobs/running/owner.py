"""Whether the visitor who asked for a job is still there to see its outcome."""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic

Presence = Callable[[], bool]

SECONDS_OF_GRACE = 20.0  # enough for a phone to change networks
SECONDS_TO_RETURN = 300.0  # by then Streamlit has dropped the visitor's session


class Owner:
    def __init__(self, present: Presence) -> None:
        self._present = present
        self._last_seen = monotonic()

    @property
    def has_left(self) -> bool:
        return self._seconds_away() > SECONDS_OF_GRACE

    @property
    def is_gone_for_good(self) -> bool:
        return self._seconds_away() > SECONDS_TO_RETURN

    def _seconds_away(self) -> float:
        if self._present():
            self._last_seen = monotonic()
            return 0.0
        return monotonic() - self._last_seen
