"""Sleator and Tarjan's link-cut tree: the lightest vertex on a tree path, and edge swaps, in O(log n) amortised.

The tree is cut into paths, each kept as a splay tree in path order. A splay root's PARENT is the vertex that its path
hangs from. Row NIL, the last, stands for a missing child.
"""

from __future__ import annotations

import numpy as np

from mdst.graph import Ints
from mdst.solver.structures.kernels import Buffer, Kernels, helper

LEFT, RIGHT, PARENT, REVERSED, WEIGHT, LIGHTEST = range(6)
NIL = -1
HEAVY = 2**31 - 1


class LinkCutTree:
    def __init__(self, parent: Ints, weight: Ints, kernels: Kernels) -> None:
        """`parent` is NIL at each root."""
        nodes = np.empty((len(parent) + 1, 6), dtype=np.int32)
        nodes[:] = NIL, NIL, NIL, 0, HEAVY, HEAVY
        nodes[:-1, PARENT] = parent
        nodes[:-1, WEIGHT] = nodes[:-1, LIGHTEST] = weight
        self._nodes = kernels.buffer(nodes)
        self._cells = nodes.data
        self._lightest = kernels.get(lightest)
        self._set_weight = kernels.get(set_weight)
        self._swap = kernels.get(_swap)

    @property
    def nodes(self) -> Buffer:
        """The table, for kernels that change the tree themselves."""
        return self._nodes

    def lightest(self, u: int, v: int, at_most: int) -> int:
        """The lightest vertex on the path from u to v, nearest u among equals; NIL if it weighs more than `at_most`."""
        return self._lightest(self._nodes, u, v, at_most)

    def weight(self, vertex: int) -> int:
        return self._cells[vertex, WEIGHT]

    def set_weight(self, vertex: int, weight: int) -> None:
        self._set_weight(self._nodes, vertex, weight)

    def swap(self, u: int, v: int, w: int, degree: Buffer) -> int:
        """Link (u, v) and cut (w, x), where w is inside the path from u to v. Return x.

        Either of w's two neighbours on the path would do. Taking the busier one relieves it too.
        """
        return self._swap(self._nodes, u, v, w, degree)


@helper
def lightest(nodes: Buffer, u: int, v: int, at_most: int) -> int:
    _expose(nodes, u, v)
    weight = nodes[v, LIGHTEST]
    if weight > at_most:
        return NIL
    x = v
    while True:
        _push(nodes, x)
        if nodes[nodes[x, LEFT], LIGHTEST] == weight:
            x = nodes[x, LEFT]
        elif nodes[x, WEIGHT] == weight:
            break
        else:
            x = nodes[x, RIGHT]
    _splay(nodes, x)
    return x


@helper
def set_weight(nodes: Buffer, x: int, weight: int) -> None:
    _splay(nodes, x)
    nodes[x, WEIGHT] = weight
    _update(nodes, x)


def _swap(nodes: Buffer, u: int, v: int, w: int, degree: Buffer) -> int:
    _expose(nodes, u, v)
    before, after = beside(nodes, w, LEFT), beside(nodes, w, RIGHT)
    cut_before = degree[before] + (before == u) >= degree[after] + (after == v)
    x = before if cut_before else after
    relink(nodes, u, before if cut_before else w)
    return x


@helper
def relink(nodes: Buffer, u: int, last_kept: int) -> None:
    """Split the exposed path from u after `last_kept`, and hang the second half from u by its far end."""
    _splay(nodes, last_kept)
    second_half = nodes[last_kept, RIGHT]
    nodes[last_kept, RIGHT] = NIL
    _update(nodes, last_kept)
    nodes[second_half, REVERSED] ^= 1
    _access(nodes, u)
    nodes[second_half, PARENT] = u


@helper
def beside(nodes: Buffer, w: int, side: int) -> int:
    """The vertex next to w on its path."""
    _splay(nodes, w)
    x = nodes[w, side]
    _push(nodes, x)
    while nodes[x, 1 - side] != NIL:
        x = nodes[x, 1 - side]
        _push(nodes, x)
    _splay(nodes, x)
    return x


@helper
def _expose(nodes: Buffer, u: int, v: int) -> None:
    """Make the path from u to v one splay tree, rooted at v."""
    _access(nodes, u)
    nodes[u, REVERSED] ^= 1
    _access(nodes, v)


@helper
def _access(nodes: Buffer, vertex: int) -> None:
    below, x = NIL, vertex
    while x != NIL:
        _splay(nodes, x)
        nodes[x, RIGHT] = below
        _update(nodes, x)
        below, x = x, nodes[x, PARENT]
    _splay(nodes, vertex)


@helper
def _splay(nodes: Buffer, x: int) -> None:
    _push(nodes, x)
    while _has_splay_parent(nodes, x):
        parent = nodes[x, PARENT]
        if _has_splay_parent(nodes, parent):
            grandparent = nodes[parent, PARENT]
            _push(nodes, grandparent)
            _push(nodes, parent)
            _push(nodes, x)
            in_line = (nodes[grandparent, LEFT] == parent) == (nodes[parent, LEFT] == x)
            _rotate(nodes, parent if in_line else x)
        else:
            _push(nodes, parent)
            _push(nodes, x)
        _rotate(nodes, x)


@helper
def _rotate(nodes: Buffer, x: int) -> None:
    parent = nodes[x, PARENT]
    grandparent = nodes[parent, PARENT]
    if nodes[grandparent, LEFT] == parent:
        nodes[grandparent, LEFT] = x
    elif nodes[grandparent, RIGHT] == parent:
        nodes[grandparent, RIGHT] = x
    side = LEFT if nodes[parent, LEFT] == x else RIGHT
    inner = nodes[x, 1 - side]
    nodes[parent, side] = inner
    nodes[inner, PARENT] = parent
    nodes[x, 1 - side] = parent
    nodes[parent, PARENT] = x
    nodes[x, PARENT] = grandparent
    nodes[x, LIGHTEST] = nodes[parent, LIGHTEST]
    _update(nodes, parent)


@helper
def _has_splay_parent(nodes: Buffer, x: int) -> bool:
    parent = nodes[x, PARENT]
    return nodes[parent, LEFT] == x or nodes[parent, RIGHT] == x


@helper
def _push(nodes: Buffer, x: int) -> None:
    if nodes[x, REVERSED]:
        left, right = nodes[x, LEFT], nodes[x, RIGHT]
        nodes[x, LEFT], nodes[x, RIGHT], nodes[x, REVERSED] = right, left, 0
        nodes[left, REVERSED] ^= 1
        nodes[right, REVERSED] ^= 1


@helper
def _update(nodes: Buffer, x: int) -> None:
    nodes[x, LIGHTEST] = min(nodes[x, WEIGHT], nodes[nodes[x, LEFT], LIGHTEST], nodes[nodes[x, RIGHT], LIGHTEST])
