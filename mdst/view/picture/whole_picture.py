"""Puts the whole graph on the stage, for the drawn and tree views."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from mdst.graph import Edge, Ints
from mdst.trace.replay import LAYER_EDGE, TAGGED_EDGE
from mdst.view.content.diagram import Link
from mdst.view.content.looks import SIZES
from mdst.view.content.step import Step
from mdst.view.payload import ALL_EDGES_UP_TO
from mdst.view.picture.focus import Focus
from mdst.view.picture.parts import Picture, PlacedShape, Point, Room
from mdst.view.picture.places import Places


def whole_picture(
    step: Step, places: Places, room: Room, drawn: bool, focus: Focus, edges: Ints | None = None
) -> Picture:
    """With `edges`, those of the graph replace the tree's."""
    graph, frame, zoom = step.graph, step.frame, room.zoom
    widest = max(SIZES["roomyRadius"], SIZES["radiusOfWidth"] * room.width)
    radius = min(SIZES["largestRadius"] * zoom, widest, places.radius)
    shapes = _shapes(step, places.at, radius, zoom, focus, swelling=edges is None)
    tree, links = step.channels["tree"] > 0, _other_edges(step, drawn, focus) if edges is None else []
    # Where every edge is drawn they all count, so that a swap does not move a name.
    avoided = (tree | (edges is not None) | any(link.look == "spare" for link in links)) & (
        graph.n <= SIZES["edgesAvoidedUpTo"]
    )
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
        tree=_tree_edges(step, focus) if edges is None else [],
        graph=[] if edges is None else graph.pairs(edges),
        opacity=_edge_opacity(step, focus),
        tinted=_tinted_edges(step) if any(shape.tint >= 0 for shape in shapes) else [],
        avoided=graph.pairs(avoided),
        busy_dots=np.flatnonzero(busy).tolist() if focus.marks and graph.n > SIZES["allShapesUpTo"] else [],
        edges_hidden=others if len({frozenset(link[:2]) for link in links if link.look != "path"}) < others else 0,
    )


def _shapes(step: Step, at: list[Point], radius: float, zoom: float, focus: Focus, swelling: bool) -> list[PlacedShape]:
    graph, spoken_of, hubs = step.graph, focus.named, focus.hubs
    layer, tagged, component = (step.channels[name].data for name in ("layer", "tagged", "component"))
    roomy, degree = radius >= SIZES["roomyRadius"], step.degree.data
    all_named = focus.all_names and roomy and graph.n <= SIZES["allNamesUpTo"]
    named = {*spoken_of, *hubs[: int(SIZES["hubsNamed"]) * focus.marks]}
    numbers = _component_numbers(step) if roomy and focus.shaded else {}
    shapes: list[PlacedShape] = []
    grown: list[PlacedShape] = []
    for vertex in dict.fromkeys([*spoken_of, *hubs, *range(graph.n if graph.n <= SIZES["allShapesUpTo"] else 0)]):
        r, large = radius if roomy or not swelling else _swollen(degree[vertex], radius), roomy
        if not roomy and (vertex in spoken_of or vertex in hubs):
            wanted = _hub_radius(degree[vertex], step.frames[0].delta) * zoom
            large = all(math.dist(at[other.index], at[vertex]) >= other.r + wanted for other in grown)
            r = wanted if large else r
        shown = focus.degree(vertex) if r >= SIZES["degreeRadius"] else None
        shape = PlacedShape(
            vertex,
            *at[vertex],
            r=r,
            look=focus.look(vertex),
            text="" if shown is None else str(shown),
            name=str(graph.names[vertex]) if large and (all_named or vertex in named) else None,
            caption=focus.captions.get(vertex, ""),
            needed=large and vertex in spoken_of,
            dimmed=focus.lit is not None and vertex not in focus.lit,
            ringed=large and vertex in focus.ringed,
            layer=layer[vertex] - 1 if large and focus.marks else -1,
            tagged=large and focus.marks and tagged[vertex] > 0,
            tint=component[vertex] if focus.shaded and component[vertex] and radius >= SIZES["dotRadius"] else -1,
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


def _tree_edges(step: Step, focus: Focus) -> list[Edge]:
    """But for one that is coming in."""
    growing = [{u, v} for u, v, look, _ in focus.pointers if look == "added"]
    return [edge for edge in step.graph.pairs(step.channels["tree"] > 0) if set(edge) not in growing]


def _edge_opacity(step: Step, focus: Focus) -> Callable[[int, int], float]:
    """Edges fade with their ends. Those at a witness do, so that the pieces are seen to fall apart."""
    witness, lit = set(np.flatnonzero(step.channels["witness"]).tolist()), focus.lit
    if focus.shaded and witness:
        return lambda u, v: SIZES["witnessEdgeOpacity"] if u in witness or v in witness else 1
    by_ends = SIZES["dimOpacity"], SIZES["halfLitOpacity"], 1
    return lambda u, v: by_ends[(u in lit) + (v in lit)] if lit else 1


def _tinted_edges(step: Step) -> list[tuple[int, int, int]]:
    graph, component = step.graph, step.channels["component"]
    any_edge = bool(step.channels["witness"].any()) and graph.m <= SIZES["edgesTintedUpTo"]
    inside = (component[graph.tails] > 0) & (component[graph.tails] == component[graph.heads])
    return [(u, v, int(component[u])) for u, v in graph.pairs(inside & ((step.channels["tree"] > 0) | any_edge))]


def _other_edges(step: Step, drawn: bool, focus: Focus) -> list[Link]:
    """All but the tree's own."""
    links, channels = [Link(a, b, "path") for a, b in pairwise(focus.path)], step.channels
    if drawn and step.graph.m <= ALL_EDGES_UP_TO:
        pointed = {frozenset(pointer[:2]) for pointer in focus.pointers}
        lit = np.isin(np.arange(step.graph.n), list(focus.lit or ()), invert=not focus.lit)
        notes = channels["note"] * (focus.marks & lit[step.graph.tails] & lit[step.graph.heads])
        for note, look in ((0, "spare"), (LAYER_EDGE, "layer"), (TAGGED_EDGE, "rejected")):
            noted = step.graph.pairs((channels["tree"] == 0) & (notes == note))
            edges = [edge for edge in noted if frozenset(edge) not in pointed]
            links += [Link(a, b, "spare" if len(edges) > SIZES["mostNotedEdges"] else look) for a, b in edges]
    bend = 0 if drawn else SIZES["pointerBend"]
    return links + [
        Link(a, b, look, label, bend * (look not in ("added", "carried"))) for a, b, look, label in focus.pointers
    ]
