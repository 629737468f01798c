"""An edge that would help, but has a full end."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdst.graph import Edge
from mdst.view.content.step import Step
from mdst.view.story.scene import Role, Scene, Sight
from mdst.view.story.staging import Staging, capitalised

_EDGES_TRIED = 6


class Blocked(NamedTuple):
    step: int
    limit: int  # the most edges that a vertex should have
    edge: Edge
    cycle: list[int]
    top: int  # the vertex on its cycle that it could relieve
    full: list[int]  # one of its ends, or both

    def sight(self, staging: Staging, labelled: bool = True, with_edge: bool = True) -> Sight:
        roles = dict.fromkeys(self.edge if with_edge else (), Role()) | {self.top: Role("busiest", "busy")}
        if labelled:
            roles |= {vertex: self.role_of(staging, vertex) for vertex in (self.top, *self.full)}
        if not with_edge:
            return staging.cycle(self.step, self.cycle, self.top, roles, [], lit=False)
        return staging.cycle(self.step, self.cycle, self.top, roles, [(*self.edge, "candidate", "unused")])

    def role_of(self, staging: Staging, vertex: int) -> Role:
        degree = staging.at(self.step).degree[vertex]
        if degree > self.limit:
            return Role("high", "too busy")
        return Role("marked", "full" if degree == self.limit else "was full")

    @property
    def would_gain(self) -> bool:
        """A full end that is the top's neighbour could lose that very edge. The search avoids it all the same."""
        place = self.cycle.index(self.top)
        return set(self.full).isdisjoint(self.cycle[max(0, place - 1) : place + 2])

    def is_plain(self, staging: Staging) -> bool:
        """Whether its full ends are at the limit now. The paper never takes a mark back."""
        return bool((staging.at(self.step).degree[self.full] == self.limit).all())


def counts_as_full(step: Step, limit: int) -> np.ndarray:
    return (step.degree >= limit) | (step.channels["marked"] > 0)


def any_blocked(staging: Staging, step: int, limit: int) -> Blocked | None:
    """One with a short cycle through a vertex over the limit."""
    at, graph = staging.at(step), staging.graph
    over, full, tree = at.degree > limit, counts_as_full(at, limit), at.channels["tree"] > 0
    clear = ~over[graph.tails] & ~over[graph.heads]
    part = graph.components_of(tree & clear)
    helpful = clear & (part[graph.tails] != part[graph.heads]) & (full[graph.tails] | full[graph.heads])
    found = []
    for edge in graph.pairs(np.flatnonzero(helpful)[:_EDGES_TRIED]):
        cycle = staging.path(step, *edge)
        top = cycle[int(at.degree[cycle].argmax())]
        found.append(Blocked(step, limit, edge, cycle, top, [end for end in edge if full[end]]))
    return min(
        found,
        key=lambda one: (not one.would_gain, not one.is_plain(staging), len(one.full), len(one.cycle)),
        default=None,
    )


def blocked_scenes(staging: Staging, blocked: Blocked, swap_known: bool, then: str) -> Iterator[Scene]:
    top, limit = staging.who(blocked.top, "the red vertex"), blocked.limit
    if not swap_known:
        caption = f"This unused edge would close a cycle through {top}. It could replace a cycle edge there: a swap."
        yield Scene("A swap that would help", caption, blocked.sight(staging, labelled=False))
    plain, one = blocked.is_plain(staging), len(blocked.full) == 1
    full = staging.who(blocked.full[0], "the yellow one") if one else "the yellow ones"
    if plain:
        state = f"{capitalised(full)} {'is' if one else 'are'} at it: full."
    else:
        state = f"Having reached it, {full} {'stays' if one else 'stay'} “full”."
    caption = f"Try a limit of {limit:,} edges. {capitalised(top)} is over it: too busy. {state}"
    low = limit < staging.frames[blocked.step].delta - 1
    note = "A low limit lets the method work on many vertices at once." * low
    yield Scene("Too busy, and full", caption, replace(blocked.sight(staging, with_edge=False), note=note))
    if not one:
        why = f"both its ends {'are' if plain else 'count as'} full"
    elif not plain:
        why = f"{full} counts as full"
    else:
        why = f"would push {full} over the limit" if blocked.would_gain else f"the search avoids {full}, being full"
    yield Scene("Blocked", f"This edge could relieve {top}, but {why}. {then}", blocked.sight(staging))
