"""Performs work in the background, in a worker process.

A busy thread would hold Python's lock against every other visitor's page. A process does not, has its own memory, and
can be killed. Work is broken off when its owner leaves or a shorter job needs its process, and begins again later.
"""

from __future__ import annotations

import logging
import threading
from typing import Generic

from mdst.errors import InputError
from mdst.jobs.protocol import SLOW_FROM, Doing, Outcome, Status, Work, too_large
from mdst.jobs.running.machine import MB, usable_cores, usable_memory
from mdst.jobs.running.owner import Owner, Presence
from mdst.jobs.running.pool import Pool
from mdst.jobs.running.queue import Queue, Ticket
from mdst.jobs.running.transfer import release_mapped_pages
from mdst.jobs.running.worker_handle import Worker

_pool = Pool(usable_cores(), usable_memory())
_queue = Queue(_pool.cores, _pool.processes)
_WAITING = Doing("The server is busy. Waiting for a turn")
_SECONDS_BEFORE_SHOWING_PROGRESS = 1.5
_SECONDS_IN_THE_QUEUE_WITHOUT_PROGRESS = 12
_SECONDS_BETWEEN_LOOKS = 0.1
_SECONDS_BETWEEN_LOOKS_IN_THE_QUEUE = 0.5  # a whole class may be in it


def keep_workers_warm(warm_up: Work[object]) -> None:
    """For the server's start. It returns at once, and a second call does nothing."""
    _pool.keep_warm(warm_up)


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
        self._abandoned, self._begun = False, threading.Event()
        self._owner = Owner(present)
        threading.Thread(target=self._run, daemon=True).start()

    def wait_if_light(self) -> None:
        """Quick work is over before a progress bar could be read, so the page waits for it instead."""
        if self.work.seconds < SLOW_FROM:
            # A class's progress bars would cost the server more than its jobs do. The browser shows that it is waiting.
            self._begun.wait(_SECONDS_IN_THE_QUEUE_WITHOUT_PROGRESS)
            self.finished.wait(_SECONDS_BEFORE_SHOWING_PROGRESS)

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
            self._begun.set()

    def _perform(self) -> Outcome | str:
        if not self.work.seconds:
            return self.work.perform(self._report, self.cancelled.is_set)
        ticket = Ticket(self.work.seconds)
        while True:
            try:
                return self._take_turn(ticket)
            except _BrokenOffError:
                self.status = Doing("Starting again")
            while self._owner.has_left and not self.cancelled.wait(_SECONDS_BETWEEN_LOOKS):
                if self._owner.is_gone_for_good:
                    return "The work was ended, because this page had lost its connection for several minutes."
            if self.cancelled.is_set():
                return "Stopped before there was a result."

    def _report(self, status: Status) -> None:
        self.status = status
        self._begun.set()

    def _take_turn(self, ticket: Ticket) -> Outcome | str:
        _queue.join(ticket)
        try:
            while not ticket.admitted.is_set():
                self.status = _WAITING
                ticket.admitted.wait(_SECONDS_BETWEEN_LOOKS_IN_THE_QUEUE)
                if self.cancelled.is_set() or self._owner.has_left:
                    raise _BrokenOffError
            self._report(Doing("Starting"))
            worker = _pool.take()
            try:
                return self._supervise(worker, ticket)
            finally:
                _pool.give_back(worker)
                release_mapped_pages()
        finally:
            _queue.leave(ticket)

    def _supervise(self, worker: Worker, ticket: Ticket) -> Outcome | str:
        worker.begin(self.work, self._report)
        while not worker.ended.wait(_SECONDS_BETWEEN_LOOKS):
            if worker.ready.is_set():
                ticket.begin()
                worker.rank_by(ticket.length)
            if _pool.is_overdrawn_by(worker):
                raise _out_of_memory()
            if self.cancelled.is_set():
                worker.ask_to_stop()
            # Quick work is left to end by itself, which is sooner than a new worker would be warm.
            unwanted = self._abandoned and not ticket.quick
            # One that has been asked to stop is about to give its process up anyway, with a result.
            if unwanted or self._owner.has_left or (ticket.must_yield and not self.cancelled.is_set()):
                raise _BrokenOffError
            _queue.review()
        if worker.ran_out_of_memory:
            raise _out_of_memory()
        return worker.take_outcome()


def _out_of_memory() -> InputError:
    return too_large(
        f"This needs more memory than the server can spare: {_pool.budget / MB:,.0f} MB for one job, or less while "
        "other large ones run."
    )
