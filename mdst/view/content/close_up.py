"""The close-up: the vertices and edges that a step names, large, and the rest of the graph as a count."""

from __future__ import annotations

import math
from itertools import combinations

from mdst.trace.narration import Narration
from mdst.trace.wording import count
from mdst.view.content.diagram import SIDE, Diagram, Link, Note, Shape
from mdst.view.content.layers import staircase
from mdst.view.content.ring import ring
from mdst.view.content.step import Step

_OFF_THE_CYCLE = [(40, 40), (960, 40), (0, 520), (1000, 520), (40, 980), (270, 0), (730, 0)]
_REST_AT = SIDE, SIDE - 60


def close_up(step: Step) -> Diagram:
    diagram, narration = Diagram(), step.narration
    before = step.frames[step.number - 1]
    if step.frame.kind in ("SequenceApplied", "Improved") and before.kind == "Swapped":
        narration = before.narration  # its sentence sums up that swap
    if step.frame.kind == "SequenceFound" and len(narration.edges) > 1 and (stairs := staircase(step)):
        return stairs
    if len(narration.path) > 2:
        _cycle(step, narration, diagram)
    else:
        _loose(step, diagram)
    diagram.point_at(narration.edges)
    if rest := step.graph.n - sum(shape.count_ for shape in diagram.shapes):
        diagram.shapes.append(Shape(-1, "blob", "…", 0.7, rest, count(rest, "other"), True))
        diagram.places.append(_REST_AT)
    return diagram


def _cycle(step: Step, narration: Narration, diagram: Diagram) -> None:
    """The edge that closes it lies at the bottom and the vertex to relieve on top, before the swap and after it."""
    cycle, swap = (
        narration.path,
        {look: (u, v) for u, v, look, _ in narration.edges[-2:] if look in ("added", "removed")},
    )
    if len(swap) == 2:
        u, v = (cycle.index(end) for end in swap["added"])
        cycle = cycle[u::-1] + cycle[:u:-1] if u < v else cycle[u:] + cycle[:u]
    inner, degree = cycle[1:-1], step.degree.data
    top = cycle.index(max(inner, key=lambda vertex: (vertex in narration.rings, vertex in step.named, degree[vertex])))
    runs, named = ring(cycle, top, {*step.named, *swap.get("removed", ())}), {*step.named, cycle[0], cycle[-1]}
    gone, rotation = set(swap.get("removed", ())), step.frame.kind == "Rotated"
    for place, (start, stop, x, y) in enumerate(runs):
        vertex = cycle[start]
        if stop - start > 1:
            shape = Shape(vertex, "blob", "…", 0.75, stop - start, f"{stop - start:,} more")
        else:
            links = 2 - (vertex in gone if gone else start in (0, len(cycle) - 1))
            lost = (vertex in gone) - (vertex in swap.get("added", ())) if rotation else bool(gone and start == top)
            moved = f"(degree {degree[vertex] + lost:,} → {degree[vertex]:,})" if lost else ""
            size = 1.35 if start == top else 1 if vertex in named else 0.75
            shape = step.shape_of(vertex, size, moved, links)
        diagram.add(shape, x, y)
        if place and {cycle[start - 1], vertex} != gone:
            diagram.links += Link(place - 1, place, "path"), Link(place - 1, place, "tree")
    if gone:
        diagram.links += Link(0, len(runs) - 1, "path"), Link(0, len(runs) - 1, "tree")
        if narration.title.startswith("Swap "):
            diagram.notes.append(Note(500, 760, narration.title))
    others = [vertex for vertex in step.named if vertex not in diagram.alone]
    for vertex, (x, y) in zip(others, _OFF_THE_CYCLE, strict=False):
        diagram.add(step.shape_of(vertex, 0.9, links=0), x, y)


def _loose(step: Step, diagram: Diagram) -> None:
    """A step without a cycle: whatever it names, in a ring."""
    vertices = step.named or [vertex for vertex, _ in step.frame.busiest[:4]]
    joined = [pair for pair in combinations(vertices, 2) if step.in_tree(*pair)]
    for place, vertex in enumerate(vertices):
        angle = math.tau * (place + 0.5) / len(vertices)
        reach = len(vertices) > 1
        shape = step.shape_of(vertex, 1.15, links=sum(vertex in pair for pair in joined))
        diagram.add(shape, 500 - 330 * reach * math.sin(angle), 460 - 400 * reach * math.cos(angle))
    diagram.links += [Link(diagram.alone[u], diagram.alone[v], "tree") for u, v in joined]
