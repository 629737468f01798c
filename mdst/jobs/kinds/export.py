"""Files that take long enough to need a progress bar."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from mdst.errors import InputError
from mdst.graph import Floats, Graph
from mdst.jobs.kinds.estimates import ITEMS_A_SECOND, LEAST_SECONDS
from mdst.jobs.protocol import Doing, Status
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.export.slides import SLIDE_FORMATS
from mdst.view.export.slides.choice import Chosen
from mdst.view.export.slides.slide import Slide, slides_of
from mdst.view.export.slides.story import StorySlides

_SECONDS_A_SLIDE, _USUAL_SCENES = 0.3, 16


@dataclass(frozen=True)
class MakeFile:
    what: str
    make: Callable[[], str | bytes]  # it must pickle
    expected_seconds: float

    @property
    def seconds(self) -> float:
        return max(LEAST_SECONDS, self.expected_seconds)

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> bytes:
        report(Doing(f"Making {self.what}"))
        made = self.make()
        return made.encode(errors="replace") if isinstance(made, str) else made


@dataclass(frozen=True)
class MakeSlides:
    kind: str  # a key of SLIDE_FORMATS
    graph: Graph
    frames: list[Frame]
    title: str
    chosen: Chosen | None  # None for the story
    view: View | None
    positions: Floats | None

    @property
    def seconds(self) -> float:
        return (len(self.chosen) if self.chosen else _USUAL_SCENES) * (
            _SECONDS_A_SLIDE + (self.graph.n + self.graph.m) / ITEMS_A_SECOND
        )

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> bytes:
        medium, _, write = SLIDE_FORMATS[self.kind]
        slides: Iterable[Slide]
        if self.chosen is None:
            slides = StorySlides(self.graph, self.frames, self.title, medium, self.positions)
            total = len(slides)
        else:
            slides = slides_of(self.graph, self.frames, self.chosen, medium, self.view, self.positions)
            total = len(self.chosen)

        def counted() -> Iterator[Slide]:
            for done, slide in enumerate(slides):
                if cancelled():
                    raise InputError("Stopped before the last slide.")
                report(Doing(f"Drawing slide {done + 1} of {total}", done / total))
                yield slide
            report(Doing("Writing the file", 1.0))

        return write(counted(), self.title)
