"""Work for the tests of jobs. A worker process imports it from here."""

import os
import threading
import time
from dataclasses import dataclass

from mdst.jobs.protocol import Doing


@dataclass(frozen=True)
class Deaf:
    """Says which process it is in, and then never asks whether it should stop, like a reader or HiGHS."""

    seconds: float = 1000

    def perform(self, report, cancelled):
        report(Doing("Deaf", os.getpid()))
        time.sleep(200)


@dataclass(frozen=True)
class Quick:
    seconds = 0.1

    def perform(self, report, cancelled):
        """What is left of standard input. It would wait for ever if that were the pipe from the server."""
        return [os.read(0, 1)]


@dataclass(frozen=True)
class Where:
    seconds = 0.1

    def perform(self, report, cancelled):
        return os.getpid()


class LeavesAThread(Where):
    """As Exact does when it is stopped while HiGHS thinks."""

    def perform(self, report, cancelled):
        threading.Thread(target=time.sleep, args=(200,), daemon=True).start()
        return os.getpid()


@dataclass(frozen=True)
class Greedy:
    """Takes memory and holds it."""

    megabytes: int
    seconds = 0.1

    def perform(self, report, cancelled):
        held = b"x" * (self.megabytes * 2**20)
        report(Doing("Deaf", os.getpid()))
        time.sleep(200)
        return len(held)


def outcome(job):
    assert job.finished.wait(300)
    return job.outcome


def until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


def pid_of(job):
    return until(lambda: job.status.what == "Deaf" and job.status.share)


class Meddler:
    """Caches a value on its holder while that is being sent, as a page may do from its own thread."""

    def __reduce__(self):
        vars(self.holder)["cached"] = 1
        return int, ()


@dataclass(frozen=True)
class Meddled(Quick):
    meddler: Meddler
    after: int = 0
