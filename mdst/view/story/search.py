"""How chains are looked for, and what it means to find none."""

from __future__ import annotations

from mdst.samples import samples
from mdst.trace.wording import count
from mdst.view.content.layers import staircase
from mdst.view.story.blocked import Blocked, counts_as_full
from mdst.view.story.scene import SAMPLE_WITH_A_CHAIN, Scene, Sight
from mdst.view.story.staging import Staging
from mdst.view.story.swaps import rush


def has_layers(staging: Staging, step: int) -> bool:
    """More than B_0 alone, which would show nothing."""
    return staging.frames[step].detailed and bool(staging.frames[step].h)


def layers(staging: Staging, step: int) -> Scene:
    caption = (
        "To find room, sort the vertices into rows, called layers. Each dashed edge could relieve a vertex one row up."
    )
    return Scene("Layers", caption, _staircase(staging, step))


def why_fast(staging: Staging, since: int) -> Scene:
    """The rest of the round in which a chain has just ended."""
    frames = staging.frames
    later = range(since, len(frames))
    end = next(step for step in later if frames[step].kind in ("RoundEnded", "Certified") or not frames[step].detailed)
    chains = sum(frames[step].kind == "SequenceFound" for step in range(since, end))
    if not chains:
        caption = "The layers are sorted once, and can serve many chains. That makes the method fast."
        return Scene("Why it is fast", caption, staging.overall(since))
    caption = f"The same layers serve {count(chains, 'more chain')}, with no new sorting. That makes the method fast."
    sight = rush(staging, since, end)
    return Scene("Why it is fast", caption, sight or staging.overall(since))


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
    end = "lacks room at one end" if plain else "has an end that counts as full"
    caption = f"The search is stuck: each edge that could help {end}, and no room turns up."
    return Scene("Stuck", caption, _staircase(staging, step) if has_layers(staging, step) else blocked.sight(staging))


def no_chain(staging: Staging, step: int) -> Scene:
    frames, sample = staging.frames, samples()[SAMPLE_WITH_A_CHAIN].title
    folded = [at for at, frame in enumerate(frames) if frame.kind == "SwapsFolded"]
    # An old recording keeps nothing in full after its first fold, so it may have lost a chain.
    lost = folded and not any(frame.detailed for frame in frames[folded[0] :])
    if frames[step].swaps:
        alone = "This recording shows" if lost else "Each swap worked alone:"
        caption = f"{alone} no chain, where one prepares the next. For that, see the sample “{sample}”."
    else:
        caption = f"No edges were swapped, singly or in a chain. To see both, try the sample “{sample}”."
    return Scene("No chain", caption, staging.overall(step), "sample")


def _staircase(staging: Staging, step: int) -> Sight:
    return Sight(
        step, "layers", staircase(staging.at(step), plain=True), note="Dotted black: a longer way through the tree."
    )
