"""Progress and Ctrl-C for the command line."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from mdst.cli.output import tell
from mdst.solver.progress import Bulletins, Progress, Watcher

_QUIET_SECONDS = 0.5
_SPARE_COLUMNS = 7  # for the echo of Ctrl-C, and for Δ and → where they are spelled out


@contextmanager
def watched() -> Iterator[Watcher]:
    """The first Ctrl-C stops the solve at its next checkpoint, with the best tree so far. A second one aborts."""
    interrupted, began, width = threading.Event(), monotonic(), 0

    def clear() -> None:
        if width:
            print("\r" + " " * (width + _SPARE_COLUMNS) + "\r", end="", file=sys.stderr, flush=True)

    def note(text: str) -> None:
        clear()
        tell(text)

    bulletins = Bulletins(note, "Ctrl-C keeps the best tree so far, and --method practical takes larger steps.")

    def show(progress: Progress) -> None:
        nonlocal width
        if not sys.stderr.isatty():
            bulletins.follow(progress)
            return
        bulletins.announce(progress)
        if monotonic() - began >= _QUIET_SECONDS:
            line = f"{progress} (Ctrl-C keeps the best so far)".ljust(width)
            width = len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    def interrupt(*_: object) -> None:
        interrupted.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    before = signal.signal(signal.SIGINT, interrupt)
    try:
        yield Watcher(show, interrupted.is_set)
    finally:
        signal.signal(signal.SIGINT, before)
        clear()
