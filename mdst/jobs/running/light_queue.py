"""Light jobs go one at a time, in the order in which they came.

Threads share one core. A hundred at once would all finish last, and lose most of the time to switching.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Lock, Timer


class Line:
    def __init__(self, seconds_a_turn: float = 1.0) -> None:
        """A job that needs longer than its turn goes on beside the next."""
        self.length = 0
        self._seconds_a_turn = seconds_a_turn
        self._lock = Lock()
        self._last_turn_over = Event()
        self._last_turn_over.set()

    @contextmanager
    def turn(self) -> Iterator[None]:
        over = Event()
        with self._lock:
            ahead, self._last_turn_over = self._last_turn_over, over
            self.length += 1
        ahead.wait()
        clock = Timer(self._seconds_a_turn, over.set)
        clock.daemon = True
        try:
            clock.start()
            yield
        finally:
            clock.cancel()
            over.set()
            with self._lock:
                self.length -= 1
