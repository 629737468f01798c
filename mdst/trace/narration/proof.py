"""Narration for lower bounds and the closing certificate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.trace.narration.narration import MOST_POINTERS, Narration, Stop, narrate, rings
from mdst.trace.narration.schedules import schedule_of
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, names, shape_of

TRIVIAL = (
    "With no edges, every degree is 0.",
    "An edge of the graph forces degree 1.",
    "Connecting three or more vertices takes one of degree 2 or more, so no witness is needed.",
)

DEAD_ENDS_SUM = (
    "A tree of degree 2 is a path, with 2 ends.",
    "A dead end hangs on a single vertex, so",
    "a path that enters it cannot leave again.",
    "3 dead ends need 3 ends. So the lower",
    "bound is Δ* ≥ 3.",
)


def verdict(certificate: ev.Certified) -> str:
    gap = certificate.degree - certificate.bound
    if certificate.timed_out:
        return f"within {gap:,} of optimal, the rest unknown"
    return f"within {gap:,} of optimal" if gap else "optimal"


def pieces_at(graph: Graph, witness: Sequence[int], pieces: int) -> tuple[int, int]:
    """How many of the `pieces` of G − W touch W, and from how many of the graph's parts they come."""
    parts = len(np.unique(graph.component[list(witness)]))
    return pieces - (graph.component_count - parts), parts


def forced(graph: Graph, witness: Sequence[int], pieces: int) -> str:
    """Why a witness is busy, as the second half of a sentence."""
    touching, parts = pieces_at(graph, witness, pieces)
    join = "join them" if parts == 1 else "join each part up again"
    return (
        f"without {names(witness)}, {_what_falls(graph, parts)} into {count(touching, 'piece')}, and every spanning "
        f"{shape_of(graph)} must {join} through {agree(witness, 'it', 'those vertices')}."
    )


def witness_sum(graph: Graph, witness: Sequence[int], pieces: int) -> list[str]:
    """The arithmetic that turns a witness into a bound."""
    (touching, parts), size = pieces_at(graph, witness, pieces), len(witness)
    needed, falls = touching + size - parts, _what_falls(graph, parts).replace(" itself", "")
    return [
        f"Remove the witness W: {count(size, 'vertex', 'vertices')}.",
        f"{falls[0].upper()}{falls[1:]} into {count(touching, 'piece')}.",
        f"Joining up takes {touching:,} + {size:,} − {parts:,} = {count(needed, 'edge')},",
        "and each of them touches W. So the lower",
        f"bound is Δ* ≥ {needed:,} ÷ {size:,}, rounded up: {-(-needed // size):,}.",
    ]


def _what_falls(graph: Graph, parts: int) -> str:
    if graph.component_count == 1:
        return "the graph itself falls"
    return "one part of the graph falls" if parts == 1 else f"{parts:,} parts of the graph fall"


def weights_sum(weights: ev.Weights, cheapest: int, shape: str) -> list[str]:
    """The arithmetic that turns weights into a bound."""
    total = sum(weight for _, weight in weights)
    return [
        "An edge costs the weights of its two ends.",
        f"The cheapest spanning {shape} costs {cheapest:,}.",
        f"The weights add up to {total:,}, so a {shape} of",
        f"degree Δ costs at most {total:,}·Δ. So the lower",
        f"bound is Δ* ≥ {cheapest:,} ÷ {total:,}, rounded up: {-(-cheapest // total):,}.",
    ]


def weights_shown(weights: ev.Weights, cheapest: int, shape: str) -> Narration:
    """All but its title."""
    total, heaviest = sum(weight for _, weight in weights), sorted(weights, key=lambda pair: -pair[1])
    below = (cheapest - 1) // total
    who = names([vertex for vertex, _ in heaviest]) if len(weights) <= 4 else f"{len(weights):,} vertices"
    text = (
        f"Put weights w on {who}, {total:,} in all, and let an edge cost its ends' weights. A {shape} of degree "
        f"{below:,} would cost at most {below:,} × {total:,} = {below * total:,}, but the cheapest costs {cheapest:,}."
    )
    roles = {vertex: f"weight {weight:,}" for vertex, weight in heaviest[:MOST_POINTERS]}
    return Narration("", text, stop=Stop.K, rings=roles, working=weights_sum(weights, cheapest, shape), weights=weights)


def dead_ends_shown(blocks: ev.LeafBlocks) -> Narration:
    """All but its title."""
    gates = list(dict.fromkeys(gate for gate, _ in blocks))
    text = (
        f"Three parts of the graph have only one way in, through {names(gates)}. A path must end in each of these "
        "dead ends, but it has only two ends."
    )
    roles = rings(gates) | {members[0]: "dead end" for _, members in blocks}
    return Narration("", text, stop=Stop.K, rings=roles, working=list(DEAD_ENDS_SUM), dead_ends=blocks)


@narrate.register
def _(event: ev.BoundRaised, replay: Replay) -> Narration:
    return Narration(
        f"A witness proves Δ* ≥ {event.bound:,}",
        "Vertices that could not be relieved may be unavoidable: "
        f"{forced(replay.graph, event.witness, event.pieces)} "
        f"So Δ*, the lowest Δ that any {replay.shape} has, is at least {event.bound:,}.",
        f"{schedule_of(replay)}.bound",
        Stop.K,
        working=witness_sum(replay.graph, event.witness, event.pieces),
    )


@narrate.register
def _(event: ev.Certified, replay: Replay) -> Narration:
    shown, shape = Narration("", "", stop=Stop.K), replay.shape
    if event.leaf_blocks or event.weights:
        weights = event.weights
        shown = weights_shown(weights, event.cheapest, shape) if weights else dead_ends_shown(event.leaf_blocks)
        why, working = shown.text, shown.working
    elif event.proof == "witness":
        why = f"The proof: {forced(replay.graph, event.witness, event.pieces)}"
        working = witness_sum(replay.graph, event.witness, event.pieces)
    elif event.proof == "solver":
        why = "The proof is the exact solver's search, not a witness, so there is nothing here to recount."
        working = [f"HiGHS has ruled out degree {event.bound - 1:,}."]
    else:
        why, working = TRIVIAL[event.bound], [f"The proved lower bound is Δ* ≥ {event.bound}."]
    outcome = f"Δ = {event.degree:,}: {verdict(event)}"
    lead = f"Stopped early, with the best {shape} so far. " if event.stopped else ""
    end = f"and this {shape} reaches it" if event.optimal else f"and this {shape} has {event.degree:,}"
    text = f"{lead}{why} No {shape} goes below {event.bound:,}, {end}."
    return replace(shown, title=outcome, text=text, working=[*working, f"This {shape} has {outcome}."])
