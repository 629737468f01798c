"""Narration for what a long recording folds together or leaves out."""

from __future__ import annotations

import numpy as np

from mdst.solver import events as ev
from mdst.trace.narration.narration import Narration, Stop, narrate, pointers
from mdst.trace.narration.schedules import schedule_of
from mdst.trace.replay import Replay
from mdst.trace.wording import count, edge, name

LEFT_OUT = {
    "rounds": "Marks, layers and searches are left out except at the marked moments, and swaps come in batches.",
    "outline": "Rounds and the choices of k are left out too: only batches of swaps and new bounds are shown.",
}
_MOST_SWAPS_POINTED_AT = 30


@narrate.register
def _(event: ev.DetailLowered, replay: Replay) -> Narration:
    text = f"This run has too many steps to show them all. From here on: {LEFT_OUT[event.detail]}"
    return Narration(
        "Less detail from here", f"{text} The solver itself skips nothing.", f"{schedule_of(replay)}.start"
    )


@narrate.register
def _(event: ev.DetailRaised | ev.DetailRestored, replay: Replay) -> None:
    return None


@narrate.register
def _(event: ev.LayersFolded, replay: Replay) -> Narration:
    last, vertices = event.first + len(event.layers) - 1, sum(map(len, event.layers))
    text = (
        f"Layering goes on in the same way, with {count(vertices, 'more marked vertex', 'more marked vertices')}. "
        "Each could relieve a vertex of the layer before it, but must lose an edge first."
    )
    return Narration(f"Layers B_{event.first} to B_{last}", text, "layering.next")


@narrate.register
def _(event: ev.SwapsFolded, replay: Replay) -> Narration:
    graph, toggled = replay.graph, replay.toggled
    line = f"{replay.search_procedure}.swap" if replay.local_search else "reduce.modify"
    entered, left = toggled[replay.tree[toggled]], toggled[~replay.tree[toggled]]
    if not len(toggled):
        return Narration(
            count(event.swaps, "swap"), f"Together these swaps leave the {replay.shape} as it was.", line, Stop.SEQUENCE
        )
    ends, place = np.unique(np.concatenate([graph.tails[toggled], graph.heads[toggled]]), return_inverse=True)
    lost = np.bincount(place, np.tile(np.where(replay.tree[toggled], -1, 1), 2)).astype(int)
    best = np.argmax(lost * (graph.n + 1) + replay.degree[ends])
    most = int(ends[best])
    pointed = []
    if len(entered) <= _MOST_SWAPS_POINTED_AT:
        pointed = pointers(graph.pairs(entered), "added") + pointers(graph.pairs(left), "removed")
    if len(entered) == 1:
        text = f"{edge(graph.pairs(entered)[0])} enters the {replay.shape} and {edge(graph.pairs(left)[0])} leaves."
    else:
        text = f"{count(len(entered), 'edge')} move from busy vertices to vertices with room."
    now = replay.degree[most]
    if lost[best] > 0:
        text += f" {name(most)} is relieved most, from degree {now + lost[best]:,} to {now:,}."
    return Narration(count(event.swaps, "swap"), text, line, Stop.SEQUENCE, edges=pointed, rings={most: ""})
