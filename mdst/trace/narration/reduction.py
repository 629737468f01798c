"""Narration for AugSeqDegRed, Layering and the tree modification."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from mdst.solver import events as ev
from mdst.trace.narration.narration import MOST_POINTERS, Narration, Stop, in_turn, narrate, pointers, rings
from mdst.trace.pseudocode import CUT_SHORT
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, edge, edges, layers_to, name, names


@narrate.register
def _(event: ev.RunStarted, replay: Replay) -> None:
    return None


@narrate.register
def _(event: ev.Marked, replay: Replay) -> Narration:
    marked, k = event.vertices, replay.k or 0
    if marked:
        text = (
            f"{names(marked)} {agree(marked, 'has', 'have')} degree {k - 1}, so one more edge would put "
            f"{agree(marked, 'it', 'any of them')} in S_k. A marked vertex may gain an edge only if it loses one first."
        )
    else:
        text = f"A vertex of degree {k - 1} would be marked, as one more edge would put it in S_k. There is none yet."
    return Narration("Mark the vertices that are full", text, "reduce.mark", rings=rings(marked))


@narrate.register
def _(event: ev.LayerBuilt, replay: Replay) -> Narration:
    layer, i = event.vertices, event.index
    if i == 0:
        text = (
            f"A round starts by sorting vertices into layers. The first, B_0, is S_k itself: {names(layer)}, "
            f"which must lose edges to get below degree {replay.k}."
        )
        return Narration("Layer B_0: who needs relief", text, "layering.first", rings=rings(layer))
    w, z = event.edges[0]
    helped = next(vertex for vertex in replay.path(w, z) if replay.layer[vertex] == i - 1)
    text = (
        f"No edge joins two components with both ends unmarked. {edge((w, z))} could relieve {name(helped)}, "
        f"but {name(w)} is marked and must lose an edge first. Such vertices form B_{i}: {names(layer)}."
        f"{still_marked([w], replay)}"
    )
    return Narration(
        f"Layer B_{i}: who could help B_{i - 1}",
        text,
        "layering.next",
        edges=pointers(event.edges, "layer"),
        rings=rings(layer),
    )


@narrate.register
def _(event: ev.ComponentsFound, replay: Replay) -> Narration:
    newest = np.flatnonzero(replay.layer == event.level).tolist()
    left = int(np.count_nonzero(np.bincount(replay.components() + 1)[1:]))
    text = (
        f"Take {names(newest)} out of the {replay.shape}{' as well' if event.level else ''}. That leaves "
        f"{count(left, 'component')}. An edge between two of them closes a cycle through "
        f"{layers_to(event.level).replace(' and ', ' or ')}, so it could replace an edge there."
    )
    return Narration(f"The {replay.shape} without {layers_to(event.level)}", text, "layering.components")


@narrate.register
def _(event: ev.CandidatesFound, replay: Replay) -> Narration:
    found, total = event.edges, len(event.edges) + event.more
    text = (
        f"{edges(found, total)} {agree(found, 'joins', 'each join')} two components, and both ends are unmarked, so "
        f"they have room. Layering stops at h = {event.h}: this round looks for sequences of "
        f"{count(event.h + 1, 'swap')}."
    )
    return Narration(count(total, "candidate edge"), text, "layering.found", edges=pointers(found, "candidate"))


@narrate.register
def _(event: ev.SequenceFound, replay: Replay) -> Narration:
    w0, chain = event.w0, event.edges
    relieved = [w0, *(w for w, _ in chain)]
    if len(chain) == 1:
        text = (
            f"{name(w0)} is on the path and has degree {replay.degree[w0]}, so it is in S_k. Adding {edge(chain[0])} "
            f"closes a cycle through it, and dropping a cycle edge at {name(w0)} leaves a {replay.shape} again."
        )
    else:
        links = [f"{edge(ends)} relieves {name(w)}" for ends, w in zip(chain, relieved, strict=False)][::-1]
        told = ", then ".join(links if len(links) <= 3 else [links[0], "the next does the same, and so on"])
        ending = "" if len(links) <= 3 else f", until {links[-1]}"
        text = f"The path reaches {name(w0)} in S_k. Each swap makes room for the next: {told}{ending}."
    roles = {w0: "w_0"}
    for i, (w, z) in enumerate(chain, 1):
        roles |= {w: f"w_{i}", z: f"z_{i}"}
    return Narration(
        f"An augmenting sequence of length {len(chain)}",
        text,
        "search.base",
        path=replay.path(*chain[0]),
        edges=in_turn(chain, len(chain)),
        rings=roles,
    )


@narrate.register
def _(event: ev.Swapped, replay: Replay) -> Narration:
    (w, x), sequence = event.removed, replay.sequence
    chain = sequence.edges if sequence else replay.improvement.edges[::-1] if replay.improvement else (event.added,)
    waiting = chain[: chain.index(event.added)]
    after = replay.degree[w]
    needs_room = next((ends for ends in reversed(waiting) if w in ends), None)
    gain = f"which makes room for {edge(needs_room)}" if needs_room else f"and T is still a spanning {replay.shape}"
    return Narration(
        "Swap" if len(chain) == 1 else f"Swap {len(chain) - len(waiting)} of {len(chain)}",
        f"Add {edge(event.added)}, and drop {edge(event.removed)} from the cycle that this closes. "
        f"{name(w)} goes from degree {after + 1} to {after}, {gain}.{still_marked([x], replay)}",
        "modify.swap" if sequence else f"{replay.search_procedure}.swap",
        path=replay.path(w, x),
        edges=[*in_turn(waiting, len(chain))[-MOST_POINTERS:], (*event.added, "added", "+"), (w, x, "removed", "−")],
        rings={w: f"w_{len(waiting)}" if sequence else ""},
    )


@narrate.register
def _(event: ev.SequenceApplied, replay: Replay) -> Narration:
    k, fallen = replay.k or 0, event.tagged
    filled = [vertex for vertex in event.marked if vertex not in fallen]
    text = f"The degrees in S_k added up to d_k = {replay.d_k_before_sequence}; now d_k = {replay.d_k}."
    if fallen:
        text += f" {names(fallen)} left S_k: marked, and tagged so that no search aims there again."
    if filled:
        text += f" {names(filled)} reached degree {k - 1} and {agree(filled, 'is', 'are')} now marked."
    if not event.marked:
        text += f" No unmarked vertex reached degree {k - 1}, so there are no new marks."
    line = "modify.tag" if fallen else "modify.mark"
    return Narration("Progress: d_k falls", text, line, Stop.SEQUENCE, rings=rings(event.marked))


@narrate.register
def _(event: ev.RoundEnded, replay: Replay) -> Narration:
    length, left = event.h + 1, replay.with_degree_at_least(replay.k or 0)
    text = f"This round applied {count(event.sequences, 'sequence')} of length {length}. "
    if left:
        text += (
            f"None that short is left, and {names(left)} {agree(left, 'is', 'are')} still in S_k, "
            "so the next round must look deeper."
        )
    else:
        text += "S_k is empty, so no more are needed."
    return Narration("End of the round", text, "reduce.until", Stop.ROUND)


@narrate.register
def _(event: ev.RunEnded, replay: Replay) -> Narration:
    k, left = event.k, replay.with_degree_at_least(event.k)
    if event.reason == "done":
        text = f"Every degree is now below k = {k:,}, so this run is over. Δ = {replay.delta:,}."
        return Narration("The aim is met", text, "reduce.until", Stop.K)
    # The layers view draws one vertex of B_0, so several go by their number.
    who = names(left) if len(left) == 1 else count(len(left), "vertex", "vertices")
    stays = f"{who} {agree(left, 'stays', 'stay')} at degree {k:,} or more"
    if event.slow:
        text = (
            f"These rounds have used up the work that we allow for one k, so {stays}. Longer sequences may exist. "
            "This allowance is ours, not the paper's: it keeps a large graph fast."
        )
        return Narration("Too slow: this run is cut short", text, CUT_SHORT, Stop.K, stuck=True)
    if event.reason == "limit":
        text = f"h has reached its limit of 1 + log_(1+ε) n. Longer sequences would cost too much time, so {stays}."
        return Narration("Deep enough: this run stops", text, "layering.loop", Stop.K, stuck=True)
    text = (
        f"Without {layers_to(event.layers - 1)}, no edge leads from an unmarked vertex to another component, so "
        f"B_{event.layers} is empty. No augmenting sequence exists, and {stays}."
    )
    ringed = rings(left) if len(left) <= 10 else {}
    return Narration(f"Stuck at k = {k:,}", text, "layering.empty", Stop.K, rings=ringed, stuck=True)


def still_marked(vertices: Iterable[int], replay: Replay) -> str:
    """A sentence on the first of these that is marked although it is no longer full."""
    if replay.local_search:  # its marks last only for a pass
        return ""
    for vertex in vertices:
        if replay.marked[vertex] and replay.degree[vertex] < (replay.k or 0) - 1:
            return (
                f" {name(vertex)} is down to degree {replay.degree[vertex]:,}, but a mark stays for the whole run, "
                "so that nothing ruled out needs a second look."
            )
    return ""
