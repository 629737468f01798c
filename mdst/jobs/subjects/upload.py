"""A file that a visitor gave, in memory or on disk."""

from __future__ import annotations

import hashlib
import weakref
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from mdst.errors import InputError
from mdst.formats import ReadOptions


class _OnDisk:
    """Shared by all copies of an upload. One that was unpickled in a worker leaves the file alone."""

    def __init__(self, path: Path) -> None:
        self.path, self.size = path.absolute(), path.stat().st_size
        weakref.finalize(self, _delete, self.path)

    @cached_property
    def sha256(self) -> str:
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()


def _delete(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


@dataclass(frozen=True)
class Upload:
    data: bytes | _OnDisk  # use `read`
    filename: str
    options: ReadOptions = ReadOptions()  # noqa: RUF009 (frozen)

    @classmethod
    def of_file(cls, path: Path, filename: str) -> Upload:
        """Take over a temporary file. It is deleted with the last upload that refers to it."""
        return cls(_OnDisk(path), filename)

    @property
    def title(self) -> str:
        return self.filename or "Pasted text"

    @property
    def size(self) -> int:
        return len(self.data) if isinstance(self.data, bytes) else self.data.size

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest() if isinstance(self.data, bytes) else self.data.sha256

    def read(self) -> bytes:
        if isinstance(self.data, bytes):
            return self.data
        try:
            return self.data.path.read_bytes()
        except FileNotFoundError:
            raise InputError("The server no longer has this file. Upload it again.") from None

    def same_file(self, other: Upload | None) -> bool:
        """Whether both come from one act of uploading, however each is to be read."""
        return other is not None and self.data is other.data
