"""Proves that there is no Hamiltonian path, so that Δ* ≥ 3, by counting dead ends. Not the paper's.

A leaf block is a part of the graph that hangs on one cut vertex and has no other. A path that enters it cannot leave
again, and a path has only two ends.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Graph
from mdst.solver.events import LeafBlocksFound
from mdst.solver.structures.kernels import Buffer, Kernels
from mdst.solver.structures.link_cut import NIL

_TOO_MANY = 3


def too_many_leaf_blocks(graph: Graph, kernels: Kernels) -> LeafBlocksFound | None:
    """The three smallest leaf blocks of the component that has most, if it has three."""
    parent, order, low, number, tried = np.full((5, graph.n), NIL, dtype=np.int32)
    kernels.run(_search, graph.adjacency.indptr, graph.adjacency.indices, parent, order, number, low, tried)
    # A block is named by its first vertex below its top, and every vertex is given the block of the edge above it.
    block = np.full(graph.n, NIL, dtype=np.int32)
    kernels.run(_name_blocks, parent, order, number, low, block)
    blocks, below = np.flatnonzero(block == np.arange(graph.n)), block != NIL
    is_cut = np.bincount(parent[blocks], minlength=graph.n) + below > 1
    cuts = np.bincount(block[below & is_cut], minlength=graph.n)[blocks] + is_cut[parent[blocks]]
    leaves = blocks[cuts == 1]
    in_component = np.bincount(graph.component[leaves], minlength=1)
    if in_component.max() < _TOO_MANY:
        return None
    leaves = leaves[graph.component[leaves] == in_component.argmax()]
    shown = []
    for leaf in leaves[np.argsort(np.bincount(block[below])[leaves], kind="stable")[:_TOO_MANY]]:
        members = np.sort(np.append(np.flatnonzero(block == leaf), parent[leaf]))
        shown.append((int(members[is_cut[members]][0]), tuple(members[~is_cut[members]].tolist())))
    return LeafBlocksFound(len(leaves), tuple(shown))


def _search(
    rows: Buffer, columns: Buffer, parent: Buffer, order: Buffer, number: Buffer, low: Buffer, tried: Buffer
) -> None:
    """Depth first. low[v] becomes the lowest number that an edge from v's subtree leads to."""
    count = 0
    for root in range(len(parent)):
        vertex = root if number[root] == NIL else NIL
        while vertex != NIL:
            if number[vertex] == NIL:
                order[count], number[vertex], low[vertex], tried[vertex] = vertex, count, count, rows[vertex]
                count += 1
            if tried[vertex] == rows[vertex + 1]:
                if parent[vertex] != NIL:
                    low[parent[vertex]] = min(low[parent[vertex]], low[vertex])
                vertex = parent[vertex]
                continue
            other = columns[tried[vertex]]
            tried[vertex] += 1
            if number[other] == NIL:
                parent[other] = vertex
                vertex = other
            else:
                low[vertex] = min(low[vertex], number[other])


def _name_blocks(parent: Buffer, order: Buffer, number: Buffer, low: Buffer, block: Buffer) -> None:
    for vertex in order:
        if parent[vertex] != NIL:
            block[vertex] = vertex if low[vertex] >= number[parent[vertex]] else block[parent[vertex]]
