"""Sets text, legends and other figures below each other."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence

from mdst.view.content.looks import SIZES
from mdst.view.export.figure.legend import Entry
from mdst.view.export.figure.marks import COLOURS, MIDDLE_TO_BASELINE
from mdst.view.export.figure.primitives import Figure, Medium, Primitive, Span, Text, moved
from mdst.view.export.text import spans_of, width_of, wrapped

MARGIN = 16
SMALL, BODY, TITLE = 13, 16, 19
LEADING = 1.38
_LEGEND_ROW, _AFTER_SAMPLE, _AFTER_CAPTION = 22, 4, 14


class Sheet:
    def __init__(self, width: float, medium: Medium, names: Sequence[Hashable]) -> None:
        self.primitives: list[Primitive] = []
        self._width, self._medium, self._names = width, medium, names
        self._y = 0.0

    def write(self, markup: str, size: float, gap: float = 0, colour: str = "ink", bold: bool = False) -> None:
        self._y += gap
        for line in wrapped(spans_of(markup, self._names), self._width - 2 * MARGIN, size, self._medium, bold):
            self.primitives.append(Text((MARGIN, self._y + size), line, size, COLOURS[colour], bold))
            self._y += LEADING * size

    def list_entries(self, entries: Iterable[Entry]) -> None:
        x, indent = float(MARGIN), SIZES["sampleWidth"] + _AFTER_SAMPLE
        for caption, sample in entries:
            spans = spans_of(caption)
            needed = indent + width_of(spans, SMALL, self._medium)
            if x > MARGIN and x + needed > self._width - MARGIN:
                x, self._y = MARGIN, self._y + _LEGEND_ROW
            middle = self._y + _LEGEND_ROW / 2
            self.primitives += [moved(item, x + SIZES["sampleWidth"] / 2, middle) for item in sample]
            self.primitives.append(
                Text((x + indent, middle + MIDDLE_TO_BASELINE * SMALL), spans, SMALL, COLOURS["ink"])
            )
            x += needed + _AFTER_CAPTION
        self._y += _LEGEND_ROW

    def paste(self, figure: Figure, gap: float = 0) -> None:
        self.primitives += [moved(item, 0, self._y + gap) for item in figure.primitives]
        self._y += gap + figure.height

    def explain_boxed_codes(self, primitives: Iterable[Primitive], spans: Iterable[Span] = ()) -> None:
        """If any of these has one."""
        written = [*spans, *(span for item in primitives if isinstance(item, Text) for span in item.spans)]
        if any(self._medium.lacks(character) for span in written for character in span.text):
            self.write("A boxed code is the Unicode number of a character that the font lacks.", SMALL, 6, "slate")

    def finished(self, title: str, gap: float = 0) -> Figure:
        return Figure(self._width, self._y + gap, title, self.primitives)
