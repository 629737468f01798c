"""The few steps of a run that are pinned on the timeline."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mdst.trace.frames import Frame
from mdst.trace.pseudocode import CUT_SHORT

_FOUND = ("SequenceFound", "ImprovementFound")
_SWAPS = ("Swapped", "SwapsFolded")


class Moment(NamedTuple):
    name: str
    step: int


class Found(NamedTuple):
    """A sequence, or an improvement of Fürer and Raghavachari's, whose swaps follow the step at which it is found."""

    step: int
    last_swap: int  # a step
    length: int  # in swaps, some of which may be folded into one step


def moments_of(frames: Sequence[Frame]) -> list[Moment]:
    last, gap = len(frames) - 1, last_gap(frames)
    moments = [Moment("The proof", last)]
    if gap < last:
        moments.append(Moment("Last gap", gap))
    if (first := next((step for step, frame in enumerate(frames[:gap]) if frame.swaps), None)) is not None:
        moments.append(Moment("First swap", first))
    longest = max(sequences_of(frames), key=lambda found: found.length, default=None)
    if longest and longest.length > 1:
        moments.append(Moment(f"Longest sequence ({longest.length:,})", longest.step))
    if (stuck := _stuck(frames)) is not None:
        moments.append(Moment("Cut short" if frames[stuck].narration.line == CUT_SHORT else "Stuck", stuck))
    return sorted(moments, key=lambda moment: moment.step)


def sequences_of(frames: Sequence[Frame]) -> list[Found]:
    """Those that the recording holds."""
    found = []
    for step, frame in enumerate(frames):
        if frame.kind in _FOUND:
            last = next(later for later in range(step + 1, len(frames)) if frames[later].kind not in _SWAPS) - 1
            found.append(Found(step, last, frames[last].swaps - frame.swaps))
    return found


def last_gap(frames: Sequence[Frame]) -> int:
    """The step at which the exact method leaves the default run, or else the last."""
    starts = (step for step, frame in enumerate(frames) if frame.kind in ("SettlingStarted", "ExactAsked"))
    return next(starts, len(frames) - 1)


def _stuck(frames: Sequence[Frame]) -> int | None:
    """Where the last witness came from, or else the last time."""
    steps = [step for step, frame in enumerate(frames) if frame.narration.stuck]
    return max(
        steps, key=lambda step: (frames[step].detailed, frames[step + 1].kind == "BoundRaised", step), default=None
    )
