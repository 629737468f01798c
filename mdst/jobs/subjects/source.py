"""A graph together with where it came from."""

from __future__ import annotations

from dataclasses import dataclass

from mdst.formats import Reading, read_bytes
from mdst.graph import Graph
from mdst.jobs.subjects.upload import Upload
from mdst.samples import samples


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
        reading = read_bytes(upload.read(), upload.filename, upload.options)
        return cls(reading.graph, upload.title, reading=reading)
