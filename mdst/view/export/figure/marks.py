"""The looks of mdst.view.content.looks as primitives, in the light palette. The picture and its legend share them."""

from __future__ import annotations

import math
from collections.abc import Iterator

from mdst.view.content.looks import COMPONENT_TINTS, DIMMED_PALETTES, PALETTES, SHAPES, SIZES, STROKES
from mdst.view.export.figure.primitives import Circle, Pen, Polygon, Primitive, Rectangle, Span, Text
from mdst.view.export.text import printable
from mdst.view.picture.parts import Box, Label, PlacedShape, Point

COLOURS = PALETTES["light"]
MIDDLE_TO_BASELINE = 0.3  # of the type's size


def tint_colour(tint: int) -> str:
    return COMPONENT_TINTS["light"][tint % len(COMPONENT_TINTS["light"])]


def pen_for(look: str, scale: float, opacity: float = 1) -> Pen:
    stroke = STROKES[look]
    dash = tuple(length * max(scale, SIZES["shortestDash"]) for length in stroke["dash"])
    return Pen(COLOURS[stroke["colour"]], stroke["width"] * scale, dash, opacity, round_ends=not dash)


def ring(at: Point, radius: float, width: float) -> Circle:
    return Circle(at, radius, None, Pen(COLOURS["blue"], width))


def shape_marks(shape: PlacedShape) -> Iterator[Primitive]:
    r, form, blob = shape.r, SHAPES[shape.look], shape.look == "blob"
    if shape.look == "plain" and r < SIZES["dotRadius"]:
        yield Circle((shape.x, shape.y), r, _palette(shape)["ink"])
        return
    offset = SIZES["stackOffset"] * shape.stacked
    for shift in (offset * r, 0, -offset * r) if shape.stacked else (0,):
        yield _outline(shape, shape.x + shift, shape.y - shift, r * form["size"] * (1 - offset))
    if shape.text:
        lines = shape.text.split("\n")
        fit = min(SIZES["largestText"], SIZES["textFit"] / max(map(len, lines)), SIZES["textHeight"] / len(lines))
        size = r * fit * (SIZES["blobTextSize"] if blob else 1)
        middle = shape.x - offset * r, shape.y + offset * r + SIZES["textDrop"] * size
        yield from _lines(lines, middle, size, size, _palette(shape)[form["text"]])


def label_marks(label: Label) -> Iterator[Primitive]:
    box, size = label.box, label.size
    if label.fill:
        yield Rectangle(box, box.half_height, label.fill, Pen(COLOURS["paper"], 1))
    colour, halo = (COLOURS["white"], 0.0) if label.fill else (_palette(label.shape)["ink"], SIZES["halo"] * size)
    yield from _lines(label.lines, (box.x, box.y), size, SIZES["leading"] * size, colour, label.bold, halo)


def _palette(shape: PlacedShape | None) -> dict[str, str]:
    return DIMMED_PALETTES["light"] if shape and shape.dimmed else COLOURS


def _outline(shape: PlacedShape, x: float, y: float, reach: float) -> Primitive:
    form, blob = SHAPES[shape.look], shape.look == "blob"
    fill = tint_colour(shape.tint) if blob and shape.tint >= 0 else _palette(shape)[form["fill"]]
    width = shape.r * SIZES["blobOutline" if blob else "outline"]
    pen = Pen(_palette(shape)["ink"], max(SIZES["thinnestOutline"], min(SIZES["thickestOutline"], width)))
    if blob:
        box = Box(x, y, SIZES["blobHalfWidth"] * reach, SIZES["blobHalfHeight"] * reach)
        return Rectangle(box, SIZES["blobCorner"] * reach, fill, pen)
    angles = [math.radians(form["turn"]) + math.tau * corner / form["corners"] for corner in range(form["corners"])]
    corners = [(x + reach * math.cos(angle), y + reach * math.sin(angle)) for angle in angles]
    return Polygon(corners, fill, pen) if corners else Circle((x, y), reach, fill, pen)


def _lines(
    lines: list[str], middle: Point, size: float, pitch: float, colour: str, bold: bool = True, halo: float = 0
) -> Iterator[Text]:
    for i, line in enumerate(lines):
        baseline = middle[1] + pitch * (i - (len(lines) - 1) / 2) + MIDDLE_TO_BASELINE * size
        yield Text((middle[0], baseline), [Span(printable(line))], size, colour, bold, centred=True, halo=halo)
