"""Figures and responses that several of part one's chapters share. Each is read off the tree."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import Click, Response, on_each_edge
from mdst.trace.narration.narration import pointers
from mdst.trace.wording import count, edge, name, names
from mdst.view.story.scene import Role


def busiest(at: Step) -> Step:
    delta = at.state.delta
    hubs = at.state.with_degree_at_least(delta)
    text = f"Solid edges form T. Each vertex shows its degree, and {names(hubs)} has the most: {count(delta, 'edge')}."
    carried = [ends for ends in at.state.graph.pairs(at.state.tree) if set(ends) & set(hubs)]
    shown = at.saying(f"A spanning tree with Δ = {delta}", text, edges=pointers(carried, "carried"))
    return shown.casting(dict.fromkeys(hubs, Role("busiest", "busy")))


def traded(swap: Step[ev.Swapped], title: str) -> Step[ev.Swapped]:
    added, removed = swap.event.added, swap.event.removed
    degree = swap.state.degree[removed[0]]
    text = f"{edge(added)} comes in and {edge(removed)} goes out. {name(removed[0])} is down to degree {degree}."
    shown = swap.saying(title, text, line="swap", edges=[(*added, "added", "+"), (*removed, "removed", "−")])
    return shown.casting({removed[0]: Role(label=f"was {degree + 1}")})


def already_in_tree(at: Step, ends: Edge) -> Response:
    return Response(at.saying("That one is in T already", f"{edge(ends)} is solid. Pick a dashed edge.", path=[*ends]))


def swaps_in_order(at: Step, swaps: Sequence[Step[ev.Swapped]], full_from: int) -> dict[Click, Response]:
    """The reader adds the edges of `swaps` one by one. A vertex of degree `full_from` or more has no room."""

    def respond(ends: Edge) -> Response:
        if set(ends) == set(swaps[0].event.added):
            later = swaps_in_order(swaps[0], swaps[1:], full_from) if swaps[1:] else {}
            return Response(swaps[0], right=not later, then=later)
        if at.has_edge(ends):
            return already_in_tree(at, ends)
        busier = max(ends, key=lambda end: at.state.degree[end])
        degree = int(at.state.degree[busier])
        roles = {busier: Role("marked", "full")} if degree == full_from else {}
        if degree >= full_from:
            title = f"{name(busier)} has no room"
            text = (
                f"Adding {edge(ends)} would take {name(busier)} from degree {degree} to {degree + 1}. Relieve it first."
            )
        else:
            title, text = "That helps nobody", f"The cycle of {edge(ends)} passes no vertex that is in the way."
        rejected, path = pointers([ends], "rejected"), at.state.path(*ends)
        return Response(at.saying(title, text, path=path, edges=rejected).casting(roles))

    return on_each_edge(at, respond)
