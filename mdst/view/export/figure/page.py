"""One step as a figure: its values, the picture, the legend and the narration, together or each alone."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.errors import InputError
from mdst.graph import Floats, Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.content.views import DIAGRAM_VIEWS
from mdst.view.export.figure.legend import legend_entries
from mdst.view.export.figure.paint import paint
from mdst.view.export.figure.primitives import Figure, Medium, Primitive, Span
from mdst.view.export.figure.sheet import BODY, MARGIN, SMALL, TITLE, Sheet
from mdst.view.export.text import printable, spans_of, width_of
from mdst.view.picture.labels import place_labels
from mdst.view.picture.parts import Label, Picture, Room
from mdst.view.picture.shot import Shot, Shots


class Pages:
    """For any number of a run's steps, which share its state and layouts. Every picture has the size of `room`."""

    def __init__(
        self,
        graph: Graph,
        frames: Sequence[Frame],
        medium: Medium,
        positions: Floats | None = None,
        room: Room | None = None,
    ) -> None:
        self.graph, self.frames, self.medium = graph, frames, medium
        self._shots = Shots(graph, frames, room or Room(), positions)

    def at(self, step: int, view: View | None = None) -> Page:
        """Without a `view`, the one that suits the step."""
        return self.of(self.choose(step, view))

    def of(self, shot: Shot) -> Page:
        return Page(self, shot, self._shots.picture(shot))

    def hold_tree_still(self, steps: Sequence[int]) -> set[int]:
        """Keep the tree view's places over these steps where it can. Returns the steps at which they change."""
        return self._shots.hold_tree_still(steps)

    def choose(self, step: int, view: View | None = None, or_close_up: bool = False) -> Shot:
        """Refuses a whole graph that is too large for the medium, or else takes the close-up."""
        shot, medium = self._shots.choose(step, view), self.medium
        if shot.diagram is None and self.graph.n > medium.most_vertices:
            if or_close_up and (close_up := self._shots.choose(step, "close-up")).diagram:
                return close_up
            others = [other for other in DIAGRAM_VIEWS if self._shots.choose(step, other).diagram]
            cause = f"Step {step:,} has nothing for the {view} view, which leaves the tree. " * bool(shot.excuse)
            raise InputError(
                f"{cause}A {medium.name} shows a whole graph of up to {medium.most_vertices:,} vertices, and this one "
                f"has {self.graph.n:,}. Choose the {' or '.join(others)} view, which works at any size, "
                f"or export {medium.instead}."
            )
        return shot


class Page:
    """Each part is a figure of its own, from the origin, and as wide as the picture unless told otherwise."""

    def __init__(self, pages: Pages, shot: Shot, picture: Picture) -> None:
        self._pages, self._shot, self._picture = pages, shot, picture
        self._frame = pages.frames[shot.step]
        self._labels = _labels(picture, pages.medium)
        self._title = "".join(span.text for span in spans_of(self._frame.narration.title, pages.graph.names))

    def figure(self) -> Figure:
        sheet = self._sheet()
        for part in (self.header(), self.picture(), self.legend(), self.narration()):
            sheet.paste(part, gap=8)
        sheet.explain_boxed_codes(sheet.primitives)
        return sheet.finished(self._title, MARGIN)

    def header(self) -> Figure:
        sheet = self._sheet()
        sheet.write(self.values(), SMALL, colour="slate")
        return sheet.finished(self._title)

    def values(self) -> str:
        frame = self._frame
        values = {
            "largest degree Δ =": frame.delta,
            "proved lower bound Δ* ≥": frame.bound,
            "aim: all below k =": frame.k,
            "last layer h =": frame.h,
        }
        known = [f"{meaning} {value:,}" for meaning, value in values.items() if value is not None]
        place = f"Step {self._shot.step:,} of {len(self._pages.frames) - 1:,}"
        return " · ".join([place, *known])

    def picture(self) -> Figure:
        room = self._picture.room
        return Figure(room.width, room.height, self._title, list(paint(self._picture, self._labels)))

    def legend(self, width: float | None = None) -> Figure:
        """With the reason, if the picture is not the chosen view."""
        sheet = self._sheet(width)
        sheet.list_entries(legend_entries(self._picture, self._labels))
        sheet.write(self._shot.excuse, SMALL, colour="slate")
        return sheet.finished(self._title)

    def narration(self, width: float | None = None) -> Figure:
        narration, sheet = self._frame.narration, self._sheet(width)
        sheet.write(narration.title, TITLE, bold=True)
        sheet.write(narration.text, BODY, gap=2)
        if narration.working:
            sheet.write("The proof", BODY, gap=8, bold=True)
            for line in narration.working:
                sheet.write(line, BODY)
        return sheet.finished(self._title)

    def _sheet(self, width: float | None = None) -> Sheet:
        return Sheet(width or self._picture.room.width, self._pages.medium, self._pages.graph.names)


def painted(picture: Picture, medium: Medium) -> list[Primitive]:
    return list(paint(picture, _labels(picture, medium)))


def _labels(picture: Picture, medium: Medium) -> list[Label]:
    return place_labels(picture, lambda text, size, bold: width_of([Span(printable(text))], size, medium, bold))
