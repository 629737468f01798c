"""Work for the tests of jobs. A worker process imports it from here."""

import os
import time
from dataclasses import dataclass

from mdst.jobs.protocol import Doing


@dataclass(frozen=True)
class Deaf:
    """Says which process it is in, and then never asks whether it should stop, like a reader or HiGHS."""

    seconds: float = 1000
    heavy = True

    def perform(self, report, cancelled):
        report(Doing("Deaf", os.getpid()))
        time.sleep(200)


@dataclass(frozen=True)
class Quick:
    seconds = 0.1
    heavy = True

    def perform(self, report, cancelled):
        """What is left of standard input. It would wait for ever if the server kept that open to signal with."""
        return [os.read(0, 1)]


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
