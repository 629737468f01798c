"""What a figure is made of. Lengths are in pixels with y down, and colours are #rrggbb."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = tuple[float, float]


class Span(NamedTuple):
    text: str
    kind: Literal["plain", "subscript", "name"] = "plain"


class Box(NamedTuple):
    x: float  # of the centre
    y: float
    half_width: float
    half_height: float


@dataclass(frozen=True)
class Pen:
    colour: str
    width: float
    dash: tuple[float, ...] = ()
    opacity: float = 1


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
class Pill:
    """A box with round ends."""

    box: Box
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


Primitive = Line | Curve | Circle | Polygon | Pill | Text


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
    most_vertices: int
    instead: str  # what to export beyond that
    lacks: Callable[[str], bool] = lambda _: False  # whether it draws this character as a boxed code


def number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"
