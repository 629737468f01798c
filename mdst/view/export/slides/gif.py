"""Writes slides as an animated GIF that loops. Each stays for as long as it takes to read."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from io import BytesIO

from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.primitives import Figure, Span, Text, moved
from mdst.view.export.figure.sheet import LEADING, MARGIN, SMALL
from mdst.view.export.png import PNG, png_of
from mdst.view.export.slides import slide as layout
from mdst.view.export.slides.slide import Slide, SlideFormat
from mdst.view.export.text import wrapped

_SCALE = 1.25  # to 1280 × 720


def _gif(slides: Iterable[Slide], _title: str) -> bytes:
    from PIL import Image

    images, durations, file = [], [], BytesIO()
    for slide in (shown for main in slides for shown in (*main.run_up(), main)):
        image = Image.open(BytesIO(png_of(_figure(slide), _SCALE))).convert("RGB")
        images.append(image.quantize(method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE))
        durations.append(round(1000 * slide.seconds))
    images[0].save(file, "GIF", save_all=True, append_images=images[1:], duration=durations, loop=0)
    return file.getvalue()


def _figure(slide: Slide) -> Figure:
    top, size = layout.TITLE_HEIGHT + layout.VALUES_HEIGHT, slide.narration_size
    items = [
        Text((MARGIN, 0.78 * layout.TITLE_HEIGHT), slide.title, slide.title_size, COLOURS["ink"], bold=True),
        Text((MARGIN, layout.TITLE_HEIGHT + SMALL), [Span(slide.values)], SMALL, COLOURS["slate"]),
        *(moved(item, 0, top) for item in slide.drawing().primitives),
    ]
    y = float(top)
    for paragraph in slide.narration:
        y += layout.PARAGRAPH_GAP * size
        for line in wrapped(paragraph, layout.NARRATION_WIDTH, size, PNG):
            items.append(Text((layout.NARRATION_LEFT, y + size), line, size, COLOURS["ink"]))
            y += LEADING * size
    return Figure(layout.WIDTH, layout.HEIGHT, slide.picture.title, items)


GIF = SlideFormat(replace(PNG, name="GIF"), 200, _gif)
