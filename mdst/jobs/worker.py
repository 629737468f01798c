"""The process behind a heavy job. It reads the work, and writes statuses and then the outcome, all as pickles.

The end of its input means "cancel", so it also stops when the server does.
"""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading

from mdst.errors import InputError
from mdst.jobs.work import Work


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C on the server reaches here too
    if hasattr(os, "nice"):
        os.nice(5)
    # Whatever a library prints must not get in among the pickles.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())

    def send(kind: str, value: object) -> None:
        try:
            pickle.dump((kind, value), pipe)
            pipe.flush()
        except OSError:  # the server has gone
            os._exit(1)

    work: Work[object] = pickle.load(sys.stdin.buffer)
    listener = threading.Thread(target=os.read, args=(sys.stdin.fileno(), 1), daemon=True)
    listener.start()
    try:
        send("outcome", work.perform(lambda status: send("status", status), lambda: not listener.is_alive()))
    except InputError as error:
        send("outcome", str(error))
    os._exit(0)  # freeing a million objects one by one would keep the next job waiting


if __name__ == "__main__":
    main()
