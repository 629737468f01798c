"""Writes a figure as a LaTeX document for pdflatex. Its tikzpicture needs nothing but the tikz package."""

from __future__ import annotations

import re
from collections.abc import Sequence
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
    Span,
    Text,
    number,
)
from mdst.view.export.tex_text import lacks, tex_spans
from mdst.view.picture.parts import Point

TIKZ = Medium("figure in TikZ", 2_000, "the step as SVG or the replay as HTML", lacks)
_POINTS_A_PIXEL = 0.57  # which makes the figure 16 cm wide
_FONT_POINTS = 10  # Computer Modern comes in a few sizes only, so text is set at one and scaled


def step_tikz(
    graph: Graph, frames: list[Frame], step: int, view: View | None = None, positions: Floats | None = None
) -> str:
    """Without a `view`, the one that suits the step. `positions` are the user's, in the drawn view's box."""
    return tikz_of(Pages(graph, frames, TIKZ, positions).at(step, view).figure())


def tikz_of(figure: Figure) -> str:
    paper = f"{_length(figure.width + 2)},{_length(figure.height + 2)}"
    lines = [
        r"% Compile with pdflatex, or paste the tikzpicture into a document that has \usepackage{tikz}.",
        r"% To fit a slide or a column, put it inside \resizebox{\linewidth}{!}{...}.",
        r"\documentclass{article}",
        rf"\usepackage[papersize={{{paper}}},margin=0pt]{{geometry}}",
        r"\usepackage{tikz}",
        r"\pagestyle{empty}",
        r"\begin{document}",
        r"\noindent",
        *tikzpicture(figure),
        "\\end{document}\n",
    ]
    return "\n".join(lines)


def tikzpicture(figure: Figure, *on_top: str) -> list[str]:
    commands = [*map(_command, figure.primitives), *on_top]
    colours = sorted({code for command in commands for code in re.findall(r"=mdst-([0-9A-F]{6})", command)})
    return [
        rf"\begin{{tikzpicture}}[x={_length(1)},y={_length(-1)},line join=round,inner sep=0pt,outer sep=0pt,",
        rf"  font=\fontsize{{{_FONT_POINTS}}}{{12}}\usefont{{OT1}}{{cmss}}{{m}}{{n}}\frenchspacing]",
        *(rf"\definecolor{{mdst-{code}}}{{HTML}}{{{code}}}" for code in colours),
        rf"\useasboundingbox (0,0) rectangle {_point((figure.width, figure.height))};",
        *commands,
        r"\end{tikzpicture}",
    ]


def paragraphs_node(paragraphs: Sequence[Sequence[Span]], corner: Point, width: float, size: float) -> str:
    """TeX breaks these lines itself, so they can be edited."""
    scale = size * _POINTS_A_PIXEL / _FONT_POINTS
    style = f"anchor=north west,align=flush left,scale={number(scale)},text width={_length(width / scale)}"
    content = "\\par\\medskip\n".join(map(tex_spans, paragraphs))
    return rf"\node[{style},text={_colour(COLOURS['ink'])}] at {_point(corner)} {{{content}\par}};"


def _command(item: Primitive) -> str:
    match item:
        case Line(points, pen):
            return rf"\path[{_paint(None, pen)}] {_through(points)};"
        case Curve(start, (x, y), end, pen):
            first, second = (_point(((a + 2 * x) / 3, (b + 2 * y) / 3)) for a, b in (start, end))  # as a cubic
            return rf"\path[{_paint(None, pen)}] {_point(start)} .. controls {first} and {second} .. {_point(end)};"
        case Circle(centre, radius, fill, outline):
            return rf"\path[{_paint(fill, outline)}] {_point(centre)} circle[radius={_length(radius)}];"
        case Polygon(points, fill, pen):
            return rf"\path[{_paint(fill, pen)}] {_through(points)} -- cycle;"
        case Rectangle((x, y, w, h), corner, fill, outline, opacity):
            rounding = _length(max(0, min(corner, w - 0.1, h - 0.1)))
            style = f"{_paint(fill, outline)},rounded corners={rounding},opacity={number(opacity)}"
            return rf"\path[{style}] {_point((x - w, y - h))} rectangle {_point((x + w, y + h))};"
        case Text():
            return _node(item)
    assert_never(item)


def _node(text: Text) -> str:
    content = tex_spans(text.spans)
    if text.bold:  # in a group of its own, because \boldmath would upset the end of the node
        content = rf"{{\fontseries{{bx}}\selectfont\boldmath {content}}}"
    scale = number(max(0.01, text.size * _POINTS_A_PIXEL / _FONT_POINTS))
    style = f"anchor={'base' if text.centred else 'base west'},scale={scale},text={_colour(text.colour)}"
    if text.halo:  # TikZ alone cannot outline letters
        style += f",fill={_colour(COLOURS['paper'])},fill opacity=0.85,text opacity=1,inner sep=0.7pt"
    return rf"\node[{style}] at {_point(text.at)} {{{content}}};"


def _paint(fill: str | None, pen: Pen | None) -> str:
    options = [f"fill={_colour(fill)}"] if fill else []
    if pen:
        dashes = " ".join(f"{'off' if i % 2 else 'on'} {_length(length)}" for i, length in enumerate(pen.dash))
        options += [f"draw={_colour(pen.colour)}", f"line width={_length(pen.width)}"]
        options += [f"dash pattern={dashes}"] * bool(dashes) + ["line cap=round"] * pen.round_ends
        options += [f"draw opacity={number(pen.opacity)}"] if pen.opacity < 1 else []
    return ",".join(options)


def _colour(colour: str) -> str:
    return f"mdst-{colour[1:].upper()}"


def _length(pixels: float) -> str:
    return f"{number(pixels * _POINTS_A_PIXEL)}pt"


def _point(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"


def _through(points: Sequence[Point]) -> str:
    return " -- ".join(map(_point, points))
