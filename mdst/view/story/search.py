"""How chains are looked for, and what it means to find none."""

from __future__ import annotations

from collections.abc import Iterator

from mdst.samples import samples
from mdst.view.content.layers import staircase
from mdst.view.story.blocked import Blocked, counts_as_full
from mdst.view.story.scene import SAMPLE_WITH_A_CHAIN, Scene, Sight
from mdst.view.story.staging import Staging


def has_layers(staging: Staging, step: int) -> bool:
    """More than B_0 alone, which would show nothing."""
    return staging.frames[step].detailed and bool(staging.frames[step].h)


def layers(staging: Staging, step: int) -> Scene:
    caption = (
        "Who could help? Each row holds full vertices that could relieve the row above. The paper calls them layers."
    )
    return Scene("Layers", caption, _staircase(staging, step))


def why_fast(sight: Sight) -> Scene:
    return Scene("Why it is fast", "One search through the layers can serve many chains. That makes it fast.", sight)


def stuck(staging: Staging, step: int, limit: int, blocked: Blocked | None) -> Scene:
    """`blocked` is an example, if there is one and the word "full" has been met."""
    at = staging.at(step)
    if blocked is None:
        busiest = at.frame.busiest[0][0]
        caption = (
            f"Here the search is stuck: it finds no way to take an edge off {staging.who(busiest, 'this vertex')}."
        )
        return Scene("Stuck", caption, staging.spotlight(step, busiest, "stuck"))
    plain = at.frame.detailed and (at.degree[counts_as_full(at, limit)] >= limit).all()
    end = "has no room" if plain else "counts as full"
    caption = f"Stuck: every way to get down to {limit:,} ends at a vertex that {end}."
    return Scene("Stuck", caption, _staircase(staging, step) if has_layers(staging, step) else blocked.sight(staging))


def no_chain(staging: Staging, step: int, swap_known: bool) -> Iterator[Scene]:
    frames, sample = staging.frames, samples()[SAMPLE_WITH_A_CHAIN].title
    folded = [at for at, frame in enumerate(frames) if frame.kind == "SwapsFolded"]
    # An old recording keeps nothing in full after its first fold, so it may have lost a chain.
    subject = (
        "This recording shows"
        if folded and not any(frame.detailed for frame in frames[folded[0] :])
        else "This run has"
    )
    if swap_known:
        caption = f"{subject} no chain of swaps, each making way for the next. The sample “{sample}” has one."
    else:
        caption = f"This run swaps no edges, singly or in a chain. The sample “{sample}” shows both."
    yield Scene("No chain", caption, staging.overall(step), "sample")


def _staircase(staging: Staging, step: int) -> Sight:
    return Sight(step, "layers", staircase(staging.at(step), plain=True))
