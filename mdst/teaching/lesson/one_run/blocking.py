"""Lemma 4 and Corollary 5: what stays true of the layers all through a round."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Meter, side_by_side
from mdst.teaching.lesson.one_run.definitions import crossing_edges, unblocked_edges
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import count, edge, edges, name


def write() -> Chapter:
    run = run_on("two-chains")
    layered, swaps = run.first(ev.CandidatesFound), run.every(ev.Swapped)
    moments = [_told(layered, "Just after layering")]
    moments += [_told(swap, f"After swap {done} of {len(swaps)}") for done, swap in enumerate(swaps, 1)]
    found = run.first(ev.SequenceFound)
    coming = found.event.edges[-1]
    start = _measured(
        at_level(layered, 0).saying(
            f"Level 0: {edge(coming)} is about to come in",
            "Each dash-dotted edge crosses between shaded components, and has an end in B_1.",
            edges=pointers(crossing_edges(at_level(layered, 0).state), "layer") + pointers([coming], "candidate"),
        )
    )
    return Chapter(
        moments,
        [
            Passage(
                "Lemma 4: the property holds at every level below h, all through the round. It holds at first because "
                "that is how the layers were chosen. To break it, an edge would have to start crossing, so a mark "
                "would have to go or a component split. Marks never go.",
                "Show the round, then step through it",
                moments[0],
            ),
            Passage(
                "Nor does a swap split anything. It drops an edge at some layer i. From level i on, that edge lay in "
                "no component. At lower levels the whole cycle lies inside one component, which stays connected. "
                "(The paper states the lemma from level 1, but needs level 0 too, and the same proof gives it.)",
                "Show the round's end",
                moments[-1],
            ),
            Passage(
                "Corollary 5 is why the cycle lies inside. Take a crossing edge from layer i to an unmarked vertex. "
                "Its path meets no layer before i − 1. If it did, the edge would cross at a lower level, and Lemma 4 "
                "would put its end in an earlier layer. The same goes for a candidate, with h + 1 for i.",
                "Show such a path",
                _path_of(found, 2),
            ),
        ],
        lead="T without the layers 0 to i is **level** i. A **crossing edge** joins two of a level's components and "
        "has an unmarked end. The **blocking property** says that below level h its other end is in layer i + 1, "
        "so no sequence "
        "can skip a layer. But the layers are built only once a round, while T keeps changing.",
        task=ClickTask(
            f"Add {edge(coming)}, but cheat: you may drop any tree edge. Click one that breaks the property.",
            start,
            on_each_edge(start, lambda dropped: _dropping(start, coming, dropped)),
        ),
    )


def _dropping(start: Step, coming: Edge, dropped: Edge) -> Response:
    if not start.has_edge(dropped):
        text = f"{edge(dropped)} is not in T, so it cannot be dropped. Pick a solid edge."
        return Response(_measured(start.saying("Not a tree edge", text, edges=start.narration.edges)))
    after, cycle = start.toggling(coming, dropped), start.state.path(*coming)
    broken = unblocked_edges(after.state)
    if broken:
        title = "The property is broken"
        text = (
            f"{edge(dropped)} was off the cycle, so a component split. Now {edges(broken)} can cross with no end in "
            "B_1. No real swap does that."
        )
    elif set(dropped) <= set(cycle):
        title, text = "It still holds", f"{edge(dropped)} is on the new edge's cycle, so its component stays connected."
    elif 0 in start.state.layer[list(dropped)]:
        title, text = "It still holds", f"{edge(dropped)} touches B_0, so it lay in no component, and none has split."
    else:
        title, text = "It holds, by luck", "A component split, but each new crossing edge happens to end in B_1."
    pointed = pointers([coming], "added", "+") + pointers([dropped], "removed", "−")
    pointed += pointers([ends for ends in broken if ends != dropped], "rejected")
    return Response(_measured(after.saying(title, text, path=cycle, edges=pointed)), right=bool(broken))


def _measured(step: Step) -> Step:
    crossing, broken = len(crossing_edges(step.state)), len(unblocked_edges(step.state))
    whole, part = side_by_side(("Crossing edges", crossing), ("… with an end in B_1", crossing - broken), bound=0)
    return replace(step, meters=[whole, part._replace(tone="bad" if broken else "good")])


def _told(step: Step, title: str) -> Step:
    """Both levels' counts, over the level that has just changed."""
    levels = [at_level(step, level) for level in range(step.state.h or 0)]
    meters = []
    for level, seen in enumerate(levels):
        crossing, broken = len(crossing_edges(seen.state)), len(unblocked_edges(seen.state))
        label, value = f"Level {level}: crossing edges that end in B_{level + 1}", f"{crossing - broken} of {crossing}"
        meters.append(Meter(label, value, None, "bad" if broken else "good"))
    swap = step.event if isinstance(step.event, ev.Swapped) else None
    shown = levels[min(int(step.state.layer[swap.removed[0]]), len(levels) - 1) if swap else 0]
    pointed = pointers(crossing_edges(shown.state), "layer")
    text = f"Level {shown.state.level} is shaded. It has {count(len(pointed), 'crossing edge')}."
    if swap:
        text = f"{edge(swap.added)} came in and {edge(swap.removed)} went out. {text}"
        pointed += pointers([swap.added], "added", "+")
    return replace(shown.saying(title, text, edges=pointed), meters=meters)


def _path_of(found: Step[ev.SequenceFound], i: int) -> Step:
    w, z = found.event.edges[i - 1]
    path = found.state.path(w, z)
    lowest = min(layer for layer in found.state.layer[path].tolist() if layer >= 0)
    text = f"{name(w)} is in B_{i}. The path of {edge((w, z))} reaches B_{lowest}, and stays inside one component."
    shown = at_level(found, i - 2).saying(
        f"Corollary 5, at level {i - 2}", text, path=path, edges=pointers([(w, z)], "layer"), rings=rings([w])
    )
    return replace(
        shown, meters=side_by_side(("Earliest layer on the path", lowest), ("At least i − 1", i - 1), bound=1)
    )
