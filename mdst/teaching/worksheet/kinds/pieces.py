"""Prove a tree optimal, by counting the pieces that a witness leaves."""

from __future__ import annotations

import numpy as np

from mdst.teaching.exercises.exercise import Move
from mdst.teaching.exercises.prove_it import ProveIt
from mdst.teaching.worksheet.problem import Part, Problem, Stage, confirm, groups_of, set_of
from mdst.trace.narration.narration import Narration
from mdst.trace.still import still

_TITLE = "Prove that a tree is optimal"
_DELTA, _WITNESS_SIZE = 4, 2  # in a fresh graph, no single vertex will do
_DEFINITION = (
    "Take a set W of s vertices out of the graph, with all their edges. What is left falls into p connected "
    "**pieces**. Non-tree edges hold a piece together too, since another tree could use them. To join the p pieces "
    "and the s vertices, any spanning tree needs at least p + s − 1 edges with an end in W. So some vertex of W has "
    "degree at least (p + s − 1) ÷ s, rounded up. W is a **witness** for this lower bound on Δ."
)


def problem(seed: int) -> Problem | None:
    exercise = ProveIt.on_fresh(seed)
    graph, tree, proof = exercise.graph, exercise.run.tree, exercise.run.certificate
    if proof.degree != _DELTA or len(proof.witness) != _WITNESS_SIZE:
        return None
    if set(proof.witness) == set(np.flatnonzero(graph.degrees(tree) == _DELTA).tolist()):
        return None  # it could be read off the picture
    confirm(exercise, [Move(vertex=vertex) for vertex in proof.witness])

    parts = [
        Part(f"This tree has Δ = {_DELTA}. Find a witness W that rules out any lower Δ, and list its pieces.", 5),
        Part("Work out the bound that your witness gives, and say what follows for this tree.", 4),
    ]
    bound, size = exercise.bound, len(proof.witness)
    removed = np.isin(np.arange(graph.n), bound.witness)
    piece = np.where(removed, -1, graph.components_of(~removed[graph.tails] & ~removed[graph.heads]))
    needed = bound.pieces + size - 1
    paragraphs = [
        "**(a)** Try vertices of high degree that the non-tree edges offer no way round. No single vertex is enough, "
        f"but **W = {set_of(bound.witness)}** leaves {bound.pieces} pieces: {groups_of(piece.tolist())}.",
        f"**(b)** With p = {bound.pieces} and s = {size}, any spanning tree has at least {bound.pieces} + {size} − 1 = "
        f"{needed} edges with an end in W. So some vertex of W has degree at least {needed} ÷ {size}, rounded up, "
        f"which is **{bound.value}**. This tree has Δ = {proof.degree}, so it is optimal. Any other W that gives "
        f"{bound.value} is right too.",
    ]
    shown = still(graph, tree, Narration("The pieces that the witness leaves", ""), witness=bound.witness)
    frame = still(graph, tree, Narration(_TITLE, ""))
    return Problem(_TITLE, graph, [_DEFINITION], frame, parts, [Stage(paragraphs, shown)])
