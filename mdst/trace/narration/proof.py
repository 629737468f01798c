"""Narration for lower bounds and the closing certificate."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.trace.narration.scene import Scene, Stop, narrate
from mdst.trace.narration.schedules import schedule_of
from mdst.trace.replay import Replay
from mdst.trace.wording import count, names

_TRIVIAL = (
    "With no edges, every degree is 0.",
    "An edge of the graph forces degree 1.",
    "Any tree on three or more vertices has a vertex of degree 2, so no witness is needed.",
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


@narrate.register
def _(event: ev.BoundRaised, replay: Replay) -> Scene:
    return Scene(
        f"A witness proves Δ* ≥ {event.bound:,}",
        f"Vertices that could not be relieved may be unavoidable: {_forced(event)} "
        f"So Δ*, the lowest Δ that any tree has, is at least {event.bound:,}.",
        f"{schedule_of(replay)}.bound",
        Stop.K,
        working=witness_sum(len(event.witness), event.pieces, replay.graph.component_count),
    )


@narrate.register
def _(event: ev.Certified, replay: Replay) -> Scene:
    if event.proof == "witness":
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
    return Scene(
        outcome,
        f"{lead}{why} No tree goes below {event.bound:,}, {end}.",
        "",
        Stop.K,
        working=[*working, f"This tree has {outcome}."],
    )


def _forced(event: ev.BoundRaised | ev.Certified) -> str:
    return (
        f"without {names(event.witness)}, the graph itself falls into {count(event.pieces, 'piece')}, "
        f"and every spanning tree must join them through {'it' if len(event.witness) == 1 else 'those vertices'}."
    )
