"""The layers view: a row for each B_i, and below them the components of the tree that is left, as numbered blobs."""

from __future__ import annotations

from itertools import islice, pairwise
from statistics import fmean
from typing import NamedTuple

import numpy as np

from mdst.graph import Edge, Ints
from mdst.trace.replay import LAYER_EDGE
from mdst.trace.wording import count
from mdst.view.scene.diagram import SIDE, Band, Diagram, Hull, Link, Note, Shape
from mdst.view.scene.step import Step

_MOST_ROWS, _MOST_IN_A_ROW, _MOST_COMPONENTS = 5, 4, 6
_MOST_LAYER_EDGES = 3
_LEFT = 90  # clear of the rows' labels
_POINTER_BEND, _LAYER_BEND = -0.35, 0.08


class _Row(NamedTuple):
    label: str
    layer: int
    vertices: list[int]  # busiest first


class _Split(NamedTuple):
    """The tree without its rows. A component is known by its first vertex."""

    rows: list[_Row]
    part: Ints  # each vertex's component, or the vertex itself in a row
    sizes: dict[int, int]  # largest first
    cut: list[Edge]  # the tree edges at the rows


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
    if frame.scene.line.startswith("furer-raghavachari"):  # its components leave out the marked vertices too
        rows.append(("marked", -1, np.flatnonzero((step.channels["marked"] > 0) & ~high)))
    return [row for row in rows if len(row[2])]


def _split(step: Step) -> _Split | None:
    graph, rows = step.graph, _rows(step)
    if not rows:
        return None
    removed = np.zeros(graph.n, dtype=bool)
    for _, _, vertices in rows:
        removed[vertices] = True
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
    return _Split(
        [_Row(label, i, row[np.argsort(-step.degree[row], kind="stable")].tolist()) for label, i, row in rows],
        part,
        dict(zip(firsts.tolist(), sizes[firsts].tolist(), strict=True)),
        graph.pairs(cut),
    )


def _draw(step: Step, split: _Split) -> Diagram:
    diagram, part = Diagram(), split.part.data
    rows = _rows_shown(split.rows, set(step.named))
    if step.frame.kind == "RunEnded" and step.scene.line == "layering.empty":
        rows.append(_Row(f"B_{len(split.rows)}", len(split.rows), []))
    pitch = min(330.0, 640 / len(rows))
    shape_of: dict[int, int] = {}  # for each part that is not in the last stack of components
    for place, row in enumerate(rows):
        y = pitch * (place + 0.15)
        diagram.bands.append(Band(round(y - 0.4 * pitch), round(y + 0.4 * pitch), row.label, row.layer))
        _draw_row(step, diagram, row, y, shape_of)
    edges = _layer_edges(step, diagram)
    others = _draw_components(step, diagram, split, pitch * (len(rows) + 0.15), shape_of)

    def holding(vertex: int) -> int:
        return diagram.alone[vertex] if vertex in diagram.alone else shape_of.get(part[vertex], others)

    tree_look = "context" if edges or step.scene.edges else "tree"  # it gives way to the edges that the step is about
    joined = {(holding(u), holding(v)) for u, v in split.cut}
    for a, b in sorted({(min(pair), max(pair)) for pair in joined if pair[0] != pair[1]}):
        several = diagram.shapes[a].stacked or diagram.shapes[b].stacked
        level = diagram.places[a][1] == diagram.places[b][1] and b - a > 1
        diagram.links.append(Link(a, b, "bundle" if several else tree_look, "", 2 * _LAYER_BEND * level))
    pointed = {pointer[:2] for pointer in step.scene.edges if pointer[1] in diagram.alone}
    for w, z in edges:
        if (w, z) not in pointed:
            diagram.links.append(Link(diagram.alone[w], holding(z), "layer", "", _LAYER_BEND))
    diagram.point_at(step.scene.edges, _POINTER_BEND)
    return diagram


def _rows_shown(rows: list[_Row], named: set[int]) -> list[_Row]:
    """The first, the last and those of named vertices. Each stretch between them becomes one row."""
    if len(rows) <= _MOST_ROWS:
        return list(rows)
    spoken_of = [i for i, row in enumerate(rows) if not named.isdisjoint(row.vertices)]
    kept = sorted({0, *spoken_of[:2], *spoken_of[-2:], len(rows) - 1})
    shown = [rows[0]]
    for before, i in pairwise(kept):
        between = rows[before + 1 : i]
        if len(between) > 1:
            between = [_Row(f"B_{before + 1}…B_{i - 1}", -1, [vertex for row in between for vertex in row.vertices])]
        shown += [*between, rows[i]]
    return shown


def _draw_row(step: Step, diagram: Diagram, row: _Row, y: float, shape_of: dict[int, int]) -> None:
    if not row.vertices:
        diagram.notes.append(Note(500, round(y), "empty: no vertex can help"))
        return
    room = 0 if "…" in row.label else _MOST_IN_A_ROW - (len(row.vertices) > _MOST_IN_A_ROW)
    named = [vertex for vertex in step.named if vertex in row.vertices]
    alone = sorted([*dict.fromkeys([*named, *row.vertices[:room]])][: max(room, len(named))])
    rest = [vertex for vertex in row.vertices if vertex not in alone]
    alone, rest = (alone + rest, []) if len(rest) == 1 else (alone, rest)
    # Rows are offset by turns, so that an edge past a row does not run through its one vertex.
    width, shift = (SIDE - _LEFT) / (len(alone) + bool(rest)), (0, -0.16, 0.16)[row.layer % 3]
    for place, vertex in enumerate(alone):
        shape = step.shape_of(vertex)._replace(layer=-1)
        shape_of[vertex] = diagram.add(shape, _LEFT + width * (place + 0.5 + shift), y)
    if rest:
        caption = f"{len(rest):,} more" if alone else count(len(rest), "vertex", "vertices")
        stack = Shape(rest[0], step.look_of(rest[0]), "…", 0.85, len(rest), caption, stacked=True)
        shape_of |= dict.fromkeys(rest, diagram.add(stack, _LEFT + width * (len(alone) + 0.5 + shift), y))


def _layer_edges(step: Step, diagram: Diagram) -> list[tuple[int, int]]:
    """For each vertex shown in a layer below B_0, an edge (w, z) that put it there."""
    if not step.frame.h:
        return []
    layer, found = step.channels["layer"].data, {}
    for u, v in step.graph.pairs(np.flatnonzero(step.channels["note"] == LAYER_EDGE)):
        w, z = (u, v) if layer[u] else (v, u)
        if w in diagram.alone and (w not in found or z in step.named):
            found[w] = z
    few = len(found) <= _MOST_LAYER_EDGES or step.scene.stuck
    return [(w, z) for w, z in found.items() if few or w in step.named]


def _draw_components(step: Step, diagram: Diagram, split: _Split, top: float, shape_of: dict[int, int]) -> int:
    """Return the shape that stands for all those that have none of their own."""
    sizes, part = split.sizes, split.part.data
    inside: dict[int, list[int]] = {}  # the named vertices of each component, which stand below its blob
    for vertex in step.named:
        if part[vertex] in sizes:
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
    if not others:
        return -1
    total = sum(sizes.values()) - sum(sizes[first] for first in chosen)
    stack = Shape(-1, "blob", "…", 1, total, f"{others:,} more\ncomponents", stacked=True)
    return diagram.add(stack, x + width / 2, middle)


def _components_shown(diagram: Diagram, split: _Split, spoken_of: list[int], shape_of: dict[int, int]) -> list[int]:
    """From left to right: those that the step speaks of, then the largest, each under the vertices that it hangs from."""
    sizes, part = split.sizes, split.part.data
    room = len(sizes) if len(sizes) <= max(_MOST_COMPONENTS, len(spoken_of) + 1) else _MOST_COMPONENTS - 1
    large = [first for first in islice(sizes, room) if first not in spoken_of][: max(0, room - len(spoken_of))]
    pulls: dict[int, list[int]] = {first: [] for first in large}
    for u, v in split.cut if len(large) > 1 else ():
        first, above = (part[u], v) if part[u] in pulls else (part[v], u)
        if first in pulls:
            pulls[first].append(diagram.places[shape_of[above]][0])
    return spoken_of + sorted(large, key=lambda first: fmean(pulls[first] or [SIDE]))
