"""The proof view for weights: the cheapest tree with each edge's cost, or else a stack for each weight; and the sum."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree

from mdst.graph import Floats, Graph, Ints
from mdst.trace.wording import count, shape_of
from mdst.view.content.diagram import SIDE, Diagram, Link, Note, Shape
from mdst.view.content.drawn import HEIGHT, WIDTH, crossings, drawn_positions, spread
from mdst.view.content.step import Step

_MOST_SHAPES, _FULL_SIZE_UP_TO = 12, 6
_CLEARANCE = 45  # of a shape from an edge that passes it, in the drawn view's box
_MOST_STACKS = 4
_LONGEST_SUM = 16  # characters, so that a line fits a phone
_TREE_ENDS_AT, _SUM_AT = 680, 950


def weighted(step: Step) -> Diagram:
    """Every vertex is in exactly one shape. No shape shows a degree, since the edges are not those of T."""
    graph, diagram = step.graph, Diagram()
    weight = np.zeros(graph.n, dtype=np.int64)
    for vertex, value in step.narration.weights:
        weight[vertex] = value
    # scipy takes a cost of 0 for no edge.
    costs = weight[graph.tails] + weight[graph.heads] + 1.0
    cheapest = minimum_spanning_tree(coo_array((costs, (graph.tails, graph.heads)), shape=(graph.n, graph.n))).tocoo()
    ends = np.stack([cheapest.row, cheapest.col], axis=1)
    ends = ends[weight[ends].any(axis=1)]
    paid, weighed = _as_tree(graph, weight, ends, diagram) or _as_stacks(weight, ends, diagram)
    cost, total = int(weight[ends].sum()), int(weight.sum())
    bound = -(-cost // total)
    lines = (
        f"cheapest {shape_of(graph)}: {_equation(paid, cost)}",
        f"all weights: {_equation(weighed, total)}",
        f"{cost:,} ÷ {total:,} > {bound - 1:,}, so Δ* ≥ {bound:,}",
    )
    diagram.notes.append(Note(SIDE // 2, _SUM_AT, "\n".join(lines)))
    return diagram


def _as_tree(graph: Graph, weight: Ints, ends: Ints, diagram: Diagram) -> tuple[list[str], list[str]] | None:
    """Free edges are contracted, and the leaves at one vertex stacked. Returns both sums' terms; None if too large."""
    heavy = np.flatnonzero(weight)
    if len(heavy) > _MOST_SHAPES:
        return None
    piece = graph.components_of((weight[graph.tails] == 0) & (weight[graph.heads] == 0))
    touched = np.bincount(piece[ends].ravel(), minlength=graph.n)
    group = np.where(touched > 0, np.arange(graph.n), -1)  # of each piece; -1 for the graph's other components
    for near, far in ends.T, ends.T[::-1]:
        leaf = (weight[far] == 0) & (touched[piece[far]] == 1)
        group[piece[far[leaf]]] = graph.n + near[leaf]
    _, first, shape_of, sizes = np.unique(group[piece], return_index=True, return_inverse=True, return_counts=True)
    if len(first) > _MOST_SHAPES:
        return None

    edges = Counter(zip(*np.sort(shape_of[ends]).T.tolist(), weight[ends].sum(axis=1).tolist(), strict=True))
    points = _laid_out(Graph.build(range(len(first)), [a for a, _, _ in edges], [b for _, b, _ in edges]))
    if points is None:
        return None
    scale = round(min(1, (_FULL_SIZE_UP_TO / len(first)) ** 0.4), 2)
    for index, (vertex, size, (x, y)) in enumerate(zip(first.tolist(), sizes.tolist(), points.tolist(), strict=True)):
        if weight[vertex]:
            shape = Shape(vertex, "weighted", f"w={weight[vertex]}", 0.8 * scale)
        else:
            several = len(np.unique(piece[shape_of == index])) > 1
            shape = Shape(vertex, "blob", "w=0", 1.05 * scale, size, f"{size:,} vertices" * (size > 1), several)
        diagram.add(shape, x, y)
    diagram.links += [Link(a, b, "cheapest", _times(times, cost)) for (a, b, cost), times in edges.items()]
    return _terms(weight[ends].sum(axis=1).tolist()), _terms(weight[heavy].tolist())


def _laid_out(tree: Graph) -> Floats | None:
    """With room on every edge for its cost. None if an edge would cross another, or graze a shape."""
    points = spread(drawn_positions(tree), min(HEIGHT, 1.2 * np.sqrt(WIDTH * HEIGHT / tree.n)))
    starts, ends = points[tree.tails], points[tree.heads]
    along = starts + np.linspace(0, 1, 21)[:, None, None] * (ends - starts)
    near = np.linalg.norm(along[:, :, None] - points, axis=3).min(axis=0) < _CLEARANCE
    if crossings(starts, ends) or (near.sum(axis=1) > 2).any():
        return None
    return points / [WIDTH, HEIGHT] * [SIDE, _TREE_ENDS_AT]


def _as_stacks(weight: Ints, ends: Ints, diagram: Diagram) -> tuple[list[str], list[str]]:
    """Each says what its vertices weigh, and what the cheapest tree's edges cost at them. Returns both sums' terms."""
    cost = weight * np.bincount(ends.ravel(), minlength=len(weight))
    heavy = np.flatnonzero(weight)
    if len(heavy) <= _MOST_STACKS:  # the sentence names them
        stacks = np.split(heavy, len(heavy))
    else:
        values = np.unique(weight[heavy])
        ranges = np.array_split(values, min(len(values), _MOST_STACKS))
        stacks = [np.flatnonzero(np.isin(weight, part)) for part in ranges]
    paid, weighed = [], []
    for place, members in enumerate(stacks):
        low, high = weight[members].min(), weight[members].max()
        paid.append(f"{cost[members].sum():,}")
        weighed.append(f"{weight[members].sum():,}")
        text = f"w = {low}" if low == high else f"w = {low}\nto {high}"
        caption = f"{len(members):,} vertices\n" * (len(members) > 1) + f"weight {weighed[-1]}\ncost {paid[-1]}"
        shape = Shape(int(members[0]), "weighted", text, 1.25, len(members), caption, len(members) > 1)
        diagram.add(shape, 500 + 1160 * ((place + 0.5) / len(stacks) - 0.5), 320)
    if len(free := np.flatnonzero(weight == 0)):
        caption = count(len(free), "other vertex", "other vertices")
        diagram.add(Shape(int(free[0]), "blob", "w=0", 1.2, len(free), caption, stacked=True), 500, 0)
    diagram.notes.append(Note(SIDE // 2, _TREE_ENDS_AT + 60, "An edge costs the w of both its ends."))
    return paid, weighed


def _times(times: int, value: int) -> str:
    return f"{times:,}×{value:,}" if times > 1 else f"{value:,}"


def _terms(values: Iterable[int]) -> list[str]:
    return [_times(times, value) for value, times in sorted(Counter(values).items())]


def _equation(terms: list[str], result: int) -> str:
    worked = " + ".join(terms)
    worked = "+".join(terms) if len(worked) > _LONGEST_SUM else worked
    return f"{result:,}" if worked == f"{result:,}" or len(worked) > _LONGEST_SUM else f"{worked} = {result:,}"
