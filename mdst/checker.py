"""Checks a result by recounting from the graph alone. It imports nothing from the rest of mdst, on purpose."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree

Array = NDArray[Any]
_HEAVIEST = 2**24  # keeps every sum exact


class CertificateError(Exception):
    """A claim that the graph does not bear out."""


def check_certificate(
    n: int, tails: Array, heads: Array, in_tree: Array, degree: int, lower_bound: int | None, witness: Sequence[int]
) -> None:
    """Check that the chosen edges are a spanning forest of this degree, and that `witness` proves `lower_bound`."""
    components = _components(n, tails, heads)
    if int(in_tree.sum()) != n - components or _components(n, tails[in_tree], heads[in_tree]) != components:
        raise CertificateError("the edges are not a spanning tree of each component")
    counted = int(np.bincount(np.concatenate([tails[in_tree], heads[in_tree]])).max(initial=0))
    if counted != degree:
        raise CertificateError(f"the tree has degree {counted}, not {degree}")
    if lower_bound is None:
        return

    removed = np.zeros(n, dtype=bool)
    removed[list(witness)] = True
    if size := int(removed.sum()):
        kept = ~(removed[tails] | removed[heads])
        pieces = _components(n, tails[kept], heads[kept]) - size
        proved = (pieces - components + size + size - 1) // size
    else:
        proved = min(2, int(np.bincount(np.concatenate([tails, heads])).max(initial=0)))
    if proved < lower_bound:
        raise CertificateError(f"the witness proves a bound of {proved}, not {lower_bound}")


def check_leaf_blocks(
    n: int, tails: Array, heads: Array, lower_bound: int, blocks: Sequence[tuple[int, Sequence[int]]]
) -> None:
    """Each block is a cut vertex and the vertices behind it. A path through them all would have an end in each."""
    if lower_bound > 3 or len(blocks) < 3 or not all(behind for _, behind in blocks):
        raise CertificateError(f"these dead ends do not prove a bound of {lower_bound}")
    cuts, members = [cut for cut, _ in blocks], [vertex for _, behind in blocks for vertex in behind]
    _check_vertices(n, [*set(cuts), *members])
    if len(set(_labels(n, tails, heads)[members].tolist())) > 1:
        raise CertificateError("the dead ends do not lie in one component")
    block = np.full(n, -1)
    for index, (_, behind) in enumerate(blocks):
        block[list(behind)] = index
    for inside, outside in (tails, heads), (heads, tails):
        leaving = (block[inside] >= 0) & (block[inside] != block[outside])
        if (outside[leaving] != np.array(cuts)[block[inside[leaving]]]).any():
            raise CertificateError("a dead end has a second way out")


def check_weights(
    n: int, tails: Array, heads: Array, lower_bound: int, weights: Sequence[tuple[int, int]], cheapest: int
) -> None:
    """An edge costs the weights of its ends. No spanning forest costs more than its degree times the total weight."""
    if not weights or not all(0 < value <= _HEAVIEST for _, value in weights):
        raise CertificateError("the weights are missing or out of range")
    vertices, values = zip(*weights, strict=True)
    _check_vertices(n, vertices)
    weight = np.zeros(n, dtype=np.int64)
    weight[list(vertices)] = values
    # scipy takes a cost of 0 for no edge. All spanning forests have equally many edges, so adding 1 changes no choice.
    forest = minimum_spanning_tree(coo_array((weight[tails] + weight[heads] + 1.0, (tails, heads)), shape=(n, n)))
    cost = int(forest.data.astype(np.int64).sum()) - forest.nnz
    if cost != cheapest:
        raise CertificateError(f"the cheapest tree costs {cost}, not {cheapest}")
    if (proved := -(-cost // sum(values))) < lower_bound:
        raise CertificateError(f"the weights prove a bound of {proved}, not {lower_bound}")


def _check_vertices(n: int, vertices: Sequence[int]) -> None:
    if len(set(vertices)) < len(vertices) or not all(0 <= vertex < n for vertex in vertices):
        raise CertificateError("the proof names a vertex twice, or one that is not in the graph")


def _components(n: int, tails: Array, heads: Array) -> int:
    return int(_labels(n, tails, heads).max(initial=-1)) + 1


def _labels(n: int, tails: Array, heads: Array) -> Array:
    return connected_components(coo_array((np.ones(len(tails)), (tails, heads)), shape=(n, n)), directed=False)[1]
