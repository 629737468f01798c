"""The tree view: any forest without a crossing, filling a stage of any shape, in linear time.

Vertices stand in levels by their distance from the centroid. Two levels bound a convex cell, and each level keeps its
parents' order, so no two edges cross. A shallow tree's levels are rings. A deep tree's are the rungs of a ribbon that
snakes across the stage, which is also how a path is folded.

The player needs this at every step and window size, so player/arrange/tree.js repeats it, and a test compares the two.
"""

from __future__ import annotations

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from mdst.graph import Bools, Floats, Graph
from mdst.view.content.looks import TREE


class Plot(NamedTuple):
    """A vertex of a component, and its part of the unit square. Both stay the same through a run."""

    root: int
    x: float
    y: float
    width: float
    height: float


class _Hung(NamedTuple):
    rows: list[list[int]]  # by distance from the root
    parent: dict[int, int]
    size: dict[int, int]  # of each subtree


_Places = dict[int, tuple[float, float]]


def plots(graph: Graph) -> list[Plot]:
    """Each component gets a nearly square area in proportion to its size."""
    roots = np.unique(graph.component, return_index=True)[1]
    sizes = np.bincount(graph.component)
    order = np.argsort(-sizes, kind="stable")
    aspect = TREE["usualAspect"]
    areas, found = (sizes[order] * aspect / max(1, graph.n)).tolist(), []
    x, y, start = 0.0, 0.0, 0
    while start < len(areas):
        upright = aspect - x > 1 - y
        side, stop, total = (1 - y if upright else aspect - x), start + 1, areas[start]
        while stop < len(areas) and (total + areas[stop] / 2) ** 2 < side**2 * math.sqrt(areas[start] * areas[stop]):
            total, stop = total + areas[stop], stop + 1
        thick, along = total / side, 0.0
        for area in areas[start:stop]:
            box = (x, y + along, thick, area / thick) if upright else (x + along, y, area / thick, thick)
            found.append((box[0] / aspect, box[1], box[2] / aspect, box[3]))
            along += area / thick
        x, y, start = x + thick * upright, y + thick * (not upright), stop
    boxes = np.round(found, 5).tolist()
    return [Plot(root, *box) for root, box in zip(roots[order].tolist(), boxes, strict=True)]


def tree_positions(graph: Graph, tree: Bools, shares: list[Plot], width: float, height: float) -> Floats:
    """Within `width` × `height`, from the origin."""
    around: list[list[int]] = [[] for _ in range(graph.n)]
    for u, v in graph.pairs(tree):
        around[u].append(v)
        around[v].append(u)
    spacing = math.sqrt(width * height / max(1, graph.n))
    points = np.zeros((graph.n, 2))
    for root, x, y, across, down in shares:
        box = np.array([across * width, down * height])
        inner = box - np.minimum(0.6 * box, spacing * (len(shares) > 1))
        hung = _hang(around, _centroid(_hang(around, root)))
        mean_depth = sum(depth * len(row) for depth, row in enumerate(hung.rows)) / len(hung.size)
        if mean_depth <= max(TREE["ringsAtLeast"], TREE["ringsPerDoubling"] * math.log2(len(hung.size))):
            at = _in_rings(hung)
        else:
            at = _in_ribbon(hung, float(inner.max()), float(inner.min()))
            at = at if inner[0] >= inner[1] else {vertex: (b, a) for vertex, (a, b) in at.items()}
        placed = np.array(list(at.values()))
        low, high = placed.min(axis=0), placed.max(axis=0)
        centred = (placed - (low + high) / 2) / np.maximum(high - low, 1e-3)
        points[list(at)] = centred * inner + box / 2 + [x * width, y * height]
    return points


def _hang(around: list[list[int]], root: int) -> _Hung:
    rows, parent = [[root]], {root: root}
    while below := [(child, vertex) for vertex in rows[-1] for child in around[vertex] if child != parent[vertex]]:
        rows.append([child for child, _ in below])
        parent.update(below)
    size = dict.fromkeys(parent, 1)
    for row in rows[:0:-1]:
        for vertex in row:
            size[parent[vertex]] += size[vertex]
    return _Hung(rows, parent, size)


def _centroid(hung: _Hung) -> int:
    """No branch of it holds over half of the tree, and few swaps move it."""
    return [vertex for row in hung.rows for vertex in row if 2 * hung.size[vertex] > len(hung.size)][-1]


def _towards(start: float, wish: float, limit: float) -> float:
    """At most `limit` on from `start`. It rises with both, so a level keeps its order."""
    return start + (wish - start) / math.sqrt(1 + ((wish - start) / limit) ** 2)


def _spread(row: list[int], size: dict[int, int]) -> list[float]:
    """Places from 0 to 1 along a level, with more room around larger subtrees."""
    weights = [math.sqrt(size[vertex]) for vertex in row]
    total = sum(weights)
    return [(upto - weight / 2) / total for upto, weight in zip(accumulate(weights), weights, strict=True)]


def _stagger(at: _Places, hung: _Hung, row: list[int], crowding: float) -> None:
    """Draw leaves back along their edges, which can cross nothing, where they would stand shoulder to shoulder."""
    tiers = min(TREE["mostTiers"], math.floor(crowding))
    for place, vertex in enumerate(row if tiers > 1 else []):
        if hung.size[vertex] == 1:
            (x, y), (from_x, from_y) = at[vertex], at[hung.parent[vertex]]
            share = 1 - TREE["tierDepth"] * (place % tiers) / tiers
            at[vertex] = from_x + share * (x - from_x), from_y + share * (y - from_y)


def _in_rings(hung: _Hung) -> _Places:
    """In a disc of radius 1, each subtree near a wedge as wide as its share of the vertices."""
    rows, parent, size = hung
    root = rows[0][0]
    at, turn, filled = {root: (0.0, 0.0)}, {root: 0.0}, {root: 0.0}
    wedge = {root: 1.0}
    within, inner = 1, 0.0
    for depth, row in enumerate(rows[1:], 1):
        within += len(row)
        radius = depth / (len(rows) - 1)
        radius += TREE["ringsByArea"] * (math.sqrt(within / len(size)) - radius)
        # An edge that turns less than a tangent would stays clear of the ring that it leaves.
        limit = math.acos(inner / radius) / math.tau
        for vertex, even in zip(row, _spread(row, size), strict=True):
            above = parent[vertex]
            wedge[vertex] = wedge[above] * size[vertex] / (size[above] - 1)
            filled[vertex] = filled[above]
            filled[above] += wedge[vertex]
            wish = filled[vertex] + wedge[vertex] / 2
            wish += TREE["ringEvenness"] * (even - wish)
            turn[vertex] = wish if depth == 1 else _towards(turn[above], wish, limit)
            at[vertex] = radius * math.cos(math.tau * turn[vertex]), radius * math.sin(math.tau * turn[vertex])
        _stagger(at, hung, row, TREE["ringCrowding"] * len(row) / (radius * math.sqrt(len(size))))
        inner = radius
    return at


def _both_ways(hung: _Hung) -> tuple[list[list[int]], int]:
    """Levels for about half of the root's branches, the root, and levels for the others; and the root's place."""
    rows, parent, size = hung
    backwards, balance = {}, 0
    for child in sorted(rows[1], key=size.__getitem__, reverse=True):
        backwards[child] = balance > 0
        balance += -size[child] if balance > 0 else size[child]
    for row in rows[2:]:
        backwards.update((vertex, backwards[parent[vertex]]) for vertex in row)
    before, after = (
        [level for row in rows[1:] if (level := [vertex for vertex in row if backwards[vertex] == side])]
        for side in (True, False)
    )
    return [*before[::-1], rows[0], *after], len(before)


def _in_ribbon(hung: _Hung, width: float, height: float) -> _Places:
    _, parent, size = hung
    rows, middle = _both_ways(hung)
    # Full levels stand further apart, which leaves their edges room to fan out.
    gaps = [max(len(a), len(b)) ** TREE["runUp"] for a, b in pairwise(rows)]
    runs = [0.0, *accumulate(gaps)]
    wanted = TREE["folding"] * len(rows) * math.sqrt(height / width / len(size))
    laps = max(1, min(len(rows) // 3, math.floor(wanted + 0.5)))
    members: list[list[int]] = [[]]
    for depth, run in enumerate(runs):
        if len(members[-1]) > 1 and len(members) < laps and run * laps > runs[-1] * len(members):
            members.append([])
        members[-1].append(depth)
    loads = [sum(len(rows[depth]) + 1 for depth in lap) / len(lap) for lap in members]

    rungs, top = [], 0.0
    bend = min(width / 4, height / len(members))  # how far the ribbon's outer edge swings out in a turn
    for which, lap in enumerate(members):
        thick = height * loads[which] / sum(loads)
        first, last = which > 0, which < len(members) - 1
        quarter, straight = TREE["turnLength"] * bend, width - bend * (first + last)
        unit = (straight + quarter * (first + last)) / (runs[lap[-1]] - runs[lap[0]] + 1)
        for depth in lap:
            along = unit * (runs[depth] - runs[lap[0]] + 0.5) - quarter * first
            x = bend * first + max(0.0, min(straight, along))
            swing = math.pi / 2 * (min(0.0, along) * first + max(0.0, along - straight) * last) / quarter
            # A rung is upright, or in a turn it pivots about its end on the inside.
            reach, rise = bend * math.sin(swing), thick * (1 - math.cos(swing))
            upper = (x + reach, top + rise) if swing > 0 else (x, top)
            lower = (x + reach, top + thick - rise) if swing < 0 else (x, top + thick)
            ends = [(width - a, b) for a, b in (lower, upper)] if which % 2 else [upper, lower]
            rungs.append((ends, thick, unit))
        top += thick

    lane, at = {rows[middle][0]: 0.5}, {}
    margin = TREE["verge"] * (len(members) > 1)
    for depth in [*range(middle, len(rows)), *range(middle - 1, -1, -1)]:
        ((x0, y0), (x1, y1)), thick, unit = rungs[depth]
        limit = TREE["ribbonSwerve"] * unit * gaps[depth - (depth > middle)] / thick
        for vertex, wish in zip(rows[depth], _spread(rows[depth], size), strict=True):
            lane[vertex] = _towards(lane[parent[vertex]], wish, limit)
            share = margin + (1 - 2 * margin) * lane[vertex]
            at[vertex] = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
        _stagger(at, hung, rows[depth], math.sqrt(width * height / len(size)) * len(rows[depth]) / thick)
    return at
