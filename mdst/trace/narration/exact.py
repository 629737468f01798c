"""Narration for the exact method's last gap: dead ends, rotations, weights and HiGHS. None of it is the paper's."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.trace.narration.narration import Narration, Stop, narrate, pointers
from mdst.trace.narration.proof import dead_ends_shown, weights_shown
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, edge, name, names

_MOST_EDGES_POINTED_AT = 60


@narrate.register
def _(event: ev.SettlingStarted, replay: Replay) -> Narration:
    text = (
        f"This {replay.shape} has Δ = {event.target + 1:,}, and the proof allows {event.target:,}. "
        "Telling which is best is NP-hard, and what follows is not the paper's: a few quick searches for a better "
        f"{replay.shape}, or a better proof."
    )
    return Narration(f"The last gap: {event.target:,} or {event.target + 1:,}?", text, "exact.start", Stop.K)


@narrate.register
def _(event: ev.LeafBlocksFound, replay: Replay) -> Narration:
    shown = dead_ends_shown(event.blocks)
    some = f" (of {event.count:,})" if event.count > len(event.blocks) else ""
    text = f"A tree of degree 2 is a path. {shown.text} This argument is not the paper's."
    return replace(shown, title=f"Three dead ends{some} prove Δ* ≥ 3", text=text, line="exact.blocks")


@narrate.register
def _(event: ev.WeightsFound, replay: Replay) -> Narration:
    shown = weights_shown(event.weights, event.cheapest, replay.shape)
    text = f"{shown.text} This argument is not the paper's."
    return replace(shown, title=f"Weights prove Δ* ≥ {event.bound:,}", text=text, line="exact.weights")


@narrate.register
def _(event: ev.RotationsStarted, replay: Replay) -> Narration:
    text = (
        "A rotation is a swap that need not relieve anyone: it may just move the room to another vertex. The idea is "
        f"Pósa's, not the paper's. Here a random walk of {count(event.rotations, 'rotation')} reaches degree "
        f"{event.target:,}."
    )
    return Narration("Try rotations", text, "exact.rotate", Stop.ROUND)


@narrate.register
def _(event: ev.Rotated, replay: Replay) -> Narration:
    assert replay.rotations
    (u, v), (w, x), target = event.added, event.removed, replay.rotations.target
    loser = x if w == v else w
    after, left = int(replay.degree[loser]), int((replay.degree > target).sum())
    text = f"{name(u)} has room, so add {edge((u, v))}, and drop {edge((w, x))} from the cycle. "
    text += f"{name(v)} keeps its degree, and " if w == v else ""
    text += f"{name(loser)} goes from {'' if w == v else 'degree '}{after + 1:,} to {after:,}"
    if after < target:
        text += ": the room has moved there."
    elif v not in (w, x) and replay.degree[v] > target:
        text += f", but {name(v)} rises to {target + 1:,}."
    else:
        text += "."
    if left:
        text += f" {count(left, 'vertex', 'vertices')} still {'has' if left == 1 else 'have'} degree {target + 1:,}."
    return Narration(
        f"Rotation {replay.rotated:,} of {replay.rotations.rotations:,}",
        text,
        "exact.rotate",
        Stop.SEQUENCE,
        path=replay.path(w, x),
        edges=[(u, v, "added", "+"), (w, x, "removed", "−")],
        rings={loser: ""},
    )


@narrate.register
def _(event: ev.RotationsEnded, replay: Replay) -> Narration:
    reached = f"No degree is above {replay.delta:,} now, which meets the bound."
    if not event.folded:
        return Narration(f"Degree {replay.delta:,} is possible", reached, "exact.reached", Stop.K)
    entered = replay.toggled[replay.tree[replay.toggled]]
    shown = replay.graph.pairs(entered) if len(entered) <= _MOST_EDGES_POINTED_AT else []
    text = f"The rest of the walk is folded into this step, and brings in {count(len(entered), 'new edge')}. {reached}"
    title = f"{count(event.folded, 'more rotation')}: degree {replay.delta:,}"
    return Narration(title, text, "exact.reached", Stop.K, edges=pointers(shown, "added"))


@narrate.register
def _(event: ev.StillOpen, replay: Replay) -> Narration:
    top = replay.with_degree_at_least(replay.delta)
    text = (
        f"{count(event.rotations, 'rotation')} found no better {replay.shape}, and {count(event.weighings, 'set')} of "
        f"weights no better proof. The {replay.shape} is as it was: {names(top)} {agree(top, 'has', 'have')} "
        f"degree {replay.delta:,}."
    )
    return Narration("Still open", text, "exact.turns", Stop.K)


@narrate.register
def _(event: ev.ExactAsked, replay: Replay) -> Narration:
    seconds = f"{'' if replay.settling is None else 'what is left of '}{event.time_limit:g} s"
    text = (
        f"The best possible Δ is {event.target:,} or {event.target + 1:,}. Telling which is NP-hard, so HiGHS, an "
        f"exact solver, gets {seconds} to find a {replay.shape} of degree {event.target:,} or rule it out."
    )
    return Narration("Ask an exact solver", text, "highs.ask", Stop.K)


@narrate.register
def _(event: ev.ExactAnswered, replay: Replay) -> Narration:
    wanted, line = f"{replay.shape} of degree {event.target:,}", f"highs.{event.outcome}"
    if event.outcome == "impossible":
        text = f"The solver has ruled out every {wanted}. Its search is the proof: no witness shows this."
        return Narration(f"Degree {event.target:,} is impossible", text, line, Stop.K)
    if event.outcome == "unknown":
        cause = "HiGHS stopped with an error" if event.failed else "Time ran out"
        return Narration("Unknown", f"{cause}, so whether a {wanted} exists is unknown.", line, Stop.K)
    entered = replay.toggled[replay.tree[replay.toggled]]
    text = f"With the solver's help, a {wanted} has been found. It has {count(len(entered), 'new edge')}."
    return Narration(
        f"Degree {event.target:,} is possible", text, line, Stop.K, edges=pointers(replay.graph.pairs(entered), "added")
    )
