"""AugSeqDegRed(k) (the paper's Algorithm 3). Comments give its line numbers."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from mdst.graph import Ints
from mdst.solver.events import CandidatesSkipped, Marked, RoundEnded, RunEnded, RunStarted
from mdst.solver.paper.aug_dfs import Search
from mdst.solver.paper.layering import layering
from mdst.solver.paper.marks import RunMarks
from mdst.solver.paper.modification import modify_tree
from mdst.solver.state import State
from mdst.solver.structures.layers import Layers

_SEARCHES_BETWEEN_CHECKPOINTS = 1024


def layer_limit(n: int, epsilon: float | None) -> float:
    """1 + log_(1+ε) n, where the pseudocode's ε is an eighth of Theorem 1's. Without an ε there is no limit."""
    growth = math.log1p((epsilon or 0) / 8)
    return 1 + math.log(max(n, 1)) / growth if growth else math.inf


def aug_seq_deg_red(
    state: State, k: int, h_limit: float, gives_up: Callable[[Layers, int], bool] | None = None
) -> list[Ints]:
    """Lower d_k until no augmenting sequence is left. Return the layers that block it; none if S_k is empty.

    A schedule other than the paper's may pass `gives_up`, which hears of each layering and its count of sequences.
    """
    observer, degree = state.observer, state.tree.degree
    observer.emit(RunStarted(k, int(np.maximum(degree - (k - 1), 0).sum())))
    marks = RunMarks(state, k)  # 1
    if observer.wants_lines:
        observer.emit(Marked(tuple(np.flatnonzero(degree == k - 1).tolist())))

    while state.tree.max_degree >= k:  # 2
        layers = layering(state, marks, h_limit)  # 3
        observer.layered(layers, marks)
        if layers.outcome != "found":  # 9
            if gives_up:
                gives_up(layers, 0)
            observer.emit(RunEnded(k, layers.outcome, len(layers.sets)))
            return layers.sets
        sequences = _round(state, marks, layers)
        observer.emit(RoundEnded(layers.h, sequences, tuple(map(len, layers.sets))))
        if gives_up and gives_up(layers, sequences) and state.tree.max_degree >= k:
            observer.emit(RunEnded(k, "limit", len(layers.sets), slow=True))
            return layers.sets

    observer.emit(RunEnded(k, "done", 0))
    return []  # 10


def _round(state: State, marks: RunMarks, layers: Layers) -> int:
    """Apply sequences of length h + 1 until none is left, and return how many."""
    observer, candidates = state.observer, layers.levels[layers.h]
    paths = layers.weighted_paths()
    search, length = Search(layers, paths, observer), layers.h + 1  # 4: nothing is tagged yet
    still_in_s_k, sequences, searches, start = len(layers.sets[0]), 0, 0, 0

    while still_in_s_k:  # with B_0 used up, every further search would fail
        row = candidates.next_crossing(start, candidates.size, both_free=True)  # 5, tested as each edge's turn comes
        if row > start and observer.wants_lines:
            observer.emit(CandidatesSkipped(candidates.edges(start, row)))
        if row == candidates.size:
            break
        sequence = search.aug_dfs(length, row)  # 6
        if sequence is not None:  # 7
            still_in_s_k -= modify_tree(state, marks, layers, paths, sequence)  # 8
            sequences += 1
        else:
            # The path holds only tagged vertices, and no swap of this round can change it. Any other candidate between
            # these two components would fail the same way, so let them count as one.
            candidates.merge(row)
        start, searches = row + 1, searches + 1
        if searches % _SEARCHES_BETWEEN_CHECKPOINTS == 0:
            state.checkpoint()

    state.edges_scanned += row
    return sequences
