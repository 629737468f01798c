"""Loading a graph for the Editor."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from mdst.jobs.kinds.estimates import LEAST_SECONDS
from mdst.jobs.protocol import Doing, Status
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.report import what_was_read
from mdst.teaching.editor.loading import TooLargeToEditError, sketch_of
from mdst.teaching.editor.sketch import MOST_EDGES, MOST_VERTICES, Sketch

_SURELY_TOO_LARGE = 2 * MOST_EDGES  # a recipe knows its edges only roughly


@dataclass(frozen=True)
class Loaded:
    sketch: Sketch | None  # None if the graph is too large to edit; it can be run all the same
    notices: tuple[str, ...] = ()
    too_large: str = ""  # the message


@dataclass(frozen=True)
class LoadSketch:
    subject: Source | Upload | Recipe

    @property
    def seconds(self) -> float:
        """A graph that has been read is either small or refused at once."""
        return 0 if isinstance(self.subject, Source) else LEAST_SECONDS

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> Loaded:
        report(Doing("Reading the graph"))
        try:
            source = self._source()
            sketch, notices = sketch_of(source.graph, source.title)
        except TooLargeToEditError as error:
            return Loaded(None, too_large=str(error))
        if reading := source.reading:
            notices = [what_was_read(reading), *(doubt.reason for doubt in reading.doubts), *reading.notices, *notices]
        return Loaded(sketch, tuple(notices))

    def _source(self) -> Source:
        subject = self.subject
        if isinstance(subject, Source):
            return subject
        if isinstance(subject, Upload):
            return Source.from_upload(subject)
        if subject.edges > _SURELY_TOO_LARGE:
            raise TooLargeToEditError(
                f"{subject.title} is too large to edit: about {subject.edges:,.0f} edges, where the limits are "
                f"{MOST_VERTICES} vertices and {MOST_EDGES} edges."
            )
        return subject.build()
