"""A small degree histogram for the story's slides: the start as an outline, and now as bars."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence

from mdst.view.export.figure.marks import COLOURS
from mdst.view.export.figure.primitives import Line, Pen, Primitive, Rectangle, Span, Text
from mdst.view.export.figure.sheet import MARGIN
from mdst.view.picture.parts import Box

Counts = Sequence[tuple[int, int]]  # (degree, vertices), by rising degree

_MOST_BARS, _TYPE = 8, 10


def histogram(start: Counts, now: Counts, width: float, height: float) -> Iterator[Primitive]:
    """Many degrees are gathered into ever wider ranges. Heights are logarithmic, so that one hub still shows."""
    top = start[-1][0]
    widening = {0, 2, *(round(top ** (i / (_MOST_BARS - 1))) for i in range(_MOST_BARS - 1))}
    lows = range(top + 1) if top < _MOST_BARS else sorted(widening)
    before, after = Counter[int](), Counter[int]()
    for total, counts in ((before, start), (after, now)):
        for degree, vertices in counts:
            total[bisect_right(lows, degree) - 1] += vertices
    bars, base = range(min(before | after), bisect_right(lows, top)), height - 3 * _TYPE
    pitch, scale = (width - 2 * MARGIN) / len(bars), (base - 1.5 * _TYPE) / math.log1p(before.total())

    def text(x: float, y: float, words: str) -> Text:
        return Text((x, y), [Span(words)], _TYPE, COLOURS["ink"], centred=True, halo=2)

    for place, bar in enumerate(bars):
        x, half = MARGIN + pitch * (place + 0.5), 0.35 * pitch
        then, tall = (scale * math.log1p(total[bar]) for total in (before, after))
        if before[bar]:
            outline = [(x - half, base), (x - half, base - then), (x + half, base - then), (x + half, base)]
            yield Line(outline, Pen(COLOURS["ink"], 1, (2, 2), round_ends=False))
        if after[bar]:
            colour = COLOURS["red" if bar == max(after) else "faint"]
            yield Rectangle(Box(x, base - tall / 2, 0.85 * half, tall / 2), 0, colour)
            yield text(x, base - tall - 2, f"{after[bar]:,}")
        last = lows[bar + 1] - 1 if bar + 1 < len(lows) else top
        yield text(x, base + 1.2 * _TYPE, str(last) if last == lows[bar] else f"{lows[bar]}+")
    yield text(width / 2, height - 0.5 * _TYPE, "vertices by tree edges (log scale; dashed: at the start)")
