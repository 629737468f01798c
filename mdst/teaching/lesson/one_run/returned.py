"""Lemmas 6 and 7: AugDFS returns an augmenting sequence, given a check that the paper lacks."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Meter, side_by_side
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import edge, name


def write() -> Chapter:
    run = Steps.of_sample("dead-end")
    dead, applied = run.first(ev.DeadEnd), run.first(ev.SequenceApplied)
    candidate = dead.state.calls[2]
    start = at_level(applied, 0).saying(
        f"AugDFS(2) on {edge(candidate)}",
        "One sequence has been applied in this round. The next candidate's yellow path meets B_1 twice.",
        path=applied.state.path(*candidate),
        edges=pointers([candidate], "numbered", "2"),
    )
    start.state.tagged[:] = False  # the paper's search never tags B_0
    found = run_on("two-chains").first(ev.SequenceFound)
    return Chapter(
        run.between(applied, run.first(ev.RoundEnded)),
        [
            Passage(
                "Lemma 6: in what AugDFS returns, w_i is in layer i, the other ends are unmarked, and no two edges "
                "share a vertex. The w_i differ because their layers do. As for z_i: at level i − 1, all later edges "
                "lie in the component of w_i, by Corollary 5, and z_i was chosen outside it.",
                "Show it on a longer sequence",
                _disjoint(found),
            ),
            Passage(
                "Lemma 7: so it is an augmenting sequence. The search picked w_i on the path of edge i + 1. By "
                "Corollary 5 the path of any later edge stays out of layer i, which is the rule of Definition 2.",
                "Show each path's earliest layer",
                _earliest_layers(found),
            ),
            Passage(
                "You found the gap in that proof. It takes w_0 from B_0, but Definition 2 wants it in S_k, and B_0 is "
                "only what S_k was when the round began. The mend is ours, not the paper's: tag a vertex of B_0 once "
                "it falls below k, and at i = 1 return only if the path has an untagged one.",
                "Show our check at work",
                replace(dead, narration=replace(dead.narration, title="Our check at i = 1: a dead end")),
            ),
        ],
        lead="The paper's search is **AugDFS**(i), called on edge i. It picks a vertex of layer i − 1 on that edge's "
        "path, and calls itself on one of that vertex's crossing edges. At i = 1 it returns without looking.",
        task=ClickTask(
            "Be the referee. Click an edge 1 that this search could return, although the swaps would not lower d_k.",
            start,
            on_each_edge(start, lambda first: _returning(start, first, candidate)),
        ),
    )


def _returning(start: Step, first: Edge, candidate: Edge) -> Response:
    if start.has_edge(first):
        return already_in_tree(start, first)
    state, path = start.state, start.narration.path
    w1 = next((end for end in first if end in path and state.layer[end] == 1), None)
    if w1 is None:
        text = f"Edge 1 must start at a vertex of B_1 on the yellow path, and {edge(first)} does not."
        return Response(start.saying("The search never takes it", text, path=path, edges=start.narration.edges))
    w0 = next(vertex for vertex in state.path(*first) if state.layer[vertex] == 0)
    after = _swapping(_swapping(start, candidate, w1), first, w0)
    useless = after.state.d_k == state.d_k
    shown = start.saying(
        "Not an augmenting sequence" if useless else "That one is sound",
        f"{edge(first)} would relieve {name(w0)}, which has degree {state.degree[w0]}. "
        + ("It is still in B_0, but it has left S_k." if useless else "It is in S_k, so d_k would fall."),
        path=state.path(*first),
        edges=start.narration.edges + pointers([first], "numbered", "1"),
        rings={w0: "w_0", w1: "w_1"},
    )
    meters = side_by_side(("d_k after the swaps", after.state.d_k), ("d_k before", state.d_k), bound=1)
    return Response(replace(shown, shaded=(), meters=meters), right=useless)


def _swapping(at: Step, added: Edge, relieved: int) -> Step:
    path = at.state.path(*added)
    return at.toggling(added, (relieved, path[path.index(relieved) - 1]))


def _disjoint(found: Step[ev.SequenceFound]) -> Step:
    chain = found.event.edges
    ends = [end for ends in chain for end in ends]
    shown = at_level(found, 0).saying(
        "Lemma 6: no vertex is used twice",
        f"At level 0, z_1 = {name(chain[0][1])} lies outside the component that holds w_1 and all the later edges.",
        edges=found.narration.edges,
        rings=found.narration.rings,
    )
    return replace(
        shown, meters=side_by_side(("Different vertices", len(set(ends))), ("Ends of edges", len(ends)), bound=1)
    )


def _earliest_layers(found: Step[ev.SequenceFound]) -> Step:
    state, meters = found.state, []
    for i, ends in enumerate(found.event.edges, 1):
        earliest = min(layer for layer in state.layer[state.path(*ends)].tolist() if layer >= 0)
        meters.append(
            Meter(
                f"Edge {i}: earliest layer on its path", f"B_{earliest}", None, "good" if earliest == i - 1 else "bad"
            )
        )
    shown = found.saying(
        "Lemma 7: each path reaches just one layer back",
        f"So only edge 1 has w_0 = {name(found.event.w0)} on its path, and no edge after edge 2 has w_1.",
        edges=found.narration.edges,
        rings=rings([found.event.w0, found.event.edges[0][0]]),
    )
    return replace(shown, meters=meters)
