"""What Play shows: a few moments at reading pace, and between them a fast-forward in which Δ falls evenly."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mdst.trace.frames import Frame
from mdst.trace.pseudocode import CUT_SHORT
from mdst.trace.wording import count

# In seconds.
_TO_READ, _TO_GLANCE, _IN_PASSING = 3.8, 2.2, 0.9
_ALL_SWAPS_OF_A_SEQUENCE = 24
_SPARE_FOR_THE_LAST_GAP = 6  # what it takes beyond that, the longest sequence gives up
_USUAL, _SHORTEST = 52, 35
_LEAST_IN_PASSING, _MOST_IN_PASSING = 12, 30

_FOUND = ("SequenceFound", "ImprovementFound")
_SWAPS = ("Swapped", "SwapsFolded")
_MOST_TOLD_ONE_BY_ONE = 6


class Moment(NamedTuple):
    name: str
    step: int


class Beat(NamedTuple):
    step: int
    seconds: float
    passing: str = ""  # said in place of the step's own narration, over the whole tree


class Story(NamedTuple):
    moments: list[Moment]
    beats: list[Beat]


def story_of(frames: Sequence[Frame]) -> Story:
    last, sequences = len(frames) - 1, [step for step, frame in enumerate(frames) if frame.kind in _FOUND]
    moments, held = [Moment("The proof", last)], {0: _TO_GLANCE, last: 0.0}
    gap = last_gap(frames)
    settling = {step: _stay_in_the_gap(frames, step) for step in range(gap, last)}
    if settling:
        moments.append(Moment("Last gap", gap))
        held |= settling
    if (first := next((step for step, frame in enumerate(frames[:gap]) if frame.swaps), None)) is not None:
        moments.append(Moment("First swap", first))
        held |= dict.fromkeys([*_lead_up(frames, first - 1), first], _TO_READ)
    longest = max(sequences, key=lambda step: _length(frames, step), default=None)
    if longest is not None and (length := _length(frames, longest)) > 1:
        moments.append(Moment(f"Longest sequence ({length:,})", longest))
        swaps = _swaps_after(frames, longest)
        seconds = _ALL_SWAPS_OF_A_SEQUENCE - max(0, sum(settling.values()) - _SPARE_FOR_THE_LAST_GAP)
        held = dict.fromkeys(swaps, min(_TO_READ, seconds / len(swaps))) | held
        held |= dict.fromkeys(_lead_up(frames, longest), _TO_READ)
    if (stuck := _stuck(frames)) is not None:
        moments.append(Moment("Cut short" if frames[stuck].narration.line == CUT_SHORT else "Stuck", stuck))
        held[stuck] = _TO_READ + 1
        if frames[stuck + 1].kind == "BoundRaised" and stuck + 2 < last:
            held[stuck + 1] = _TO_READ + 1
    beats = [Beat(step, seconds) for step, seconds in held.items()]
    beats += _between(frames, held)
    return Story(sorted(moments, key=lambda moment: moment.step), sorted(_padded(frames, beats)))


def last_gap(frames: Sequence[Frame]) -> int:
    """The step at which the exact method leaves the default run, or else the last."""
    starts = (step for step, frame in enumerate(frames) if frame.kind in ("SettlingStarted", "ExactAsked"))
    return next(starts, len(frames) - 1)


def _stay_in_the_gap(frames: Sequence[Frame], step: int) -> float:
    if frames[step].narration.working:
        return 2 * _TO_READ
    return _TO_GLANCE if frames[step - 1].kind == "Rotated" else _TO_READ


def _lead_up(frames: Sequence[Frame], found: int) -> list[int]:
    """The step at which a sequence is found, after the layers of its round."""
    if frames[found].kind not in _FOUND:
        return []
    layered = [step for step in range(found) if frames[step].kind in ("CandidatesFound", "PassStarted")]
    return [*(step for step in layered[-1:] if frames[step].swaps == frames[found].swaps), found]


def _swaps_after(frames: Sequence[Frame], found: int) -> range:
    return range(found + 1, next(step for step in range(found + 1, len(frames)) if frames[step].kind not in _SWAPS))


def _length(frames: Sequence[Frame], found: int) -> int:
    return frames[_swaps_after(frames, found).stop - 1].swaps - frames[found].swaps


def _stuck(frames: Sequence[Frame]) -> int | None:
    """Where the last witness came from, or else the last time."""
    steps = [step for step, frame in enumerate(frames) if frame.narration.stuck]
    return max(
        steps, key=lambda step: (frames[step].detailed, frames[step + 1].kind == "BoundRaised", step), default=None
    )


def _between(frames: Sequence[Frame], held: dict[int, float]) -> list[Beat]:
    changed = [step for step, frame in enumerate(frames) if "tree" in frame.changes and step not in held]
    if len(changed) <= _MOST_TOLD_ONE_BY_ONE:
        return [Beat(step, _TO_GLANCE) for step in changed]
    seconds = min(_MOST_IN_PASSING, max(_LEAST_IN_PASSING, _USUAL - sum(held.values())))
    deltas = np.array([frames[step].delta for step in changed], dtype=float)
    # Mostly Δ's fall, in both senses of a long way: by edges and by halvings. The swaps carry it over a plateau.
    parts = (-deltas, -np.log(np.maximum(deltas, 1)), np.array([frames[step].swaps for step in changed], dtype=float))
    progress = sum(
        weight * (part - part[0]) / max(float(part[-1] - part[0]), 1e-9)
        for weight, part in zip((2, 2, 1), parts, strict=True)
    )
    progress = np.maximum.accumulate(progress)
    wanted = np.linspace(0, progress[-1], round(seconds / _IN_PASSING) + 1)[1:]
    chosen = sorted({changed[place] for place in np.searchsorted(progress, wanted - 1e-9)})
    return [Beat(step, min(_TO_GLANCE, seconds / len(chosen)), _so_far(frames, step)) for step in chosen]


def _so_far(frames: Sequence[Frame], step: int) -> str:
    """The numbers come last, so that the words stand still."""
    return (
        "Each swap takes an edge off a busy vertex, and adds one where there is room. "
        f"So far: {count(frames[step].swaps, 'swap')}, and Δ is {frames[step].delta:,}."
    )


def _padded(frames: Sequence[Frame], beats: list[Beat]) -> list[Beat]:
    """A short story has time for more steps, the weightiest first."""
    missing = _SHORTEST - sum(beat.seconds for beat in beats)
    others = sorted(
        set(range(len(frames))) - {beat.step for beat in beats}, key=lambda step: -frames[step].narration.stop
    )
    return beats + [Beat(step, _TO_GLANCE) for step in others[: max(0, int(np.ceil(missing / _TO_GLANCE)))]]
