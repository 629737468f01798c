"""Positions as files give them: often for most vertices only, sometimes all at one point."""

import math

import numpy as np

from mdst.formats.common.phrases import counted
from mdst.graph import Floats, Ints

_FARTHEST = 1e100
_SPREADING_ROUNDS = 20
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def coordinate(text: str | None) -> float:
    """The number, or NaN where there is none."""
    try:
        return float((text or "").replace(",", "."))
    except ValueError:
        return math.nan


def complete_positions(given: Floats, ends: Ints, notices: list[str]) -> Floats | None:
    """Put each vertex without a position near its neighbours. None if the file gives too little to draw from."""
    known = np.abs(given).max(axis=1) < _FARTHEST  # false for NaN too
    if not known.any():
        return None
    missing = np.flatnonzero(~known)
    extent = np.ptp(given[known], axis=0).max()
    if 2 * len(missing) > len(given):
        notices.append("Positions were ignored, because most vertices have none.")
        return None
    if extent == 0 and len(given) > 1:
        notices.append("Positions were ignored, because they are all the same.")
        return None
    if not len(missing):
        return given
    places = np.where(known[:, None], given, given[known].mean(axis=0))
    tails, heads = np.concatenate([ends, ends[:, ::-1]]).T
    for _ in range(_SPREADING_ROUNDS):
        frontier = known[tails] & ~known[heads]
        if not frontier.any():
            break
        sums = np.zeros_like(places)
        np.add.at(sums, heads[frontier], places[tails[frontier]])
        counts = np.bincount(heads[frontier], minlength=len(places))
        reached = counts > 0
        places[reached] = sums[reached] / counts[reached, None]
        known |= reached
    # A nudge, in another direction for each, keeps a leaf from hiding under its only neighbour.
    angles = _GOLDEN_ANGLE * np.arange(len(missing))
    places[missing] += 0.02 * extent * np.column_stack([np.cos(angles), np.sin(angles)])
    notices.append(f"Made up a position, near the neighbours, for {counted(len(missing), 'vertex', 'vertices')}.")
    return places
