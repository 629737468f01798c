"""The proof view for three dead ends: each hangs on one vertex, with the rest of the graph in the middle."""

from __future__ import annotations

import math

import numpy as np

from mdst.trace.wording import count
from mdst.view.content.diagram import Diagram, Link, Note, Shape
from mdst.view.content.step import Step

_MIDDLE = 500, 400
_ANGLES = (-145, -35, 90)  # degrees, with y down
_TO_A_GATE, _TO_A_DEAD_END = (270, 250), (540, 500)


def dead_ends(step: Step) -> Diagram:
    """Every vertex is in exactly one shape, and every edge between two shapes is drawn."""
    graph, blocks, diagram = step.graph, step.narration.dead_ends, Diagram()
    shape_of = np.full(graph.n, -1)
    gates = [gate for gate, _ in blocks]
    blocks = tuple(sorted(blocks, key=lambda block: (-gates.count(block[0]), block[0])))  # a shared gate goes on top
    for number, ((_, members), angle) in enumerate(zip(blocks, _ANGLES, strict=False), 1):
        caption = f"{len(members):,} vertices\n" * (len(members) > 1) + "must end here"
        shape = Shape(members[0], "deadEnd", f"#{number}", 1.1, len(members), caption)
        shape_of[list(members)] = diagram.add(shape, *_place(angle, _TO_A_DEAD_END))
    for gate in dict.fromkeys(gates):
        angles = [angle for (other, _), angle in zip(blocks, _ANGLES, strict=False) if other == gate]
        place = _MIDDLE if len(angles) == len(_ANGLES) else _place(sum(angles) / len(angles), _TO_A_GATE)
        shape_of[gate] = diagram.add(step.shape_of(gate, 0.9, "only way in"), *place)
    if len(rest := np.flatnonzero(shape_of < 0)):
        shape = Shape(int(rest[0]), "blob", "…", 1.3, len(rest), count(len(rest), "other"), stacked=True)
        shape_of[rest] = diagram.add(shape, *((500, 0) if len(set(gates)) == 1 else _MIDDLE))

    a, b = np.sort([shape_of[graph.tails], shape_of[graph.heads]], axis=0)
    pair = (a * len(diagram.shapes) + b)[a != b]
    in_tree = np.bincount(pair, step.channels["tree"][a != b])
    for key in np.unique(pair).tolist():
        edges = int(in_tree[key])
        look, label = ("bundle", f"{edges:,} edges") if edges > 1 else ("tree" if edges else "spare", "")
        one, other = divmod(key, len(diagram.shapes))
        diagram.links.append(Link(one, other, look, label))
    diagram.notes.append(Note(120, 880, "3 dead ends,\nbut a path has\nonly 2 ends"))
    return diagram


def _place(degrees: float, reach: tuple[int, int]) -> tuple[float, float]:
    angle = math.radians(degrees)
    return _MIDDLE[0] + reach[0] * math.cos(angle), _MIDDLE[1] + reach[1] * math.sin(angle)
