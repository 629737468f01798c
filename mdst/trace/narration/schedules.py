"""Narration for the opening frame and for the practical schedule's choices of k."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.trace.narration.narration import Narration, Stop, narrate, rings
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, names

_STARTS = {
    "bfs": "grown breadth-first from the busiest vertex, which is a poor start on purpose",
    "dfs": "grown depth-first from the busiest vertex",
    "random": "drawn at random",
    "given": "that came with the graph",
}


def schedule_of(replay: Replay) -> str:
    """The name of the outermost procedure in the pseudocode."""
    options = replay.run.options
    return "single" if options.k is not None else options.method.replace("exact", "practical")


def opening(replay: Replay) -> Narration:
    graph, line = replay.graph, f"{schedule_of(replay)}.start"
    if graph.m == 0:
        return Narration(
            "Nothing to connect", f"This graph has no edges, so its spanning {replay.shape} has none either.", line
        )
    busiest = replay.with_degree_at_least(replay.delta)
    shape, origin = replay.shape, _STARTS[replay.run.options.start or "bfs"]
    if graph.m == graph.n - graph.component_count:
        origin = "that is the whole graph, since that has no cycle"
    parts = "" if shape == "tree" else f" (one tree for each of the graph's {graph.component_count:,} parts)"
    return Narration(
        f"The starting {shape}",
        f"Solid edges form T, a spanning {shape}{parts} {origin}. "
        f"A vertex's degree counts its edges in T; the largest is Δ = {replay.delta:,}, at {names(busiest)}.",
        line,
        Stop.K,
        rings=rings(busiest) if len(busiest) <= 10 else {},
    )


@narrate.register
def _(event: ev.ChoseK, replay: Replay) -> Narration:
    k, delta = event.k, replay.delta
    step = delta - k
    sum_done = f"k = Δ − s = {delta:,} − {step:,} = {k:,}"
    why = {
        "user": f"This is a single run with the threshold k = {k:,}.",
        "first": f"Aim about halfway from Δ down to 2, a step of s = {step:,}: {sum_done}."
        if step
        else f"Δ is too small for a longer step, so aim at the top degree itself: k = Δ = {k}.",
        "kept": f"The last aim was met, so keep the same step: {sum_done}.",
        "capped": f"The last aim was met. A step goes at most halfway down to 2, so now {sum_done}.",
        "halved": f"The last aim was missed, so halve the step: {sum_done}.",
        "bound": f"No {replay.shape} goes below the proved bound, so aim for just that: k = {replay.bound:,} + 1.",
        "again": f"The last run changed the {replay.shape}, so try k = {k:,} again with fresh marks.",
    }[event.reason]
    return Narration(f"Aim: every degree below {k:,}", f"{why} {too_busy(replay, k)}", f"{schedule_of(replay)}.choose")


def too_busy(replay: Replay, k: int) -> str:
    high = replay.with_degree_at_least(k)
    if not high:
        return f"No vertex has degree {k:,} or more, so there is nothing to do."
    who = names(high) if len(high) <= 20 else count(len(high), "vertex", "vertices")
    return f"The set S_k holds the {agree(high, 'vertex', 'vertices')} of degree {k:,} or more: {who}."
