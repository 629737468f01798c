"""Puts the whole graph on the stage, for the drawn and tree views."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from mdst.trace.replay import LAYER_EDGE, TAGGED_EDGE
from mdst.view.content.diagram import Link
from mdst.view.content.looks import SIZES
from mdst.view.content.step import Step
from mdst.view.payload import ALL_EDGES_UP_TO
from mdst.view.picture.parts import Picture, PlacedShape, Point, Room
from mdst.view.picture.places import Places


def whole_picture(step: Step, places: Places, room: Room, drawn: bool) -> Picture:
    graph, frame, zoom = step.graph, step.frame, room.zoom
    widest = max(SIZES["roomyRadius"], SIZES["radiusOfWidth"] * room.width)
    radius = min(SIZES["largestRadius"] * zoom, widest, places.radius)
    shapes = _shapes(step, places.at, radius, zoom, drawn)
    tree, links = step.channels["tree"] > 0, _other_edges(step, drawn)
    # Where every edge is drawn they all count, so that a swap does not move a name.
    avoided = (tree | any(link.look == "spare" for link in links)) & (graph.n <= SIZES["edgesAvoidedUpTo"])
    others = int((~tree).sum())
    busy = step.degree >= max(3, frame.delta if frame.k is None else frame.k)
    return Picture(
        room,
        places.at,
        radius,
        stroke_scale=max(SIZES["thinnestStroke"] * zoom, min(zoom, radius / SIZES["fullStrokeRadius"])),
        name_size=zoom * SIZES["nameSize" if radius >= SIZES["fullStrokeRadius"] * zoom else "crowdedNameSize"],
        shapes=shapes,
        links=links,
        roomy=radius >= SIZES["roomyRadius"],
        whole=True,
        tree=_tree_edges(step),
        tinted=_tinted_edges(step) if any(shape.tint >= 0 for shape in shapes) else [],
        avoided=graph.pairs(avoided),
        busy_dots=np.flatnonzero(busy).tolist() if graph.n > SIZES["allShapesUpTo"] else [],
        edges_hidden=others if len({frozenset(link[:2]) for link in links if link.look != "path"}) < others else 0,
    )


def _shapes(step: Step, at: list[Point], radius: float, zoom: float, drawn: bool) -> list[PlacedShape]:
    graph, frame, rings, spoken_of = step.graph, step.frame, step.narration.rings, step.named
    layer, tagged, component = (step.channels[name].data for name in ("layer", "tagged", "component"))
    roomy, degree = radius >= SIZES["roomyRadius"], step.degree.data
    hubs = [vertex for vertex, _ in frame.busiest if degree[vertex] > 2]
    all_named = roomy and graph.n <= SIZES["allNamesUpTo"]
    named = {*spoken_of, *hubs[: int(SIZES["hubsNamed"])]}
    numbers = _component_numbers(step) if roomy else {}
    shapes: list[PlacedShape] = []
    grown: list[PlacedShape] = []
    for vertex in dict.fromkeys([*spoken_of, *hubs, *range(graph.n if graph.n <= SIZES["allShapesUpTo"] else 0)]):
        r, large = radius if roomy else _swollen(degree[vertex], radius), roomy
        if not roomy and (vertex in spoken_of or vertex in hubs):
            wanted = _hub_radius(degree[vertex], step.frames[0].delta) * zoom
            large = all(math.dist(at[other.index], at[vertex]) >= other.r + wanted for other in grown)
            r = wanted if large else r
        look = step.look_of(vertex)
        busiest = frame.k is None and degree[vertex] == frame.delta > 2
        shape = PlacedShape(
            vertex,
            *at[vertex],
            r=r,
            look="busiest" if look == "plain" and not drawn and busiest else look,
            text=str(degree[vertex]) if r >= SIZES["degreeRadius"] else "",
            name=str(graph.names[vertex]) if large and (all_named or vertex in named) else None,
            caption=f"= {rings[vertex]}" if rings.get(vertex) else "",
            needed=large and vertex in spoken_of,
            ringed=large and vertex in rings,
            layer=layer[vertex] - 1 if large else -1,
            tagged=large and tagged[vertex] > 0,
            tint=component[vertex] if component[vertex] and radius >= SIZES["dotRadius"] else -1,
            number=numbers.get(vertex, 0),
        )
        shapes.append(shape)
        if large and not roomy:
            grown.append(shape)
    return shapes


def _swollen(degree: int, radius: float) -> float:
    """Small vertices grow with their degree, but stay too small for a number."""
    by_degree = radius / 2 + SIZES["swelling"] * math.sqrt(max(0, degree - 2))
    return max(radius, min(by_degree, SIZES["largestSwollen"]))


def _hub_radius(degree: int, first_delta: int) -> float:
    """Against the first Δ, so that hubs are seen to shrink."""
    smallest, largest = SIZES["smallestHub"], SIZES["largestHub"]
    share = min(1, math.sqrt(degree / max(first_delta, largest)))
    return max(smallest + (largest - smallest) * share, SIZES["hubRadiusADigit"] * len(str(degree)))


def _component_numbers(step: Step) -> dict[int, int]:
    """The first vertex of each shaded component, with a number that tells it from the others."""
    labels, firsts = np.unique(step.channels["component"], return_index=True)
    shaded = sorted(firsts[labels > 0].tolist())
    few = 1 < len(shaded) <= SIZES["mostNumberedComponents"]
    return {vertex: number for number, vertex in enumerate(shaded, 1)} if few else {}


def _tree_edges(step: Step) -> list[tuple[int, int, float]]:
    """But for one that is coming in. Those at a witness fade, so that the pieces are seen to fall apart."""
    witness, growing = (
        step.channels["witness"].data,
        [{u, v} for u, v, look, _ in step.narration.edges if look == "added"],
    )
    return [
        (u, v, SIZES["witnessEdgeOpacity"] if witness[u] or witness[v] else 1)
        for u, v in step.graph.pairs(step.channels["tree"] > 0)
        if {u, v} not in growing
    ]


def _tinted_edges(step: Step) -> list[tuple[int, int, int]]:
    graph, component = step.graph, step.channels["component"]
    any_edge = bool(step.channels["witness"].any()) and graph.m <= SIZES["edgesTintedUpTo"]
    inside = (component[graph.tails] > 0) & (component[graph.tails] == component[graph.heads])
    return [(u, v, int(component[u])) for u, v in graph.pairs(inside & ((step.channels["tree"] > 0) | any_edge))]


def _other_edges(step: Step, drawn: bool) -> list[Link]:
    """All but the tree's own."""
    narration, channels = step.narration, step.channels
    links = [Link(a, b, "path") for a, b in pairwise(narration.path)]
    if drawn and step.graph.m <= ALL_EDGES_UP_TO:
        pointed = {frozenset(pointer[:2]) for pointer in narration.edges}
        for note, look in ((0, "spare"), (LAYER_EDGE, "layer"), (TAGGED_EDGE, "rejected")):
            noted = step.graph.pairs((channels["tree"] == 0) & (channels["note"] == note))
            edges = [edge for edge in noted if frozenset(edge) not in pointed]
            links += [Link(a, b, "spare" if len(edges) > SIZES["mostNotedEdges"] else look) for a, b in edges]
    bend = 0 if drawn else SIZES["pointerBend"]
    return links + [Link(a, b, look, label, 0 if look == "added" else bend) for a, b, look, label in narration.edges]
