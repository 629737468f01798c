"""One piece of work for the app: from an upload, a graph or its recipe to something that the player can show."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from mdst.errors import InputError
from mdst.jobs.recipe import Recipe
from mdst.jobs.showing import Showing
from mdst.jobs.source import Source, Upload
from mdst.jobs.work import Doing, Status
from mdst.saved.run_file import is_run_file, read_run
from mdst.solver.options import Options
from mdst.solver.progress import Watcher
from mdst.trace.recorder import record

_HEAVY_FROM_BYTES = 1_500_000
_HEAVY_FROM_PACKED_BYTES = 200_000
_HEAVY_FROM_ITEMS = 150_000  # vertices and edges
_SLOWER_METHODS_COUNT = 50


@dataclass(frozen=True)
class Task:
    subject: Source | Upload | Recipe
    options: Options
    link_version: int = 2

    @property
    def heavy(self) -> bool:
        slowness = 1 if self.options.method == "practical" else _SLOWER_METHODS_COUNT
        if isinstance(self.subject, Recipe):
            return slowness * (self.subject.size + self.subject.edges) >= _HEAVY_FROM_ITEMS
        if isinstance(self.subject, Source):
            return slowness * (self.subject.graph.n + self.subject.graph.m) >= _HEAVY_FROM_ITEMS
        data = self.subject.data
        packed = data.startswith((b"\x1f\x8b", b"BZh", b"\xfd7zXZ", b"PK"))
        return len(data) >= (_HEAVY_FROM_PACKED_BYTES if packed else _HEAVY_FROM_BYTES)

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Showing:
        subject = self.subject
        if isinstance(subject, Source) and subject.sample is not None:
            return solved_sample(subject.sample, self.options)
        if isinstance(subject, Upload):
            report(Doing("Reading the file"))
            if is_run_file(subject.data):
                return Showing.of_saved(read_run(subject.data))
            source = Source.from_upload(subject)
        elif isinstance(subject, Recipe):
            report(Doing("Building the graph"))
            source = subject.build()
        else:
            source = subject

        report(Doing("Building the starting tree"))
        options, warning, watcher = self.options, "", Watcher(report, cancelled)
        try:
            run = record(source.graph, options, watcher, self.link_version)
        except InputError as error:
            if options.start is not None:
                raise
            # Nobody asked for the file's own tree, so a fault in it need not keep the graph from the screen.
            options, warning = replace(options, start="bfs"), f"{error} A breadth-first tree is used instead."
            run = record(source.graph, options, watcher, self.link_version)
        report(Doing("Preparing the replay", 1.0))
        return replace(Showing.of_run(source, options, run), warning=warning)


# Only samples are shared between visitors. An upload lives in its visitor's session and goes with it.
@lru_cache(maxsize=64)
def solved_sample(key: str, options: Options) -> Showing:
    source = Source.from_sample(key)
    return Showing.of_run(source, options, record(source.graph, options))
