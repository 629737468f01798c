"""The spanning tree (or forest) T that the solver keeps changing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from mdst.graph import Bools, Graph, Ints
from mdst.solver.structures.kernels import Buffer, Kernels, helper
from mdst.solver.structures.link_cut import NIL, LinkCutTree

REMOVED = -1


class Tree:
    """Keeps only each vertex's degree and the XOR of its neighbours.

    That makes a swap eight array writes, and it loses nothing: a leaf's XOR is its one neighbour, so peeling off
    leaves gives every edge back in O(n).
    """

    def __init__(self, graph: Graph, edges: Bools, kernels: Kernels) -> None:
        self.graph = graph
        self.degree = graph.degrees(edges).astype(np.int32)
        self.neighbour_xor = np.zeros(graph.n, dtype=np.int32)
        np.bitwise_xor.at(self.neighbour_xor, graph.tails[edges], graph.heads[edges])
        np.bitwise_xor.at(self.neighbour_xor, graph.heads[edges], graph.tails[edges])
        self.use(kernels)

    def use(self, kernels: Kernels) -> None:
        self.kernels = kernels
        self._buffers = kernels.buffer(self.degree), kernels.buffer(self.neighbour_xor)
        self._exchange = kernels.get(exchange)

    @property
    def max_degree(self) -> int:
        """Δ."""
        return int(self.degree.max(initial=0))

    def d(self, k: int) -> int:
        """d_k: the sum of the degrees that are k or more."""
        return int(self.degree[self.degree >= k].sum())

    def swap(self, paths: LinkCutTree, u: int, v: int, w: int) -> int:
        """Add (u, v) and remove an edge (w, x) of the cycle that this closes, in `paths` too. Return x."""
        degree, neighbour_xor = self._buffers
        x = paths.swap(u, v, w, degree)
        self._exchange(degree, neighbour_xor, u, v, w, x)
        return x

    def replace(self, u: int, v: int, w: int, x: int) -> None:
        """Add (u, v) and remove (w, x), which must lie on the cycle that this closes."""
        self._exchange(*self._buffers, u, v, w, x)

    def rooted(self) -> RootedTree:
        parent = np.full(self.graph.n, NIL, dtype=np.int32)
        order = np.empty(self.graph.n, dtype=np.int32)
        self.kernels.run(_peel, self.degree.copy(), self.neighbour_xor.copy(), parent, order)
        return RootedTree(parent, order, self.kernels)

    def edges(self) -> Bools:
        return edges_to_parents(self.graph, self.rooted().parent)


@dataclass(frozen=True)
class RootedTree:
    """T as it stood at one moment. `order` has every parent before its children."""

    parent: Ints
    order: Ints
    kernels: Kernels

    def components_without(self, removed: Bools) -> tuple[Ints, int]:
        """Number the components of T minus `removed`. Return each vertex's number, or REMOVED, and their count."""
        component = np.empty(len(self.parent), dtype=np.int32)
        return component, self.kernels.run(_label, self.parent, self.order, removed, component)


def edges_to_parents(graph: Graph, parent: Ints) -> Bools:
    return (parent[graph.tails] == graph.heads) | (parent[graph.heads] == graph.tails)


@helper
def exchange(degree: Buffer, neighbour_xor: Buffer, u: int, v: int, w: int, x: int) -> None:
    degree[u] += 1
    degree[v] += 1
    degree[w] -= 1
    degree[x] -= 1
    neighbour_xor[u] ^= v
    neighbour_xor[v] ^= u
    neighbour_xor[w] ^= x
    neighbour_xor[x] ^= w


def _peel(degree: Buffer, neighbour_xor: Buffer, parent: Buffer, order: Buffer) -> None:
    slot = len(order)
    for start in range(len(order)):
        leaf = start
        while degree[leaf] == 1:
            above = neighbour_xor[leaf]
            parent[leaf] = above
            slot -= 1
            order[slot] = leaf
            degree[leaf] = 0
            degree[above] -= 1
            neighbour_xor[above] ^= leaf
            leaf = above
    for root in range(len(order)):
        if parent[root] == NIL:
            slot -= 1
            order[slot] = root


def _label(parent: Buffer, order: Buffer, removed: Buffer, component: Buffer) -> int:
    count = 0
    for vertex in order:
        above = parent[vertex]
        if removed[vertex]:
            component[vertex] = REMOVED
        elif above == NIL or removed[above]:
            component[vertex] = count
            count += 1
        else:
            component[vertex] = component[above]
    return count
