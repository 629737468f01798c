"""Union-find on a flat array: a root holds minus its set's size, any other entry its parent."""

from __future__ import annotations

import numpy as np

from mdst.graph import Ints
from mdst.solver.structures.kernels import Buffer, helper


def singletons(count: int) -> Ints:
    return np.full(count, -1, dtype=np.int32)


@helper
def find(sets: Buffer, x: int) -> int:
    root = x
    while sets[root] >= 0:
        root = sets[root]
    while x != root:
        above = sets[x]
        sets[x] = root
        x = above
    return root


@helper
def union(sets: Buffer, a: int, b: int) -> bool:
    """Return whether two sets became one."""
    a, b = find(sets, a), find(sets, b)
    if a == b:
        return False
    if sets[a] > sets[b]:
        a, b = b, a
    sets[a] += sets[b]
    sets[b] = a
    return True
