"""One slide for every output: a title, the values, the picture beside the narration, and the legend below."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mdst.errors import InputError
from mdst.graph import Floats, Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.content.looks import PACE
from mdst.view.export.figure.page import Page, Pages
from mdst.view.export.figure.primitives import Figure, Medium, Span, moved
from mdst.view.export.figure.sheet import LEADING, MARGIN, SMALL, Sheet
from mdst.view.export.slides.choice import Chosen
from mdst.view.export.text import spans_of, width_of, wrapped
from mdst.view.picture.parts import Room

WIDTH, HEIGHT = 1024, 576
TITLE_HEIGHT, VALUES_HEIGHT = 48, 22
ROOM = Room(680, 420)
NARRATION_LEFT, NARRATION_WIDTH = ROOM.width + MARGIN, WIDTH - ROOM.width - 2 * MARGIN
PARAGRAPH_GAP = 0.5  # of the type's size
LEGEND_HEIGHT = HEIGHT - TITLE_HEIGHT - VALUES_HEIGHT - ROOM.height
LARGEST_TITLE, _LARGEST_NARRATION, _SMALLEST_NARRATION = 26, 19, 8
_FULL_PICTURES = 10  # a deck may draw as many vertices in all as this many of the largest figures
_AFRESH = "The tree has changed too much to keep its places, so it is laid out afresh."


@dataclass(frozen=True)
class Slide:
    title: list[Span]
    title_size: float
    values: str
    picture: Figure
    legend: Figure
    narration: list[list[Span]]  # paragraphs
    narration_size: float
    seconds: float  # for which an animation shows it
    run_up: Callable[[], Iterable[Slide]] = tuple  # what an animation shows on the way to it

    def drawing(self) -> Figure:
        """The picture above the legend, with the narration's place left free."""
        below = [moved(item, 0, ROOM.height) for item in self.legend.primitives]
        height = ROOM.height + max(LEGEND_HEIGHT, self.legend.height)
        return Figure(WIDTH, height, self.picture.title, [*self.picture.primitives, *below])


class SlideFormat(NamedTuple):
    medium: Medium
    most_slides: int
    write: Callable[[Iterable[Slide], str], bytes]  # given the deck's title


def slides_of(
    graph: Graph,
    frames: list[Frame],
    chosen: Chosen,
    medium: Medium,
    view: View | None = None,
    positions: Floats | None = None,
) -> Iterator[Slide]:
    """Without a `view`, the one that suits each step, or the close-up where the whole graph would be too large."""
    pages = Pages(graph, frames, medium, positions, ROOM)
    shots = [pages.choose(step, view, or_close_up=view is None) for step in chosen]
    whole, most = sum(shot.diagram is None for shot in shots), _FULL_PICTURES * medium.most_vertices // max(1, graph.n)
    if whole > most:
        raise InputError(
            f"The range is too long for a graph of {graph.n:,} vertices: {whole:,} of its slides show all of them, and "
            f"this format takes {most:,} such slides. Choose a shorter range, or the close-up view."
        )
    afresh = pages.hold_tree_still([shot.step for shot in shots if shot.view == "tree"])
    for shot in shots:
        yield _slide(pages, pages.of(shot), frames[shot.step], chosen[shot.step], _AFRESH * (shot.step in afresh))


def _slide(pages: Pages, page: Page, frame: Frame, name: str, note: str) -> Slide:
    narration, names, medium = frame.narration, pages.graph.names, pages.medium
    title = spans_of(f"{name} · {narration.title}" if not narration.title.startswith(name) else narration.title, names)
    paragraphs = [spans_of(text, names) for text in (narration.text, " ".join(narration.working)) if text]
    picture, legend = page.picture(), Sheet(WIDTH, medium, names)
    legend.paste(page.legend(WIDTH))
    legend.write(note, SMALL, colour="slate")
    legend.explain_boxed_codes(picture.primitives, [*title, *(span for spans in paragraphs for span in spans)])
    title_size = min(LARGEST_TITLE, (WIDTH - 2 * MARGIN) / max(1, width_of(title, 1, medium, bold=True)))
    words = sum(len(span.text.split()) for spans in (title, *paragraphs) for span in spans)
    size, seconds = fitting(paragraphs, medium), words * PACE["secondsAWord"] + PACE["shortestLook"]
    return Slide(title, title_size, page.values(), picture, legend.finished(""), paragraphs, size, seconds)


def fitting(paragraphs: list[list[Span]], medium: Medium, largest: int = _LARGEST_NARRATION) -> int:
    def height(size: int) -> float:
        lines = sum(len(wrapped(spans, NARRATION_WIDTH, size, medium)) for spans in paragraphs)
        return size * (LEADING * lines + PARAGRAPH_GAP * len(paragraphs))

    sizes = range(largest, _SMALLEST_NARRATION, -1)
    return next((size for size in sizes if height(size) <= ROOM.height), _SMALLEST_NARRATION)
