"""A worker process. It reads one work after another, and writes statuses and then the outcome, all as pickles.

It stops a work early once the file named by its argument exists. No thread waits on standard input for that, since on
Windows native modules then hang as they load (numpy issue 24290).
"""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import psutil

from mdst.errors import InputError
from mdst.jobs.protocol import Work
from mdst.jobs.running.transfer import OUT_OF_MEMORY, pack

_SECONDS_BETWEEN_LOOKS = 0.1


class _Service:
    def __init__(self, stop_sign: Path) -> None:
        # No library may read the works, or print in among the pickles.
        self._works, self._answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self._stop_sign = stop_sign
        self._working, self._stopped, self._sending = threading.Event(), threading.Event(), threading.RLock()

    def serve(self, budget: int) -> None:
        threading.Thread(target=self._keep_in_touch, daemon=True).start()
        threads = threading.active_count()
        while self._works.peek(1):
            work = pickle.load(self._works)
            _limit_memory(budget)  # only now, when the work's libraries have reserved their buffers
            self._perform(work)
            del work
            self._send("reusable", threading.active_count() == threads)  # HiGHS may still be thinking

    def _perform(self, work: Work[object]) -> None:
        self._stopped.clear()
        self._send("began", os.getpid())
        self._working.set()
        try:
            parcel, arrays = pack(work.perform(lambda status: self._send("status", status), self._stopped.is_set))
        except InputError as error:
            if _is_for_lack_of_memory(error):
                raise
            parcel, arrays = pack(str(error))
        with self._sending:
            self._working.clear()
            self._send("outcome", parcel, arrays)

    def _send(self, kind: str, value: object, after: Iterable[bytes | memoryview] = ()) -> None:
        try:
            with self._sending:
                pickle.dump((kind, value), self._answers)
                self._answers.writelines(after)
                self._answers.flush()
        except OSError:  # the server has gone
            os._exit(1)

    def _keep_in_touch(self) -> None:
        while self._working.wait():
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            with self._sending, suppress(MemoryError):
                if self._working.is_set():
                    if self._stop_sign.exists():
                        self._stopped.set()
                    self._send("alive", None)  # so that silent work also ends with the server


def _is_for_lack_of_memory(error: BaseException | None) -> bool:
    """A reader may have taken it for a damaged file."""
    return error is not None and (isinstance(error, MemoryError) or _is_for_lack_of_memory(error.__context__))


def _limit_memory(budget: int) -> None:
    """The server watches too, on every system, but one large allocation can be faster than its next look."""
    if sys.platform == "linux":
        import resource

        now, hard = psutil.Process().memory_info(), resource.getrlimit(resource.RLIMIT_DATA)[1]
        limit = budget + now.data - (now.rss - now.shared)  # what is reserved but untouched costs nothing
        resource.setrlimit(resource.RLIMIT_DATA, (min(limit, hard) if hard > 0 else limit, hard))
        with suppress(OSError):  # if the kernel must end a process all the same, then this one
            Path("/proc/self/oom_score_adj").write_text("1000", encoding="ascii")


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C on the server reaches here too
    try:
        _Service(Path(sys.argv[1])).serve(int(sys.argv[2]))
    except Exception as error:
        if _is_for_lack_of_memory(error):
            os._exit(OUT_OF_MEMORY)
        sys.excepthook(*sys.exc_info())
        os._exit(1)
    os._exit(0)


if __name__ == "__main__":
    main()
