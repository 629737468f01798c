"""Union-find: the solver's own sets at each level, as a round goes on."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.one_run.probe import look_inside
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import Pointer, pointers
from mdst.trace.wording import edge, name


def write() -> Chapter:
    run = run_on("chain")
    inside, found, swaps = look_inside(run), run.first(ev.SequenceFound), run.every(ev.Swapped)
    h, coming = found.state.h or 0, swaps[0].event.added

    def showing(step: Step, level: int, title: str, text: str, pointed: list[Pointer]) -> Step:
        roles = {vertex: f"set {number}" for vertex, number in inside[step].sets[level].items()}
        shown = at_level(step, level).saying(title, text, edges=pointed, rings=roles)
        # Shaded components carry numbers of their own, which would be taken for the sets'.
        return replace(shown, shaded=())

    def merged(swap: Step[ev.Swapped]) -> Step:
        (u, v), level = swap.event.added, int(swap.state.layer[swap.event.removed[0]])
        text = f"{edge((u, v))} came in, so {name(u)} and {name(v)} now share set {inside[swap].sets[level][u]}."
        return showing(swap, level, f"A union at level {level}", text, pointers([(u, v)], "added", "+"))

    waiting = pointers([coming], "candidate")
    start = showing(
        found,
        h,
        f"The sets of level {h}",
        f"{edge(coming)} is about to come in. The ends of each crossing edge show their set.",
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
                "One union settles every edge between two components, without visiting any. It needs no undoing, "
                "because components never split (Lemma 4). Edge i crosses at level i − 1 only, so with one union-find "
                "for each level, a swap is one union.",
                "Step through the unions",
                unions[0],
            ),
            Passage(
                "A find or a union takes all but constant **amortised** time, that is, on average over a long series:"
                "$$O(α(n))$$"
                "Here **α**(n) is at most 4 for any graph that can be stored."
            ),
            Passage(
                "When a candidate fails, our solver unites its two sets as well, since any other edge between them "
                "would fail too. The sets in the figure are read from the solver.",
                folded="A saving of ours",
            ),
        ],
        lead="The search keeps asking whether an edge still crosses. A **union-find** answers without a look at T. It "
        "keeps each component as a set: find names a vertex's set, and union merges two.",
        task=ClickTask(
            f"{edge(coming)} comes in. Click another edge that stops crossing at level {h} because of it.",
            start,
            on_each_edge(start, respond),
        ),
    )
