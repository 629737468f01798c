"""Performs work in the background: in a thread, or in a process of its own if it is heavy.

A busy thread holds Python's lock against every other visitor's page. A process does not, and gives its memory back.
"""

from __future__ import annotations

import contextlib
import logging
import os
import pickle
import subprocess
import sys
import threading
from typing import Generic, TypeVar

from mdst.errors import InputError
from mdst.jobs.work import Doing, Status, Work
from mdst.site import IMPORT_FOLDER

# One core is left for the server.
_workers = threading.BoundedSemaphore(max(1, min(4, (os.cpu_count() or 2) - 1)))
_SECONDS_BEFORE_SHOWING_PROGRESS = 1.0

Outcome = TypeVar("Outcome")


class Job(Generic[Outcome]):
    def __init__(self, work: Work[Outcome]) -> None:
        self.work = work
        self.status: Status = Doing("Starting")
        self.outcome: Outcome | str = ""  # or why there is none; set before `finished` is
        self.finished = threading.Event()
        self.cancelled = threading.Event()
        self._abandoned = False
        self._worker: subprocess.Popen[bytes] | None = None
        threading.Thread(target=self._run, daemon=True).start()

    def wait_if_light(self) -> None:
        """Quick work is over before a progress bar could be read, so the page waits for it instead."""
        self.finished.wait(0 if self.work.heavy else _SECONDS_BEFORE_SHOWING_PROGRESS)

    def cancel(self) -> None:
        """Stop soon, with what there is so far."""
        self.cancelled.set()
        self._tell_worker()

    def abandon(self) -> None:
        """Stop now; nobody wants the outcome."""
        self._abandoned = True
        self.cancel()
        if self._worker:
            self._worker.kill()

    def _run(self) -> None:
        try:
            self.outcome = (
                self._in_worker() if self.work.heavy else self.work.perform(self._report, self.cancelled.is_set)
            )
        except InputError as error:
            self.outcome = str(error)
        except Exception:  # the visitor gets a sentence, and the log gets the traceback
            if not self._abandoned:
                logging.getLogger(__name__).exception("a job failed")
            self.outcome = (
                "mdst could not finish this graph, perhaps for lack of memory. The server's log has the cause."
            )
        finally:
            self.finished.set()

    def _report(self, status: Status) -> None:
        self.status = status

    def _in_worker(self) -> Outcome | str:
        self.status = Doing("Waiting for another large job to finish")
        while not _workers.acquire(timeout=0.2):
            if self.cancelled.is_set():
                return "Cancelled before it began."
        try:
            self.status = Doing("Starting")
            command = [sys.executable, "-m", "mdst.jobs.worker"]
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=IMPORT_FOLDER) as worker:
                assert worker.stdin and worker.stdout
                pickle.dump(self.work, worker.stdin)
                worker.stdin.flush()
                self._worker = worker
                if self._abandoned:
                    worker.kill()
                elif self.cancelled.is_set():
                    self._tell_worker()
                while True:
                    kind, value = pickle.load(worker.stdout)
                    if kind == "outcome":
                        return value
                    self.status = value
        finally:
            _workers.release()

    def _tell_worker(self) -> None:
        if self._worker and self._worker.stdin:
            with contextlib.suppress(OSError):
                self._worker.stdin.close()
