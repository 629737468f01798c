"""The server's end of a worker process."""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import is_dataclass
from pathlib import Path
from tempfile import gettempdir
from threading import Event, Thread
from typing import Any
from uuid import uuid4

import psutil

from mdst.jobs.protocol import Status, Work
from mdst.jobs.running.queue import VERY_LONG_FROM
from mdst.jobs.running.transfer import OUT_OF_MEMORY
from mdst.site import IMPORT_FOLDER

_LONG_FROM = 5.0  # seconds
if sys.platform == "win32":
    _PRIORITIES = psutil.BELOW_NORMAL_PRIORITY_CLASS, psutil.IDLE_PRIORITY_CLASS, psutil.IDLE_PRIORITY_CLASS
else:
    _PRIORITIES = 2, 6, 10  # none so low that Stop would go unheard
# Each further thread would reserve memory, and the other cores are for other jobs.
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1"}


class _SnapshotPickler(pickle.Pickler):
    """While a graph or an upload is on its way, a page may cache a property on it, which would break plain pickling."""

    def reducer_override(self, obj: Any) -> Any:
        if isinstance(obj, type) or not is_dataclass(obj):
            return NotImplemented
        parts = object.__reduce_ex__(obj, pickle.DEFAULT_PROTOCOL)
        return tuple(part.copy() if isinstance(part, dict) else part for part in parts)


class Worker:
    def __init__(self, budget: int) -> None:
        self.is_warm = False
        self.ready = Event()  # it has loaded its first work
        self.ended = Event()  # its latest work
        self.ended.set()
        self._outcome: Any = None
        self._failure: Exception | None = None
        self._is_clean = True
        self._rank = -1
        self._stop_sign = Path(gettempdir(), f"mdst-stop-{uuid4().hex}")
        command = [sys.executable, "-m", "mdst.jobs.running.worker_main", str(self._stop_sign), str(budget)]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=IMPORT_FOLDER, env=os.environ | _ONE_THREAD
        )
        self._pid = self._process.pid

    @property
    def is_reusable(self) -> bool:
        """A priority that was lowered cannot be raised again."""
        return self.ended.is_set() and self._is_clean and self._rank <= 0 and self._process.poll() is None

    @property
    def ran_out_of_memory(self) -> bool:
        return self._process.returncode in (OUT_OF_MEMORY, -9)  # or the kernel killed it

    def begin(self, work: Work[Any], report: Callable[[Status], None]) -> None:
        self._stop_sign.unlink(missing_ok=True)
        self._outcome, self._is_clean = None, False
        conversation = Thread(target=self._converse, args=(work, report), daemon=True)
        self.ended.clear()
        try:
            conversation.start()
        except RuntimeError:
            self.ended.set()
            raise

    def take_outcome(self) -> Any:
        """Once it has ended."""
        outcome, self._outcome = self._outcome, None
        if outcome is None:
            raise RuntimeError(f"the worker ended with exit code {self._process.returncode}") from self._failure
        return outcome

    def ask_to_stop(self) -> None:
        self._stop_sign.touch()

    def memory(self) -> int:
        """In bytes, without the libraries that all workers share."""
        try:
            used = psutil.Process(self._pid).memory_info()
        except psutil.Error:
            return 0
        return used.rss - getattr(used, "shared", 0)

    def rank_by(self, seconds: float) -> None:
        """The longer the job, the lower its priority."""
        rank = (seconds >= _LONG_FROM) + (seconds >= VERY_LONG_FROM)
        if rank <= self._rank:
            return
        self._rank = rank
        with suppress(psutil.Error):
            # On Linux each thread has its own priority.
            parts = [thread.id for thread in psutil.Process(self._pid).threads()] if psutil.LINUX else [self._pid]
            for part in parts:
                with suppress(psutil.Error):
                    psutil.Process(part).nice(_PRIORITIES[rank])

    def close(self) -> None:
        self._process.kill()
        self.ended.wait()
        with suppress(OSError), self._process:  # closes the pipes, and waits
            pass
        self._process.wait()
        self._stop_sign.unlink(missing_ok=True)

    def _converse(self, work: Work[Any], report: Callable[[Status], None]) -> None:
        works, answers = self._process.stdin, self._process.stdout
        assert works and answers
        try:
            _SnapshotPickler(works, protocol=5).dump(work)
            works.flush()
            while True:
                kind, value = pickle.load(answers)
                if kind == "began":
                    self._pid = value  # on Windows, the process that we started may be only a launcher
                    self.rank_by(0)
                    self.ready.set()
                elif kind == "status":
                    report(value)
                elif kind == "outcome":
                    self._outcome = value.unpack(answers)
                elif kind == "reusable":
                    self._is_clean = value
                    return
        except Exception as error:
            self._failure = error
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(1)  # for its exit code
        finally:
            self.ended.set()
