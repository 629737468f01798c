"""The curves of links, and the directions in which they leave a shape."""

from __future__ import annotations

import math
from itertools import pairwise

from mdst.view.content.diagram import Link
from mdst.view.content.looks import SIZES
from mdst.view.picture.parts import Picture, PlacedShape, Point

ROUNDING = 1e-6


def control_point(at: list[Point], link: Link) -> Point:
    (x, y), (far_x, far_y) = at[link.a], at[link.b]
    dx, dy = far_x - x, far_y - y
    return x + dx / 2 + dy * link.bend, y + dy / 2 - dx * link.bend


def along_link(at: list[Point], link: Link, t: float) -> Point:
    """The point at a share t of the way."""
    axes = zip(at[link.a], control_point(at, link), at[link.b], strict=True)
    x, y = ((1 - t) ** 2 * start + 2 * t * (1 - t) * control + t * t * end for start, control, end in axes)
    return x, y


def edge_angles(picture: Picture, shape: PlacedShape) -> list[float]:
    """The angles at which edges leave a shape, in order."""
    at, own = picture.at, shape.index
    if picture.whole:
        targets = [at[u + v - own] for u, v in picture.avoided if own in (u, v)]
    else:
        targets = [control_point(at, link) for link in picture.links if own in (link.a, link.b)]
    return sorted(math.atan2(y - shape.y, x - shape.x) for x, y in targets)


def stub_angles(picture: Picture, shape: PlacedShape) -> list[float]:
    """Fanned out in the widest gap between the shape's links."""
    angles = edge_angles(picture, shape)
    start, gap = math.pi / 2, 0.0 if angles else math.tau
    for angle, following in pairwise(angles + [first + math.tau for first in angles[:1]]):
        if following - angle > gap + ROUNDING:
            start, gap = angle, following - angle
    count = min(shape.stubs, int(SIZES["mostStubs"]))
    apart = min(SIZES["stubSpread"], gap / (count + 1))
    return [start + gap / 2 + apart * (i - (count - 1) / 2) for i in range(count)]
