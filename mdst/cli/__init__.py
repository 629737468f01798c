"""The `mdst` command: runs a subcommand, and turns what goes wrong into an exit code."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Sequence

from mdst.cli.arguments import build_parser
from mdst.cli.spelling import spell_out_missing_symbols
from mdst.errors import InputError


def main(argv: Sequence[str] | None = None) -> int:
    spell_out_missing_symbols()
    earlier_threads = set(threading.enumerate())
    try:
        arguments = build_parser().parse_args(argv)
        return int(arguments.command(arguments))
    except InputError as error:
        print(f"mdst: error: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    finally:
        _leave_if_highs_is_running(set(threading.enumerate()) - earlier_threads)


def _leave_if_highs_is_running(threads: set[threading.Thread]) -> None:
    """Ctrl-C can leave its thread behind, which would abort the process if it ended during Python's own shutdown."""
    if any(thread.name == "HiGHS" for thread in threads):
        sys.stdout.flush()
        os._exit(130)
