"""A frame's picture and legend, in black, white and light grey."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from mdst.graph import Graph
from mdst.trace.frames import Frame
from mdst.view.content.drawn import HEIGHT, WIDTH, drawn_positions
from mdst.view.content.looks import COMPONENT_TINTS
from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.page import Pages
from mdst.view.export.figure.primitives import Curve, Figure, Line, Medium, Pen, Primitive, Text
from mdst.view.export.figure.sheet import Sheet
from mdst.view.picture.parts import Room

TO_WORK_ON, TO_READ = Room(760, 390, zoom=1.15), Room(760, 350, zoom=1.15)
_SHRINK = (0.97, 0.88)  # so that the outer vertices have room for their names
_WHITE, _BLACK = "#ffffff", "#000000"
# Every other colour is a stroke or lies under white type, and turns black.
_LIGHT = {
    COLOURS["paper"]: _WHITE,
    COLOURS["plain"]: _WHITE,
    COLOURS["marked"]: "#c8c8c8",
    **dict.fromkeys(COMPONENT_TINTS["light"], "#e0e0e0"),
}
_FAINTEST = 0.5  # opacity that a photocopy keeps


class Drawing(NamedTuple):
    graph: Graph
    frame: Frame
    room: Room

    def figure(self, medium: Medium) -> Figure:
        middle = (WIDTH / 2, HEIGHT / 2)
        positions = (drawn_positions(self.graph) - middle) * _SHRINK + middle
        page = Pages(self.graph, [self.frame], medium, positions, self.room).at(0, "drawn")
        sheet, picture = Sheet(self.room.width, medium, self.graph.names), page.picture()
        sheet.paste(picture)
        sheet.paste(page.legend())
        figure = sheet.finished(picture.title)
        return replace(figure, primitives=[_in_grey(item) for item in figure.primitives])


def _in_grey(item: Primitive) -> Primitive:
    match item:
        case Text():
            return replace(item, colour=_grey(item.colour))
        case Line() | Curve():
            return replace(item, pen=_grey_pen(item.pen))
    filled = replace(item, fill=_grey(item.fill)) if item.fill else item
    return replace(filled, pen=_grey_pen(item.pen)) if item.pen else filled


def _grey_pen(pen: Pen) -> Pen:
    return replace(pen, colour=_grey(pen.colour), opacity=max(_FAINTEST, pen.opacity))


def _grey(colour: str) -> str:
    return _LIGHT.get(colour, _BLACK)
