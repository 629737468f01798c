"""What a picture of the whole graph points at, and what it leaves out. player/arrange/focus.js explains the fields."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

from mdst.trace.narration.narration import Pointer
from mdst.view.content.dimming import dims, shades
from mdst.view.content.looks import SIZES
from mdst.view.content.step import Step
from mdst.view.story.scene import Role, Sight


@dataclass(frozen=True)
class Focus:
    named: list[int]
    lit: set[int] | None
    hubs: list[int]
    captions: dict[int, str]
    path: list[int]
    pointers: list[Pointer]
    look: Callable[[int], str]
    degree: Callable[[int], int | None]
    ringed: Collection[int] = ()
    marks: bool = True
    shaded: bool = True
    all_names: bool = True


def step_focus(step: Step, drawn: bool) -> Focus:
    frame, rings, path, pointers = step.frame, step.narration.rings, step.narration.path, step.narration.edges
    lit = {*step.named, *rings, *path, *(end for pointer in pointers for end in pointer[:2])}

    def look(vertex: int) -> str:
        own, busiest = step.look_of(vertex), frame.k is None and step.degree[vertex] == frame.delta > 2
        return "busiest" if own == "plain" and not drawn and busiest else own

    captions = {vertex: role and f"= {role}" for vertex, role in rings.items()}
    dimming = lit if lit and dims(frame) else None
    return Focus(
        step.named, dimming, _hubs(step), captions, path, pointers, look, step.degree.item, rings, True, shades(frame)
    )


def scene_focus(step: Step, sight: Sight) -> Focus:
    roles, shows = sight.roles, sight.shows
    lit, counted = {*roles, *sight.path} if roles and shows == "tree" else None, shows in ("tree", "both")
    busy = max(3, step.frame.delta)

    def look(vertex: int) -> str:
        return roles.get(
            vertex, Role("busiest" if counted and not lit and step.degree[vertex] >= busy else "plain")
        ).look

    def degree(vertex: int) -> int | None:
        shown = vertex in roles and (counted or sight.edges) if roles else counted
        return int(step.degree[vertex]) + roles.get(vertex, Role()).gain if shown else None

    hubs, captions = (
        _hubs(step)[: int(SIZES["hubsNamed"])] if counted and not lit else [],
        {vertex: role.label for vertex, role in roles.items()},
    )
    left_out = {"marks": False, "shaded": shows == "pieces", "all_names": shows in ("graph", "bare")}
    return Focus(list(roles), lit, hubs, captions, sight.path, sight.edges, look, degree, (), **left_out)


def _hubs(step: Step) -> list[int]:
    return [vertex for vertex, degree in step.frame.busiest if degree > 2]
