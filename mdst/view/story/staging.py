"""The scenes' pictures. A small drawing holds still throughout, and any other graph is seen whole or in close-up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mdst.graph import Graph
from mdst.trace.frames import Frame
from mdst.trace.narration.narration import Pointer
from mdst.trace.view_names import View
from mdst.trace.wording import name
from mdst.view.content.diagram import SIDE, Diagram, Link, Shape
from mdst.view.content.ring import ring
from mdst.view.content.step import Step
from mdst.view.story.scene import Role, Shows, Sight

_MOST_WORDS_IN_A_NAME = 2
_CYCLES_IN_PLACE_UP_TO = 30  # vertices; among more, a cycle is too small for a phone
_HUBS = 4
_MOST_CARRIED = 1_500  # more would be solid ink
_BESIDE_THE_CYCLE = [(960, 60), (40, 60)]


def capitalised(words: str) -> str:
    return words[0].upper() + words[1:]


class Staging:
    """Steps may come in any order, but are quickest in a rising one."""

    def __init__(self, graph: Graph, frames: Sequence[Frame], legible: bool, whole: bool) -> None:
        """Without `whole`, the graph is too large to draw."""
        self.graph, self.frames, self.legible, self.whole = graph, frames, legible, whole
        self.home: View = "drawn" if legible else "tree"
        self.tree = "tree" if graph.component_count == 1 else "forest"
        self._step = Step(graph, frames)

    def at(self, step: int) -> Step:
        if step < self._step.number:
            self._step = Step(self.graph, self.frames)
        self._step.move_to(step)
        return self._step

    def who(self, vertex: int, otherwise: str) -> str:
        """Its name, unless that would fill the caption."""
        own = str(self.graph.names[vertex])
        if own.isdigit():  # it would pass for a count
            return f"vertex {name(vertex)}"
        return name(vertex) if 0 < len(own.split()) <= _MOST_WORDS_IN_A_NAME else otherwise

    def path(self, step: int, u: int, v: int) -> list[int]:
        return self.graph.path_along(self.at(step).channels["tree"] > 0, u, v)

    def overall(self, step: int, shows: Shows = "tree", view: View | None = None, via: Sequence[int] = ()) -> Sight:
        if self.whole:
            return Sight(step, view or self.home, None, shows, via=list(via))
        diagram = Diagram()
        for row, y in ((0, 150), (step, 750)) if shows == "both" else ((step, 450),):
            when = "" if shows != "both" else "before" if y < SIDE / 2 else "after"
            hubs = self.frames[row].busiest[:_HUBS]
            for place, (vertex, degree) in enumerate(hubs):
                look = "busiest" if shows not in ("graph", "bare") and degree == hubs[0][1] > 2 else "plain"
                edges = len(self.graph.neighbours(vertex)) if shows == "graph" else degree
                shape = Shape(vertex, look, str(degree) * (shows not in ("graph", "bare")), caption=when, stubs=edges)
                diagram.add(shape, SIDE * (place + 0.5) / _HUBS, y)
        return Sight(step, "close-up", diagram, note="Too large to draw whole: these are its busiest vertices.")

    def spotlight(self, step: int, vertex: int, label: str) -> Sight:
        """One vertex, with the tree edges that it carries."""
        if not self.whole:
            return self.overall(step)
        return Sight(step, self.home, roles={vertex: Role("busiest", label)}, edges=self.carried(step, [vertex]))

    def carried(self, step: int, vertices: list[int]) -> list[Pointer]:
        graph, tree = self.graph, self.at(step).channels["tree"] > 0
        edges = np.flatnonzero(tree & (np.isin(graph.tails, vertices) | np.isin(graph.heads, vertices)))
        return [(u, v, "carried", "") for u, v in graph.pairs(edges[:_MOST_CARRIED])]

    def cycle(
        self, step: int, cycle: list[int], top: int, roles: dict[int, Role], edges: list[Pointer], lit: bool = True
    ) -> Sight:
        """`cycle` runs between the ends of the edge that closes it, by way of `top`. It is `lit`, or only there."""
        gone = [{u, v} for u, v, look, _ in edges if look == "removed"]
        if self.legible and self.graph.n <= _CYCLES_IN_PLACE_UP_TO:
            return Sight(step, "drawn", roles=roles, path=[*cycle, cycle[0]] if lit and not gone else [], edges=edges)
        diagram, degree = Diagram(), self.at(step).degree
        stretches = ring(cycle, cycle.index(top), roles.keys())
        drawn = Counter(end for u, v, look, _ in edges if look == "added" for end in (u, v))
        links: list[Link] = []
        for place, (before, stretch) in enumerate(pairwise(stretches), 1):
            ends = cycle[before.stop - 1], cycle[stretch.start]
            if set(ends) not in gone:
                drawn.update(ends)
                links += [Link(place - 1, place, look) for look in (["path"] if lit and not gone else []) + ["tree"]]

        def shape_of(vertex: int) -> Shape:
            look, label, gain = roles.get(vertex, Role())
            size, carries = 1.35 if vertex == top else 1 if vertex in roles else 0.75, int(degree[vertex]) + gain
            return Shape(
                vertex,
                look,
                str(carries) * (vertex in roles),
                size,
                caption=label,
                stubs=max(0, carries - drawn[vertex]),
            )

        for start, stop, x, y in stretches:
            more = Shape(cycle[start], "blob", "…", 0.75, stop - start, f"{stop - start:,} more")
            diagram.add(more if stop - start > 1 else shape_of(cycle[start]), x, y)
        for vertex, beside in zip([v for v in roles if v not in diagram.alone], _BESIDE_THE_CYCLE, strict=False):
            diagram.add(shape_of(vertex), *beside)
        diagram.links += links + [Link(0, len(stretches) - 1, "path")] * (lit and not gone)
        diagram.point_at(edges)
        return Sight(step, "close-up", diagram)
