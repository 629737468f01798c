"""Where the subcommands' words and files go."""

from __future__ import annotations

import sys
from collections.abc import Collection
from pathlib import Path

from mdst.errors import InputError


def tell(*notices: str, kind: str = "note") -> None:
    for notice in notices:
        print(printable(f"{kind}: {notice}"), file=sys.stderr)


def printable(text: str) -> str:
    """A vertex's name must not be able to send commands to the terminal."""
    return "".join(letter if letter.isprintable() or letter == "\n" else ascii(letter)[1:-1] for letter in text)


def output_kind(output: str, source: str | None, kinds: Collection[str]) -> str:
    """Checked before solving, so that a mistyped path costs no time."""
    kind = Path(output).suffix.lower().removeprefix(".")
    if kind not in kinds:
        raise InputError(f"Cannot tell what to write to “{output}”. End its name in .{', .'.join(kinds)}.")
    check_writable(output, source)
    return kind


def check_writable(output: str, source: str | None, other_output: str | None = None) -> None:
    path = Path(output)
    if not path.parent.is_dir():
        raise InputError(f"Cannot write “{output}”: there is no folder “{path.parent}”.")
    if other_output is not None and path.resolve() == Path(other_output).resolve():
        raise InputError(f"“{output}” is named for both the tree and the run. Choose two names.")
    if source is not None and path.exists() and Path(source).exists() and path.samefile(source):
        raise InputError(f"“{output}” is the input file, and would be overwritten. Choose another name.")


def write(output: str, data: bytes) -> None:
    try:
        Path(output).write_bytes(data)
    except OSError as error:
        raise InputError(f"Cannot write “{output}”: {error.strerror}.") from None
