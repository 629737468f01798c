"""Performs work in the background: in a thread, or in a process of its own if it is heavy.

A busy thread holds Python's lock against every other visitor's page. A process does not, gives its memory back, and
can be killed. Work is broken off when its owner leaves or a shorter job needs its process, and begins again later.
"""

from __future__ import annotations

import logging
import threading
from contextlib import nullcontext
from typing import Generic

from mdst.errors import InputError
from mdst.jobs.protocol import Doing, Outcome, Status, Work
from mdst.jobs.running.light_queue import Line
from mdst.jobs.running.owner import Owner, Presence
from mdst.jobs.running.queue import Ticket, Turns
from mdst.jobs.running.worker_handle import WorkerProcess

_turns, _line = Turns(), Line()
_WAITING = Doing("The server is busy. Waiting for a turn")
_SECONDS_BEFORE_SHOWING_PROGRESS = 1.5
_SECONDS_BETWEEN_LOOKS = 0.1


def light_jobs() -> int:
    """How many are running or waiting, of all visitors."""
    return _line.length


class _BrokenOffError(Exception):
    pass


class Job(Generic[Outcome]):
    def __init__(self, work: Work[Outcome], present: Presence = lambda: True) -> None:
        """`present` tells whether the owner is still there, and is asked from other threads."""
        self.work = work
        self.status: Status = Doing("Starting")
        self.outcome: Outcome | str = ""  # or why there is none; set before `finished` is
        self.finished = threading.Event()
        self.cancelled = threading.Event()
        self._abandoned = False
        self._owner = Owner(present)
        threading.Thread(target=self._run, daemon=True).start()

    def wait_if_light(self) -> None:
        """Quick work is over before a progress bar could be read, so the page waits for it instead."""
        self.finished.wait(0 if self.work.heavy else _SECONDS_BEFORE_SHOWING_PROGRESS)

    def cancel(self) -> None:
        """Stop soon, with what there is so far."""
        self.cancelled.set()

    def abandon(self) -> None:
        """Stop now; nobody wants the outcome."""
        self._abandoned = True
        self.cancel()

    def _run(self) -> None:
        try:
            self.outcome = self._perform()
        except InputError as error:
            self.outcome = str(error)
        except Exception:  # the visitor gets a sentence, and the log gets the traceback
            logging.getLogger(__name__).exception("a job failed")
            self.outcome = (
                "mdst could not finish this graph, perhaps for lack of memory. The server's log has the cause."
            )
        finally:
            self.finished.set()

    def _perform(self) -> Outcome | str:
        ticket = Ticket(self.work.seconds) if self.work.heavy or self.work.proves_hard() else None
        while True:
            try:
                return self._in_thread() if ticket is None else self._in_worker(ticket)
            except _BrokenOffError:
                self.status = Doing("Starting again")
            while self._owner.has_left and not self.cancelled.wait(_SECONDS_BETWEEN_LOOKS):
                if self._owner.is_gone_for_good:
                    return "The work was ended, because this page had lost its connection for several minutes."
            if self.cancelled.is_set():
                return "Stopped before there was a result."

    def _report(self, status: Status) -> None:
        self.status = status

    def _in_thread(self) -> Outcome:
        def stopped() -> bool:
            if self._owner.has_left:
                raise _BrokenOffError
            return self.cancelled.is_set()

        self.status = _WAITING
        with _line.turn() if self.work.seconds else nullcontext():
            if self._abandoned:
                raise _BrokenOffError
            self.status = Doing("Starting")
            return self.work.perform(self._report, stopped)

    def _in_worker(self, ticket: Ticket) -> Outcome | str:
        try:
            while not _turns.may_start(ticket):
                self.status = _WAITING
                if self.cancelled.wait(_SECONDS_BETWEEN_LOOKS) or self._owner.has_left:
                    raise _BrokenOffError
            self.status = Doing("Starting")
            return self._supervise(WorkerProcess(self.work, self._report), ticket)
        finally:
            _turns.leave(ticket)

    def _supervise(self, worker: WorkerProcess[Outcome], ticket: Ticket) -> Outcome | str:
        try:
            while not worker.ended.wait(_SECONDS_BETWEEN_LOOKS):
                # One that has been asked to stop is about to give its process up anyway, with a result.
                if self._abandoned or self._owner.has_left or (ticket.must_yield and not self.cancelled.is_set()):
                    raise _BrokenOffError
                if self.cancelled.is_set():
                    worker.ask_to_stop()
                worker.rank_by(ticket.length)
            return worker.outcome()
        finally:
            worker.close()
