"""A cycle as a ring, with the edge that closes it at the bottom and one chosen vertex on top."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

_WHOLE_UP_TO = 9


class Stretch(NamedTuple):
    """Places in the cycle that share one shape."""

    start: int
    stop: int
    x: float
    y: float


def ring(cycle: Sequence[int], top: int, wanted: Collection[int]) -> list[Stretch]:
    """`top` is a place. A long cycle keeps its ends, the top with its neighbours, and the `wanted` vertices."""
    alone = {*wanted, cycle[0], cycle[-1], *cycle[max(0, top - 1) : top + 2]}
    kept = [i for i, vertex in enumerate(cycle) if vertex in alone or len(cycle) <= _WHOLE_UP_TO]
    runs = [run for i, j in pairwise([*kept, len(cycle)]) for run in ((i, i + 1), (i + 1, j)) if run[1] > run[0]]
    return [Stretch(*run, *at) for run, at in zip(runs, _arch(len(runs), runs.index((top, top + 1))), strict=True)]


@cache
def _arch(shapes: int, summit: int) -> list[tuple[float, float]]:
    reaches = [max(1, summit if place < summit else shapes - 1 - summit) for place in range(shapes)]
    angles = [math.radians(140 * (place - summit) / reach) for place, reach in enumerate(reaches)]
    return [(500 + 340 * math.sin(angle), 610 - 410 * math.cos(angle)) for angle in angles]
