"""Chapters on the problem and on single swaps. Their figures show nothing but the tree."""

from __future__ import annotations

from itertools import pairwise

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.steps import Step, Steps
from mdst.trace.narration.scene import pointers, rings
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
                "Cable some machines together with no loop, and you have a spanning tree **T**. A vertex's **degree** "
                f"is how many edges of T it has, and **Δ** (delta) is the largest degree. Here {name(hub)} carries "
                f"all {delta} cables, so Δ = {delta}.",
                "Show the worst tree",
                start,
            ),
            Passage(
                "We want to spread the load. **Δ*** is the lowest Δ that any spanning tree of the graph has. Here "
                f"Δ* = {best}: the tree can be a single path. Nothing beats a path, since Δ = 1 would only pair "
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
            f"Step through the figure with its arrow buttons. T starts with {start.state.tree.sum()} edges. "
            "How many does it end with?",
            str(end.state.tree.sum()),
            [str(best), str(graph.m)],
            "Every spanning tree has one edge fewer than it has vertices. Load can be moved, but never removed.",
        ),
    )


def one_swap() -> Chapter:
    run = Steps.of_sample("one-swap")
    start, found, swap = _start(run), run.first(ev.SequenceFound), run.first(ev.Swapped).tree_only()
    added, (hub, dropped) = swap.event.added, swap.event.removed
    path, tree = found.state.path(*added), start.state
    cycle = _cycle(found)
    beside = [v for v in tree.graph.neighbours(hub).tolist() if tree.path(hub, v) == [hub, v]]
    other = next(v for v in beside if v in path and v != dropped)
    off_cycle = next(v for v in beside if v not in path)
    off_hub = next(ends for ends in pairwise(path) if hub not in ends)
    return Chapter(
        [start, cycle, swap],
        [
            Passage(
                f"{name(hub)} has degree {tree.degree[hub]}. To **relieve** it is to take one of its edges away. "
                "But dropping an edge cuts T in two, so another edge must come in.",
                "Show the tree",
                start,
            ),
            Passage(
                f"T already has one path between the ends of {edge(added)}, so adding that edge closes a cycle. The "
                f"cycle passes {name(hub)}, and both ends have room: with one more edge they would still be "
                f"less busy than {name(hub)} is now. Such an edge is a **candidate**.",
                "Show the cycle",
                cycle,
            ),
            Passage(
                "Drop any old edge of the cycle, and T is a spanning tree again. That is a **swap**. We drop "
                f"{edge(swap.event.removed)}, and Δ falls from {tree.delta} to {swap.state.delta}.",
                "Make the swap",
                swap,
            ),
        ],
        Question(
            f"Look at the cycle. Which other edge could have been dropped to relieve {name(hub)}?",
            edge((hub, other)),
            [edge((hub, off_cycle)), edge(off_hub)],
            f"The edge must be on the cycle, or T falls apart, and it must touch {name(hub)}, or nothing is gained.",
        ),
    )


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
                f"A swap also loads the ends of the new edge. Here only {edge(wanted)} could relieve {name(hub)}, but "
                f"{name(full)} is **full**: at degree {degree[full]}, one more edge would make it as busy as "
                f"{name(hub)} is now. We would only move the problem.",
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
        Question(
            f"Go back to the blocked edge. If you added {edge(wanted)} at once and dropped "
            f"{edge(second.event.removed)}, what would Δ be?",
            str(degree[full] + 1),
            near(degree[full] + 1, below=2),
            f"{name(hub)} would fall to {degree[hub] - 1}, but {name(full)} would rise to {degree[full] + 1}.",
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
