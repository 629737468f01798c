"""Build the layers, until a candidate stops them."""

from __future__ import annotations

from mdst.graph import Edge
from mdst.teaching.exercises.exercise import Move, ordered
from mdst.teaching.exercises.next_layer import NextLayer
from mdst.teaching.exercises.rounds import Round
from mdst.teaching.worksheet.kinds.shared import has_plain_marks, marks_in_words
from mdst.teaching.worksheet.problem import Part, Problem, Stage, confirm, groups_of, listed, set_of
from mdst.trace.frames import Frame
from mdst.trace.narration.narration import Narration, Pointer, pointers
from mdst.trace.still import still
from mdst.trace.wording import agree, edge, layers_to, name

_TITLE = "Build the layers"
_LAST_LAYER = 2
_VERTICES_TO_FIND = range(4, 6)
_RULES = [
    "**Layers** show who must make room for whom. The first layer, B_0, is S_k. Once you have B_0 to B_i, take them "
    "out of the tree, which falls into **components**. Call a non-tree edge **crossing** if its ends lie in two "
    "different components; an edge with an end in a layer never is. Then:",
    "**1.** A crossing edge with both ends unmarked is a **candidate**. If there is one, stop.",
    "**2.** If not, the next layer, B_(i+1), holds every marked vertex that has a crossing edge to an unmarked vertex. "
    "Take it out too, and go back to 1.",
]


def problem(seed: int) -> Problem | None:
    exercise = NextLayer.on_fresh(seed)
    found, at = exercise.round, exercise.round.position
    later = [layer.vertices for layer in found.layers[1:]]
    size = sum(map(len, later))
    if len(later) != _LAST_LAYER or size not in _VERTICES_TO_FIND or not has_plain_marks(at):
        return None
    moves = [move for layer in later for move in (*(Move(vertex=vertex) for vertex in layer), Move())]
    for candidate in found.candidates:
        confirm(exercise, [*moves, Move(edge=candidate)])

    parts = [
        Part("Give B_0 and each later layer. For each vertex after B_0, name an edge that puts it in its layer.", 6),
        Part("Give a candidate that stops the layers, and say why it was not one a layer earlier.", 2),
    ]
    frame = still(at.graph, at.tree, Narration(_TITLE, ""), k=at.k, marked=at.marked)
    solution = [*(_next_layer(found, level) for level in range(_LAST_LAYER)), _stop(found)]
    return Problem(_TITLE, at.graph, [marks_in_words(at), *_RULES], frame, parts, solution)


def _crossing(found: Round, level: int) -> list[Edge]:
    component = found.components[level]
    return sorted((u, v) for u, v in found.position.graph.pairs() if -1 != component[u] != component[v] != -1)


def _without(found: Round, level: int) -> str:
    crossing = _crossing(found, level)
    return (
        f"Without {layers_to(level)}, the components are {groups_of(found.components[level])}. The crossing "
        f"{agree(crossing, 'edge is', 'edges are')} {listed(map(edge, crossing))}."
    )


def _next_layer(found: Round, level: int) -> Stage:
    marked, layer = found.position.marked, sorted(found.layers[level + 1].vertices)
    useful = [ends for ends in _crossing(found, level) if not marked.issuperset(ends)]
    useless = [ends for ends in _crossing(found, level) if ends not in useful]
    reasons = [f"{name(v)} by {' or '.join(edge(ends) for ends in useful if v in ends)}" for v in layer]
    opening = "" if level else f"**(a)** **B_0 = {set_of(found.layers[0].vertices)}.** "
    text = f"{opening}{_without(found, level)} None is a candidate. "
    if useless:
        text += f"{listed(map(edge, useless))} {agree(useless, 'has', 'have')} both ends marked, which is of no use. "
    text += f"So **B_{level + 1} = {set_of(layer)}**: {'; '.join(reasons)}."
    return Stage([text], _frame(found, level, pointers(useful, "layer")))


def _stop(found: Round) -> Stage:
    candidates = sorted(map(ordered, found.candidates))
    text = (
        f"**(b)** {_without(found, _LAST_LAYER)} **{listed(map(edge, candidates))}** "
        f"{agree(candidates, 'has', 'have')} both ends unmarked, so {agree(candidates, 'it', 'each')} is a candidate, "
        f"and B_{_LAST_LAYER} is the last layer. Until B_{_LAST_LAYER} was taken out, "
        f"{agree(candidates, 'it', 'each')} had both ends in one component, and so was not crossing."
    )
    return Stage([text], _frame(found, _LAST_LAYER, pointers(candidates, "candidate")))


def _frame(found: Round, level: int, shown: list[Pointer]) -> Frame:
    at, narration = found.position, Narration(f"The tree without {layers_to(level)}", "", edges=shown)
    return still(at.graph, at.tree, narration, k=at.k, marked=at.marked, layers=found.layers_to(level), level=level)
