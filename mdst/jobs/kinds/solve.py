"""One piece of work for the app: from an upload, a graph or its recipe to something that the player can show."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import lru_cache

from mdst.errors import InputError
from mdst.formats import Reading
from mdst.jobs.kinds.estimates import ITEMS_A_SECOND, LEAST_SECONDS
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.jobs.protocol import Doing, Status
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.slim import check_size, slim
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.saved.run_file import read_run, run_file_in
from mdst.solver.options import Options
from mdst.solver.progress import Watcher
from mdst.trace.recorder import as_linked, record

MOST_SECONDS = 300.0  # that Exact may be given in the app
_BYTES_AN_ITEM = 10
_SLOWER_METHODS_COUNT = 50


@dataclass(frozen=True)
class Task:
    subject: Source | Upload | Recipe
    options: Options
    link_version: int = 2
    asks_first: bool = False  # the outcome is the Reading, unsolved, if nothing speaks for the upload being a graph

    @property
    def seconds(self) -> float:
        if isinstance(self.subject, Source) and self.subject.sample is not None:
            return 0  # it is solved once for everyone
        return LEAST_SECONDS + self._effort / ITEMS_A_SECOND  # Exact is mostly far quicker than its limit

    @property
    def warning(self) -> str:
        """A time limit over the cap is lowered and not refused, so that a link which asks for one still opens."""
        if self._allowed == self.options:
            return ""
        return (
            f"Exact gets at most {MOST_SECONDS:g} seconds here, not {self.options.time_limit:,.15g}, because others "
            "may be using this server. The command line has no such cap."
        )

    @property
    def _allowed(self) -> Options:
        limit = self.options.time_limit
        return replace(self.options, time_limit=MOST_SECONDS) if limit and limit > MOST_SECONDS else self.options

    @property
    def _effort(self) -> float:
        """In vertices and edges under the practical schedule."""
        subject = self.subject
        if isinstance(subject, Source):
            items: float = subject.graph.n + subject.graph.m
        elif isinstance(subject, Recipe):
            items = subject.size + subject.edges
        else:
            items = subject.size / _BYTES_AN_ITEM
        return items * (1 if self.options.method == "practical" else _SLOWER_METHODS_COUNT)

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Showing | Reading:
        subject, options, warning = self.subject, self._allowed, self.warning
        if isinstance(subject, Source) and subject.sample is not None:
            showing = solved_sample(subject.sample, as_linked(options, self.link_version))
            return replace(showing, warning=warning) if warning else showing
        if isinstance(subject, Upload):
            report(Doing("Reading the file"))
            source = _read(subject)
            if isinstance(source, Showing):
                return source
            if self.asks_first and source.reading and source.reading.is_baseless:
                return replace(source.reading, graph=slim(source.graph))
        elif isinstance(subject, Recipe):
            report(Doing("Building the graph"))
            source = subject.build()
        else:
            source = subject

        report(Doing("Building the starting tree"))
        watcher = Watcher(report, cancelled)
        try:
            run = record(source.graph, options, watcher, self.link_version)
        except InputError as error:
            if options.start is not None:
                raise
            # Nobody asked for the file's own tree, so a fault in it need not keep the graph from the screen.
            options = replace(options, start="bfs")
            warning = f"{warning} {error} A breadth-first tree is used instead.".lstrip()
            run = record(source.graph, options, watcher, self.link_version)
        report(Doing("Preparing the replay", 1.0))
        return replace(Showing.of_run(source, options, run), warning=warning).packed()


def _read(upload: Upload) -> Source | Showing:
    if text := run_file_in(upload.read()):
        saved = read_run(text)
        check_size(saved.run.graph)
        return Showing.of_saved(saved).packed()
    source = Source.from_upload(upload)
    check_size(source.graph)
    return source


# Only samples are shared between visitors. An upload lives in its visitor's session and goes with it.
@lru_cache(maxsize=64)
def solved_sample(key: str, options: Options) -> Showing:
    source = Source.from_sample(key)
    # What the visitor goes on to change are plain options, whatever a link's version made of them.
    return Showing.of_run(source, Options(**asdict(options)), record(source.graph, options))
