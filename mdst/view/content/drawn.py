"""The drawn view: a graph's own positions, or else pivot MDS, refined by stress majorisation where it is small."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph, csr_array

from mdst.graph import Floats, Graph

WIDTH, HEIGHT = 640.0, 370.0  # the box that the player fits to its stage
_PIVOTS = 24
_STRESS_UP_TO = 400
_SPREAD_UP_TO = 200
_RING_UP_TO = 3
_LEGIBLE_UP_TO = 60
_LEGIBLE_GAP = 21  # between most neighbouring vertices, in the box


def drawn_positions(graph: Graph) -> Floats:
    """Inside the box, with y pointing down as on a screen."""
    if graph.n == 0:
        return np.empty((0, 2))
    given = graph.positions
    if given is not None and np.isfinite(given).all() and (np.ptp(given, axis=0).any() or graph.n == 1):
        return fit(given * [1, -1])
    points = fit(_packed(graph), most_stretch=1.7)
    return spread(points, min(60.0, 0.72 * np.sqrt(WIDTH * HEIGHT / graph.n))) if graph.n <= _SPREAD_UP_TO else points


def is_legible(graph: Graph, points: Floats) -> bool:
    """Whether every vertex has room for its degree and name, and few edges cross."""
    if graph.n > _LEGIBLE_UP_TO or graph.m > 3 * graph.n:
        return False
    gaps = _gaps(points)
    np.fill_diagonal(gaps, np.inf)
    if graph.n > 1 and np.sort(gaps.min(axis=1))[graph.n // 4] < _LEGIBLE_GAP:
        return False
    # Whoever placed the vertices is granted more crossings than our own layout.
    return crossings(points[graph.tails], points[graph.heads]) <= graph.n * (0.5 if graph.positions is None else 3)


def crossings(starts: Floats, ends: Floats) -> int:
    """How many pairs of these segments cross. It takes quadratic time and memory."""
    along = ends - starts

    def side(points: Floats) -> Floats:
        away = points[None] - starts[:, None]
        return along[:, None, 0] * away[..., 1] - along[:, None, 1] * away[..., 0]

    parts = side(starts) * side(ends) < -1e-9
    return int((parts & parts.T).sum()) // 2


def fit(points: Floats, most_stretch: float = 1.0) -> Floats:
    points = points / max(float(np.abs(points).max()), 1e-300)
    low, high = points.min(axis=0), points.max(axis=0)
    scale = np.array([WIDTH, HEIGHT]) / np.maximum(high - low, 1e-12)
    return (points - (low + high) / 2) * np.minimum(scale, scale.min() * most_stretch) + [WIDTH / 2, HEIGHT / 2]


def _packed(graph: Graph) -> Floats:
    """One component at a time, largest first, on shelves. Each gets an area in proportion to its size."""
    sizes = np.bincount(graph.component)
    rank = np.argsort(np.argsort(-sizes, kind="stable"))
    order = np.argsort(rank[graph.component], kind="stable")
    blocks = graph.adjacency[order][:, order]
    points = np.empty((graph.n, 2))
    column_height = 0.0
    x = y = column_width = 0.0
    start = 0
    for size in np.sort(sizes)[::-1].tolist():
        stop = start + size
        part = _ring(size) if size <= _RING_UP_TO else _component(blocks[start:stop, start:stop])
        part -= part.min(axis=0)
        part *= (np.sqrt(size) - 0.7) / max(float(part.max()), 1e-9)
        width, height = part.max(axis=0) + 1
        column_height = column_height or max(height, np.sqrt(graph.n) * 0.75)
        if y + height > column_height + 1e-9:
            x, y, column_width = x + column_width, 0.0, 0.0
        points[order[start:stop]] = part + np.array([x, y])
        y, column_width, start = y + height, max(column_width, width), stop
    return points


def _ring(size: int) -> Floats:
    angles = np.arange(size) * 2 * np.pi / size
    return np.stack([np.cos(angles), np.sin(angles)], axis=1)


def _component(adjacency: csr_array) -> Floats:
    n = adjacency.shape[0]
    adjacency = adjacency.astype(np.float64)
    nearest_pivot, rows = np.full(n, np.inf), []
    for _ in range(min(_PIVOTS, n)):
        rows.append(csgraph.dijkstra(adjacency, indices=int(nearest_pivot.argmax()), unweighted=True))
        nearest_pivot = np.minimum(nearest_pivot, rows[-1])
    squares = np.array(rows).T ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    strength, axes = np.linalg.eigh(centred.T @ centred)
    points = centred @ axes[:, [-1, -2]] / np.maximum(strength[[-1, -2]], 1e-9) ** 0.25
    # Twins would otherwise land on the same spot.
    points += np.random.default_rng(0).normal(size=(n, 2)) * points.std() * 0.3 / np.sqrt(n)
    return _stress(points, csgraph.dijkstra(adjacency, unweighted=True)) if n <= _STRESS_UP_TO else points


def _stress(points: Floats, distance: Floats) -> Floats:
    np.fill_diagonal(distance, np.inf)
    weight = distance**-2.0
    laplacian = np.diag(weight.sum(axis=1)) - weight
    inverse = np.linalg.inv(laplacian + 1 / len(points))
    for _ in range(60):
        pull = 1 / (distance * _gaps(points))
        points = inverse @ (pull.sum(axis=1, keepdims=True) * points - pull @ points)
    points -= points.mean(axis=0)
    return points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]  # longest direction across


def spread(points: Floats, wanted: float) -> Floats:
    """Push apart vertices that are nearer than `wanted`, within the box."""
    for _ in range(80):
        gaps = _gaps(points)
        push = np.maximum(wanted - gaps, 0) / gaps * 0.3
        np.fill_diagonal(push, 0)
        points = np.clip(points + push.sum(axis=1, keepdims=True) * points - push @ points, 0, [WIDTH, HEIGHT])
    return points


def _gaps(points: Floats) -> Floats:
    return np.maximum(np.hypot(*(axis[:, None] - axis for axis in points.T)), 1e-6)
