"""The layers view: a row for each B_i, and below them the components of the tree that is left, as numbered blobs."""

from __future__ import annotations

from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from mdst.graph import Ints
from mdst.trace.replay import LAYER_EDGE
from mdst.trace.wording import count
from mdst.view.content.diagram import SIDE, Band, Diagram, Hull, Link, Note, Shape
from mdst.view.content.step import Step

_MOST_ROWS, _MOST_IN_A_ROW, _MOST_COMPONENTS = 5, 4, 6
_MOST_LAYER_EDGES = 3
_LEFT = 90  # clear of the rows' labels
_POINTER_BEND, _ROW_BEND = -0.25, 0.16


class _Row(NamedTuple):
    label: str
    layer: int
    vertices: Ints  # busiest first


class _Split(NamedTuple):
    """The tree without its rows. A component is known by its first vertex."""

    rows: list[_Row]
    part: Ints  # each vertex's component, or the vertex itself in a row
    sizes: dict[int, int]  # largest first
    outside: int  # vertices in all components
    row_of: Ints  # -1 outside the rows
    hangs_from: dict[int, int]  # for a component, a vertex of the rows that it has a tree edge to
    above: Ints  # of each tree edge at the rows, an end that is in a row,
    below: Ints  # and the other end


class LayersView:
    """It keeps the split from one step to the next, since most steps leave it alone."""

    def __init__(self, step: Step) -> None:
        self._step = step
        self._known: tuple[object, _Split | None] = None, None

    def diagram(self) -> Diagram | None:
        """None where the step has no layers."""
        step, at = self._step, self._step.changed_at
        key = at["tree"], at["layer"], step.frame.k, step.frame.detailed, step.frame.h is None and step.number
        if key != self._known[0]:
            self._known = key, _split(step)
        return self._known[1] and _draw(step, self._known[1])


def _rows(step: Step) -> list[tuple[str, int, Ints]]:
    frame, layer = step.frame, step.channels["layer"]
    if not frame.detailed or frame.k is None:
        return []
    if frame.h is not None:
        layered = np.flatnonzero(layer)
        layered = layered[np.argsort(layer[layered], kind="stable")]
        sets = np.split(layered, np.flatnonzero(np.diff(layer[layered])) + 1)
        return [(f"B_{i}", i, vertices) for i, vertices in enumerate(sets)]
    high = step.degree >= frame.k
    rows = [("S_k", 0, np.flatnonzero(high))]
    if frame.narration.line.startswith("furer-raghavachari"):  # its components leave out the marked vertices too
        rows.append(("marked", -1, np.flatnonzero((step.channels["marked"] > 0) & ~high)))
    return [row for row in rows if len(row[2])]


def _split(step: Step) -> _Split | None:
    graph, rows = step.graph, _rows(step)
    if not rows:
        return None
    row_of = np.full(graph.n, -1)
    for place, (_, _, vertices) in enumerate(rows):
        row_of[vertices] = place
    removed = row_of >= 0
    tree, part = step.channels["tree"] > 0, step.channels["component"] - 1
    at_rows = removed[graph.tails] | removed[graph.heads]
    if not np.array_equal(part < 0, removed):  # the frame shades another level's components, or none
        found = graph.components_of(tree & ~at_rows)
        part = np.unique(found, return_index=True)[1][found]
    sizes = np.bincount(part[~removed], minlength=1)
    firsts = np.flatnonzero(sizes)
    firsts = firsts[np.argsort(-sizes[firsts], kind="stable")]
    part = np.where(removed, np.arange(graph.n), part)
    cut = np.flatnonzero(tree & at_rows)
    ends = graph.tails[cut], graph.heads[cut]
    above, below = np.where(removed[ends[0]], ends, ends[::-1])
    return _Split(
        [_Row(label, i, row[np.argsort(-step.degree[row], kind="stable")]) for label, i, row in rows],
        part,
        dict(zip(firsts.tolist(), sizes[firsts].tolist(), strict=True)),
        int(sizes.sum()),
        row_of,
        dict(zip(part[below].tolist(), above.tolist(), strict=True)),
        above,
        below,
    )


def _draw(step: Step, split: _Split) -> Diagram:
    diagram, row_of = Diagram(), split.row_of.data
    named: dict[int, list[int]] = {}
    for vertex in step.named:
        named.setdefault(row_of[vertex], []).append(vertex)
    rows = _rows_shown(split.rows, sorted(named.keys() - {-1}))
    if step.narration.line == "layering.empty":
        rows.append((_Row(f"B_{len(split.rows)}", len(split.rows), split.above[:0]), None))
    pitch = min(330.0, 640 / len(rows))
    shape_of = np.full(step.graph.n, -1)  # for each part; -1 is the last shape, the stack of other components
    for place, (row, index) in enumerate(rows):
        y = pitch * (place + 0.15)
        diagram.bands.append(Band(round(y - 0.4 * pitch), round(y + 0.4 * pitch), row.label, row.layer))
        _draw_row(step, diagram, row, None if index is None else named.get(index, []), y, shape_of)
    edges = _layer_edges(step, diagram)
    _draw_components(step, diagram, split, named.get(-1, []), pitch * (len(rows) + 0.15), shape_of)
    holder = shape_of[split.part] % len(diagram.shapes)
    holder[list(diagram.alone)] = list(diagram.alone.values())

    tree_look = (
        "context" if edges or step.narration.edges else "tree"
    )  # it gives way to the edges that the step is about
    ends, shapes, places = (holder[split.above], holder[split.below]), diagram.shapes, diagram.places
    for pair in np.bincount(np.minimum(*ends) * len(shapes) + np.maximum(*ends)).nonzero()[0].tolist():
        a, b = divmod(pair, len(shapes))
        if a != b:
            look = "bundle" if shapes[a].stacked or shapes[b].stacked else tree_look
            diagram.links.append(Link(a, b, look, "", _ROW_BEND * (places[a][1] == places[b][1] and b - a > 1)))
    pointed = {pointer[:2] for pointer in step.narration.edges if pointer[1] in diagram.alone} if edges else ()
    diagram.links += [Link(diagram.alone[w], int(holder[z]), "layer") for w, z in edges if (w, z) not in pointed]
    diagram.point_at(step.narration.edges, _POINTER_BEND)
    return diagram


def _rows_shown(rows: list[_Row], spoken_of: list[int]) -> list[tuple[_Row, int | None]]:
    """The first, the last and those of named vertices, with their places. Each stretch between becomes one row."""
    if len(rows) <= _MOST_ROWS:
        return [(row, place) for place, row in enumerate(rows)]
    shown: list[tuple[_Row, int | None]] = [(rows[0], 0)]
    for before, place in pairwise(sorted({0, *spoken_of, len(rows) - 1})):
        if place - before > 2:
            vertices = np.concatenate([row.vertices for row in rows[before + 1 : place]])
            shown.append((_Row(f"B_{before + 1}…B_{place - 1}", -1, vertices), None))
        elif place - before == 2:
            shown.append((rows[place - 1], place - 1))
        shown.append((rows[place], place))
    return shown


def _draw_row(step: Step, diagram: Diagram, row: _Row, named: list[int] | None, y: float, shape_of: Ints) -> None:
    """Without `named`, it is all one stack."""
    if not len(row.vertices):
        diagram.notes.append(Note(500, round(y), "empty: no vertex can help"))
        return
    alone: list[int] = []
    if named is not None:
        room = max(len(named), _MOST_IN_A_ROW - 1)
        room += len(row.vertices) == room + 1
        alone = sorted([*dict.fromkeys(named + row.vertices[:room].tolist())][:room])
    rest = len(row.vertices) - len(alone)
    # Rows are offset by turns, so that an edge past a row does not run through its one vertex.
    width, shift = (SIDE - _LEFT) / (len(alone) + bool(rest)), (0.5, 0.34, 0.66)[row.layer % 3]
    shape_of[row.vertices] = len(diagram.shapes) + len(alone)
    for place, vertex in enumerate(alone):
        shape_of[vertex] = diagram.add(step.shape_of(vertex, badge=False), _LEFT + width * (place + shift), y)
    if rest:
        caption = f"{rest:,} more" if alone else count(rest, "vertex", "vertices")
        stack = Shape(-1, step.look_of(int(row.vertices[-1])), "…", 0.85, rest, caption, stacked=True)
        diagram.add(stack, _LEFT + width * (len(alone) + shift), y)


def _layer_edges(step: Step, diagram: Diagram) -> list[tuple[int, int]]:
    """For each vertex shown in a layer below B_0, an edge (w, z) that put it there."""
    if not step.frame.h:
        return []
    layer, found = step.channels["layer"].data, {}
    for u, v in step.graph.pairs(np.flatnonzero(step.channels["note"] == LAYER_EDGE)):
        w, z = (u, v) if layer[u] else (v, u)
        if w in diagram.alone and (w not in found or z in step.named):
            found[w] = z
    few = len(found) <= _MOST_LAYER_EDGES or step.narration.stuck
    return [(w, z) for w, z in found.items() if few or w in step.named]


def _draw_components(
    step: Step, diagram: Diagram, split: _Split, outside: list[int], top: float, shape_of: Ints
) -> None:
    """`outside` are the named vertices that are in no row."""
    sizes, part = split.sizes, split.part.data
    inside: dict[int, list[int]] = {}  # the named vertices of each component, which stand below its blob
    for vertex in outside:
        inside.setdefault(part[vertex], []).append(vertex)
    chosen = _components_shown(diagram, split, list(inside), shape_of)
    others = len(sizes) - len(chosen)
    spans = [max(1.0, 0.75 * len(inside.get(first, ()))) for first in chosen]
    width, x = SIDE / max(1, sum(spans) + bool(others)), 0.0
    largest, middle = next(iter(sizes.values()), 1), top + (20 if inside else 150)
    for number, (first, span) in enumerate(zip(chosen, spans, strict=True), 1):
        named, size = inside.get(first, []), sizes[first]
        rest = size - len(named)
        members = [
            diagram.add(step.shape_of(vertex), x + width * span * (place + 0.5) / len(named), min(940, top + 270))
            for place, vertex in enumerate(named)
        ]
        if rest:
            caption = f"{rest:,} more" if named else f"{size:,} vertices" if size > 1 else ""
            grown = round(0.85 + 0.4 * (rest / largest) ** 0.5, 1)
            blob = Shape(-1 if named else first, "blob", "…" if named else f"#{number}", grown, rest, caption)
            members.append(diagram.add(blob._replace(tint=number), x + width * span / 2, middle))
        if named:
            diagram.hulls.append(Hull(tuple(members), number, f"#{number}"))
        shape_of[first], x = members[-1], x + width * span
    if others:
        total = split.outside - sum(sizes[first] for first in chosen)
        diagram.add(Shape(-1, "blob", "…", 1, total, f"{others:,} more\ncomponents", True), x + width / 2, middle)


def _components_shown(diagram: Diagram, split: _Split, spoken_of: list[int], shape_of: Ints) -> list[int]:
    """From left to right: those that the step speaks of, then the largest, each under a vertex that it hangs from."""
    sizes = split.sizes
    room = len(sizes) if len(sizes) <= max(_MOST_COMPONENTS, len(spoken_of) + 1) else _MOST_COMPONENTS - 1
    large = [first for first in islice(sizes, room) if first not in spoken_of][: max(0, room - len(spoken_of))]
    hung = split.hangs_from
    return spoken_of + sorted(
        large, key=lambda first: diagram.places[shape_of[hung[first]]][0] if first in hung else SIDE
    )
