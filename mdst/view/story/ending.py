"""How good the last tree is, and why; then before and after."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mdst.trace.moments import last_gap
from mdst.trace.wording import count
from mdst.view.content.dead_ends import dead_ends
from mdst.view.content.diagram import Diagram
from mdst.view.content.looks import SIZES
from mdst.view.content.proof import proof
from mdst.view.content.weighted import weighted
from mdst.view.story.scene import Offer, Role, Scene, Sight
from mdst.view.story.staging import Staging

_WHY_TWO = "To connect three vertices, one of them needs 2 edges."
_WEIGHT = re.compile(r"^w ?= ?")


def ending(staging: Staging) -> Iterator[Scene]:
    frames, tree = staging.frames, staging.tree
    gap, last = last_gap(frames), len(frames) - 1
    first, delta, bound = frames[0].delta, frames[last].delta, frames[last].bound
    if delta < frames[gap].delta:
        caption = f"A slower, exact search takes over, and finds a {tree} where Δ is {delta:,}."
        yield Scene("The last gap", caption, staging.overall(last, via=[gap]))
    yield from _proof(staging, last)
    offer: Offer = "settle" if delta > bound and gap == last else ""
    if delta > bound:
        rest = f"whether {bound:,} is possible" if delta == bound + 1 else "where the best lies"
        caption = f"No {tree} can have Δ below {bound:,}, and ours has {delta:,}. This search cannot tell {rest}."
        yield Scene("What is known", caption, replace(staging.overall(last), note=_WHY_TWO * (bound == 2)), offer)
    change = f"Δ fell from {first:,} to {delta:,}" if delta < first else f"Δ stayed at {delta:,}"
    verdict = "the lowest possible" if delta == bound else f"at most {delta - bound:,} above the lowest possible"
    yield Scene("Before and after", f"Before and after: {change}, {verdict}.", staging.overall(last, "both"), offer)


def _proof(staging: Staging, last: int) -> Iterator[Scene]:
    at, tree = staging.at(last), staging.tree
    bound, narration = at.frame.bound, at.narration
    question = f"Could any {tree} do better?" if bound == at.frame.delta else "How low could Δ go?"
    if narration.dead_ends:
        sight = Sight(last, "proof", dead_ends(at))
        yield Scene("Dead ends", f"{question} These three parts each have only one way in: they are dead ends.", sight)
        caption = "If Δ were 2, one path would have to end in all three. A path has two ends, so Δ is at least 3."
        yield Scene("The proof", caption, sight)
    elif narration.weights:
        yield from _weights(staging, last, question)
    elif at.frame.has_witness:
        yield from _pieces(staging, last, question)
    elif bound > 2:
        caption = (
            f"An exact solver has ruled out every {tree} with Δ below {bound:,}. Its proof is a search, not a picture."
        )
        yield Scene("The proof", caption, staging.overall(last))
    elif bound == at.frame.delta == 2:
        shape = "The tree is now one path" if tree == "tree" else "Each part is now a path"
        shape = shape if at.frame.swaps else shape.replace(" now", "")
        caption = f"{shape}. Nothing beats that: to connect three vertices, one of them needs 2 edges."
        yield Scene("The proof", caption, staging.overall(last))
    elif bound == 1:
        yield Scene(
            "The proof", "Nothing beats that: to connect two vertices, each needs an edge.", staging.overall(last)
        )


def _pieces(staging: Staging, last: int, question: str) -> Iterator[Scene]:
    at, graph, tree = staging.at(last), staging.graph, staging.tree
    out, bound = at.channels["witness"] > 0, at.frame.bound
    witness, parts = np.flatnonzero(out).tolist(), np.unique(graph.component[out])
    left = ~out & np.isin(graph.component, parts)
    pieces = len(np.unique(graph.components_of(~out[graph.tails] & ~out[graph.heads])[left]))
    one, size, needed = len(witness) == 1, len(witness), pieces + len(witness) - len(parts)
    who = staging.who(witness[0], "this vertex") if one else f"these {size:,} vertices"
    if staging.legible and tree == "tree" and pieces <= SIZES["mostNumberedComponents"]:
        apart = Sight(last, "drawn", shows="pieces", roles=dict.fromkeys(witness, Role("witness", "taken out" * one)))
        joined = replace(apart, roles=dict.fromkeys(witness, Role("witness")), edges=staging.carried(last, witness))
    else:
        diagram = _in_plain_words(proof(at))
        shapes = [
            shape._replace(text="", caption=shape.caption or "taken out" * one) if shape.look == "witness" else shape
            for shape in diagram.shapes
        ]
        apart, joined = (Sight(last, "proof", each) for each in (replace(diagram, shapes=shapes, links=[]), diagram))
    if not one:
        apart = replace(apart, note="The purple vertices are taken out.")
    whole = "the graph" if tree == "tree" else f"{'its' if one else 'their'} {'part' if len(parts) == 1 else 'parts'}"
    caption = f"{question} Without {who}, {whole} {'falls' if len(parts) == 1 else 'fall'} into "
    yield Scene("Pieces", f"{caption}{count(pieces, 'piece')}. Not even an unused edge joins them.", apart)
    if one:
        caption = (
            f"So every {tree} must join each piece to {who}. That takes {bound:,} edges: Δ cannot be below {bound:,}."
        )
        yield Scene("The proof", caption, joined)
        return
    things = f"{pieces + size:,} things" if len(parts) == 1 else f"in {len(parts):,} parts"
    caption = (
        f"Connecting {count(pieces, 'piece')} and {size:,} vertices, {things}, takes at least {needed:,} edges. "
        f"Each touches one of those {size:,}."
    )
    yield Scene("Counting edges", caption, joined)
    caption = (
        f"Share {needed:,} edges among {size:,} vertices, and one gets at least {bound:,}. Δ cannot be below that."
    )
    yield Scene("The proof", caption, joined)


def _weights(staging: Staging, last: int, question: str) -> Iterator[Scene]:
    at, tree = staging.at(last), staging.tree
    bound, total = at.frame.bound, sum(weight for _, weight in at.narration.weights)
    sight = Sight(last, "proof", _in_plain_words(weighted(at)))
    caption = f"{question} Give some vertices weights, {total:,} in all. An edge costs the weights of its ends."
    yield Scene("Weights", caption, sight)
    caption = (
        f"If Δ were {bound - 1:,}, a {tree} would cost at most {bound - 1:,} times {total:,}. "
        f"Even the cheapest costs more, so Δ is at least {bound:,}."
    )
    yield Scene("The proof", caption, sight)


def _in_plain_words(diagram: Diagram | None) -> Diagram:
    """Without the letters by which the proof view knows a witness, a weight and the optimum."""
    assert diagram
    shapes = [
        shape._replace(
            text=_WEIGHT.sub("weight\n", shape.text),
            caption=shape.caption.removesuffix("in W").strip(),
        )
        for shape in diagram.shapes
    ]
    notes = [
        note._replace(text="\n".join(line for line in note.text.split("\n") if "Δ*" not in line))
        for note in diagram.notes
        if " w " not in note.text
    ]
    return replace(diagram, shapes=shapes, notes=notes)
