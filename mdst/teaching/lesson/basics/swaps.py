"""Chapters on single swaps, in the story's words: busy, full, has room."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.model import ONE_SWAP, TWO_SWAPS, run_on
from mdst.teaching.lesson.basics.procedures import SWAP, following
from mdst.teaching.lesson.basics.trying import busiest, swaps_in_order, traded
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import edge, name, names
from mdst.view.story.scene import Role

_BUSY, _TOO_BUSY = Role("busiest", "busy"), Role("high", "too busy")
_FULL, _ROOM = Role("marked", "full"), Role(label="has room")


def one_swap() -> Chapter:
    run = run_on(ONE_SWAP)
    start, made = run[0], run.first(ev.Swapped)
    added, hub = made.event.added, made.event.removed[0]
    asking = _cycle(start, added).casting({hub: _BUSY})
    text = f"With one more edge, {names(added)} are still less busy than {name(hub)} is now."
    room = start.saying("Both ends have room", text, line="pick", edges=pointers([added], "candidate"))
    room, cycle, swap = following(
        SWAP, [room.casting({hub: _BUSY} | dict.fromkeys(added, _ROOM)), asking, traded(made, "The swap")]
    )
    return Chapter(
        [room, cycle, swap],
        [
            Passage(
                "Drop any old edge of the cycle, and T is a spanning tree again. That is a **swap**. An edge off the "
                f"cycle would cut T in two, and one away from {name(hub)} would gain nothing.",
                "Make the swap",
                swap,
            ),
            Passage(
                f"{edge(added)} was worth adding for two reasons. Its cycle passes {name(hub)}, and both its ends have "
                "room for one more edge. Such an edge is a **candidate**.",
                "Show the candidate",
                room,
            ),
        ],
        lead=f"Here is one corner of the network. To **relieve** busy {name(hub)} is to take one of its edges away. T "
        f"must stay connected, so another edge comes in: {edge(added)}. That closes a cycle.",
        task=ClickTask(
            "Click the edge to drop, so that Δ falls.",
            asking,
            on_each_edge(asking, lambda ends: _drop(asking, hub, added, ends)),
        ),
    )


def _drop(cycle: Step, hub: int, added: Edge, ends: Edge) -> Response:
    if not cycle.has_edge(ends):
        text = f"{edge(ends)} is not in T yet. Pick a solid edge."
        return Response(
            cycle.saying("That one is coming in", text, path=cycle.narration.path, edges=cycle.narration.edges)
        )
    after, swap = cycle.toggling(added, ends), [(*added, "added", "+"), (*ends, "removed", "−")]
    if set(ends) not in map(set, pairwise(cycle.narration.path)):
        part = after.state.graph.components_of(after.state.tree)
        lost = np.flatnonzero(part != part[hub]).tolist()
        text = f"{edge(ends)} is not on the cycle. Without it, nothing leads to {names(lost)}, and the cycle remains."
        return Response(after.saying("T falls apart", text, path=cycle.narration.path, edges=swap, rings=rings(lost)))
    right = after.state.delta < cycle.state.delta
    text = f"T is a spanning tree again, {'and' if right else 'but'} {name(hub)} has degree {after.state.degree[hub]}."
    return Response(after.saying("Δ falls" if right else "Nothing gained", text, edges=swap, rings=rings([hub])), right)


def not_enough() -> Chapter:
    run = run_on(TWO_SWAPS)
    start, found = busiest(run[0]), run.first(ev.SequenceFound)
    hub, (wanted, helper) = found.event.w0, found.event.edges
    full, degree = wanted[0], start.state.degree
    blocked = start.saying(
        f"{name(full)} has no room",
        f"The cycle of {edge(wanted)} passes {name(hub)}, but {name(full)} already has degree {degree[full]}.",
        path=start.state.path(*wanted),
        edges=pointers([wanted], "rejected"),
    ).casting({hub: _TOO_BUSY, full: _FULL})
    helping = _cycle(start, helper).casting({full: _FULL} | dict.fromkeys(helper, _ROOM))
    first, second = run.every(ev.Swapped)
    first = traded(first, "Make room").casting({hub: _TOO_BUSY, full: _ROOM})
    second = traded(second, "Use the room").casting(dict.fromkeys([hub, full], _FULL))
    asking = start.saying(f"{name(hub)} is too busy", "Which dashed edge should come in first?").casting(
        {hub: _TOO_BUSY}
    )
    return Chapter(
        [start, blocked, helping, first, second],
        [
            Passage(
                f"Only {edge(wanted)} could relieve {name(hub)}, but {name(full)} is **full**: at degree "
                f"{degree[full]}, one more edge would make it as busy as {name(hub)} is now. We would only move the "
                "problem.",
                "Show the blocked edge",
                blocked,
            ),
            Passage(
                f"So relieve {name(full)} first. The cycle of {edge(helper)} passes it, and both ends have room. This "
                f"swap does nothing for Δ, which stays {first.state.delta}, but it makes room.",
                "Make room",
                first,
            ),
            Passage(
                f"Now {edge(wanted)} can come in. {name(full)} is back at degree {second.state.degree[full]}, and Δ "
                f"falls to {second.state.delta}. A method that takes only swaps that help at once would have given up.",
                f"Relieve {name(hub)}",
                second,
            ),
        ],
        lead=f"The corner grows: {name(full)} has two new neighbours. Mind that a swap loads the ends of the new edge.",
        task=ClickTask(
            f"Get Δ down to {second.state.delta} by clicking dashed edges to add, one after the other. No other vertex "
            f"may ever reach degree {start.state.delta}. We drop the right edge for you.",
            asking,
            swaps_in_order(asking, [first, second], start.state.delta - 1),
        ),
    )


def _cycle(at: Step, ends: Edge) -> Step:
    path = at.state.path(*ends)
    text = f"The tree path {'–'.join(map(name, path))} and the dashed edge {edge(ends)} together form a cycle."
    return at.saying(f"The cycle of {edge(ends)}", text, line="cycle", path=path, edges=pointers([ends], "candidate"))
