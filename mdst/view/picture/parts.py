"""What a picture is made of, in pixels with y down. player/types.js has the same parts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from mdst.graph import Edge
from mdst.view.content.diagram import Link
from mdst.view.content.looks import SIZES

Point = tuple[float, float]


class Room(NamedTuple):
    width: float = SIZES["usualWidth"]
    height: float = SIZES["usualHeight"]
    zoom: float = 1  # of type and strokes


class Box(NamedTuple):
    x: float  # of the centre
    y: float
    half_width: float
    half_height: float


@dataclass(frozen=True, eq=False)
class PlacedShape:
    """One or more vertices. Most fields are those of a diagram's Shape."""

    index: int  # into the picture's `at`
    x: float
    y: float
    r: float
    look: str
    text: str = ""
    count: int = 1
    name: str | None = None  # None if it is not to be named
    caption: str = ""
    needed: bool = False  # whether its name is written even in a crowd
    dimmed: bool = False
    stacked: bool = False
    ringed: bool = False
    layer: int = -1
    tagged: bool = False
    tint: int = -1
    number: int = 0  # of its component, for a badge
    stubs: int = 0


class PlacedBand(NamedTuple):
    box: Box
    label: str
    layer: int


@dataclass(frozen=True)
class Picture:
    """It stays as it is when the step moves on."""

    room: Room
    at: list[Point]  # of every vertex, or of every shape of a diagram
    radius: float  # of a plain vertex
    stroke_scale: float
    name_size: float
    shapes: list[PlacedShape]  # the most important first
    links: list[Link]
    roomy: bool = True  # whether every shape has its text and badges
    # Only in a diagram.
    bands: list[PlacedBand] = field(default_factory=list)
    notes: list[tuple[Point, str]] = field(default_factory=list)
    # Only in a view of the whole graph.
    whole: bool = False
    tree: list[Edge] = field(default_factory=list)
    graph: list[Edge] = field(default_factory=list)  # drawn in place of the tree
    opacity: Callable[[int, int], float] = lambda _u, _v: 1  # of an edge
    tinted: list[tuple[int, int, int]] = field(default_factory=list)  # each edge's ends and tint
    avoided: list[Edge] = field(default_factory=list)  # the edges that names keep clear of
    busy_dots: list[int] = field(default_factory=list)  # where most vertices are only the ends of edges
    edges_hidden: int = 0


class Label(NamedTuple):
    box: Box
    lines: list[str]
    size: float
    bold: bool
    fill: str = ""  # a pill has one
    shape: PlacedShape | None = None  # the one that it names
