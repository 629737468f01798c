"""Find an augmenting sequence, and carry it out."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.teaching.exercises.exercise import Move, ordered
from mdst.teaching.exercises.lower_delta import LowerDelta
from mdst.teaching.exercises.rounds import Position, events_of
from mdst.teaching.exercises.sequence import BuildSequence
from mdst.teaching.worksheet.kinds.shared import cycle, has_plain_marks, marks_in_words, moves_of, swaps_in_words
from mdst.teaching.worksheet.problem import Part, Problem, Stage, confirm, replay
from mdst.trace.narration.narration import Narration, Pointer
from mdst.trace.still import still
from mdst.trace.wording import edge, name

_TITLE = "Find an augmenting sequence"
_LENGTH = 3
_WAYS_TO_START = range(2, 4)  # the vertices of B_1
_RULES = [
    "An **augmenting sequence** is a list of non-tree edges (w_1, z_1), (w_2, z_2), … that keeps four rules:",
    "**1.** No two of them share a vertex, and none has an end in S_k.",
    "**2.** Every z_i is unmarked. Every w_i is marked, except the last, which is unmarked.",
    "**3.** The cycle of the first edge passes a vertex of S_k, called w_0.",
    "**4.** The cycle of each later edge (w_i, z_i) passes w_(i−1), but none of w_0, …, w_(i−2).",
]


def problem(seed: int) -> Problem | None:
    exercise = BuildSequence.on_fresh(seed)
    at, found = exercise.round.position, exercise.round.sequence
    if len(found.edges) != _LENGTH or len(exercise.round.layers[1].vertices) not in _WAYS_TO_START:
        return None
    if not has_plain_marks(at) or (at.tree != exercise.run.start_tree).any():
        return None
    confirm(exercise, [*(Move(edge=ordered(ends)) for ends in found.edges), Move()])
    swaps = [(swap.added, swap.removed) for swap in events_of(ev.Swapped, exercise.run.events)[:_LENGTH]]
    swapping = LowerDelta(at.graph)
    replay(swapping, moves_of(swaps))

    parts = [
        Part("Find an augmenting sequence. Give its edges in order, each with its cycle.", 4),
        Part(
            "Swap its edges in, last edge first. With (w_i, z_i), drop an edge of its cycle at w_(i−1). Give each "
            "edge that you drop, and the new Δ.",
            4,
        ),
    ]
    carried_out = [
        "**(b)** Last edge first, so that each marked vertex loses an edge before it gains one:",
        *(f"**Edge {_LENGTH - i}.** {told}" for i, told in enumerate(swaps_in_words(at.graph, at.tree, swaps))),
        f"Now **Δ = {swapping.delta}**. At each w, either of its two edges on the cycle may be dropped.",
    ]
    frame = still(at.graph, at.tree, Narration(_TITLE, ""), k=at.k, marked=at.marked)
    solution = [_sequence(at, found), Stage(carried_out)]
    return Problem(_TITLE, at.graph, [marks_in_words(at), *_RULES], frame, parts, solution)


def _sequence(at: Position, found: ev.SequenceFound) -> Stage:
    relieved = [found.w0, *(w for w, _ in found.edges)]
    paragraphs = [
        f"**(a)** Work outwards from w_0 = {name(found.w0)}. While the latest edge has a marked end, look for an edge "
        "whose cycle passes that end; if there is none, go back and try another. Any sequence that keeps the four "
        "rules is right, and none is shorter than this one."
    ]
    for i, ends in enumerate(found.edges, 1):
        last = i == len(found.edges)
        then = "Both ends are unmarked, so it is the last." if last else f"Its end w_{i} = {name(ends[0])} is marked."
        passes = f"Its cycle {cycle(at.graph, at.tree, ends)} passes {name(relieved[i - 1])}."
        paragraphs.append(f"**Edge {i}: {edge(ends)}.** {passes} {then}")
    shown: list[Pointer] = [(w, z, "numbered", str(i)) for i, (w, z) in enumerate(found.edges, 1)]
    narration = Narration("An augmenting sequence", "", edges=shown)
    return Stage(paragraphs, still(at.graph, at.tree, narration, k=at.k, marked=at.marked))
