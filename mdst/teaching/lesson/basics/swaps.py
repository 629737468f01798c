"""Chapters on the problem and on single swaps. Their figures show nothing but the tree."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.trying import already_in_tree, swaps_in_order
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import count, edge, name, names


def problem() -> Chapter:
    run = Steps.of_sample("star-to-path")
    start, last = _start(run), run.first(ev.Certified)
    graph, hub, delta = start.state.graph, start.state.with_degree_at_least(start.state.delta)[0], start.state.delta
    trades = [
        step.tree_only().saying(
            f"Δ = {step.state.delta}",
            f"{edge(step.event.added)} comes in and {edge(step.event.removed)} goes out.",
            edges=[(*step.event.added, "added", "+"), (*step.event.removed, "removed", "−")],
        )
        for step in run.every(ev.Swapped)
    ]
    best = last.event.degree
    end = last.tree_only().saying(f"Δ = Δ* = {best}", "T is now one path through every vertex. No tree does better.")
    return Chapter(
        [start, *trades, end],
        [
            Passage(
                f"Had {name(hub)} been given that cable too, it would carry all {delta}. We want to spread the load. "
                "**Δ*** is the lowest Δ that any spanning tree of the graph has.",
                "Show the worst tree",
                start,
            ),
            Passage(
                f"Here Δ* = {best}: the tree can be a single path. Nothing beats a path, since Δ = 1 would only pair "
                "vertices off.",
                "Show the best tree",
                end,
            ),
            Passage(
                f"That is also why the problem is hard. Δ* = {best} exactly when the graph has a path through all its "
                "vertices, and finding that out is **NP-hard**: "
                "no fast method is known, and few expect one. So we settle for getting close to Δ*, "
                "quickly. This lesson shows how a paper by Duan, He and Zhang does it."
            ),
        ],
        Question(
            f"The worst tree has {start.state.tree.sum()} edges. How many has the best?",
            str(end.state.tree.sum()),
            [str(best), str(graph.m)],
            "Every spanning tree has one edge fewer than it has vertices. Load can be moved, but never removed.",
        ),
        "Cable machines so that all are connected and there is no loop, and you have a spanning tree **T**. A vertex's "
        "**degree** is how many edges of T it has, and **Δ** (delta) is the largest degree.",
        _connect_the_last(start, hub, graph.n - 1),
    )


def _connect_the_last(whole: Step, hub: int, lone: int) -> ClickTask:
    start = whole.toggling((hub, lone)).saying(
        "Not a spanning tree yet",
        f"The solid edges have no loop, but {name(lone)} is cut off. Dashed edges are cables that you could add.",
        rings=rings([lone]),
    )

    def respond(ends: Edge) -> Response:
        if start.has_edge(ends):
            return already_in_tree(start, ends)
        if loop := start.state.path(*ends):
            text = f"{edge(ends)} closes a loop with the yellow path, and {name(lone)} is still cut off."
            return Response(start.saying("A loop", text, path=loop, edges=pointers([ends], "rejected")))
        after = start.toggling(ends)
        right = after.state.delta == start.state.delta
        verdict = "stays" if right else f"has risen, at {name(hub)}, to"
        text = f"All are connected, with no loop. Δ {verdict} {after.state.delta}."
        return Response(after.saying("A spanning tree", text, edges=pointers([ends], "added", "+")), right)

    return ClickTask(
        f"Click a dashed edge that connects {name(lone)} without raising Δ.", start, on_each_edge(start, respond)
    )


def one_swap() -> Chapter:
    run = Steps.of_sample("one-swap")
    start, found, swap = _start(run), run.first(ev.SequenceFound), run.first(ev.Swapped).tree_only()
    added, hub, cycle = swap.event.added, swap.event.removed[0], _cycle(found)
    return Chapter(
        [start, cycle, swap],
        [
            Passage(
                "Drop any old edge of the cycle, and T is a spanning tree again. That is a **swap**. An edge off the "
                f"cycle would cut T in two, and one away from {name(hub)} would gain nothing.",
                "Make the swap",
                swap,
            ),
            Passage(
                f"{edge(added)} was worth adding for two reasons. Its cycle passes {name(hub)}, and both its ends have "
                f"room: with one more edge they are still less busy than {name(hub)} was. Such an edge is a "
                "**candidate**.",
                "Show the cycle",
                cycle,
            ),
        ],
        lead=f"{name(hub)} has degree {start.state.delta}. To **relieve** it is to take one of its edges away. T must "
        f"stay connected, so another edge comes in: {edge(added)}. That closes a cycle.",
        task=ClickTask(
            "Click the edge to drop, so that Δ falls.",
            cycle,
            on_each_edge(cycle, lambda ends: _drop(cycle, hub, added, ends)),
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
    run = Steps.of_sample("length-2")
    start, found = _start(run), run.first(ev.SequenceFound)
    hub, (wanted, helper) = found.event.w0, found.event.edges
    full, degree = wanted[0], start.state.degree
    blocked = start.saying(
        f"{name(full)} has no room",
        f"The cycle of {edge(wanted)} passes {name(hub)}, but {name(full)} already has degree {degree[full]}.",
        path=start.state.path(*wanted),
        edges=pointers([wanted], "rejected"),
        rings=rings([full]),
    )
    first, second = (step.tree_only() for step in run.every(ev.Swapped))
    return Chapter(
        [start, blocked, _cycle(found), first, second],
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
        lead="A swap also loads the two ends of the new edge.",
        task=ClickTask(
            f"Get Δ down to {second.state.delta} by clicking dashed edges to add, one after the other. No other vertex "
            f"may ever reach degree {start.state.delta}. We drop the right edge for you.",
            start,
            swaps_in_order(start, [first, second], start.state.delta - 1),
        ),
    )


def _start(run: Steps) -> Step:
    state = run[0].state
    busiest = state.with_degree_at_least(state.delta)
    text = (
        "Solid edges form T. Dashed edges are in the graph but not in T. Each vertex shows its degree, "
        f"and {names(busiest)} has the most: {count(state.delta, 'edge')}."
    )
    return run[0].saying(f"A spanning tree with Δ = {state.delta}", text, rings=rings(busiest))


def _cycle(found: Step[ev.SequenceFound]) -> Step:
    """The cycle of the edge that comes in first."""
    ends = found.event.edges[-1]
    path = found.state.path(*ends)
    text = f"The tree path {'–'.join(map(name, path))} and the candidate {edge(ends)} together form a cycle."
    return found.tree_only().saying(f"The cycle of {edge(ends)}", text, path=path, edges=pointers([ends], "candidate"))
