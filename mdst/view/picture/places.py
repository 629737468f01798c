"""Where a view's vertices or shapes stand on the stage, and how large they can be."""

from __future__ import annotations

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from mdst.graph import Bools, Floats, Graph
from mdst.view.content.diagram import SIDE, Diagram
from mdst.view.content.drawn import HEIGHT, WIDTH
from mdst.view.content.looks import SHAPES, SIZES
from mdst.view.content.tree import Plot, tree_positions
from mdst.view.picture.parts import Point, Room


class Places(NamedTuple):
    at: list[Point]
    radius: float


def place_drawn(positions: Floats, room: Room) -> Places:
    """`positions` are in the drawn view's box."""
    sides, box = np.array([room.width, room.height]), np.array([WIDTH, HEIGHT])
    fits = np.maximum(1, sides - 2 * _margin(room)) / box
    return _of_vertices(sides / 2 + (positions - box / 2) * np.minimum(fits, fits.min() * SIZES["mostStretch"]), room)


def place_tree(graph: Graph, tree: Bools, plots: list[Plot], room: Room) -> Places:
    margin = _margin(room)
    width, height = max(1, room.width - 2 * margin), max(1, room.height - 2 * margin)
    return _of_vertices(tree_positions(graph, tree, plots, width, height) + margin, room)


def diagram_on_stage(x: float, y: float, room: Room) -> Point:
    left = SIZES["diagramMarginX"] * room.width
    top = min(SIZES["diagramMarginY"] * room.zoom, SIZES["diagramMarginOfHeight"] * room.height)
    return left + x / SIDE * (room.width - 2 * left), top + y / SIDE * (room.height - 2 * top)


def place_diagram(diagram: Diagram, room: Room) -> Places:
    """The radius is small enough that no two shapes touch."""
    at = [diagram_on_stage(x, y, room) for x, y in diagram.places]
    reach = [shape.size * SHAPES[shape.look]["size"] for shape in diagram.shapes]
    fits = (
        SIZES["diagramFill"] * math.dist(at[a], at[b]) / (reach[a] + reach[b])
        for a, b in combinations(range(len(at)), 2)
    )
    return Places(at, min([SIZES["diagramRadius"] * min(room.width, room.height), *fits]))


def _margin(room: Room) -> float:
    return min(SIZES["margin"] * room.zoom, SIZES["marginOfWidth"] * room.width)


def _of_vertices(points: Floats, room: Room) -> Places:
    """With the largest radius that leaves most of them clear of each other."""
    at, count = [(x, y) for x, y in points.tolist()], len(points)
    if count > SIZES["gapsMeasuredUpTo"] or count < 2:
        return Places(at, SIZES["radiusOfSpacing"] * math.sqrt(room.width * room.height / max(1, count)))
    nearest = np.sort(np.linalg.norm(points[:, None] - points, axis=2), axis=1)[:, 1]
    least = SIZES["roomyRadius"] if count <= SIZES["alwaysRoomyUpTo"] else SIZES["dotRadius"] / 2
    return Places(at, max(least, SIZES["radiusOfGap"] * float(np.sort(nearest)[count // 4])))
