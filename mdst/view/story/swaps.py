"""One swap in three beats, and many swaps in a rush."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdst.graph import Edge
from mdst.trace.narration.narration import Pointer
from mdst.trace.wording import count
from mdst.view.story.scene import Role, Scene, Sight
from mdst.view.story.staging import Staging, capitalised

_MOST_STEPS_IN_A_RUSH = 8


class Swap(NamedTuple):
    step: int  # at which it has been made
    added: Edge
    relieved: int
    far_end: int  # of the edge that goes out
    cycle: list[int]

    @classmethod
    def at(cls, staging: Staging, step: int) -> Swap:
        (u, v, _, _), (w, x, _, _) = staging.frames[step].narration.edges[-2:]
        return cls(step, (u, v), w, x, staging.path(step - 1, u, v))

    def made(self, staging: Staging, roles: dict[int, Role], waiting: Edge | None = None) -> Sight:
        """Just after it, with the edge that has been `waiting` for the room that it makes."""
        edges: list[Pointer] = [(*waiting, "candidate", "next")] if waiting else []
        edges += [(*self.added, "added", "in"), (self.relieved, self.far_end, "removed", "out")]
        named = dict.fromkeys([*self.added, self.far_end, *(waiting or ())], Role()) | roles
        return staging.cycle(self.step, self.cycle, self.relieved, named, edges)


def one_swap(staging: Staging, step: int) -> Iterator[Scene]:
    swap = Swap.at(staging, step)
    w, before = swap.relieved, int(staging.at(step - 1).degree[swap.relieved])
    who = staging.who(w, "the red vertex")
    roles = {w: Role("busiest", "busy")} | dict.fromkeys(swap.added, Role(gain=1))

    def coming_in(lit: bool) -> Sight:
        sight = staging.cycle(step - 1, swap.cycle, w, roles, [(*swap.added, "added", "in")], lit)
        return replace(sight, note="Up close. The short lines are other tree edges.") if sight.diagram else sight

    if w == staging.frames[0].busiest[0][0]:
        caption = f"To take an edge off {who}, first bring in an unused edge."
    else:
        caption = f"{capitalised(who)} is busy too. To take an edge off it, bring in an unused edge."
    yield Scene("An edge comes in", caption, coming_in(lit=False))
    yield Scene("A cycle", f"The new edge closes a loop, or cycle, through {who}.", coming_in(lit=True))
    yield Scene(
        "A swap",
        f"Drop a cycle edge there. Nothing is cut off, and {who} falls to {before - 1:,}. That is a swap.",
        swap.made(staging, {w: Role("busiest", f"was {before:,}")}),
    )


def many_swaps(staging: Staging, since: int, until: int, introduced: bool) -> Iterator[Scene]:
    """Nothing if there are none. Where no swap has been `introduced`, the caption must do that too."""
    frames = staging.frames
    if not (sight := rush(staging, since, until)):
        return
    swaps, before, after = frames[until].swaps - frames[since].swaps, frames[since].delta, frames[until].delta
    if not introduced:
        what = f"A swap trades an edge at a busy vertex for an unused one. {count(swaps, 'swap')} later,"
    elif swaps == 1:
        what = "After one more swap,"
    else:
        what = f"{swaps:,} more swaps spread the edges out."
    outcome = f"Δ falls from {before:,} to {after:,}." if after < before else f"Δ is still {after:,}."
    yield Scene("More swaps", f"{what} {outcome}", sight)


def rush(staging: Staging, since: int, until: int) -> Sight | None:
    """None if the tree stays as it is."""
    changed = [step for step in range(since + 1, until + 1) if "tree" in staging.frames[step].changes]
    return staging.overall(changed[-1], via=[since, *_evenly(staging, changed)[:-1]]) if changed else None


def _evenly(staging: Staging, steps: list[int]) -> list[int]:
    """A few of them, the last included, over which Δ falls evenly. The count of swaps carries it over a plateau."""
    frames = [staging.frames[step] for step in steps]
    deltas, swaps = np.array([[frame.delta, frame.swaps] for frame in frames], dtype=float).T
    parts = (-deltas, -np.log(np.maximum(deltas, 1)), swaps)
    progress = np.maximum.accumulate(sum((part - part[0]) / max(float(part[-1] - part[0]), 1e-9) for part in parts))
    wanted = np.linspace(0, progress[-1], _MOST_STEPS_IN_A_RUSH)
    return sorted({steps[place] for place in np.searchsorted(progress, wanted - 1e-9)} | {steps[-1]})
