"""One thread through the layers: an edge for each row, whose cycle passes the thread's vertex in the row above."""

from __future__ import annotations

from typing import NamedTuple

from mdst.graph import Ints
from mdst.trace.narration.narration import Pointer
from mdst.trace.rooted import Rooted
from mdst.view.content.step import Step

_WHILE_LAYERING = {"LayerBuilt", "LayersFolded", "ComponentsFound", "CandidatesFound", "RunEnded", "Still"}
_MOST_STARTS_TRIED = 20


class Thread(NamedTuple):
    """Both are by row. A candidate's row is the one after the last."""

    vertices: dict[int, int]
    edges: dict[int, Pointer]  # from that row's vertex; the tree path between its ends passes the row above's


def thread_of(step: Step, rows: list[Ints], row_of: Ints) -> Thread:
    """The one that the step speaks of. `row_of` is len(rows) outside the rows."""
    kind = step.frame.kind
    if kind == "NoImprovement" or (kind in _WHILE_LAYERING and step.frame.h is not None):
        return _climbed(step, rows, row_of)
    return Thread({}, {}) if step.frame.h is None else _pointed_at(step, row_of)


def _pointed_at(step: Step, row_of: Ints) -> Thread:
    """The edges of a search or a sequence that is under way."""
    narration, kind, row = step.narration, step.frame.kind, row_of.data
    looks = {"Swapped": ("numbered", "added"), "DeadEnd": ("numbered", "rejected")}.get(kind, ("numbered",))
    edges = {row[pointer[0]]: pointer for pointer in narration.edges if pointer[2] in looks}
    vertices = {i: pointer[0] for i, pointer in edges.items()}
    if not edges:
        return Thread({}, {})
    if kind == "Swapped":
        earlier = (step.frames[number] for number in range(step.number, -1, -1))
        found = next((frame.narration for frame in earlier if frame.kind == "SequenceFound"), narration)
        met = [narration.edges[-1][0], *found.rings]
    else:
        tagged = step.channels["tagged"].data
        met = [*narration.rings, *sorted(narration.path, key=lambda vertex: tagged[vertex])]
        met += [w for w, _, look, _ in narration.edges if look == "rejected"]
    above = min(edges) - 1
    if found_above := [vertex for vertex in met if row[vertex] == above]:
        vertices[above] = found_above[0]
    return Thread(vertices, edges)


def _climbed(step: Step, rows: list[Ints], row_of: Ints) -> Thread:
    """Up from the first edge that the step points at, or else from a vertex of the last row."""
    thread, row = Thread({}, {}), row_of.data
    if step.frame.kind in ("LayerBuilt", "CandidatesFound") and step.narration.edges:
        pointer = step.narration.edges[0]
        found = _with_vertex_met(step, pointer, row_of)
    else:
        starts = rows[-1][:_MOST_STARTS_TRIED].tolist() if len(rows) > 1 else []
        found = next(filter(None, (_reason(step, w, row_of) for w in starts)), None)
    while found:
        pointer, met = found
        i = row[pointer[0]]
        thread.edges[i], thread.vertices[i], thread.vertices[i - 1] = pointer, pointer[0], met
        found = _reason(step, met, row_of) if i > 1 else None
    return thread


def _reason(step: Step, w: int, row_of: Ints) -> tuple[Pointer, int] | None:
    """An edge that puts w in its row. It is looked up in the graph, since a long recording lists only a few."""
    known: dict[int, tuple[Pointer, int] | None] = step.kept("reasons", ("tree", "marked"), dict, step.frame.k)
    if w not in known:
        others = step.graph.neighbours(w)
        others = others[(step.channels["marked"][others] == 0) & (row_of[others] > row_of[w])]
        found = (_with_vertex_met(step, (w, z, "layer", ""), row_of) for z in others.tolist())
        known[w] = next(filter(None, found), None)
    return known[w]


def _with_vertex_met(step: Step, pointer: Pointer, row_of: Ints) -> tuple[Pointer, int] | None:
    """None unless the edge's cycle passes the row above its own."""
    rooted = step.kept("rooted", ("tree",), lambda: Rooted(step.graph, step.channels["tree"] > 0))
    (w, z, _, _), row = pointer, row_of.data
    return next(((pointer, vertex) for vertex in rooted.path(w, z)[1:-1] if row[vertex] == row[w] - 1), None)
