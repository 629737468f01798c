"""Packs frames for the player. The shape is declared in player/types.js."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Hashable
from typing import Any, Generic, TypeVar

import numpy as np

from mdst.graph import Bools, Floats, Graph, collection_paused
from mdst.trace.frames import EDGE_CHANNELS, Frame
from mdst.trace.moments import story_of
from mdst.trace.pseudocode import PSEUDOCODE
from mdst.trace.wording import shortened
from mdst.view.content.diagram import Diagram, Link, Shape
from mdst.view.content.drawn import HEIGHT, WIDTH, drawn_positions, is_legible
from mdst.view.content.looks import LOOKS
from mdst.view.content.step import Step
from mdst.view.content.tree import plots
from mdst.view.content.views import DIAGRAM_VIEWS, NOTHING_TO_SHOW, Diagrams, suitable_view
from mdst.view.predictions import PREDICT_UP_TO_VERTICES, prediction

WHOLE_UP_TO_VERTICES = 50_000
ALL_EDGES_UP_TO = 500
_LONGEST_NAME = 80

Item = TypeVar("Item", bound=Hashable)


class _Table(dict[Item, int], Generic[Item]):
    """Numbers what is put in, so that a thing which many steps share is sent once."""

    def __missing__(self, item: Item) -> int:
        return self.setdefault(item, len(self))


def shown_edges(graph: Graph, frames: list[Frame]) -> Bools:
    """All of them in a small graph; otherwise those that some frame has in its tree or makes a note on."""
    shown = np.full(graph.m, graph.m <= ALL_EDGES_UP_TO)
    for frame in frames:
        for channel in EDGE_CHANNELS:
            if channel in frame.changes:
                shown[frame.changes[channel][0]] = True
    return shown


@collection_paused()
def player_payload(graph: Graph, frames: list[Frame], positions: Floats | None = None, story: bool = False) -> str:
    """JSON. `positions` are in the drawn view's box, and default to the graph's own or to computed ones.

    With `story`, the frames are a whole run, which Play tells in about a minute.
    """
    whole = graph.n <= WHOLE_UP_TO_VERTICES
    points = positions if positions is not None else drawn_positions(graph) if whole else np.empty((0, 2))
    legible = positions is not None or is_legible(graph, points)
    content = _pack_frames(graph, frames, legible, whole, story and graph.n <= PREDICT_UP_TO_VERTICES)
    if whole:
        shown = shown_edges(graph, frames)
        content["names"] = [_short(name) for name in graph.names]
        content["ends"] = np.stack([graph.tails[shown], graph.heads[shown]], axis=1).ravel().tolist()
        place = np.cumsum(shown) - 1
        for frame, entry in zip(frames, content["frames"], strict=True):
            entry["changes"] = {
                channel: [(place[where] if channel in EDGE_CHANNELS else where).tolist(), masks.tolist()]
                for channel, (where, masks) in frame.changes.items()
            }
    else:
        named = {vertex for entry in content["frames"] for vertex in entry["named"] + entry["busiest"]}
        named |= {shape.vertex for shape in content["shapes"]}
        content |= {"names": {v: _short(graph.names[v]) for v in sorted(named - {-1})}, "ends": []}
    content |= {
        "whole": whole,
        "vertices": graph.n,
        "edges": graph.m,
        "allEdges": graph.m <= ALL_EDGES_UP_TO,
        "box": [WIDTH, HEIGHT],
        "positions": points.round(2).ravel().tolist(),
        "plots": plots(graph) if whole else [],
        "home": "drawn" if legible else "tree",
        "story": story_of(frames)._asdict() if story else None,
        "nothingToShow": NOTHING_TO_SHOW,
        "pseudocode": {key: procedure._asdict() for key, procedure in PSEUDOCODE.items()},
        "looks": LOOKS,
    }
    content["graphId"] = _digest(json.dumps([content["names"], content["positions"]]))
    text = json.dumps(content, separators=(",", ":"), check_circular=False)
    return f'{{"id":"{_digest(text)}",{text[1:]}'


def payload_id(payload: str) -> str:
    """It is written first, so that the rest need not be parsed."""
    return payload[:64].split('"')[3]


def _pack_frames(graph: Graph, frames: list[Frame], legible: bool, whole: bool, predict: bool) -> dict[str, Any]:
    histograms, shapes, links, diagrams = _Table[Hashable](), _Table[Shape](), _Table[Link](), _Table[Hashable]()

    def packed(diagram: Diagram) -> int:
        return diagrams[
            tuple(map(shapes.__getitem__, diagram.shapes)),
            tuple(diagram.places),
            tuple(map(links.__getitem__, diagram.links)),
            tuple(diagram.bands),
            tuple(diagram.hulls),
            tuple(diagram.notes),
        ]

    step, entries, predictions = Step(graph, frames), [], {}
    views = Diagrams(step)
    for number, frame in enumerate(frames):
        step.move_to(number)
        narration = frame.narration
        if predict and (asked := prediction(step)):
            predictions[number] = asked
        entries.append(
            {
                "kind": frame.kind,
                "title": narration.title,
                "text": narration.text,
                "line": narration.line,
                "stop": int(narration.stop),
                "path": narration.path if whole else [],
                "pointers": narration.edges if whole else [],
                "rings": list(narration.rings.items()) if whole else [],
                "working": narration.working,
                "chart": narration.chart and narration.chart._asdict(),
                "delta": frame.delta,
                "bound": frame.bound,
                "k": frame.k,
                "h": frame.h,
                "dk": frame.d_k,
                "level": frame.level,
                "detailed": frame.detailed,
                "view": suitable_view(frame, legible),
                "diagrams": {view: packed(found) for view in DIAGRAM_VIEWS if (found := views.of(view))},
                "histogram": histograms[tuple(frame.histogram)],
                "named": step.named,
                "busiest": [vertex for vertex, _ in frame.busiest],
                "busiestDegrees": [] if whole else [degree for _, degree in frame.busiest],
                "changes": {},
            }
        )
    tables: dict[str, _Table[Any]] = {"histograms": histograms, "shapes": shapes, "links": links, "diagrams": diagrams}
    return {"frames": entries, "predictions": predictions or None} | {
        name: list(table) for name, table in tables.items()
    }


def _short(name: object) -> str:
    return shortened(str(name), _LONGEST_NAME)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
