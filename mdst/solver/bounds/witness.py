"""Lower bounds on Δ* from a witness set W (the paper's Lemma 2, with the components of G − W as its sets).

A spanning forest needs pieces − components + |W| edges to tie the pieces of G − W and the vertices of W together.
Each of them touches W, so some vertex of W has at least its share.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Graph, Ints
from mdst.solver.state import Bound
from mdst.solver.structures.kernels import Buffer, Kernels
from mdst.solver.structures.union_find import singletons, union


def trivial_bound(graph: Graph) -> Bound:
    """Three connected vertices force a degree of 2, and an edge a degree of 1."""
    return Bound(min(2, int(graph.degrees().max(initial=0))))


def best_prefix_bound(graph: Graph, ranked: Ints, kernels: Kernels) -> Bound:
    """The best bound that any prefix of `ranked` proves, by its shortest prefix. One pass finds them all."""
    if len(ranked) == 0:
        return Bound(0)
    present = np.ones(graph.n, dtype=bool)
    present[ranked] = False
    pieces = np.empty(len(ranked), dtype=np.int64)
    rows, columns = graph.adjacency.indptr, graph.adjacency.indices
    whole = kernels.run(_count_pieces, rows, columns, ranked.astype(np.int32), present, singletons(graph.n), pieces)
    sizes = np.arange(1, len(ranked) + 1)
    bounds = -((whole - pieces - sizes) // sizes)
    best = int(bounds.argmax())
    return Bound(int(bounds[best]), tuple(ranked[: best + 1].tolist()), int(pieces[best]))


def _count_pieces(rows: Buffer, columns: Buffer, ranked: Buffer, present: Buffer, sets: Buffer, pieces: Buffer) -> int:
    """Fill pieces[i] with the components of G − ranked[:i+1], putting vertices back from the last. Return G's own."""
    count = len(present) - len(ranked)
    for vertex in range(len(present)):
        if present[vertex]:
            for other in columns[rows[vertex] : rows[vertex + 1]]:
                if other < vertex and present[other] and union(sets, vertex, other):
                    count -= 1
    for i in range(len(ranked) - 1, -1, -1):
        pieces[i] = count
        vertex = ranked[i]
        present[vertex] = True
        count += 1
        for other in columns[rows[vertex] : rows[vertex + 1]]:
            if present[other] and union(sets, vertex, other):
                count -= 1
    return count
