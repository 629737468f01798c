"""The story's scenes as slides: the caption large beside the picture, and the histogram below."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from mdst.graph import Floats, Graph
from mdst.trace.frames import Frame
from mdst.view.export.figure.histogram import histogram
from mdst.view.export.figure.page import painted
from mdst.view.export.figure.primitives import Figure, Medium, Span, moved
from mdst.view.export.figure.sheet import SMALL, Sheet
from mdst.view.export.slides.slide import LARGEST_TITLE, LEGEND_HEIGHT, ROOM, WIDTH, Slide, fitting
from mdst.view.export.text import spans_of
from mdst.view.picture.parts import Room
from mdst.view.picture.shot import Shots
from mdst.view.story.scene import Scene

_LARGEST_CAPTION = 28
_A_STEP_IN_A_RUSH = 0.45  # seconds
_HALF, _HEADING = Room(ROOM.width / 2, ROOM.height - 30), 30


class StorySlides:
    def __init__(
        self, graph: Graph, frames: Sequence[Frame], title: str, medium: Medium, positions: Floats | None
    ) -> None:
        self._graph, self._frames, self._title, self._medium = graph, frames, title, medium
        self._shots, self._halves = (Shots(graph, frames, room, positions) for room in (ROOM, _HALF))
        self._scenes, self._edges = self._shots.story(medium.most_vertices)

    def __len__(self) -> int:
        return len(self._scenes)

    def __iter__(self) -> Iterator[Slide]:
        for scene in self._scenes:
            yield replace(self._slide(scene, scene.sight.step, scene.seconds), run_up=partial(self._rush, scene))

    def _rush(self, scene: Scene) -> list[Slide]:
        return [self._slide(scene, step, _A_STEP_IN_A_RUSH) for step in scene.sight.via]

    def _slide(self, scene: Scene, step: int, seconds: float) -> Slide:
        first, frame, medium = self._frames[0], self._frames[step], self._medium
        caption, picture = [spans_of(scene.caption, self._graph.names)], self._picture(scene, step)
        title = spans_of("⟦0⟧", [self._title]) if scene is self._scenes[0] else [Span(scene.idea)]
        values = f"Δ = {frame.delta:,} edges at the busiest vertex"
        values += f" ({first.delta:,} at the start)" * (frame.delta < first.delta)
        notes = Sheet(ROOM.width, medium, self._graph.names)
        notes.write(scene.sight.note, SMALL, colour="slate")
        notes.explain_boxed_codes(picture.primitives, [*title, *caption[0]])
        bars = histogram(first.histogram, frame.histogram, WIDTH - ROOM.width, LEGEND_HEIGHT)
        below = Figure(WIDTH, LEGEND_HEIGHT, "", [*notes.primitives, *(moved(bar, ROOM.width, 0) for bar in bars)])
        size = fitting(caption, medium, _LARGEST_CAPTION)
        return Slide(title, LARGEST_TITLE, values, picture, below, caption, size, seconds)

    def _picture(self, scene: Scene, step: int) -> Figure:
        sight, items = scene.sight, []
        if sight.shows != "both":
            items += painted(self._shots.of_sight(sight, step, self._edges), self._medium)
        for half, (when, at) in enumerate((("Before", 0), ("After", step)) if sight.shows == "both" else ()):
            picture = self._halves.of_sight(sight, at, self._edges)
            heading = Sheet(_HALF.width, self._medium, ())
            heading.write(f"{when}: Δ is {self._frames[at].delta:,}", 18, bold=True)
            items += [moved(item, half * _HALF.width, 0) for item in heading.primitives]
            items += [moved(item, half * _HALF.width, _HEADING) for item in painted(picture, self._medium)]
        return Figure(ROOM.width, ROOM.height, scene.idea, items)
