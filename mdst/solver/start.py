"""The four starting trees. A disconnected graph gets one tree for each component."""

from __future__ import annotations

import numpy as np

from mdst.errors import InputError
from mdst.graph import Bools, Graph, Ints
from mdst.solver.structures.kernels import Buffer, Kernels
from mdst.solver.structures.link_cut import NIL
from mdst.solver.structures.tree import edges_to_parents
from mdst.solver.structures.union_find import singletons, union

_UNSEEN = -2


def default_start(graph: Graph) -> str:
    return "bfs" if graph.given_tree is None else "given"


def starting_tree(graph: Graph, start: str, seed: int, kernels: Kernels) -> Bools:
    if start == "given":
        return _given_tree(graph, kernels)
    if start == "random":
        return without_cycles(graph, np.random.default_rng(seed).permutation(graph.m), kernels)
    busiest_first = np.argsort(-graph.degrees(), kind="stable")
    parent = np.full(graph.n, _UNSEEN, dtype=np.int32)
    search = _breadth_first if start == "bfs" else _depth_first
    rows, columns = graph.adjacency.indptr, graph.adjacency.indices
    kernels.run(search, rows, columns, busiest_first, parent, np.zeros(graph.n, dtype=np.int32))
    return edges_to_parents(graph, parent)


def _given_tree(graph: Graph, kernels: Kernels) -> Bools:
    advice = "or choose another starting tree (bfs, dfs or random)."
    given = graph.given_tree
    if given is None:
        raise InputError(f"This graph has no given tree. Give its edges a column or attribute named tree, {advice}")
    closing = np.flatnonzero(given & ~without_cycles(graph, np.flatnonzero(given), kernels))
    if len(closing):
        a, b = graph.named_pairs(closing[:1])[0]
        raise InputError(f"The edges marked as tree are not a tree: {a}–{b} closes a cycle. Unmark it, {advice}")
    piece = graph.components_of(given)
    missing = np.flatnonzero(piece[graph.tails] != piece[graph.heads])
    if len(missing):
        a, b = graph.named_pairs(missing[:1])[0]
        raise InputError(
            f"The edges marked as tree do not span the graph: they do not connect {a} to {b}. Mark more, {advice}"
        )
    return given


def without_cycles(graph: Graph, order: Ints, kernels: Kernels) -> Bools:
    """Kruskal's rule: take the edges in this order, except those that close a cycle."""
    taken = np.zeros(graph.m, dtype=bool)
    kernels.run(_kruskal, graph.tails, graph.heads, order, singletons(graph.n), taken)
    return taken


def _kruskal(tails: Buffer, heads: Buffer, order: Buffer, sets: Buffer, taken: Buffer) -> None:
    for edge in order:
        taken[edge] = union(sets, tails[edge], heads[edge])


def _breadth_first(rows: Buffer, columns: Buffer, roots: Buffer, parent: Buffer, queue: Buffer) -> None:
    for root in roots:
        if parent[root] != _UNSEEN:
            continue
        parent[root] = NIL
        queue[0] = root
        front, back = 0, 1
        while front < back:
            vertex = queue[front]
            front += 1
            for neighbour in columns[rows[vertex] : rows[vertex + 1]]:
                if parent[neighbour] == _UNSEEN:
                    parent[neighbour] = vertex
                    queue[back] = neighbour
                    back += 1


def _depth_first(rows: Buffer, columns: Buffer, roots: Buffer, parent: Buffer, tried: Buffer) -> None:
    for root in roots:
        if parent[root] != _UNSEEN:
            continue
        parent[root] = NIL
        vertex = root
        while vertex != NIL:
            slot = rows[vertex] + tried[vertex]
            if slot == rows[vertex + 1]:
                vertex = parent[vertex]
                continue
            tried[vertex] += 1
            if parent[columns[slot]] == _UNSEEN:
                parent[columns[slot]] = vertex
                vertex = columns[slot]
