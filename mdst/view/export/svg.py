"""Writes a figure as SVG. Its text stays text, so it can be edited."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import assert_never

from mdst.graph import Floats, Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.page import Pages
from mdst.view.export.figure.primitives import (
    Circle,
    Curve,
    Figure,
    Line,
    Medium,
    Pen,
    Polygon,
    Primitive,
    Rectangle,
    Text,
    number,
)
from mdst.view.export.text import SUBSCRIPT_SIZE
from mdst.view.picture.parts import Point

# A reader without the fonts below may get a wide one, such as DejaVu Sans.
SVG = Medium("figure in SVG", most_vertices=20_000, instead="the replay as HTML", widening=1.13)
_FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif"


def step_svg(
    graph: Graph, frames: list[Frame], step: int, view: View | None = None, positions: Floats | None = None
) -> str:
    """Without a `view`, the one that suits the step. `positions` are the user's, in the drawn view's box."""
    return svg_of(Pages(graph, frames, SVG, positions).at(step, view).figure())


def svg_of(figure: Figure, fonts: str = _FONTS) -> str:
    width, height = number(figure.width), number(figure.height)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        f'role="img" font-family="{fonts}" stroke-linejoin="round">',
        f"<title>{escape(figure.title)}</title>",
        f'<rect width="{width}" height="{height}" fill="{COLOURS["paper"]}"/>',
        *map(_element, figure.primitives),
        "</svg>\n",
    ]
    return "\n".join(lines)


def _element(item: Primitive) -> str:
    match item:
        case Line(points, pen):
            return f'<polyline points="{_points(points)}"{_paint(None, pen)}/>'
        case Curve(start, control, end, pen):
            return f'<path d="M{_points([start])} Q{_points([control, end])}"{_paint(None, pen)}/>'
        case Circle((x, y), radius, fill, outline):
            return f"<circle{_numbers(cx=x, cy=y, r=radius)}{_paint(fill, outline)}/>"
        case Polygon(points, fill, pen):
            return f'<polygon points="{_points(points)}"{_paint(fill, pen)}/>'
        case Rectangle((x, y, w, h), corner, fill, outline, opacity):
            box = _numbers(x=x - w, y=y - h, width=2 * w, height=2 * h, rx=corner, opacity=opacity)
            return f"<rect{box}{_paint(fill, outline)}/>"
        case Text():
            return _text(item)
    assert_never(item)


def _text(text: Text) -> str:
    # Subscripts move by dy, since not every viewer knows baseline-shift.
    parts, lowered = [], 0.0
    for content, kind in text.spans:
        drop = 0.22 * text.size if kind == "subscript" else 0
        style = _numbers(dy=drop - lowered) if drop != lowered else ""
        style += f' font-size="{number(SUBSCRIPT_SIZE * text.size)}"' if drop else ""
        style += ' unicode-bidi="isolate"' if kind == "name" else ""
        parts.append(f"<tspan{style}>{escape(content)}</tspan>" if style else escape(content))
        lowered = drop
    style = f' font-size="{number(text.size)}" fill="{text.colour}" xml:space="preserve"'
    style += ' font-weight="bold"' * text.bold + ' text-anchor="middle"' * text.centred
    if text.halo:
        style += f' stroke="{COLOURS["paper"]}" stroke-width="{number(text.halo)}" paint-order="stroke"'
    return f"<text{_numbers(x=text.at[0], y=text.at[1])}{style}>{''.join(parts)}</text>"


def _paint(fill: str | None, pen: Pen | None) -> str:
    paint = f' fill="{fill or "none"}"'
    if pen:
        paint += f' stroke="{pen.colour}" stroke-width="{number(pen.width)}"'
        paint += f' stroke-dasharray="{" ".join(map(number, pen.dash))}"' if pen.dash else ""
        paint += ' stroke-linecap="round"' * pen.round_ends
        paint += f' stroke-opacity="{number(pen.opacity)}"' if pen.opacity < 1 else ""
    return paint


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{number(x)},{number(y)}" for x, y in points)


def _numbers(**attributes: float) -> str:
    return "".join(f' {name}="{number(value)}"' for name, value in attributes.items())
