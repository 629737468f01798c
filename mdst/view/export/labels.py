"""What lies over the vertices: rings, edge labels, badges and names. It follows paint-labels.js."""

from __future__ import annotations

import math

import numpy as np

from mdst.view.export import marks
from mdst.view.export.edges import control_point
from mdst.view.export.marks import COLOURS
from mdst.view.export.primitives import Box, Line, Pen, Pill, Point, Primitive, Span
from mdst.view.export.state import PAGE_WIDTH, State
from mdst.view.export.text import name_span, spans_of, width_of
from mdst.view.scene.looks import STROKES

_SIDES = [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)]
_CORNERS = [(1, -1), (-1, -1), (1, 1), (-1, 1)]
_ALONG_EDGE = (0.5, 0.4, 0.6, 0.3, 0.7)
_BADGE_HALF_HEIGHT = 8.5
_LONGEST_NAME = 16
_NAMED_WHEN_CROWDED = 8
_MOST_LEADERS = 8
_LEADER_LENGTHS = range(30, 200, 8)


class Overlay:
    """A name that would cover another label is left out, and the legend says so."""

    def __init__(self, state: State) -> None:
        self.primitives: list[Primitive] = []
        self.badges: set[str] = set()  # the kinds that were drawn
        self.named: list[int] = []
        self._state = state
        self._obstacles = [vertex for vertex in state.drawn if state.roomy or state.radius_of(vertex) > 6]
        self._taken = [Box(*state.at[v], state.radius_of(v), state.radius_of(v)) for v in self._obstacles]
        self._vertices_taken = len(self._taken)
        for vertex in state.scene.rings:
            radius = 1.35 * state.radius_of(vertex) + 3
            self.primitives.append(marks.ring(state.at[vertex], radius, 2.5 if state.roomy else 1.5))
        self._label_edges()
        self._badge_vertices()
        self._name_vertices()

    def _label_edges(self) -> None:
        state = self._state
        for u, v, look, label in state.scene.edges:
            if label:
                spans = spans_of(label)
                curve = np.array([state.at[u], control_point(state, u, v, look), state.at[v]])
                places = np.array([[(1 - t) ** 2, 2 * t * (1 - t), t**2] for t in _ALONG_EDGE]) @ curve
                choices = [Box(x, y, *self._badge_size(spans)) for x, y in places.tolist()]
                if box := self._claim(choices, always=state.roomy):
                    self.primitives += marks.badge(box, spans, COLOURS[STROKES[look]["colour"]])

    def _badge_vertices(self) -> None:
        state = self._state
        in_focus = {*state.scene.rings, *state.scene.path}
        for vertex in state.drawn:
            if state.roomy or vertex in in_focus:
                if state.tagged[vertex]:
                    self._badge(vertex, "tagged", marks.TAG, COLOURS["black"])
                if (layer := int(state.layer[vertex]) - 1) >= 0:
                    self._badge(vertex, "layer", f"B_{layer}", marks.layer_colour(layer))
        if state.roomy and state.witness.any():
            # A piece's label is its first vertex, counted from 1.
            for count, label in enumerate(np.unique(state.component[state.component > 0]).tolist(), 1):
                self._badge(label - 1, "piece", f"#{count}", marks.SLATE)

    def _badge(self, vertex: int, kind: str, markup: str, fill: str) -> None:
        state, spans = self._state, spans_of(markup)
        (x, y), (w, h) = state.at[vertex], self._badge_size(spans)
        out = 0.87 * state.radius_of(vertex) + 1
        choices = [Box(x + dx * (out + 0.7 * w), y + dy * (out + 0.5 * h), w, h) for dx, dy in _CORNERS]
        if box := self._claim(choices, always=state.roomy, beside=vertex):
            self.primitives += marks.badge(box, spans, fill)
            self.badges.add(kind)

    def _badge_size(self, spans: list[Span]) -> Point:
        width = width_of(spans, marks.BADGE_TEXT_SIZE, self._state.medium, bold=True)
        return max(_BADGE_HALF_HEIGHT, width / 2 + 3), _BADGE_HALF_HEIGHT

    def _name_vertices(self) -> None:
        state = self._state
        most = None if state.roomy else _NAMED_WHEN_CROWDED
        drawn = set(state.drawn)
        pointed = [end for pointer in state.scene.edges for end in pointer[:2] if end in drawn]
        witness = [vertex for vertex in state.drawn if state.witness[vertex]]
        spoken_of = dict.fromkeys([*list(reversed(state.scene.rings))[:most], *pointed[:most], *witness[:most]])
        for rank, vertex in enumerate(spoken_of | dict.fromkeys(state.drawn[:most])):
            if not self._name_beside(vertex) and rank < min(len(spoken_of), _MOST_LEADERS):
                self._name_with_leader(vertex)

    def _name_beside(self, vertex: int) -> bool:
        state = self._state
        reach = (1.6 if vertex in state.scene.rings else 1.3) * state.radius_of(vertex) + 1
        for size in (15, 12, 10) if state.radius >= 12 else (12, 10):
            boxes = [box for more in (0, 7) for box in self._name_boxes(vertex, size, reach + more)]
            clear = [box for box in boxes if self._clearly_belongs(box, vertex)]
            if box := self._claim(sorted(clear, key=lambda box: self._hides_an_edge(box, vertex)), beside=vertex):
                self._write_name(vertex, box, size)
                return True
        return False

    def _name_with_leader(self, vertex: int) -> None:
        """In a crowd, a name that the step needs goes further out, at the end of a thin line."""
        radius, size = self._state.radius_of(vertex), 12
        if box := self._claim([box for reach in _LEADER_LENGTHS for box in self._name_boxes(vertex, size, reach)]):
            centre, halves = np.array(self._state.at[vertex]), np.array(box[2:])
            end = np.clip(centre, box[:2] - halves, box[:2] + halves)
            start = centre + (end - centre) * radius / np.hypot(*(end - centre))
            self.primitives.insert(0, Line([tuple(start), tuple(end)], Pen(COLOURS["blue"], 1)))
            self._write_name(vertex, box, size, Pen(COLOURS["blue"], 1))

    def _name_spans(self, vertex: int) -> list[Span]:
        role = self._state.scene.rings.get(vertex)
        return [name_span(self._state.graph.names[vertex], _LONGEST_NAME), *spans_of(f" = {role}" if role else "")]

    def _name_boxes(self, vertex: int, size: float, reach: float) -> list[Box]:
        state = self._state
        x, y = state.at[vertex]
        w, h = width_of(self._name_spans(vertex), size, state.medium, vertex in state.scene.rings) / 2 + 2, 0.58 * size
        outs = [(dx, dy, reach * (0.78 if dx and dy else 1)) for dx, dy in _SIDES]
        return [Box(x + dx * (out + w), y + dy * (out + h), w, h) for dx, dy, out in outs]

    def _write_name(self, vertex: int, box: Box, size: float, outline: Pen | None = None) -> None:
        bold = vertex in self._state.scene.rings
        self.primitives.append(Pill(box, COLOURS["paper"], outline, opacity=1 if outline else 0.7))
        self.primitives.append(marks.centred((box.x, box.y), self._name_spans(vertex), size, COLOURS["ink"], bold))
        self.named.append(vertex)

    def _hides_an_edge(self, box: Box, vertex: int) -> bool:
        """One of the vertex's own. All of them count, so that a swap does not move a name."""
        at = self._state.at
        x, y = at[vertex]
        for other in self._state.graph.neighbours(vertex).tolist():
            dx, dy = at[other][0] - x, at[other][1] - y
            ahead = dx * (box.x - x) + dy * (box.y - y) > 0
            aside = abs(dx * (box.y - y) - dy * (box.x - x))
            if ahead and aside < abs(dy) * box.half_width + abs(dx) * box.half_height:
                return True
        return False

    def _clearly_belongs(self, box: Box, vertex: int) -> bool:
        """A name between two vertices could be taken for either's."""

        def gap(other: int) -> float:
            x, y = self._state.at[other]
            return math.hypot(max(0, abs(x - box.x) - box.half_width), max(0, abs(y - box.y) - box.half_height))

        own = gap(vertex)
        return all(other == vertex or gap(other) > own + 4 for other in self._obstacles)

    def _claim(self, choices: list[Box], always: bool = False, beside: int | None = None) -> Box | None:
        """The first free choice. With `always`, the least covered one if none is free."""
        own = None if beside is None else self._state.at[beside]
        others = [box for i, box in enumerate(self._taken) if i >= self._vertices_taken or (box.x, box.y) != own]

        def covered(box: Box) -> float:
            return sum(_overlap(box, other) for other in others)

        inside = [box for box in choices if self._on_stage(box)]
        found = next((box for box in inside if not covered(box)), None)
        if found is None and always:
            found = min(inside or choices, key=covered)
        if found:
            self._taken.append(found)
        return found

    def _on_stage(self, box: Box) -> bool:
        across = box.half_width <= box.x <= PAGE_WIDTH - box.half_width
        return across and self._state.top + box.half_height <= box.y <= self._state.bottom - box.half_height


def _overlap(a: Box, b: Box) -> float:
    across = a.half_width + b.half_width - abs(a.x - b.x)
    return across * max(0, a.half_height + b.half_height - abs(a.y - b.y)) if across > 0 else 0
