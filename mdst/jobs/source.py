"""A graph together with where it came from."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property

from mdst.formats import Reading, ReadOptions, read_bytes
from mdst.graph import Graph
from mdst.samples import samples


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


@dataclass(frozen=True, eq=False)
class Source:
    graph: Graph
    title: str
    about: str = ""
    sample: str | None = None
    reading: Reading | None = None

    @classmethod
    def from_sample(cls, key: str) -> Source:
        sample = samples()[key]
        return cls(sample.graph, sample.title, sample.shows, key)

    @classmethod
    def from_upload(cls, upload: Upload) -> Source:
        reading = read_bytes(upload.data, upload.filename, upload.options)
        return cls(reading.graph, upload.title, reading=reading)
