"""A small graph that is being drawn. A sketch never changes: each edit returns a new one, which makes undo simple."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from string import ascii_uppercase

import numpy as np

from mdst.errors import InputError
from mdst.graph import Bools, Floats, Graph
from mdst.solver.start import without_cycles
from mdst.solver.structures.kernels import Kernels
from mdst.view.content.drawn import HEIGHT, WIDTH, fit
from mdst.view.payload import ALL_EDGES_UP_TO

MOST_VERTICES = 150
MOST_EDGES = ALL_EDGES_UP_TO
LONGEST_NAME = 40

Point = tuple[float, float]  # on the board, with y pointing down
Link = frozenset[str]  # an edge, as the names of its ends


def tidy_name(text: str) -> str:
    """One line, without control characters. Empty if nothing of it would be seen."""
    letters = (" " if unicodedata.category(letter) in ("Cc", "Cs") else letter for letter in text)
    name = unicodedata.normalize("NFC", " ".join("".join(letters).split()))
    return name if any(letter.isprintable() and letter != " " for letter in name) else ""


def checked_name(text: str) -> str:
    name = tidy_name(text)
    if not name:
        raise InputError("A name cannot be empty.")
    if len(name) > LONGEST_NAME:
        raise InputError(f"A name has at most {LONGEST_NAME} characters, and this one has {len(name):,}.")
    return name


@dataclass(frozen=True)
class Sketch:
    places: Mapping[str, Point] = field(default_factory=dict)  # in the order of the vertices' numbers
    edges: frozenset[Link] = frozenset()
    tree: frozenset[Link] = frozenset()  # the edges chosen so far; they never hold a cycle
    title: str = "Your sketch"

    @cached_property
    def number(self) -> dict[str, int]:
        return {name: vertex for vertex, name in enumerate(self.places)}

    @cached_property
    def points(self) -> Floats:
        return np.array(list(self.places.values()), dtype=float).reshape(-1, 2)

    @cached_property
    def graph(self) -> Graph:
        """With its positions, and with a given tree unless no edge is chosen."""
        edges = list(self.edges)
        ends = np.array([[self.number[end] for end in edge] for edge in edges], dtype=np.int64).reshape(-1, 2)
        chosen = [edge in self.tree for edge in edges] if self.tree else None
        return Graph.build(list(self.places), ends[:, 0], ends[:, 1], chosen, flipped(self.points))

    @property
    def chosen(self) -> Bools:
        given = self.graph.given_tree
        return np.zeros(self.graph.m, dtype=bool) if given is None else given

    @property
    def missing(self) -> int:
        """How many more edges it takes to span every component."""
        return self.graph.n - self.graph.component_count - len(self.tree)

    def tree_path(self, a: str, b: str) -> list[int]:
        return self.graph.path_along(self.chosen, self.number[a], self.number[b])

    def vertex_near(self, point: Point, reach: float) -> str | None:
        gaps = np.hypot(*(self.points - point).T)
        return list(self.places)[int(gaps.argmin())] if (gaps <= reach).any() else None

    def free_point(self) -> Point:
        """A spot in the box that is far from every vertex, and off the edges where it can be."""
        if not self.places:
            return WIDTH / 2, HEIGHT / 2
        spots = np.stack(np.meshgrid(np.linspace(20, WIDTH - 20, 31), np.linspace(20, HEIGHT - 20, 17)), -1)
        spots = spots.reshape(-1, 2)
        middles = (self.points[self.graph.tails] + self.points[self.graph.heads]) / 2
        room = np.linalg.norm(spots[:, None] - np.vstack([self.points, middles]), axis=2).min(axis=1)
        x, y = spots[room.argmax()].tolist()
        return x, y

    def unused_name(self) -> str:
        names = (f"{letter}{lap or ''}" for lap in count() for letter in ascii_uppercase)
        return next(name for name in names if name not in self.places)

    def with_vertex(self, name: str, point: Point) -> Sketch:
        """Add the vertex, or move it if it is there."""
        if name not in self.places and len(self.places) >= MOST_VERTICES:
            raise InputError(f"The editor holds at most {MOST_VERTICES} vertices.")
        return replace(self, places={**self.places, name: (round(point[0], 2), round(point[1], 2))})

    def without_vertex(self, name: str) -> Sketch:
        edges = frozenset(edge for edge in self.edges if name not in edge)
        places = {other: point for other, point in self.places.items() if other != name}
        return replace(self, places=places, edges=edges, tree=self.tree & edges)

    def renamed(self, old: str, text: str) -> Sketch:
        new = checked_name(text)
        if new != old and new in self.places:
            raise InputError("Another vertex has that name already.")

        def relinked(edges: frozenset[Link]) -> frozenset[Link]:
            return frozenset(edge - {old} | {new} if old in edge else edge for edge in edges)

        places = {new if name == old else name: point for name, point in self.places.items()}
        return replace(self, places=places, edges=relinked(self.edges), tree=relinked(self.tree))

    def with_edge(self, a: str, b: str) -> Sketch:
        if len(self.edges) >= MOST_EDGES:
            raise InputError(f"The editor holds at most {MOST_EDGES} edges.")
        return replace(self, edges=self.edges | {frozenset((a, b))})

    def without_edge(self, edge: Link) -> Sketch:
        return replace(self, edges=self.edges - {edge}, tree=self.tree - {edge})

    def with_tree(self, chosen: Bools) -> Sketch:
        return replace(self, tree=links(list(self.places), self.graph, chosen))

    def completed(self) -> Sketch:
        """Keep the chosen edges, and prefer those at busy vertices for the rest, so that the solver has work to do."""
        graph, degree = self.graph, self.graph.degrees()
        busier_end = np.maximum(degree[graph.tails], degree[graph.heads])
        return self.with_tree(without_cycles(graph, np.lexsort((-busier_end, ~self.chosen)), Kernels(compiled=False)))

    def fitted(self) -> Sketch:
        return replace(self, places=placed(list(self.places), fit(self.points))) if self.places else self


def flipped(points: Floats) -> Floats:
    """From the board, where y points down, to a graph's positions, where it points up; or back."""
    return (points * [1, -1] + [0, HEIGHT]).round(2)


def placed(names: list[str], points: Floats) -> dict[str, Point]:
    return {name: (x, y) for name, (x, y) in zip(names, points.round(2).tolist(), strict=True)}


def links(names: list[str], graph: Graph, edges: Bools | slice = slice(None)) -> frozenset[Link]:
    return frozenset(frozenset((names[u], names[v])) for u, v in graph.pairs(edges))
