"""Which heavy jobs have a process now. The shortest goes first, and none waits for a long one.

A short job has a core to itself. A long one runs on what is left, at a low priority, so it keeps no job from starting.
Processes are limited because of their memory, so when all are taken, a very long job gives its own up and begins again
later.
"""

from __future__ import annotations

import os
from dataclasses import dataclass
from threading import Lock
from time import monotonic

LONG_FROM = 5.0  # seconds
VERY_LONG_FROM = 30.0
_CORES = max(1, min(4, (os.cpu_count() or 2) - 1))  # one is left for the server


@dataclass(eq=False)
class Ticket:
    expected: float  # seconds
    began: float | None = None
    must_yield: bool = False

    @property
    def length(self) -> float:
        """A job that outlasts its estimate is as long as it has been so far."""
        return self.expected if self.began is None else max(self.expected, monotonic() - self.began)


class Turns:
    def __init__(self, cores: int = _CORES, processes: int = _CORES + 2) -> None:
        self._cores, self._processes = cores, processes
        self._waiting: list[Ticket] = []
        self._running: list[Ticket] = []
        self._lock = Lock()

    def may_start(self, ticket: Ticket) -> bool:
        """Ask until it may, and `leave` in any case."""
        with self._lock:
            if ticket not in self._waiting:
                self._waiting.append(ticket)
            if ticket is not min(self._waiting, key=_length):
                return False
            if ticket.length < LONG_FROM and sum(other.length < LONG_FROM for other in self._running) >= self._cores:
                return False
            if len(self._running) >= self._processes:
                longest = max(self._running, key=_length)
                # Twice as long, or two such jobs would keep throwing each other's work away.
                if longest.length >= max(VERY_LONG_FROM, 2 * ticket.length):
                    longest.must_yield = True
                return False
            self._waiting.remove(ticket)
            self._running.append(ticket)
            ticket.began = monotonic()
            return True

    def leave(self, ticket: Ticket) -> None:
        with self._lock:
            for tickets in (self._waiting, self._running):
                if ticket in tickets:
                    tickets.remove(ticket)
            ticket.expected, ticket.began, ticket.must_yield = ticket.length, None, False


def _length(ticket: Ticket) -> float:
    return ticket.length
