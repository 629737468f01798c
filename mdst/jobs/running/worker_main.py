"""The process behind a heavy job. It reads the work, and writes statuses and then the outcome, all as pickles.

It stops early once the file named by its argument exists. No thread waits on standard input for that, since on Windows
native modules then hang as they load (numpy issue 24290).
"""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
import time
from pathlib import Path

from mdst.errors import InputError
from mdst.jobs.protocol import Work

_SECONDS_BETWEEN_LOOKS = 0.1


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C on the server reaches here too
    # Whatever a library prints must not get in among the pickles.
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    stop_sign, stopped, sending = Path(sys.argv[1]), threading.Event(), threading.Lock()

    def send(kind: str, value: object) -> None:
        try:
            with sending:
                pickle.dump((kind, value), pipe)
                pipe.flush()
        except OSError:  # the server has gone
            os._exit(1)

    def keep_in_touch() -> None:
        while True:
            if stop_sign.exists():
                stopped.set()
            send("alive", None)  # so that silent work also ends with the server
            time.sleep(_SECONDS_BETWEEN_LOOKS)

    work: Work[object] = pickle.load(sys.stdin.buffer)
    threading.Thread(target=keep_in_touch, daemon=True).start()
    try:
        send("outcome", work.perform(lambda status: send("status", status), stopped.is_set))
    except InputError as error:
        send("outcome", str(error))
    except Exception:
        sys.excepthook(*sys.exc_info())
        os._exit(1)
    os._exit(0)  # freeing a million objects one by one would keep the next job waiting


if __name__ == "__main__":
    main()
