"""The looks of mdst.view.scene.looks as primitives, in the light palette. The picture and its legend share them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from mdst.view.export.primitives import Box, Circle, Pen, Pill, Point, Polygon, Primitive, Span, Text
from mdst.view.scene.looks import COMPONENT_TINTS, LAYER_COLOURS, PALETTES, SHAPES, STROKES

COLOURS = PALETTES["light"]
TINTS = COMPONENT_TINTS["light"]
SLATE = "#55607a"
TAG = "×"
BADGE_TEXT_SIZE = 12
SMALLEST_WITH_DEGREE = 6.5


def pen_for(look: str, scale: float) -> Pen:
    stroke = STROKES[look]
    dash = tuple(length * max(scale, 0.7) for length in stroke["dash"])
    return Pen(COLOURS[stroke["colour"]], stroke["width"] * scale, dash)


def layer_colour(layer: int) -> str:
    return LAYER_COLOURS[layer % len(LAYER_COLOURS)]


def centred(at: Point, spans: Sequence[Span], size: float, colour: str, bold: bool = True) -> Text:
    return Text((at[0], at[1] + 0.35 * size), spans, size, colour, bold, centred=True)


def shape(look: str, at: Point, radius: float, text: str) -> list[Primitive]:
    form = SHAPES[look]
    fill, pen = COLOURS[form["fill"]], Pen(COLOURS["ink"], max(0.6, radius / 9))
    angles = [math.radians(form["turn"] + 360 * corner / form["corners"]) for corner in range(form["corners"])]
    reach = radius * form["size"]
    corners = [(at[0] + reach * math.cos(angle), at[1] + reach * math.sin(angle)) for angle in angles]
    outline = Polygon(corners, fill, pen) if corners else Circle(at, radius, fill, pen)
    if radius < SMALLEST_WITH_DEGREE or not text:
        return [outline]
    return [outline, centred(at, [Span(text)], radius * min(1.25, 2.6 / len(text)), COLOURS[form["text"]])]


def badge(box: Box, spans: Sequence[Span], fill: str) -> list[Primitive]:
    lift = 1 if any(span.kind == "subscript" for span in spans) else 0
    text = centred((box.x, box.y - lift), spans, BADGE_TEXT_SIZE, COLOURS["white"])
    return [Pill(box, fill, Pen(COLOURS["paper"], 1)), text]


def ring(at: Point, radius: float, width: float) -> Circle:
    return Circle(at, radius, None, Pen(COLOURS["blue"], width))
