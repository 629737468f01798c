"""Chapters on what one round does: layers, the search, and why the next round goes deeper."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.steps import Steps
from mdst.trace.wording import count, edge, name, names


def layers() -> Chapter:
    run = Steps.of_sample("length-3")
    top, second, third = run.every(ev.LayerBuilt)
    split, found = run.first(ev.ComponentsFound), run.first(ev.CandidatesFound)
    (w, z), (candidate,) = third.event.edges[0], found.event.edges
    return Chapter(
        run.between(top, found),
        [
            Passage(
                "How is a sequence found? Each **round** of a run starts by sorting vertices into **layers**. Layer "
                f"**B_0** is S_k. Take it out, and T falls into {max(split.event.component) + 1} shaded "
                "**components**. An edge between two of them closes a cycle through B_0, so it could relieve B_0.",
                "Show the components",
                split,
            ),
            Passage(
                f"The only such edge, {edge(second.event.edges[0])}, has a marked end. Marked vertices with an edge to "
                "an unmarked vertex of another component form the next layer, B_1: they could help if they had room. "
                "Take them out as well, and repeat for B_2.",
                "Show layer B_1",
                second,
            ),
            Passage(
                "Stop at the first edge between components with both ends unmarked: a candidate. **h** is the number "
                f"of the last layer, here {found.event.h}. The shortest sequences have h + 1 swaps, one for each "
                "layer.",
                "Show the candidate, arranged by layer",
                found,
                "layers",
            ),
        ],
        Question(
            "Show layer B_1, and go one step on. Which vertex will form B_2?",
            name(w),
            [name(z), name(candidate[0])],
            f"{name(w)} is marked, and {edge((w, z))} leads to an unmarked vertex of another component.",
        ),
    )


def search() -> Chapter:
    run = Steps.of_sample("dead-end")
    dead, tagged, end = run.first(ev.DeadEnd), run.first(ev.VertexTagged), run.first(ev.RoundEnded)
    entered = run.first(ev.SearchEntered)
    earlier, blocked = run.first(ev.SequenceFound), tagged.event.vertex
    detour = run.between(tagged, end).first(ev.VertexPicked).event.vertex
    return Chapter(
        run.between(run.first(ev.LayerBuilt), end),
        [
            Passage(
                f"The search works back from a candidate to B_0. Follow the tree path of {edge(entered.event.edge)} to "
                "a vertex of the last layer. Take an edge that put that vertex in its layer, follow that edge's path "
                "to the layer before, and so on. On reaching B_0, make the swaps.",
                "Show the first sequence",
                earlier,
            ),
            Passage(
                f"The same layers serve the next candidate, but some routes are now used up. {edge(dead.event.edge)} "
                f"leads only to {name(earlier.event.w0)}, which is already below k. The search backs up.",
                "Show the dead end",
                dead,
            ),
            Passage(
                f"{name(blocked)} has nothing else to offer, so it is **tagged** (✕), like "
                f"{name(earlier.event.w0)} before it and every edge once tried. Searches skip what is tagged, which "
                "keeps a round fast. A mark says “no room” and lasts a run. A tag "
                "says “no way through” and lasts a round.",
                "Show the tag",
                tagged,
            ),
        ],
        Question(
            f"After tagging {name(blocked)}, which vertex does the search try? Guess, then step on.",
            name(detour),
            [name(v) for v in run.first(ev.LayerBuilt, index=1).event.vertices if v != detour],
            f"{name(detour)} is the other vertex of B_1 on the candidate's tree path, and it is not tagged.",
        ),
    )


def h_grows() -> Chapter:
    run = Steps.of_sample("h-grows")
    ends, deepest = run.every(ev.RoundEnded), run.every(ev.CandidatesFound)
    first, last = ends[0], ends[-1]
    left = first.state.with_degree_at_least(run.first(ev.ChoseK).event.k)
    return Chapter(
        run.only(ev.LayerBuilt, ev.CandidatesFound, ev.SequenceFound, ev.Swapped, ev.RoundEnded),
        [
            Passage(
                "A round goes on until no candidate helps. Here the first round applies "
                f"{count(first.event.sequences, 'sequence')} of length {first.event.h + 1}, "
                f"and leaves {names(left)} in S_k.",
                "Show the end of the first round",
                first,
            ),
            Passage(
                "No sequence that short can appear again. A sequence needs edges that join different components and "
                "have unmarked ends, but swaps only merge components, and marks only spread. So the next round's "
                f"layers go deeper: here h is {', then '.join(str(step.event.h) for step in ends)}.",
                "Show the last round's layers",
                deepest[-1],
                "layers",
            ),
            Passage(
                "If you know maximum flow, this is Dinitz's **blocking flow**: build layers, use up all the shortest "
                "routes, repeat. One set of layers pays for many improvements. The paper calls the whole run, from "
                "marking to the last round, **AugSeqDegRed**(k): degree reduction by augmenting sequences."
            ),
        ],
        Question(
            "Step to the end. If one more round were needed, what is the least length that its sequences could have?",
            str(last.event.h + 2),
            near(last.event.h + 2, below=2),
            f"The last round had h = {last.event.h}, and used up the sequences of length {last.event.h + 1}.",
        ),
    )
