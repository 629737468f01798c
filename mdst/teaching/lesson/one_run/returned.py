"""Lemmas 6 and 7: the layers make AugDFS keep rules that it never checks."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.one_run.definitions import earliest_layer, unmarked
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_vertex
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import edge, name


def write() -> Chapter:
    run = run_on("chain")
    found = run.first(ev.SequenceFound)
    w0, w2 = found.event.w0, found.event.edges[1][0]
    start = at_level(found, None).saying(
        f"{name(w2)} is in B_2",
        f"The search takes its edge 2 from {name(w2)}, so that edge's path must not pass {name(w0)}.",
        rings={w0: "w_0", w2: "w_2"},
    )
    paths = [_reach(found, i) for i in range(len(found.event.edges), 0, -1)]
    disjoint = _disjoint(found)
    return Chapter(
        [*paths, disjoint],
        [
            Passage(
                "An edge that would break the rule moves its end to an earlier layer, so the search cannot pick it "
                "here. That is Lemma 7: w_i is in B_i, and by Corollary 5 no edge after i + 1 reaches back that far."
                "$$w_i ∉ ρ(w_(i+2), z_(i+2)) ∪ ρ(w_(i+3), z_(i+3)) ∪ …$$",
                "Step through the paths",
                paths[0],
            ),
            Passage(
                "Nor do two edges share a vertex, which is Lemma 6. The w_i differ because their layers do. At level "
                "i − 1, edge i leads out of the component of w_i, to z_i. The later edges stay inside it, since their "
                "paths avoid the layers taken out. So whatever the search returns, Lemma 3 can use.",
                "Show it for z_1",
                disjoint,
            ),
            Passage(
                "Its search returns at i = 1 without looking. But B_0 is only what S_k was when the round began, so "
                "w_0 may need no relief any more. Our repair: tag a vertex of B_0 once it falls below k, and return "
                "only if the path has an untagged one.",
                folded="A gap in the paper, and our repair",
            ),
        ],
        lead="Lemma 3 needs edges that share no vertex, and paths that miss the earlier w_i. Yet the search, "
        "**AugDFS**, checks neither: it only climbs from layer to layer. Why is that enough?",
        task=ClickTask(
            f"Give {name(w2)} one more edge, and build the layers anew. Click an end for that edge which puts "
            f"{name(w2)} in a different layer.",
            start,
            on_each_vertex(start, lambda z: _joining(start, w2, z)),
        ),
    )


def _joining(start: Step, w: int, z: int) -> Response:
    state, own = start.state, int(start.state.layer[w])
    if z == w or z in state.graph.neighbours(w):
        why = "cannot be both ends" if z == w else f"has an edge to {name(w)} already"
        return Response(start.saying("That is no new edge", f"{name(z)} {why}.", rings=rings([w, z])))
    if not unmarked(state, z):
        text = f"Only an edge to an unmarked vertex puts {name(w)} in a layer, and {name(z)} has no room."
        return Response(start.saying(f"{name(w)} stays in B_{own}", text, rings=rings([w, z])))
    path, earliest = state.path(w, z), earliest_layer(state, (w, z))
    moves = earliest + 1 < own
    if moves:
        title = f"{name(w)} would be in B_{earliest + 1}"
        text = f"The path of {edge((w, z))} passes w_0, so it crosses at level 0. It could be edge 1, but never edge 2."
    else:
        title, text = (
            f"{name(w)} stays in B_{own}",
            f"The path of {edge((w, z))} misses B_0, so it does not cross at level 0.",
        )
    return Response(at_level(start, 0).saying(title, text, path=path, rings=rings([w, z])), right=moves)


def _reach(found: Step[ev.SequenceFound], i: int) -> Step:
    chain = found.event.edges
    ends, relieved = chain[i - 1], [found.event.w0, *(w for w, _ in chain)]
    path = found.state.path(*ends)
    assert [w for w in relieved[:i] if w in path] == [relieved[i - 1]]
    missed = " and ".join(f"w_{earlier}" for earlier in range(i - 1))
    return at_level(found, None).saying(
        f"Edge {i} reaches back to B_{earliest_layer(found.state, ends)}",
        f"The path of {edge(ends)} passes w_{i - 1}" + (f", and misses {missed}." if missed else ", which is in S_k."),
        path=path,
        edges=pointers([ends], "numbered", str(i)),
        rings={w: f"w_{number}" for number, w in enumerate(relieved[: len(chain)])},
    )


def _disjoint(found: Step[ev.SequenceFound]) -> Step:
    shown, ((w1, z1), *later) = at_level(found, 0), found.event.edges
    component = shown.state.components()
    assert {component[end] for ends in later for end in ends} == {component[w1]} != {component[z1]}
    return shown.saying(
        "No vertex is used twice",
        f"At level 0, z_1 = {name(z1)} lies outside the component that holds w_1 and all the later edges.",
        edges=found.narration.edges,
        rings={w1: "w_1", z1: "z_1"},
    )
