"""Which steps become slides."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.errors import InputError
from mdst.trace.frames import Frame
from mdst.trace.moments import moments_of

Chosen = dict[int, str]  # the steps in rising order, each with its name if it is a marked moment


def marked_moments(frames: Sequence[Frame]) -> Chosen:
    chosen: Chosen = {}
    for name, step in moments_of(frames):
        chosen[step] = f"{chosen[step]}, {name.lower()}" if step in chosen else name
    return chosen


def step_range(frames: Sequence[Frame], first: int, last: int, most: int) -> Chosen:
    """Both ends are included."""
    if not (0 <= first < len(frames) and 0 <= last < len(frames)):
        raise InputError(f"The range {first}:{last} goes outside this run, which has steps 0 to {len(frames) - 1}.")
    if first > last:
        raise InputError(f"The range {first}:{last} is reversed. Put the earlier step first: {last}:{first}.")
    if last - first >= most:
        raise InputError(
            f"The range {first}:{last} is too long: it has {last - first + 1:,} steps, and this format takes up to "
            f"{most:,}. Choose a shorter one, such as {first}:{first + most - 1}, or the story."
        )
    names = marked_moments(frames)
    return {step: names.get(step, "") for step in range(first, last + 1)}
