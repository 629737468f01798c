"""Chapters on what one round does: layers, the search, and why the next round goes deeper."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.model import THREE_SWAPS, WHOLE, run_on
from mdst.teaching.lesson.basics.procedures import LAYERING, RUN, SEARCH, following
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.steps import Step, snapshot
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge, on_each_vertex
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import count, edge, name
from mdst.view.story.scene import Role


def layers() -> Chapter:
    run = run_on(THREE_SWAPS)
    top, second, third = run.every(ev.LayerBuilt)
    split, found = run.first(ev.ComponentsFound), run.first(ev.CandidatesFound)
    again = run.first(ev.ComponentsFound, level=1)
    taught = following(LAYERING, map(_focused, run.between(top, found)))
    return Chapter(
        taught,
        [
            Passage(
                f"Why does this work? An edge between two components, such as {edge(second.event.edges[0])}, closes a "
                "cycle through a vertex that was taken out, so it could relieve that vertex. If one end is marked, "
                "that end needs relief first, and so it joins the next layer.",
                "Show layer B_1",
                taught.first(ev.LayerBuilt, index=1),
            ),
            Passage(
                "Stop at the first edge between components with both ends unmarked: a candidate. **h** is the number "
                f"of the last layer, here {found.event.h}. The shortest sequences have h + 1 swaps, one for each "
                "layer.",
                "Show the candidate",
                taught[-1],
            ),
        ],
        lead="You found that chain by eye. To find it by rule, each "
        "**round** of a run sorts vertices into **layers**. Layer **B_0** is S_k. Take it out, and T falls into "
        "shaded **components**. The marked vertices with an edge to an unmarked vertex of another component form "
        "B_1. Take those out too, and repeat.",
        task=ClickTask(
            "Click the vertex that forms B_1, and then the one that forms B_2.",
            split,
            on_each_vertex(
                split,
                lambda first: (
                    Response(again, then=on_each_vertex(again, lambda vertex: _next_layer(again, third, vertex)))
                    if first in second.event.vertices
                    else _next_layer(split, second, first)
                ),
            ),
        ),
    )


def _next_layer(at: Step, built: Step[ev.LayerBuilt], vertex: int) -> Response:
    if vertex in built.event.vertices:
        return Response(built, right=True)
    state, own = at.state, []
    if state.layer[vertex] >= 0:
        why = f"is in B_{state.layer[vertex]} already"
    elif not state.marked[vertex]:
        why = "is unmarked. It has room, so it needs no help"
    else:
        own = [(vertex, other) for other in state.graph.neighbours(vertex).tolist() if not at.has_edge((vertex, other))]
        why = "is marked, but has no edge to an unmarked vertex of another component"
    text = f"{name(vertex)} {why}."
    return Response(
        at.saying(f"Not in B_{built.event.index}", text, edges=pointers(own, "rejected"), rings=rings([vertex]))
    )


def search() -> Chapter:
    run = run_on(WHOLE)
    tagged, earlier = run.first(ev.VertexTagged), run.first(ev.SequenceFound)
    end, blocked = run.every(ev.SequenceFound)[1], tagged.event.vertex
    told = run.between(run[0], end).only(
        ev.SearchEntered, ev.VertexPicked, ev.SequenceFound, ev.DeadEnd, ev.VertexTagged
    )
    taught = following(SEARCH, map(_focused, told))
    dead = taught.first(ev.DeadEnd)
    detour, candidate = run.between(tagged, end).first(ev.VertexPicked), tagged.state.calls[2]
    path, trying = tagged.state.path(*candidate), pointers([candidate], "candidate")
    text = f"Its tree path is yellow. The way through {name(blocked)} has failed."
    start = _unshaded(tagged).without_notes().saying(f"Searching from {edge(candidate)}", text, path=path, edges=trying)

    def respond(vertex: int) -> Response:
        if vertex == detour.event.vertex:
            return Response(_unshaded(detour), right=True)
        if vertex not in path:
            why = f"is not on the cycle of {edge(candidate)}, so that edge cannot relieve it"
        elif vertex == blocked:
            why = f"has been tried, and its one edge led only to {name(earlier.event.w0)}, which needs no more relief"
        else:
            why = "is in no layer, so relieving it would make room for nothing"
        return Response(
            start.saying("No way through", f"{name(vertex)} {why}.", path=path, edges=trying, rings=rings([vertex]))
        )

    return Chapter(
        taught,
        [
            Passage(
                "The paper calls this depth-first search **AugDFS**. Earlier in the round it got from another "
                f"candidate to {name(earlier.event.w0)}, and those swaps were made at once.",
                "Show the first sequence",
                taught.first(ev.SequenceFound),
            ),
            Passage(
                f"The same layers serve the next candidate, but {edge(dead.event.edge)} leads only to "
                f"{name(earlier.event.w0)}, which is now below k. So we back up. This dead end is our repair: the "
                "paper's AugDFS accepts any edge that reaches B_0, and would make swaps here that relieve "
                "nobody in S_k.",
                "Show the dead end",
                dead,
            ),
            Passage(
                f"{name(blocked)} has nothing else to offer, so it is **tagged** (×), as is every edge once tried. "
                "Searches skip what is tagged, which keeps a round fast. A mark says “no room” and lasts a run. A tag "
                "says “no way through” and lasts a round.",
                "Show the tag",
                taught.first(ev.VertexTagged),
            ),
        ],
        lead="Now the whole network, with your corner on the right. A search follows a candidate's tree path to a "
        "vertex of the last layer, takes an edge that put it there, and so on back to B_0. "
        "A × means “no way through”.",
        task=ClickTask("Click the vertex that the search should try now.", start, on_each_vertex(start, respond)),
    )


def _unshaded(step: Step) -> Step:
    state = snapshot(step.state)
    state.level = None
    return replace(step, state=state)


def _focused(step: Step) -> Step:
    """Keeps to what the caption is about: a sequence without its symbols, and candidates with their layers."""
    if isinstance(step.event, ev.SequenceFound):
        step = replace(step, narration=replace(step.narration, rings=rings([step.event.w0])))
    if isinstance(step.event, ev.CandidatesFound):
        layered = [(vertex, layer) for vertex, layer in enumerate(step.state.layer.tolist()) if layer >= 0]
        step = step.casting({vertex: Role("marked" if layer else "high") for vertex, layer in layered})
    return step if "component" in step.narration.text else _unshaded(step)


def h_grows() -> Chapter:
    run = run_on(WHOLE)
    first, last = run.every(ev.RoundEnded)
    told = run.only(ev.LayerBuilt, ev.CandidatesFound, ev.SequenceFound, ev.Swapped, ev.RoundEnded)
    taught = following(RUN, map(_focused, told))
    layered, deepest = taught.every(ev.CandidatesFound)
    return Chapter(
        taught,
        [
            Passage(
                f"The first round built its layers once, and they served {count(first.event.sequences, 'sequence')}: "
                f"Δ fell from {layered.state.delta} to {first.state.delta}. One set of layers pays for many "
                "improvements.",
                "Show that round's candidates",
                layered,
            ),
            Passage(
                "The round used up every sequence that short, and none can appear again: swaps only merge components "
                "and marks only spread, so no edge becomes useful that was not before. The next round must go deeper. "
                f"Here h = {last.event.h}, and it finds the chain that you know.",
                "Show the next round's candidate",
                deepest,
            ),
            Passage(
                "If you know maximum flow, this is Dinitz's **blocking flow**: build layers, use up all the shortest "
                "routes, repeat. The paper calls the whole run, from marking to the last round, **AugSeqDegRed**(k): "
                "degree reduction by augmenting sequences. It also stops at a limit on h, so there are few rounds."
            ),
        ],
        Question(
            "If a third round were needed, what is the least length that its sequences could have?",
            str(last.event.h + 2),
            near(last.event.h + 2, below=2),
            f"The second round had h = {last.event.h}, and used up the sequences of length {last.event.h + 1}.",
        ),
        f"A round goes on until no candidate helps. This one had h = {first.event.h}, and has just ended.",
        _what_is_left(first, run.between(first, last).every(ev.SequenceFound)),
    )


def _what_is_left(ended: Step[ev.RoundEnded], sequences: list[Step[ev.SequenceFound]]) -> ClickTask:
    state, hub = ended.state, sequences[0].event.w0
    start = ended.without_layers().saying(
        "End of the first round",
        f"It applied {count(ended.event.sequences, 'sequence')} of {ended.event.h + 1} swaps each. "
        f"{name(hub)} is still in S_k.",
    )

    def respond(ends: Edge) -> Response:
        if start.has_edge(ends):
            return already_in_tree(start, ends)
        for found in sequences:
            if set(ends) == set(found.event.edges[-1]):
                text = (
                    f"{edge(ends)} cannot relieve {name(hub)} itself, but it makes room for "
                    f"{edge(found.event.edges[-2])}. The chain is longer than any of the last round."
                )
                title = f"A sequence of {len(found.event.edges)} swaps"
                return Response(
                    start.saying(title, text, path=state.path(*ends), edges=found.narration.edges), right=True
                )
        busy = next(end for end in ends if state.marked[end] or state.layer[end] == 0)
        text = f"{name(busy)} is {'marked' if state.marked[busy] else 'in S_k'}, so {edge(ends)} cannot come in now."
        return Response(start.saying("No room", text, edges=pointers([ends], "rejected"), rings=rings([busy])))

    return ClickTask(
        f"Click the edge that you would add first to relieve {name(hub)} again.", start, on_each_edge(start, respond)
    )
