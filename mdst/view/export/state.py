"""One step, placed on the page: what the player's cursor and stage know, for a still figure."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import KDTree

from mdst.errors import InputError
from mdst.graph import Bools, Floats, Graph
from mdst.trace.frames import Frame, channels_at
from mdst.view.export.primitives import Medium, Point
from mdst.view.scene.drawn import HEIGHT, WIDTH, drawn_positions

PAGE_WIDTH = 760.0
ALL_VERTICES_UP_TO = 300
HUBS_DRAWN = 30
_STAGE_TOP, _STAGE_MARGIN = 30.0, 50.0
_ROOMY_RADIUS = 8
_FEW_EDGES = 4  # the narration names the ends of so few
_HUB_RADIUS = 7  # enough to hold the degree


def check_step(frames: list[Frame], step: int) -> None:
    if not 0 <= step < len(frames):
        raise InputError(f"There is no step {step}. This run has steps 0 to {len(frames) - 1}.")


class State:
    def __init__(
        self, graph: Graph, frames: list[Frame], step: int, positions: Floats | None, curved: bool, medium: Medium
    ) -> None:
        check_step(frames, step)
        if graph.n > medium.most_vertices:
            raise InputError(
                f"A {medium.name} holds up to {medium.most_vertices:,} vertices, and this graph has {graph.n:,}. "
                f"Export {medium.instead} instead."
            )
        self.graph, self.frame, self.curved, self.medium = graph, frames[step], curved, medium
        self.step, self.last_step = step, len(frames) - 1
        self.scene = self.frame.scene

        channels = channels_at(graph, frames, step)
        self.tree, self.marked, self.tagged, self.witness = (
            channels[name] > 0 for name in ("tree", "marked", "tagged", "witness")
        )
        self.note, self.layer, self.component = channels["note"], channels["layer"], channels["component"]
        self.degree = graph.degrees(self.tree)

        points = _on_page(_untangled(graph, self.tree) if positions is None else _checked(positions, graph))
        self.at: list[Point] = [(x, y) for x, y in points.tolist()]
        self.top, self.bottom = _STAGE_TOP, float(points[:, 1].max(initial=_STAGE_TOP)) + _STAGE_MARGIN
        self.whole = graph.n <= ALL_VERTICES_UP_TO
        self.radius = _roomy_radius(points) if self.whole else min(_HUB_RADIUS, _roomy_radius(points))
        self.roomy = self.whole and self.radius >= _ROOMY_RADIUS
        busiest = np.argsort(-self.degree, kind="stable").tolist()
        special = {*self.scene.rings, *np.flatnonzero(self.witness).tolist()}
        if len(self.scene.edges) <= _FEW_EDGES:
            special.update(end for pointer in self.scene.edges for end in pointer[:2])
        for hub in [] if self.whole else busiest[:HUBS_DRAWN]:
            if not any(self._touch(hub, other) for other in special):
                special.add(hub)
        self.drawn: list[int] = [vertex for vertex in busiest if self.whole or vertex in special]  # busiest first

    def radius_of(self, vertex: int) -> float:
        """Where vertices are too small for a number, busy ones grow, so that hubs stand out."""
        if self.radius >= 9:
            return self.radius
        by_degree = 1.25 * max(0, int(self.degree[vertex]) - 2) ** 0.5
        least = 5 if self.witness[vertex] else 0 if self.whole else _HUB_RADIUS
        return max(self.radius, least, min(self.radius / 2 + by_degree, 9 + by_degree / 3))

    def _touch(self, a: int, b: int) -> bool:
        return math.dist(self.at[a], self.at[b]) < self.radius_of(a) + self.radius_of(b)

    def shape_of(self, vertex: int) -> str:
        if self.witness[vertex]:
            return "witness"
        if self.frame.k is not None and self.degree[vertex] >= self.frame.k:
            return "high"
        return "marked" if self.marked[vertex] else "plain"


def _untangled(graph: Graph, tree: Bools) -> Floats:
    points = drawn_positions(graph)
    return radial_positions(graph, tree) if is_tangled(graph, points) else points


def _checked(positions: Floats, graph: Graph) -> Floats:
    points = np.asarray(positions, dtype=np.float64)
    if points.size != 2 * graph.n or not np.isfinite(points).all():
        raise InputError(f"The positions must be a finite x and y for each of the {graph.n:,} vertices.")
    return points.reshape(graph.n, 2)


def _on_page(points: Floats) -> Floats:
    """Centred, and shrunk if vertices have been dragged out of the layout's box."""
    if not len(points):
        return points
    points = points - points.min(axis=0)
    points /= max(1, *(points.max(axis=0) / [WIDTH, HEIGHT]))
    return points + np.array([(PAGE_WIDTH - points[:, 0].max()) / 2, _STAGE_TOP + _STAGE_MARGIN])


def _roomy_radius(points: Floats) -> float:
    if len(points) < 2:
        return 14
    nearest = np.sort(KDTree(points).query(points, k=2)[0][:, 1])
    return float(np.clip(0.36 * nearest[len(points) // 4], 2, 14))
