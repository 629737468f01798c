"""Which problems a seed gives."""

from __future__ import annotations

from collections.abc import Callable
from random import Random

from mdst.teaching.worksheet.kinds import chain, layers, pieces, swaps
from mdst.teaching.worksheet.problem import Problem

# Each makes a problem on the fresh graph of a seed, or None if that would be too easy or too hard.
_KINDS: list[Callable[[int], Problem | None]] = [swaps.problem, layers.problem, chain.problem, pieces.problem]


def problems(seed: int, count: int) -> list[Problem]:
    """The kinds take turns. No graph comes twice, or one problem would give another away."""
    rng = Random(f"worksheet {seed}")  # as a number, −1 would seed like 1
    chosen: dict[frozenset[object], Problem] = {}
    while len(chosen) < count:
        if problem := _KINDS[len(chosen) % len(_KINDS)](rng.getrandbits(64)):
            chosen.setdefault(frozenset(problem.graph.pairs()), problem)
    return list(chosen.values())
