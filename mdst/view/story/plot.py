"""Picks the run's best example of each idea, and tells them in the run's order. Without one, the idea is left out."""

from __future__ import annotations

from collections.abc import Iterator

from mdst.trace.moments import Found, last_gap, sequences_of
from mdst.view.story.blocked import any_blocked, blocked_scenes
from mdst.view.story.chain import Chain
from mdst.view.story.scene import Scene
from mdst.view.story.search import has_layers, layers, no_chain, stuck, why_fast
from mdst.view.story.staging import Staging
from mdst.view.story.swaps import many_swaps, one_swap

_EXAMPLES_COMPARED = 12


def middle(staging: Staging) -> Iterator[Scene]:
    """From the first swap until the search ends."""
    frames, end = staging.frames, last_gap(staging.frames)
    found = sequences_of(frames)
    chain, stuck_at = _chain(staging, found), _stuck(staging, end)
    single = next((one for one in found if one.length == 1 and not (chain and chain.found.step < one.step)), None)
    now, swap_known, full_known, layers_known = 0, False, False, False

    if single:
        yield from one_swap(staging, single.last_swap)
        now, swap_known = single.last_swap, True
    if chain:
        yield from many_swaps(staging, now, chain.found.step, swap_known)
        need = list(chain.need(swap_known or frames[chain.found.step].swaps > 0))
        yield from need
        if layers_known := chain.augmenting and has_layers(staging, chain.found.step):
            yield layers(staging, chain.found.step)
        yield from chain.swaps()
        now, swap_known, full_known = chain.found.last_swap, True, bool(need)
        if layers_known:
            yield (fast := why_fast(staging, now))
            now = fast.sight.step
    yield from many_swaps(staging, now, end, swap_known)
    swap_known = swap_known or frames[end].swaps > 0
    if swap_known and not chain:
        yield no_chain(staging, min(end, stuck_at or end))

    if stuck_at is not None:
        limit = (frames[stuck_at].k or frames[stuck_at].delta) - 1
        blocked = any_blocked(staging, stuck_at, limit)
        if blocked and not full_known:
            yield from blocked_scenes(staging, blocked, swap_known, "There is no room.")
            swap_known = True
        if blocked and has_layers(staging, stuck_at) and not layers_known:
            yield layers(staging, stuck_at)
        yield stuck(staging, stuck_at, limit, blocked)
    elif not frames[end].swaps and frames[end].delta > frames[end].bound and frames[1].kind == "PhaseTested":
        caption = f"The paper's own schedule acts only at a higher Δ, so it leaves this {staging.tree} as it is."
        yield Scene("Nothing to do", caption, staging.overall(end))
    if not frames[end].swaps:
        yield no_chain(staging, end)


def _chain(staging: Staging, found: list[Found]) -> Chain | None:
    """The easiest to follow: the paper's, plainly needed, and short."""
    shortest = sorted((one for one in found if one.length > 1), key=lambda one: one.length)[:_EXAMPLES_COMPARED]
    chains = [(chain, chain.is_plain()) for chain in (Chain(staging, one) for one in sorted(shortest))]
    ranked = sorted(chains, key=lambda pair: (not pair[0].augmenting, not pair[1], pair[0].found.length))
    return ranked[0][0] if ranked else None


def _stuck(staging: Staging, end: int) -> int | None:
    """Only for good: where swaps follow, the word would mislead."""
    frames = staging.frames
    steps = [
        step
        for step, frame in enumerate(frames[:end])
        if frame.swaps == frames[end].swaps
        and (frame.narration.line == "layering.empty" or frame.kind == "NoImprovement")
    ]
    return max(steps, key=lambda step: (has_layers(staging, step), frames[step].detailed, step), default=None)
