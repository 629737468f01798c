"""A diagram: the few shapes that a step is about, with the rest of the graph contracted into blobs.

It is complete in itself, so it works for a graph of any size. Places are in thousandths of the stage, with y down.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from mdst.trace.narration.narration import Pointer

SIDE = 1000


class Shape(NamedTuple):
    vertex: int  # the vertex itself, or one of those that the shape stands for
    look: str  # a key of SHAPES, or "blob" for connected vertices
    text: str  # inside it: a vertex's degree, or a blob's number
    size: float = 1  # relative to the diagram's radius
    count_: int = 1  # of vertices. One alone is named; several are a stack unless they are one blob.
    caption: str = ""  # after the name, or in its place
    stacked: bool = False
    ringed: bool = False
    layer: int = -1  # for its badge
    tagged: bool = False
    tint: int = -1  # a blob's, as an index that wraps around the tints; -1 for none
    stubs: int = 0  # tree edges that lead out of the diagram


class Link(NamedTuple):
    a: int  # places among the shapes
    b: int
    look: str  # a key of STROKES
    label: str = ""
    bend: float = 0  # how far its curve's control point lies to the left of a → b on the screen, in its length


class Band(NamedTuple):
    top: int
    bottom: int
    label: str
    layer: int  # whose colour it takes; -1 for none


class Note(NamedTuple):
    x: int
    y: int
    text: str


@dataclass
class Diagram:
    shapes: list[Shape] = field(default_factory=list)
    places: list[tuple[int, int]] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    alone: dict[int, int] = field(default_factory=dict)  # the shape of each vertex that has one to itself

    def add(self, shape: Shape, x: float, y: float) -> int:
        if shape.count_ == 1 and shape.vertex >= 0:
            self.alone[shape.vertex] = len(self.shapes)
        self.shapes.append(shape)
        self.places.append((int(x + 0.5), int(y + 0.5)))
        return len(self.shapes) - 1

    def point_at(self, pointers: Iterable[Pointer], bend: float = 0) -> None:
        """Draw those of the step's edges whose ends are both here. A positive `bend` arches upwards."""
        alone = self.alone
        for u, v, look, label in pointers:
            if u in alone and v in alone:
                a, b = alone[u], alone[v]
                self.links.append(Link(a, b, look, label, bend if self.places[a] < self.places[b] else -bend))
