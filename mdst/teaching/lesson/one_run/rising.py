"""Lemma 8, and the limit on h."""

from __future__ import annotations

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.one_run.definitions import augmenting_sequences
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import Pointer, pointers
from mdst.trace.wording import edge, name, names


def write() -> Chapter:
    run = run_on("second-chance")
    layered, deeper = run.every(ev.CandidatesFound)
    gave_up, ended = run.first(ev.DeadEnd, i=layered.event.h + 1), run.first(ev.RoundEnded)
    failed, swap = gave_up.event.edge, run.between(gave_up, ended).first(ev.Swapped)
    path = gave_up.state.path(*failed)
    met = [vertex for vertex in path if gave_up.state.layer[vertex] >= 0]
    assert gave_up.state.tagged[met].all()
    assert ended.state.path(*failed) == path
    start = at_level(gave_up, None).saying(
        f"The candidate {edge(failed)} has failed",
        f"Its yellow path meets the layers only at {names(met)}, now tagged.",
        path=path,
        edges=pointers([failed], "rejected"),
    )
    kept = at_level(ended, None).saying(
        "The end of the round",
        f"T has changed, but the path of {edge(failed)} has not. Trying it again would be in vain.",
        path=path,
        edges=start.narration.edges,
    )
    first, second = _shortest(layered), _shortest(deeper)
    return Chapter(
        [first, start, kept, second],
        [
            Passage(
                "A swap cuts only at an untagged vertex of a layer. A failed candidate's path has none: by Corollary "
                "5 it meets only B_h, and the search tagged all it met there. So the path keeps its B_h vertices, "
                "and the candidate stays failed.",
                "Show the round's end",
                kept,
            ),
            Passage(
                "By Lemma 4, no sequence can skip a layer. So none is shorter than h + 1, and one of that length "
                "climbs the layers in order, as the search does. What is tagged has failed, and would again: "
                "components only merge, and marks only spread. "
                "Once every candidate has had its turn, none is left. That is Lemma 8:"
                "$${h}[next round] ≥ {h}[this round] + 1$$",
                "Show the next round",
                second,
            ),
            Passage(
                "A run stops when h reaches the following limit, which thus bounds its rounds too. That many layers "
                "will be enough for a lower bound on Δ*."
                "$$1 + log_(1+ε) n = O({log n}/{ε})$$"
            ),
        ],
        lead="A run is fast only if it has few rounds. But a round tries each candidate just once. Could a later swap "
        "change the path of one that failed, and leave a short sequence behind?",
        task=ClickTask(
            "The round goes on. Click a tree edge that its next swap could drop.",
            start,
            on_each_edge(start, lambda dropped: _dropping(start, swap, dropped)),
        ),
    )


def _dropping(start: Step, swap: Step[ev.Swapped], dropped: Edge) -> Response:
    state, added, relieved = start.state, swap.event.added, swap.event.removed[0]
    path, pointed = start.narration.path, start.narration.edges
    layered = [end for end in dropped if state.layer[end] >= 0]
    untagged = [end for end in layered if not state.tagged[end]]
    if not start.has_edge(dropped):
        why = "is not in T. Pick a solid edge"
    elif relieved in dropped and set(dropped) <= set(state.path(*added)):
        pointed = pointed + pointers([added], "added", "+") + pointers([dropped], "removed", "−")
        text = f"{edge(added)} relieves {name(relieved)}, which is untagged, and so not on the failed path."
        after = start.toggling(added, dropped).saying("The next swap", text, path=state.path(*added), edges=pointed)
        return Response(after, right=True)
    elif not layered:
        why = "has no end in a layer, so dropping it relieves nobody who needs it"
    elif not untagged:
        why = f"could relieve {names(layered)}, but the search skips what is tagged"
    elif last := [end for end in untagged if state.layer[end] == state.h]:
        why = f"is at {names(last)}, but on no candidate's cycle"
    else:
        why = f"is at {names(untagged)}, but a sequence's first swap is at the last layer"
    return Response(start.saying("Not that one", f"{edge(dropped)} {why}.", path=path, edges=pointed))


def _shortest(layered: Step[ev.CandidatesFound]) -> Step:
    shortest = min(augmenting_sequences(layered.state), key=len)
    pointed: list[Pointer] = [(u, v, "numbered", str(i)) for i, (u, v) in enumerate(shortest, 1)]
    text = f"Trying every augmenting sequence shows that the shortest has {len(shortest)} edges."
    path = layered.state.path(*shortest[0])
    return at_level(layered, None).saying(f"A round with h = {layered.event.h}", text, path=path, edges=pointed)
