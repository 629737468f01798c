"""Lemma 4 and Corollary 5, by induction over the swaps of a round."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.one_run.definitions import crossing_edges, earliest_layer, unblocked_edges
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import Pointer, pointers, rings
from mdst.trace.wording import edge, edges, name


def write() -> Chapter:
    run = run_on("chain")
    layered, swaps = run.first(ev.CandidatesFound), run.every(ev.Swapped)
    coming = swaps[0].event.added
    target = layered.event.edges[-1]
    start = _checked(layered, f"{edge(coming)} is about to come in", pointers([coming], "candidate"))
    moments = [_checked(layered, "Before the first swap"), *map(_after, swaps)]
    return Chapter(
        moments,
        [
            Passage(
                "You had to drop an edge that is not on the cycle, as no real swap does. Lemma 4: the property lasts "
                "all round, by induction over the swaps. It holds before the first. Marks never go, so only a "
                "component that splits could break it.",
                "Step through the round",
                moments[0],
            ),
            Passage(
                "Suppose it holds now, and edge i comes in. Its ends are in no layer before B_i, so it crosses at no "
                "level below i − 1. That is Corollary 5: its path reaches back one layer only."
                "$$ρ(w_i, z_i) ∩ (B_0 ∪ … ∪ B_(i−2)) = ∅$$",
                "Show such a path",
                _path_of(swaps[0], swaps[1].event.added),
            ),
            Passage(
                "The swap drops an edge at a vertex of B_(i−1). From level i − 1 up, that edge was in no component. "
                "Below, the whole cycle lies in one, which stays connected. Nothing splits, so the property holds "
                "for the next swap.",
                "Make that swap",
                moments[2],
            ),
            Passage(
                "It states Lemma 4 from level 1, but needs level 0 too. It also takes for granted that no component "
                "splits, which is what the induction shows.",
                folded="What the paper leaves unsaid",
            ),
        ],
        lead="Do the layers survive swaps? Call **level** i the tree without layers 0 to i. A **crossing edge** "
        "goes from an unmarked vertex to another component. The **blocking property**: for i < h, it ends in "
        "B_(i+1).",
        task=ClickTask(
            f"Break it. {edge(coming)} comes in, and you may drop any tree edge. Which one makes {edge(target)} cross "
            "at level 0?",
            start,
            on_each_edge(start, lambda dropped: _dropping(start, coming, dropped, target)),
        ),
    )


def _dropping(start: Step, coming: Edge, dropped: Edge, target: Edge) -> Response:
    if not start.has_edge(dropped):
        text = f"{edge(dropped)} is not in T, so it cannot be dropped. Pick a solid edge."
        return Response(start.saying("Not a tree edge", text, edges=start.narration.edges))
    after, cycle = start.toggling(coming, dropped), start.state.path(*coming)
    right = set(target) in map(set, unblocked_edges(after.state))
    pointed = pointers([coming], "added", "+") + pointers([dropped], "removed", "−")
    if right:
        title = "The property is broken"
        text = f"{edge(dropped)} was off the cycle, so a component split. {edge(target)} crosses, with no end in B_1."
        pointed += pointers([target], "rejected")
    elif set(dropped) <= set(cycle):
        title, text = "Nothing splits", f"{edge(dropped)} is on the cycle, so {edge(coming)} holds its ends together."
    else:
        title, text = f"{edge(target)} does not cross", f"{edge(dropped)} is not on the tree path of {edge(target)}."
    return Response(after.saying(title, text, path=cycle, edges=pointed), right)


def _checked(step: Step, title: str, pointed: Sequence[Pointer] = ()) -> Step:
    shown = at_level(step, 0)
    assert not unblocked_edges(shown.state)
    crossing = crossing_edges(shown.state)
    text = f"Crossing at level 0, with an end in B_1: {edges(crossing)}." if crossing else "No edge crosses at level 0."
    return shown.saying(title, text, edges=[*pointers(crossing, "layer"), *pointed])


def _after(swap: Step[ev.Swapped]) -> Step:
    added, removed = swap.event.added, swap.event.removed
    pointed = pointers([added], "added", "+") + pointers([removed], "removed", "−")
    return _checked(swap, f"{edge(added)} in, {edge(removed)} out", pointed)


def _path_of(at: Step, ends: Edge) -> Step:
    w = ends[0]
    i, path = int(at.state.layer[w]), at.state.path(*ends)
    shown = at_level(at, i - 2)
    assert len(set(shown.state.components()[path])) == 1
    return shown.saying(
        f"Edge {i} stays in one component of level {i - 2}",
        f"{name(w)} is in B_{i}, and the path of {edge(ends)} reaches back only to B_{earliest_layer(at.state, ends)}.",
        path=path,
        edges=pointers([ends], "numbered", str(i)),
        rings=rings([w]),
    )
