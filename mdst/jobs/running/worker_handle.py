"""The server's end of a worker process."""

from __future__ import annotations

import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import is_dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, Thread
from typing import Any, Generic

import psutil

from mdst.jobs.protocol import Outcome, Status, Work
from mdst.jobs.running.queue import LONG_FROM, VERY_LONG_FROM
from mdst.site import IMPORT_FOLDER


class _SnapshotPickler(pickle.Pickler):
    """While a graph or an upload is on its way, a page may cache a property on it, which would break plain pickling."""

    def reducer_override(self, obj: Any) -> Any:
        if isinstance(obj, type) or not is_dataclass(obj):
            return NotImplemented
        parts = object.__reduce_ex__(obj, pickle.DEFAULT_PROTOCOL)
        return tuple(part.copy() if isinstance(part, dict) else part for part in parts)


class WorkerProcess(Generic[Outcome]):
    def __init__(self, work: Work[Outcome], report: Callable[[Status], None]) -> None:
        self.ended = Event()
        self._outcome: Outcome | str | None = None
        self._failure: Exception | None = None
        self._priority: int | None = None
        self._folder = TemporaryDirectory(prefix="mdst-job-", ignore_cleanup_errors=True)
        self._stop_sign = Path(self._folder.name) / "stop"
        command = [sys.executable, "-m", "mdst.jobs.running.worker_main", str(self._stop_sign)]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=IMPORT_FOLDER)
        Thread(target=self._converse, args=(work, report), daemon=True).start()

    def outcome(self) -> Outcome | str:
        """Once it has ended."""
        if self._outcome is None:
            raise RuntimeError(f"the worker ended with exit code {self._process.returncode}") from self._failure
        return self._outcome

    def ask_to_stop(self) -> None:
        self._stop_sign.touch()

    def rank_by(self, seconds: float) -> None:
        """The longer the job, the lower its priority. None is so low that Stop would go unheard."""
        if sys.platform == "win32":
            priority = psutil.BELOW_NORMAL_PRIORITY_CLASS if seconds < LONG_FROM else psutil.IDLE_PRIORITY_CLASS
        else:
            priority = 2 if seconds < LONG_FROM else 6 if seconds < VERY_LONG_FROM else 10
        if priority == self._priority:
            return
        self._priority = priority
        with suppress(psutil.Error):
            process = psutil.Process(self._process.pid)
            # On Linux each thread has its own priority. On Windows the real Python may be a launcher's child.
            parts = [thread.id for thread in process.threads()] if psutil.LINUX else [process.pid]
            for part in (*parts, *(child.pid for child in process.children())):
                with suppress(psutil.Error):
                    psutil.Process(part).nice(priority)

    def close(self) -> None:
        self._process.kill()
        self.ended.wait()
        self._folder.cleanup()

    def _converse(self, work: Work[Outcome], report: Callable[[Status], None]) -> None:
        try:
            with self._process as process:
                assert process.stdin and process.stdout
                with process.stdin:
                    _SnapshotPickler(process.stdin).dump(work)
                while self._outcome is None:
                    kind, value = pickle.load(process.stdout)
                    if kind == "status":
                        report(value)
                    elif kind == "outcome":
                        self._outcome = value
        except Exception as error:
            self._failure = error
        finally:
            self.ended.set()
