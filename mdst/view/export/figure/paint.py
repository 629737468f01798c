"""Turns a picture into primitives, from the bottom up, as player/paint/ puts it on a canvas."""

from __future__ import annotations

import math
from collections.abc import Iterator

from mdst.view.content.looks import SIZES
from mdst.view.export.figure.marks import COLOURS, label_marks, pen_for, ring, shape_marks, tint_colour
from mdst.view.export.figure.primitives import Circle, Curve, Line, Pen, Primitive, Rectangle
from mdst.view.picture.geometry import control_point, stub_angles
from mdst.view.picture.labels import layer_colour
from mdst.view.picture.parts import Box, Label, Picture

_UNDER_THE_TREE = ("path", "spare", "bundle", "context")
_SOLID_EDGES = 400


def paint(picture: Picture, labels: list[Label]) -> Iterator[Primitive]:
    at = picture.at
    yield from _ground(picture)
    yield from _links(picture, under=True)
    for u, v in picture.tree:
        yield Line([at[u], at[v]], pen_for("tree", picture.stroke_scale, picture.opacity(u, v)))
    # The more edges, the lighter each, so that a dense graph keeps its structure.
    pen = pen_for("edge", picture.stroke_scale, round(min(1, (_SOLID_EDGES / max(1, len(picture.graph))) ** 0.5), 2))
    yield from (Line([at[u], at[v]], pen) for u, v in picture.graph)
    half = max(SIZES["smallestBusyDot"], min(SIZES["largestBusyDot"], SIZES["busyDot"] * picture.radius))
    for vertex in picture.busy_dots:
        yield Rectangle(Box(*at[vertex], half, half), 0, COLOURS["red"])
    yield from _links(picture, under=False)
    yield from _shapes(picture)
    for label in labels:
        yield from label_marks(label)


def _ground(picture: Picture) -> Iterator[Primitive]:
    at, radius = picture.at, picture.radius
    for box, _, layer in picture.bands:
        yield Rectangle(box, 0, layer_colour(layer, COLOURS["faint"]), opacity=SIZES["bandOpacity"])
    for u, v, tint in picture.tinted:
        yield Line([at[u], at[v]], Pen(tint_colour(tint), SIZES["tintWidth"] * radius, round_ends=False))
    for shape in picture.shapes:
        if picture.whole and shape.tint >= 0:
            yield Circle((shape.x, shape.y), SIZES["tintRadius"] * radius, tint_colour(shape.tint))


def _links(picture: Picture, under: bool) -> Iterator[Primitive]:
    at, scale = picture.at, picture.stroke_scale
    links = [link for link in picture.links if (link.look in _UNDER_THE_TREE) == under]
    coming = next(({link.a, link.b} for link in links if link.look == "added"), None)
    for link in links:
        if link.look != "tree" or {link.a, link.b} != coming:
            pen = pen_for(link.look, max(SIZES["thinnestPointer"], scale))
            if link.look == "spare":
                pen = pen_for(link.look, scale, picture.opacity(link.a, link.b))
            start, end = at[link.a], at[link.b]
            yield Curve(start, control_point(at, link), end, pen) if link.bend else Line([start, end], pen)


def _shapes(picture: Picture) -> Iterator[Primitive]:
    pen = pen_for("tree", SIZES["stubWidth"] * picture.stroke_scale)
    for shape in picture.shapes:
        x, y, reach = shape.x, shape.y, SIZES["stubReach"] * shape.r
        for angle in stub_angles(picture, shape) if shape.stubs else ():
            yield Line([(x, y), (x + reach * math.cos(angle), y + reach * math.sin(angle))], pen)
    last_on_top = picture.shapes[::-1]
    for shape in sorted(last_on_top, key=lambda shape: bool(shape.text)):
        yield from shape_marks(shape)
    width = SIZES["ringWidth" if picture.roomy else "crowdedRingWidth"] * picture.room.zoom
    for shape in picture.shapes:
        if shape.ringed:
            yield ring((shape.x, shape.y), SIZES["ringRadius"] * shape.r + SIZES["ringGap"], width)
