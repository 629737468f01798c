"""Writes a figure as PNG, without a browser. DejaVu Sans comes along, and the machine's fonts fill its gaps."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from mdst.graph import Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.export.figure.page import Pages
from mdst.view.export.figure.primitives import Figure
from mdst.view.export.svg import SVG, svg_of
from mdst.view.export.text import MediumWithFont

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

_MEASURED_AT = 256  # pixels, so that rounding does not tell
_FONTS = [str(Path(__file__).parent / "fonts" / name) for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")]
# resvg borrows from another font only if that sets the line in as many glyphs, so emoji must not merge into one.
_EMOJI_JOINTS = re.compile(
    r"(?<=[\u2600-\u27bf\ufe0f\U0001f000-\U0001faff])(?:\u200d|(?=[\U0001f1e6-\U0001f1ff\U0001f3fb-\U0001f3ff]))"
)


@cache
def _font(bold: bool) -> FreeTypeFont:
    from PIL import ImageFont

    return ImageFont.truetype(_FONTS[bold], _MEASURED_AT, layout_engine=ImageFont.Layout.BASIC)


@cache
def _dejavu_ems(character: str, bold: bool) -> float | None:
    font = _font(bold)
    missing = font.getbbox(character) == font.getbbox("\uffff")  # both get the same empty box
    return None if missing else font.getlength(character) / _MEASURED_AT


PNG = MediumWithFont("picture in PNG", SVG.most_vertices, SVG.instead, widening=SVG.widening, ems=_dejavu_ems)


def step_png(graph: Graph, frames: list[Frame], step: int, view: View | None = None) -> bytes:
    """Without a `view`, the one that suits the step."""
    return png_of(Pages(graph, frames, PNG).at(step, view).figure(), 2)


def png_of(figure: Figure, scale: float) -> bytes:
    from resvg_py import svg_to_bytes

    svg = _EMOJI_JOINTS.sub("\u200c", svg_of(figure, "'DejaVu Sans'")).replace("\ufe0f", "")
    return bytes(svg_to_bytes(svg, zoom=scale, font_files=_FONTS))
