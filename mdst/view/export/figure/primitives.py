"""What a figure is made of. Lengths are in pixels with y down, and colours are #rrggbb."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, assert_never

from mdst.view.picture.parts import Box, Point


class Span(NamedTuple):
    text: str
    kind: Literal["plain", "subscript", "name"] = "plain"


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float
    dash: tuple[float, ...] = ()
    opacity: float = 1
    round_ends: bool = True


@dataclass(frozen=True)
class Line:
    points: Sequence[Point]
    pen: Pen


@dataclass(frozen=True)
class Curve:
    """Quadratic."""

    start: Point
    control: Point
    end: Point
    pen: Pen


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: str | None
    pen: Pen | None = None


@dataclass(frozen=True)
class Polygon:
    points: Sequence[Point]
    fill: str
    pen: Pen


@dataclass(frozen=True)
class Rectangle:
    box: Box
    corner: float  # its radius
    fill: str
    pen: Pen | None = None
    opacity: float = 1


@dataclass(frozen=True)
class Text:
    at: Point  # on the baseline
    spans: Sequence[Span]
    size: float
    colour: str
    bold: bool = False
    centred: bool = False
    halo: float = 0  # the width of a rim of paper that keeps it legible over edges


Primitive = Line | Curve | Circle | Polygon | Rectangle | Text


@dataclass(frozen=True)
class Figure:
    width: float
    height: float
    title: str
    primitives: list[Primitive]  # from the bottom up


@dataclass(frozen=True)
class Medium:
    """What a back end can hold."""

    name: str
    most_vertices: int  # in a view of the whole graph
    instead: str  # what to export beyond that
    lacks: Callable[[str], bool] = lambda _: False  # whether it draws this character as a boxed code
    widening: float = 1  # of its text, against Helvetica


def number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def moved(item: Primitive, dx: float, dy: float) -> Primitive:
    def shifted(point: Point) -> Point:
        return point[0] + dx, point[1] + dy

    match item:
        case Line() | Polygon():
            return replace(item, points=[shifted(point) for point in item.points])
        case Curve(start, control, end, pen):
            return Curve(shifted(start), shifted(control), shifted(end), pen)
        case Circle():
            return replace(item, centre=shifted(item.centre))
        case Rectangle(box):
            return replace(item, box=box._replace(x=box.x + dx, y=box.y + dy))
        case Text():
            return replace(item, at=shifted(item.at))
    assert_never(item)
