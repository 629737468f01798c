"""Turns a graph from elsewhere into a sketch."""

from __future__ import annotations

from itertools import count

import numpy as np

from mdst.errors import InputError
from mdst.graph import Floats, Graph
from mdst.report import size
from mdst.solver.start import without_cycles
from mdst.solver.structures.kernels import Kernels
from mdst.teaching.editor.sketch import (
    LONGEST_NAME,
    MOST_EDGES,
    MOST_VERTICES,
    Sketch,
    flipped,
    links,
    placed,
    tidy_name,
)
from mdst.trace import wording
from mdst.trace.wording import dash_between
from mdst.view.content.drawn import HEIGHT, WIDTH, drawn_positions

_BOARD_MARGIN = 100  # how far the board can show beyond the layout's box
_ROOMY_GAP = 30


class TooLargeToEditError(InputError):
    """The graph can be run all the same."""


def sketch_of(graph: Graph, title: str) -> tuple[Sketch, list[str]]:
    """The sketch, and a sentence for each liberty taken."""
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        raise TooLargeToEditError(
            f"{title} is too large to edit: {size(graph)}, where the limits are {MOST_VERTICES} and {MOST_EDGES}."
        )
    names, notices = _names(graph), []
    if changed := [new for old, new in zip(graph.names, names, strict=True) if str(old) != new]:
        notices.append(
            f"Changed {wording.count(len(changed), 'name')} to be unique, on one line and at most {LONGEST_NAME} "
            f"characters long (first: {changed[0]})."
        )
    chosen = np.zeros(graph.m, dtype=bool)
    if graph.given_tree is not None:
        chosen = without_cycles(graph, np.flatnonzero(graph.given_tree), Kernels(compiled=False))
        if closing := graph.pairs(graph.given_tree & ~chosen):
            ends = [names[end] for end in closing[0]]
            first = dash_between(*ends).join(ends)
            notices.append(f"Left {wording.count(len(closing), 'edge')} out of the tree: {first} closes a cycle.")
    return Sketch(placed(names, _points(graph)), links(names, graph), links(names, graph, chosen), title), notices


def _names(graph: Graph) -> list[str]:
    given = list(map(str, graph.names))
    reserved = {name for name in given if name == tidy_name(name) and 0 < len(name) <= LONGEST_NAME}
    names: list[str] = []
    for name in given:
        if name not in reserved or name in names:
            stem = tidy_name(name) or "unnamed"
            endings = (f" {number}" if number > 1 else "" for number in count(1))
            options = (stem[: LONGEST_NAME - len(ending)].rstrip() + ending for ending in endings)
            name = next(option for option in options if option not in reserved and option not in names)
        names.append(name)
    return names


def _points(graph: Graph) -> Floats:
    """Positions that already suit the board, as a saved sketch's do, stay exactly as they are."""
    if graph.positions is not None and graph.n:
        points = flipped(graph.positions)
        centre = np.array([WIDTH, HEIGHT]) / 2
        if (np.abs(points - centre) <= centre + _BOARD_MARGIN).all():
            gaps = np.linalg.norm(points[:, None] - points, axis=2)
            np.fill_diagonal(gaps, WIDTH)
            if np.median(gaps.min(axis=1)) >= _ROOMY_GAP:
                return points
    return drawn_positions(graph)
