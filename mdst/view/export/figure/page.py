"""One step as a figure: its values, the picture, the legend and the narration, from the top down."""

from __future__ import annotations

from collections.abc import Iterable

from mdst.trace.wording import render
from mdst.view.export import marks
from mdst.view.export.edges import underlay
from mdst.view.export.labels import Overlay
from mdst.view.export.legend import SAMPLE_WIDTH, Entry, legend_entries, omissions
from mdst.view.export.primitives import Figure, Primitive, Text
from mdst.view.export.state import PAGE_WIDTH, State
from mdst.view.export.text import printable, spans_of, width_of, wrapped

_MARGIN = 16
_SMALL, _BODY, _TITLE = 13, 16, 19
_LEADING = 1.38


def draw_figure(state: State) -> Figure:
    page, overlay, scene = _Page(state), Overlay(state), state.scene
    page.write(_values(state), _SMALL, gap=8, colour=marks.SLATE)
    page.primitives += underlay(state)
    for vertex in reversed(state.drawn):
        degree = str(state.degree[vertex])
        page.primitives += marks.shape(state.shape_of(vertex), state.at[vertex], state.radius_of(vertex), degree)
    page.primitives += overlay.primitives
    page.y = state.bottom + 4
    page.legend(legend_entries(state, overlay))
    page.write(omissions(state, overlay), _SMALL, gap=2, colour=marks.SLATE)
    page.write(scene.title, _TITLE, gap=10, bold=True)
    page.write(scene.text, _BODY, gap=2)
    if scene.working:
        page.write("The proof", _BODY, gap=8, bold=True)
        for line in scene.working:
            page.write(line, _BODY)
    written = "".join(span.text for item in page.primitives if isinstance(item, Text) for span in item.spans)
    if any(map(state.medium.lacks, written)):
        page.write("A boxed code is the Unicode number of a character that the font lacks.", _SMALL, 6, marks.SLATE)
    return Figure(PAGE_WIDTH, page.y + _MARGIN, printable(render(scene.title, state.graph.names)), page.primitives)


def _values(state: State) -> str:
    frame = state.frame
    values = {
        "largest degree Δ =": frame.delta,
        "best possible Δ* ≥": frame.bound,
        "aim: all below k =": frame.k,
        "last layer h =": frame.h,
    }
    known = [f"{meaning} {value:,}" for meaning, value in values.items() if value is not None]
    return " · ".join([f"Step {state.step:,} of {state.last_step:,}", *known])


class _Page:
    def __init__(self, state: State) -> None:
        self.primitives: list[Primitive] = []
        self.y = 0.0
        self._names, self._medium = state.graph.names, state.medium

    def write(
        self, markup: str, size: float, gap: float = 0, colour: str = marks.COLOURS["ink"], bold: bool = False
    ) -> None:
        self.y += gap
        for line in wrapped(spans_of(markup, self._names), PAGE_WIDTH - 2 * _MARGIN, size, self._medium, bold):
            self.primitives.append(Text((_MARGIN, self.y + size), line, size, colour, bold))
            self.y += _LEADING * size

    def legend(self, entries: Iterable[Entry]) -> None:
        x, row = float(_MARGIN), 22
        for caption, sample in entries:
            spans = spans_of(caption)
            needed = SAMPLE_WIDTH + 4 + width_of(spans, _SMALL, self._medium)
            if x + needed > PAGE_WIDTH - _MARGIN:
                x, self.y = _MARGIN, self.y + row
            self.primitives += sample((x + SAMPLE_WIDTH / 2, self.y + row / 2))
            baseline = self.y + row / 2 + 0.35 * _SMALL
            self.primitives.append(Text((x + SAMPLE_WIDTH + 4, baseline), spans, _SMALL, marks.COLOURS["ink"]))
            x += needed + 14
        self.y += row
