"""Writes slides as one Beamer frame with an overlay each. The frame needs nothing but the tikz package."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.primitives import Figure, Span, Text, moved
from mdst.view.export.figure.sheet import MARGIN, SMALL
from mdst.view.export.slides import slide as layout
from mdst.view.export.slides.slide import Slide, SlideFormat
from mdst.view.export.tex_text import tex_spans
from mdst.view.export.tikz import TIKZ, paragraphs_node, tikzpicture

_OPENING = r"""% Compile with pdflatex, or paste the frame into a presentation that has \usepackage{tikz}.
% The frame is fragile so that TeX need hold only one overlay at a time.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=5mm,text margin right=5mm}
\begin{document}
\begin{frame}[fragile,t]"""


def _beamer(slides: Iterable[Slide], _title: str) -> bytes:
    overlays = [line for number, slide in enumerate(slides, 1) for line in _overlay(number, slide)]
    return "\n".join([_OPENING, *overlays, r"\end{frame}", "\\end{document}\n"]).encode()


def _overlay(number: int, slide: Slide) -> Iterator[str]:
    drawing, top, size = slide.drawing(), layout.VALUES_HEIGHT, slide.narration_size
    values = Text((MARGIN, SMALL), [Span(slide.values)], SMALL, COLOURS["slate"])
    figure = Figure(drawing.width, top + drawing.height, "", [values, *(moved(i, 0, top) for i in drawing.primitives)])
    corner = layout.NARRATION_LEFT, top + layout.PARAGRAPH_GAP * size
    yield rf"\only<{number}>{{\frametitle{{\strut {tex_spans(slide.title)}}}%"
    yield r"\resizebox{\linewidth}{!}{%"
    yield from tikzpicture(figure, paragraphs_node(slide.narration, corner, layout.NARRATION_WIDTH, size))
    yield r"\unskip}}%"


BEAMER = SlideFormat(replace(TIKZ, name="Beamer slide", instead="PowerPoint or the replay as HTML"), 100, _beamer)
