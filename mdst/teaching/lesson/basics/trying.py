"""Responses that several of part one's tasks share. Each is read off the tree, never written for one answer."""

from __future__ import annotations

from collections.abc import Sequence

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import Click, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import edge, name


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
        if degree >= full_from:
            title = f"{name(busier)} has no room"
            text = (
                f"Adding {edge(ends)} would take {name(busier)} from degree {degree} to {degree + 1}. Relieve it first."
            )
        else:
            title, text = "That helps nobody", f"The cycle of {edge(ends)} passes no vertex that is in the way."
        rejected, path = pointers([ends], "rejected"), at.state.path(*ends)
        return Response(at.saying(title, text, path=path, edges=rejected, rings=rings([busier])))

    return on_each_edge(at, respond)
