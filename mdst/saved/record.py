"""One thing that a visitor's browser keeps, as text with a format version. docs/saved.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from typing import Any

VERSION = 1
MOST_BYTES = 8_000_000
_MOST_PACKED = 1_500_000  # characters; a browser gives a site about five million


class NewerRecordError(Exception):
    """A later mdst wrote it."""


def write_record(content: dict[str, Any]) -> str:
    return json.dumps({"version": VERSION, **content}, separators=(",", ":"))


def read_record(text: str) -> dict[str, Any]:
    """Damage raises one of `run_file.DAMAGE`."""
    content = json.loads(text)
    version = content["version"]
    if type(version) is int and version > VERSION:
        raise NewerRecordError
    if version != VERSION:
        raise ValueError("there is no such version")
    return content


def pack(data: bytes) -> str | None:
    """None if it is too large to keep."""
    if len(data) > MOST_BYTES:
        return None
    packed = base64.b64encode(zlib.compress(data, 3)).decode()
    return packed if len(packed) <= _MOST_PACKED else None


def unpack(packed: str) -> bytes:
    stream = zlib.decompressobj()
    try:
        data = stream.decompress(base64.b64decode(packed), MOST_BYTES + 1)
    except zlib.error as error:
        raise ValueError(error) from None
    if not stream.eof:
        raise ValueError("cut short, or too large")
    return data


def typed(value: Any, *kinds: type) -> Any:
    """The value, if it is of one of these very types."""
    if type(value) not in kinds:
        raise TypeError(f"{type(value).__name__} does not belong here")
    if isinstance(value, str):
        value.encode()  # half a surrogate pair is valid JSON, but cannot be shown
    return value
