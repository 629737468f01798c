"""What several kinds have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mdst.graph import Bools, Edge, Graph
from mdst.teaching.exercises.exercise import Move, ordered
from mdst.teaching.exercises.rounds import Position
from mdst.trace.wording import edge, name

Swap = tuple[Edge, Edge]  # the edge that comes in, and the one that goes out


def moves_of(swaps: Sequence[Swap]) -> list[Move]:
    return [Move(edge=ordered(ends)) for swap in swaps for ends in swap]


def cycle(graph: Graph, tree: Bools, ends: Edge) -> str:
    return "–".join(map(name, [*graph.path_along(tree, *ends), ends[0]]))


def swaps_in_words(graph: Graph, tree: Bools, swaps: Sequence[Swap]) -> list[str]:
    tree, told = tree.copy(), []
    for added, dropped in swaps:
        before, closed = graph.degrees(tree), cycle(graph, tree, added)
        tree[graph.edge_ids(*added)], tree[graph.edge_ids(*dropped)] = True, False
        after = graph.degrees(tree)
        changed = np.flatnonzero(after != before).tolist()
        changes = ", ".join(f"{name(v)}\u00a0{before[v]} → {after[v]}" for v in changed)
        told.append(
            f"Add {edge(added)}, which closes the cycle {closed}, and drop {edge(dropped)}. Degrees: {changes}."
        )
    return told


def has_plain_marks(at: Position) -> bool:
    """A mark left over from an earlier round would contradict the definition on the sheet."""
    return at.marked == set(np.flatnonzero(at.graph.degrees(at.tree) == at.k - 1).tolist())


def marks_in_words(at: Position) -> str:
    return (
        f"The aim is to bring every degree below k = {at.k}. The set **S_k** holds the vertices of degree {at.k} or "
        f"more (squares). A vertex of degree {at.k - 1} is **marked** (diamonds): one more edge would put it in S_k."
    )
