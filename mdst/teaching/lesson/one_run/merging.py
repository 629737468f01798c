"""Union-find: the solver's own sets at each level, as a round goes on."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Meter
from mdst.teaching.lesson.one_run.probe import Inside, look_inside
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import Pointer, pointers
from mdst.trace.wording import edge, name


def write() -> Chapter:
    run = run_on("two-chains")
    inside, found, swaps = look_inside(run), run.first(ev.SequenceFound), run.every(ev.Swapped)
    h, coming, first = found.state.h or 0, swaps[0].event.added, inside[found]

    def showing(step: Step, level: int, title: str, text: str, pointed: list[Pointer]) -> Step:
        roles = {vertex: f"set {number}" for vertex, number in inside[step].sets[level].items()}
        shown = at_level(step, level).saying(title, text, edges=pointed, rings=roles)
        # Shaded components carry numbers of their own, which would be taken for the sets'.
        return replace(shown, shaded=(), meters=_meters(inside[step], first))

    def merged(swap: Step[ev.Swapped]) -> Step:
        (u, v), level = swap.event.added, int(swap.state.layer[swap.event.removed[0]])
        text = (
            f"{edge((u, v))} came in, so {name(u)} and {name(v)} now share set {inside[swap].sets[level][u]}. "
            "No other level changes."
        )
        return showing(swap, level, f"A union at level {level}", text, pointers([(u, v)], "added", "+"))

    waiting = pointers([coming], "candidate")
    start = showing(
        found,
        h,
        f"The sets of level {h}",
        f"{edge(coming)} is about to come in. In place of shading, the ends of each crossing edge show their set.",
        waiting,
    )

    def respond(ends: Edge) -> Response:
        if start.has_edge(ends):
            return already_in_tree(start, ends)
        (u, v), after = ends, inside[swaps[0]].sets[h]
        if set(ends) == set(coming):
            return Response(showing(found, h, "That is the new edge itself", "Pick another dashed edge.", waiting))
        if u not in after or v not in after:
            text = f"{edge(ends)} has an end in a layer, so it does not cross at level {h} even now."
            return Response(showing(found, h, "Not at this level", text, waiting + pointers([ends], "rejected")))
        same = after[u] == after[v]
        text = f"After the swap, find puts {name(u)} in set {after[u]}, and {name(v)} in set {after[v]}."
        pointed = pointers([coming], "added", "+") + pointers([ends], "rejected" if same else "candidate")
        return Response(showing(swaps[0], h, "One set: skip it" if same else "It still crosses", text, pointed), same)

    unions = [merged(swap) for swap in swaps]
    return Chapter(
        [start, *unions],
        [
            Passage(
                "One union has settled every edge between those two components, without visiting any of them. That "
                "is enough only because components never split, as the proof of Lemma 4 showed.",
                "Show the union",
                unions[0],
            ),
            Passage(
                "Edge i of a sequence crosses at level i − 1 and at no other, so each swap is one union at one level. "
                "The sets are read from our solver, which keeps a union-find for each level. We show those that "
                "had a crossing edge when the round began.",
                "Show the next swap, then step on",
                unions[1],
            ),
            Passage(
                "A find or a union takes **O**(**α**(n)) time, where O hides a constant factor and α is at most 4 for "
                "any graph that can be stored. That is an **amortised** cost: an average over all operations from the "
                "start. One saving is ours: when a candidate fails, we unite its two sets as well, since any other "
                "edge between them would fail too.",
                "Show the round's end",
                unions[-1],
            ),
        ],
        lead="Now for speed. The search keeps asking whether an edge still crosses, and shading T afresh after each "
        "swap would be far too slow. A **union-find** keeps each component as a set: find names a vertex's set, and "
        "union merges two.",
        task=ClickTask(
            f"{edge(coming)} comes in. Click another edge that stops crossing at level {h} because of it.",
            start,
            on_each_edge(start, respond),
        ),
    )


def _meters(now: Inside, first: Inside) -> list[Meter]:
    counts = [[len(set(sets.values())) for sets in inside.sets] for inside in (now, first)]
    return [
        Meter(f"Sets shown at level {level}", f"{left} of {at_first}", left / max(counts[1]))
        for level, (left, at_first) in enumerate(zip(*counts, strict=True))
    ]
