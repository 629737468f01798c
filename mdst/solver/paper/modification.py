"""Tree modification (the paper's Lemma 3): apply an augmenting sequence."""

from __future__ import annotations

from mdst.solver.events import SequenceApplied, SequenceFound, Swapped
from mdst.solver.paper.aug_dfs import Sequence
from mdst.solver.paper.marks import RunMarks
from mdst.solver.state import State
from mdst.solver.structures.layers import Layers
from mdst.solver.structures.link_cut import HEAVY, LinkCutTree


def modify_tree(state: State, marks: RunMarks, layers: Layers, paths: LinkCutTree, sequence: Sequence) -> int:
    """Return how many vertices left S_k."""
    observer, levels, (w0, rows) = state.observer, layers.levels, sequence
    if observer.wants_lines:
        observer.emit(SequenceFound(w0, tuple(levels[i].edge(row) for i, row in enumerate(rows))))

    gained: list[int] = []
    for i in range(len(rows) - 1, -1, -1):  # last edge first: its swap leaves the earlier edges' cycles as they need
        u, v = levels[i].edge(rows[i])
        w = levels[i - 1].edge(rows[i - 1])[0] if i else w0
        x = state.tree.swap(paths, u, v, w)
        levels[i].merge(rows[i])
        gained += u, v
        if observer.wants_swaps:
            observer.emit(Swapped((u, v), (w, x)))
    state.swaps += len(rows)
    state.sequence_lengths[len(rows)] += 1

    # Degrees are off between swaps, so marks wait until here. Only the last swap, at w_0, can touch S_k.
    marked, fallen = marks.mark_if_full(gained), marks.just_left_s_k(w0, x)
    for vertex in fallen:
        paths.set_weight(vertex, HEAVY)
    if observer.wants_swaps:
        observer.emit(SequenceApplied((*marked, *fallen), tuple(fallen)))
    return len(fallen)
