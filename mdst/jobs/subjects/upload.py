"""A file that a visitor gave."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property

from mdst.formats import ReadOptions


@dataclass(frozen=True)
class Upload:
    data: bytes
    filename: str
    options: ReadOptions = ReadOptions()  # noqa: RUF009 (frozen)

    @property
    def title(self) -> str:
        return self.filename or "Pasted text"

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()
