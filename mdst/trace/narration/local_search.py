"""Narration for Fürer and Raghavachari's algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.trace.narration.narration import MOST_POINTERS, Narration, Pointer, Stop, in_turn, narrate, rings
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, edge, name, names


def _has_room(ends: Edge, replay: Replay) -> bool:
    """This method unmarks a vertex that is still full, so the marks do not tell."""
    return bool(replay.degree[list(ends)].max() < (replay.k or replay.delta) - 1)


def planned(edges: Sequence[Edge], replay: Replay) -> list[Pointer]:
    """Of the edges that a pass remembers, only those with room at both ends are candidates."""
    return [(u, v, "candidate" if _has_room((u, v), replay) else "planned", "") for u, v in edges[:MOST_POINTERS]]


@narrate.register
def _(event: ev.LocalSearchStarted, replay: Replay) -> Narration | None:
    if not event.finishing:
        return None
    if event.sweeping:
        text = (
            f"Δ = {replay.delta:,} is still above the bound of {replay.bound:,}. Sweeps take a turn: passes of Fürer "
            "and Raghavachari's search that go on after each improvement. They are ours, not the paper's."
        )
        return Narration(f"Sweep the {replay.shape}", text, "turns.sweep", Stop.K)
    text = (
        f"Augmenting sequences have run out at Δ = {replay.delta:,}, above the bound of {replay.bound:,}. Fürer and "
        "Raghavachari's slower search takes over. It can make room at both ends of an edge, "
        "and ends within 1 of the best."
    )
    return Narration("Finish with Fürer–Raghavachari", text, "practical.finish", Stop.K)


@narrate.register
def _(event: ev.PassStarted, replay: Replay) -> Narration:
    top, full = replay.with_degree_at_least(event.k), event.marked
    text = f"S_k holds {names(top)}, of degree {event.k:,}. "
    text += f"The aim is to take an edge off {agree(top, 'it', 'any one of them')}. "
    if full:
        text += f"{names(full)} {agree(full, 'is', 'are')} marked: at degree {event.k - 1:,}, there is no room. "
    text += f"Without S_k{' and the marked' if full else ''}, the {replay.shape} falls into components."
    return Narration(f"A pass at k = Δ = {event.k:,}", text, f"{replay.search_procedure}.mark", rings=rings(top[:10]))


@narrate.register
def _(event: ev.Unblocked, replay: Replay) -> Narration:
    freed = event.vertices
    text = (
        f"The cycle of {edge(event.edge)} misses S_k, but passes {names(freed)}. A swap there could make room "
        f"whenever it is needed, so remember the edge, unmark {agree(freed, 'it', 'them')}, and merge the components."
    )
    return Narration(
        f"Unmark {names(freed)}",
        text,
        f"{replay.search_procedure}.unmark",
        path=replay.path(*event.edge),
        edges=planned([event.edge], replay),
        rings=rings(freed),
    )


@narrate.register
def _(event: ev.ImprovementFound, replay: Replay) -> Narration:
    *first, top = event.relieved
    text = f"The cycle of {edge(event.edges[-1])} passes {name(top)}, which has the top degree. "
    if first:
        text += f"First {names(first)} must make room, by the {agree(first, 'edge', 'edges')} remembered for that."
    else:
        text += "Both ends have room, so one swap relieves it."
    return Narration(
        f"An improvement in {count(len(event.edges), 'swap')}",
        text,
        f"{replay.search_procedure}.found",
        path=replay.path(*event.edges[-1]),
        edges=in_turn(event.edges[::-1], len(event.edges))[::-1] if first else planned(event.edges, replay),
        rings=rings(event.relieved),
    )


@narrate.register
def _(event: ev.Improved, replay: Replay) -> Narration:
    top = replay.with_degree_at_least(replay.delta)
    if replay.sweeping:
        text = (
            f"Δ is {replay.delta:,}, at {names(top)}. Our sweep does not start afresh after an improvement: it keeps "
            "its marks, except on vertices that now have room, and marks those that have just left S_k."
        )
        return Narration("An improvement is done", text, "sweep.repeat", Stop.SEQUENCE)
    text = (
        f"Δ is {replay.delta:,}, at {names(top)}. The marks and remembered edges no longer fit the {replay.shape}, "
        "so any further pass starts afresh. One pass for each improvement is what makes this method slower."
    )
    return Narration("End of the pass", text, "furer-raghavachari.repeat", Stop.ROUND)


@narrate.register
def _(event: ev.NoImprovement, replay: Replay) -> Narration:
    text = (
        f"No edge joins two components, so no swap here relieves {names(replay.with_degree_at_least(event.k))}. "
        f"S_k and any vertices still marked split the graph itself, which proves that no {replay.shape} goes "
        f"below {event.k - 1:,}."
    )
    return Narration(f"Stuck at Δ = {event.k:,}", text, f"{replay.search_procedure}.bound", Stop.K, stuck=True)
