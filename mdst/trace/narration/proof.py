"""Narration for lower bounds and the closing certificate."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.trace.narration.narration import MOST_POINTERS, Narration, Stop, narrate, rings
from mdst.trace.narration.schedules import schedule_of
from mdst.trace.replay import Replay
from mdst.trace.wording import count, names

_TRIVIAL = (
    "With no edges, every degree is 0.",
    "An edge of the graph forces degree 1.",
    "Any tree on three or more vertices has a vertex of degree 2, so no witness is needed.",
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


def witness_sum(size: int, pieces: int, components: int) -> list[str]:
    """The arithmetic that turns a witness into a bound."""
    needed = pieces + size - components
    parts = "" if components == 1 else f" (it had {components:,})"
    return [
        f"Remove the witness W: {count(size, 'vertex', 'vertices')}.",
        f"The graph falls into {count(pieces, 'piece')}{parts}.",
        f"Joining up takes {pieces:,} + {size:,} − {components:,} = {count(needed, 'edge')},",
        "and each of them touches W. So the lower",
        f"bound is Δ* ≥ {needed:,} ÷ {size:,}, rounded up: {-(-needed // size):,}.",
    ]


def weights_sum(weights: ev.Weights, cheapest: int) -> list[str]:
    """The arithmetic that turns weights into a bound."""
    total = sum(weight for _, weight in weights)
    return [
        "An edge costs the weights of its two ends.",
        f"The cheapest spanning tree costs {cheapest:,}.",
        f"The weights add up to {total:,}, so a tree of",
        f"degree Δ costs at most {total:,}·Δ. So the lower",
        f"bound is Δ* ≥ {cheapest:,} ÷ {total:,}, rounded up: {-(-cheapest // total):,}.",
    ]


def weights_shown(weights: ev.Weights, cheapest: int) -> Narration:
    """All but its title."""
    total, heaviest = sum(weight for _, weight in weights), sorted(weights, key=lambda pair: -pair[1])
    below = (cheapest - 1) // total
    who = names([vertex for vertex, _ in heaviest]) if len(weights) <= 4 else f"{len(weights):,} vertices"
    text = (
        f"Put weights w on {who}, {total:,} in all, and let an edge cost its ends' weights. A tree of degree "
        f"{below:,} would cost at most {below:,} × {total:,} = {below * total:,}, but the cheapest costs {cheapest:,}."
    )
    roles = {vertex: f"weight {weight:,}" for vertex, weight in heaviest[:MOST_POINTERS]}
    return Narration("", text, stop=Stop.K, rings=roles, working=weights_sum(weights, cheapest), weights=weights)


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
        f"Vertices that could not be relieved may be unavoidable: {_forced(event)} "
        f"So Δ*, the lowest Δ that any tree has, is at least {event.bound:,}.",
        f"{schedule_of(replay)}.bound",
        Stop.K,
        working=witness_sum(len(event.witness), event.pieces, replay.graph.component_count),
    )


@narrate.register
def _(event: ev.Certified, replay: Replay) -> Narration:
    shown = Narration("", "", stop=Stop.K)
    if event.leaf_blocks or event.weights:
        shown = weights_shown(event.weights, event.cheapest) if event.weights else dead_ends_shown(event.leaf_blocks)
        why, working = shown.text, shown.working
    elif event.proof == "witness":
        why = f"The proof: {_forced(event)}"
        working = witness_sum(len(event.witness), event.pieces, replay.graph.component_count)
    elif event.proof == "solver":
        why = "The proof is the exact solver's search, not a witness, so there is nothing here to recount."
        working = [f"HiGHS has ruled out degree {event.bound - 1:,}."]
    else:
        why, working = _TRIVIAL[event.bound], [f"The proved lower bound is Δ* ≥ {event.bound}."]
    outcome = f"Δ = {event.degree:,}: {verdict(event)}"
    lead = "Stopped early, with the best tree so far. " if event.stopped else ""
    end = "and this tree reaches it" if event.optimal else f"and this tree has {event.degree:,}"
    text = f"{lead}{why} No tree goes below {event.bound:,}, {end}."
    return replace(shown, title=outcome, text=text, working=[*working, f"This tree has {outcome}."])


def _forced(event: ev.BoundRaised | ev.Certified) -> str:
    return (
        f"without {names(event.witness)}, the graph itself falls into {count(event.pieces, 'piece')}, "
        f"and every spanning tree must join them through {'it' if len(event.witness) == 1 else 'those vertices'}."
    )
