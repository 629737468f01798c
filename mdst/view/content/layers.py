"""The layers view: a row for each B_i, with one thread drawn as a staircase of triangles and the rest counted.

Each triangle is an edge and the two halves of its cycle, which meet in the row above. Every row's vertex stands to the
left of the one above and every edge's other end to the right, so nothing crosses on a stage of any shape.
"""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

import numpy as np

from mdst.graph import Ints
from mdst.trace.wording import count
from mdst.view.content.diagram import SIDE, Band, Diagram, Link, Note, Shape
from mdst.view.content.step import Step
from mdst.view.content.thread import Thread, thread_of

_MOST_ROWS = 4
_FIRST_X, _STAIR, _EDGE_WIDTH, _EMPTY_X = 520, 45, 225, 300
_LARGEST_PITCH, _WIDEST_BAND = 420, 95
_BAND, _EDGE_DROP, _FOOT_DROP, _BELOW_EMPTY = 0.3, 0.5, 0.15, 0.7  # in the rows' pitch


class _Rows(NamedTuple):
    labels: list[str]
    vertices: list[Ints]  # busiest first
    row_of: Ints  # the number of rows, for a vertex in none


def staircase(step: Step, plain: bool = False) -> Diagram | None:
    """None where the step has no layers. A `plain` one has everyday words in place of the paper's symbols."""
    frame = step.frame
    if not frame.detailed or frame.k is None:
        return None
    if frame.h is not None:
        rows = step.kept("layers", ("tree", "layer"), lambda: _layers(step))
    else:
        searching = step.narration.line.startswith(("furer-raghavachari", "sweep"))
        rows = step.kept("blocked", ("tree", "marked"), lambda: _blocked(step, searching), (frame.k, searching))
    return _Drawing(step, rows, plain).diagram if rows.labels else None


def _layers(step: Step) -> _Rows:
    layer = step.channels["layer"]
    layered = np.flatnonzero(layer)
    layered = layered[np.lexsort((-step.degree[layered], layer[layered]))]
    sets: list[Ints] = np.split(layered, np.flatnonzero(np.diff(layer[layered])) + 1) if len(layered) else []
    return _Rows([f"B_{i}" for i in range(len(sets))], sets, np.where(layer, layer - 1, len(sets)))


def _blocked(step: Step, searching: bool) -> _Rows:
    """Outside a round there is only S_k. Fürer and Raghavachari's components leave out the marked vertices too."""
    high = step.degree >= (step.frame.k or 0)
    sets = {"S_k": np.flatnonzero(high), "marked": np.flatnonzero((step.channels["marked"] > 0) & ~high & searching)}
    sets = {label: row[np.argsort(-step.degree[row], kind="stable")] for label, row in sets.items() if len(row)}
    row_of = np.full(step.graph.n, len(sets))
    for place, row in enumerate(sets.values()):
        row_of[row] = place
    return _Rows(list(sets), list(sets.values()), row_of)


def _lines(step: Step, thread: Thread, rows: int) -> list[range]:
    """The rows on each line. Of too many, those that the step is not about share a line."""
    if rows <= _MOST_ROWS:
        wanted = set(range(rows))
    elif step.frame.kind in ("LayerBuilt", "ComponentsFound"):
        wanted = {0, rows - 2, rows - 1}
    elif step.frame.kind in ("SequenceFound", "CandidatesFound", "RunEnded") or not thread.edges:
        wanted = {0, 1, rows - 1}
    else:
        at_work = max(thread.edges) if step.frame.kind == "Swapped" else min(thread.edges)
        wanted = {at_work - 1, at_work}
    runs = (list(run) for _, run in groupby(range(rows), key=lambda i: i if i in wanted else -1))
    return [range(run[0], run[-1] + 1) for run in runs]


class _Drawing:
    def __init__(self, step: Step, rows: _Rows, plain: bool) -> None:
        self.diagram, self._step, self._rows, self._plain = Diagram(), step, rows, plain
        self._thread = thread = thread_of(step, rows.vertices, rows.row_of)
        foot, empty = len(rows.labels), step.narration.line == "layering.empty"
        lines = _lines(step, thread, foot)
        self._last = len(lines) + (_BELOW_EMPTY if empty else _FOOT_DROP)
        self._pitch = min(_LARGEST_PITCH, SIDE / self._last)
        for place, line in enumerate(lines):
            if len(line) == 1:
                self._draw_stair(line.start, place)
        if foot in thread.edges:
            self._draw_stair(foot, self._last)
        drawn = [int(rows.row_of[vertex]) for vertex in self.diagram.alone]
        for place, line in enumerate(lines):
            self._count_line(line, place, sum(row in line for row in drawn))
        if empty:
            self._add_band(len(lines), f"B_{foot}", foot)
            self.diagram.notes.append(Note(_EMPTY_X, round(self._y(len(lines))), "empty: none can help"))
        self._count_the_rest()

    def _y(self, place: float) -> float:
        return SIDE / 2 + self._pitch * (place - self._last / 2)

    def _add_band(self, place: int, label: str, layer: int) -> None:
        y, half = self._y(place), min(_WIDEST_BAND, _BAND * self._pitch)
        self.diagram.bands.append(Band(round(y - half), round(y + half), label, layer))

    def _draw_stair(self, row: int, place: float) -> None:
        """The row's vertex, its edge, and that edge's cycle if the row above is drawn too."""
        step, diagram, thread, x = self._step, self.diagram, self._thread, _FIRST_X - _STAIR * place
        if row not in thread.vertices:
            named = (vertex for vertex in step.named if self._rows.row_of[vertex] == row)
            vertex = next(named, int(self._rows.vertices[row][0]))
            if vertex not in diagram.alone:
                self._add_vertex(vertex, x, place)
            return
        self._add_vertex(thread.vertices[row], x, place)
        if row not in thread.edges:
            return
        w, z, look, label = thread.edges[row]
        at_foot = row == len(self._rows.labels)
        self._add_vertex(z, x + _EDGE_WIDTH, place + _EDGE_DROP * (not at_foot))
        if self._plain:
            look, label = "candidate" if at_foot else "planned", ""
        diagram.links.append(Link(diagram.alone[w], diagram.alone[z], look, label))
        if (above := thread.vertices.get(row - 1)) not in diagram.alone:
            return
        assert above is not None
        if look != "added":
            self._join(above, w)
            self._join(above, z)
            return
        # The swap has opened the cycle on one side, so that half of it is no tree path now.
        path, (_, dropped, _, sign) = step.narration.path, step.narration.edges[-1]
        near, far = sorted((w, z), key=path.index)
        self._join(above, near)
        if dropped == far:
            diagram.links.append(Link(diagram.alone[above], diagram.alone[far], "removed", sign))

    def _add_vertex(self, vertex: int, x: float, place: float) -> None:
        step = self._step
        shape = step.shape_of(vertex, badge=False)
        was_full = shape.look == "marked" and step.degree[vertex] < (step.frame.k or 0) - 1
        if self._plain:
            state = "was full" if was_full else {"high": "too busy", "marked": "full"}.get(shape.look, "has room")
            shape = shape._replace(caption=state, ringed=False, tagged=False)
        elif was_full and not shape.caption:
            shape = shape._replace(caption="was full")
        if step.frame.kind == "SequenceFound":  # a ring on every vertex would single out none
            shape = shape._replace(ringed=False)
        self.diagram.add(shape, x, self._y(place))

    def _join(self, u: int, v: int) -> None:
        alone = self.diagram.alone
        self.diagram.links.append(Link(alone[u], alone[v], "tree" if self._step.in_tree(u, v) else "route"))

    def _count_line(self, line: range, place: int, drawn: int) -> None:
        labels, sets = self._rows.labels, self._rows.vertices[line.start : line.stop]
        if len(line) > 1:
            self._add_band(place, f"{labels[line.start]}…{labels[line[-1]]}", -1)
        else:
            self._add_band(place, labels[line.start], -1 if labels[line.start] == "marked" else line.start)
        if rest := sum(map(len, sets)) - drawn:
            caption = f"and {rest:,} more" if drawn else f"{rest:,} in {len(line):,} more rows"
            look = self._step.look_of(next(int(v) for row in sets for v in row if v not in self.diagram.alone))
            if self._plain:  # the row as it was built, though a swap may have relieved some of it since
                look = "marked" if line.start else "high"
            self.diagram.add(Shape(-1, look, "…", 0.5, rest, caption, stacked=True), SIDE, self._y(place))

    def _count_the_rest(self) -> None:
        step, diagram = self._step, self.diagram
        if not (rest := step.graph.n - sum(shape.count_ for shape in diagram.shapes)):
            return
        caption = count(rest, "other")
        if not self._plain and step.frame.kind in ("ComponentsFound", "PassStarted", "RunEnded", "NoImprovement"):
            outside = self._rows.row_of == len(self._rows.labels)
            edges = np.count_nonzero(step.channels["tree"][outside[step.graph.tails] & outside[step.graph.heads]])
            caption += f"\n{count(int(outside.sum() - edges), 'component')} in all"
        diagram.add(Shape(-1, "blob", "…", 0.6, rest, caption, stacked=True), SIDE, SIDE)
