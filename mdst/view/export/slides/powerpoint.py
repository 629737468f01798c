"""Writes slides as a PowerPoint deck. Title, values and narration are text; the picture and its legend are images."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.primitives import Figure, Span
from mdst.view.export.figure.sheet import MARGIN, SMALL
from mdst.view.export.png import PNG, png_of
from mdst.view.export.slides import slide as layout
from mdst.view.export.slides.slide import Slide, SlideFormat
from mdst.view.export.text import printable

_UNITS_A_PIXEL = 12_192_000 / layout.WIDTH  # PowerPoint's own widescreen
_SHARPNESS = 2.5
_TITLE_ONLY = 5  # among the layouts of python-pptx's template
# Office reads _x0041_ as "A", unless it is spread over two runs.
_INSIDE_AN_ESCAPE = re.compile(r"(?<=_)(?=x[0-9A-Fa-f]{4}_)")


def _powerpoint(slides: Iterable[Slide], title: str) -> bytes:
    from pptx import Presentation

    deck: Any = Presentation()
    _widen(deck)
    about = deck.core_properties
    about.title, about.author, about.last_modified_by, about.comments = printable(title)[:255], "", "", ""
    about.created = about.modified = datetime.now(UTC)
    for slide in slides:
        _fill(deck.slides.add_slide(deck.slide_layouts[_TITLE_ONLY]).shapes, slide)
    deck.save(file := BytesIO())
    return file.getvalue()


def _widen(deck: Any) -> None:
    """The template is 4:3. Its layouts are stretched too, for the slides that the user adds."""
    width, height = _units(layout.WIDTH, layout.HEIGHT)
    shapes = [shape for holder in (deck.slide_master, *deck.slide_layouts) for shape in holder.placeholders]
    stretch = width / deck.slide_width
    for shape, (left, top, across, down) in [(s, (s.left, s.top, s.width, s.height)) for s in shapes]:
        shape.left, shape.top, shape.width, shape.height = round(left * stretch), top, round(across * stretch), down
    deck.slide_width, deck.slide_height = width, height
    deck.element.sldSz.set("type", "screen16x9")
    properties = next(part for part in deck.part.package.iter_parts() if part.partname == "/docProps/app.xml")
    properties.blob = properties.blob.replace(b"(4:3)", b"(16:9)")


def _fill(shapes: Any, slide: Slide) -> None:
    across, top, title = layout.WIDTH - 2 * MARGIN, layout.TITLE_HEIGHT + layout.VALUES_HEIGHT, shapes.title
    title.left, title.top, title.width, title.height = _units(MARGIN, 6, across, layout.TITLE_HEIGHT - 6)
    _write(title, [slide.title], slide.title_size, bold=True)
    values = shapes.add_textbox(*_units(MARGIN, layout.TITLE_HEIGHT, across, layout.VALUES_HEIGHT))
    _write(values, [[Span(slide.values)]], SMALL, "slate")
    _paste(shapes, slide.picture, MARGIN, top, "Picture", slide.picture.title)
    _paste(shapes, slide.legend, 0, top + layout.ROOM.height, "Legend", "Legend")  # it has a margin of its own
    gap = layout.PARAGRAPH_GAP * slide.narration_size
    box = _units(layout.NARRATION_LEFT, top + gap, layout.NARRATION_WIDTH, layout.ROOM.height - gap)
    _write(narration := shapes.add_textbox(*box), slide.narration, slide.narration_size, gap=gap)
    values.name, narration.name = "Values", "Narration"


def _paste(shapes: Any, figure: Figure, left: float, top: float, name: str, description: str) -> None:
    """The figure shrinks rather than reach further right than it would from the slide's edge, or below the slide."""
    shrink = min(1 - left / figure.width, (layout.HEIGHT - top) / figure.height)
    box = _units(left, top, shrink * figure.width, shrink * figure.height)
    picture = shapes.add_picture(BytesIO(png_of(figure, _SHARPNESS)), *box)
    picture.name = name
    picture.element.nvPicPr.cNvPr.set("descr", description)


def _write(
    shape: Any, paragraphs: Sequence[list[Span]], size: float, colour: str = "ink", bold: bool = False, gap: float = 0
) -> None:
    from pptx.dml.color import RGBColor
    from pptx.enum.text import PP_ALIGN
    from pptx.util import Emu, Pt

    frame = shape.text_frame
    frame.word_wrap = True
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
    for index, spans in enumerate(paragraphs):
        paragraph = frame.add_paragraph() if index else frame.paragraphs[0]
        paragraph.alignment, paragraph.space_after = PP_ALIGN.LEFT, Emu(*_units(gap))
        for text, kind in spans:
            for piece in _INSIDE_AN_ESCAPE.split(text):
                run = paragraph.add_run()
                run.text, run.font.bold, run.font.size = piece, bold, Pt(round(Emu(*_units(size)).pt))
                run.font.color.rgb = RGBColor.from_string(COLOURS[colour][1:])
                if kind == "subscript":
                    run.font._element.set("baseline", "-25000")  # python-pptx has no property for it


def _units(*pixels: float) -> list[int]:
    return [round(length * _UNITS_A_PIXEL) for length in pixels]


POWERPOINT = SlideFormat(replace(PNG, name="PowerPoint slide"), 200, _powerpoint)
