"""Which jobs have a worker now. Quick ones go in the order in which they came, and the rest shortest first.

A job's length is a guess until it has outlasted that. Slow jobs run at a low priority and leave one process to the
quick ones, so they keep none from starting. A job that has to give its process up begins again later.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from threading import Event, Lock
from time import monotonic

from mdst.jobs.protocol import SLOW_FROM

VERY_LONG_FROM = 30.0  # seconds


@dataclass(eq=False)
class Ticket:
    expected: float  # seconds
    began: float | None = None
    must_yield: bool = False
    admitted: Event = field(default_factory=Event)

    def begin(self) -> None:
        """The clock starts at the first call, so that a worker's own start does not count."""
        if self.began is None:
            self.began = monotonic()

    @property
    def length(self) -> float:
        return self.expected if self.began is None else max(self.expected, monotonic() - self.began)

    @property
    def quick(self) -> bool:
        return self.length < SLOW_FROM


class Queue:
    def __init__(self, cores: int, processes: int) -> None:
        self._cores, self._processes = cores, processes
        self._waiting: list[Ticket] = []
        self._running: list[Ticket] = []
        self._lock = Lock()

    def __len__(self) -> int:
        return len(self._waiting) + len(self._running)

    def join(self, ticket: Ticket) -> None:
        """Wait for it to be admitted, and `leave` in any case."""
        with self._lock:
            self._waiting.append(ticket)
            self._waiting.sort(key=lambda each: 0 if each.quick else each.length)
        self.review()

    def leave(self, ticket: Ticket) -> None:
        with self._lock:
            (self._running if ticket.admitted.is_set() else self._waiting).remove(ticket)
            ticket.expected, ticket.began, ticket.must_yield = ticket.length, None, False
            ticket.admitted.clear()
        self.review()

    def review(self) -> None:
        """Call it now and then, since running jobs grow longer."""
        with self._lock:
            while self._waiting and self._find_room(self._waiting[0]):
                self._running.append(self._waiting.pop(0))
                self._running[-1].admitted.set()

    def _find_room(self, ticket: Ticket) -> bool:
        slow = sorted((other for other in self._running if not other.quick), key=lambda other: other.length)
        full = len(self._running) >= self._processes
        if ticket.quick:
            if len(slow) >= self._processes:  # one of them came in as quick
                slow[0].must_yield = True
            return not full and len(self._running) - len(slow) < self._cores
        if len(slow) < self._processes - 1:
            return not full
        # Twice as long, or two such jobs would keep throwing each other's work away.
        if slow[-1].length >= max(VERY_LONG_FROM, 2 * ticket.length):
            slow[-1].must_yield = True
        return False
