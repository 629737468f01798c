"""Questions for the player's "predict" switch, each with the answer to any click, for the step before it is shown."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from mdst.graph import Edge
from mdst.trace.wording import edge, name
from mdst.view.content.step import Step

PREDICT_UP_TO_VERTICES = 60


class Prediction(NamedTuple):
    prompt: str
    right: list[str]  # clicks
    wrong: list[tuple[list[str], str]]  # clicks, and why not; the first that fits counts
    otherwise: str
    focus: dict[str, Any]  # fields of the packed frame on show, to use instead of its own while asking


def click_key(click: int | Edge) -> str:
    """As the browser names a click on a vertex or an edge."""
    return "-".join(map(str, sorted(click))) if isinstance(click, tuple) else str(click)


def prediction(step: Step) -> Prediction | None:
    kind = step.frame.kind
    if kind == "LayerBuilt" and step.frame.h:
        return _layer(step, step.frame.h)
    return _swap(step) if kind == "Swapped" else _dead_end(step) if kind == "DeadEnd" else None


def _layer(step: Step, h: int) -> Prediction:
    layer, marked = step.channels["layer"] - 1, step.channels["marked"] > 0
    return Prediction(
        f"No edge between two components has both ends unmarked. Click a vertex of the next layer, B_{h}.",
        _keys(np.flatnonzero(layer == h).tolist()),
        [
            (_keys(np.flatnonzero(layer >= 0).tolist()), "That vertex is in a layer already."),
            (_keys(np.flatnonzero(~marked).tolist()), "That vertex is unmarked. It has room, so it needs no help."),
            (
                _keys(np.flatnonzero(marked).tolist()),
                "It is marked, but no dashed edge leads from it to an unmarked vertex of another component.",
            ),
        ],
        "Click a vertex, not an edge.",
        {},
    )


def _swap(step: Step) -> Prediction:
    (*added, _, _), (w, x, _, _) = step.narration.edges[-2:]
    coming: Edge = (added[0], added[1])
    path = step.narration.path
    start = min(map(path.index, coming))
    cycle = [ends for ends in (*pairwise(path), (w, x)) if set(ends) != set(coming)]
    off_cycle = [ends for ends in step.graph.pairs(step.channels["tree"] > 0) if set(ends) != set(coming)]
    return Prediction(
        f"{edge(coming)} comes in next, to relieve {name(w)}. Click a tree edge that could go out.",
        _keys(ends for ends in cycle if w in ends),
        [
            (_keys(cycle), f"That edge is on the cycle, but dropping it would not relieve {name(w)}."),
            (_keys(off_cycle), f"That edge is not on the cycle that {edge(coming)} closes, so T would fall apart."),
        ],
        "Click a solid edge.",
        _focus(step, coming, [*path[: start + 1][::-1], *path[:start:-1]], [w]),
    )


def _dead_end(step: Step) -> Prediction:
    path, level, layer = step.narration.path, step.frame.level or 0, step.channels["layer"] - 1
    return Prediction(
        f"The search along the tree path of {edge((path[0], path[-1]))} is about to fail. Click the vertex that it "
        "was hoping to relieve.",
        _keys(vertex for vertex in path if layer[vertex] == level),
        [
            (_keys(path), f"That vertex is on the path, but the search is looking for one of B_{level}."),
            (_keys(range(step.graph.n)), "That vertex is not on the path, so this edge could never relieve it."),
        ],
        "Click a vertex, not an edge.",
        _focus(step, (path[0], path[-1]), path, []),
    )


def _focus(step: Step, asked: Edge, path: list[int], ringed: list[int]) -> dict[str, Any]:
    """The edge in question with its own cycle, since the step before may have lit another's."""
    before = step.frames[step.number - 1].narration.edges
    pointer = next((pointer for pointer in before if {*pointer[:2]} == {*asked}), (*asked, "candidate", ""))
    return {
        "path": path,
        "pointers": [pointer],
        "rings": [(vertex, "") for vertex in ringed],
        "named": [*asked, *ringed],
    }


def _keys(clicks: Iterable[int | Edge]) -> list[str]:
    return [click_key(click) for click in clicks]
