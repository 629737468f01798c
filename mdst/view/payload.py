"""Packs frames for the player. The shape is declared in player/types.js."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Hashable
from typing import Any, Generic, TypeVar

import numpy as np

from mdst.graph import Bools, Floats, Graph, Ints, collection_paused
from mdst.trace.frames import EDGE_CHANNELS, Frame
from mdst.trace.moments import moments_of
from mdst.trace.pseudocode import PSEUDOCODE
from mdst.trace.wording import MARKUP, shortened
from mdst.view.content.diagram import Diagram, Link, Shape
from mdst.view.content.dimming import dims, shades
from mdst.view.content.drawn import HEIGHT, WIDTH, drawn_positions, is_legible
from mdst.view.content.looks import LOOKS
from mdst.view.content.step import Step
from mdst.view.content.tree import plots
from mdst.view.content.views import DIAGRAM_VIEWS, NOTHING_TO_SHOW, Diagrams, suitable_view
from mdst.view.definitions import DEFINITIONS
from mdst.view.predictions import PREDICT_UP_TO_VERTICES, prediction
from mdst.view.story import story_of
from mdst.view.story.scene import Scene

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
def player_payload(graph: Graph, frames: list[Frame], positions: Floats | None = None, title: str | None = None) -> str:
    """JSON. `positions` are in the drawn view's box, and default to the graph's own or to computed ones.

    With a `title`, the frames are a whole run, which gets a story.
    """
    whole = graph.n <= WHOLE_UP_TO_VERTICES
    points = positions if positions is not None else drawn_positions(graph) if whole else np.empty((0, 2))
    legible = positions is not None or is_legible(graph, points)
    story = None if title is None else story_of(graph, frames, legible, WHOLE_UP_TO_VERTICES)
    content = _pack_frames(graph, frames, story.scenes if story else [], legible, whole)
    scenes = content.pop("scenes")
    if whole:
        shown = shown_edges(graph, frames)
        content["names"] = [_short(name) for name in graph.names]
        content["ends"] = _ends(graph, shown)
        place = np.cumsum(shown) - 1
        for frame, entry in zip(frames, content["frames"], strict=True):
            entry["changes"] = {
                channel: [(place[where] if channel in EDGE_CHANNELS else where).tolist(), masks.tolist()]
                for channel, (where, masks) in frame.changes.items()
            }
    else:
        named = {vertex for entry in content["frames"] for vertex in entry["named"] + entry["busiest"]}
        named |= {int(found[1]) for scene in scenes for found in MARKUP.finditer(scene["caption"]) if found[1]}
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
        "moments": moments_of(frames) if story else [],
        "story": story and {"title": _short(title), "scenes": scenes, "ends": _ends(graph, story.edges)},
        "nothingToShow": NOTHING_TO_SHOW,
        "pseudocode": {key: procedure._asdict() for key, procedure in PSEUDOCODE.items()},
        "looks": LOOKS,
        "definitions": DEFINITIONS if story else None,
    }
    content["graphId"] = _digest(json.dumps([content["names"], content["positions"]]))
    text = json.dumps(content, separators=(",", ":"), check_circular=False)
    return f'{{"id":"{_digest(text)}",{text[1:]}'


def payload_id(payload: str) -> str:
    """It is written first, so that the rest need not be parsed."""
    return payload[:64].split('"')[3]


def _pack_frames(graph: Graph, frames: list[Frame], scenes: list[Scene], legible: bool, whole: bool) -> dict[str, Any]:
    histograms, shapes, links, diagrams = _Table[Hashable](), _Table[Shape](), _Table[Link](), _Table[Hashable]()

    def packed(diagram: Diagram) -> int:
        return diagrams[
            tuple(map(shapes.__getitem__, diagram.shapes)),
            tuple(diagram.places),
            tuple(map(links.__getitem__, diagram.links)),
            tuple(diagram.bands),
            tuple(diagram.notes),
        ]

    step, entries, predictions = Step(graph, frames), [], {}
    views, predict = Diagrams(step), scenes and graph.n <= PREDICT_UP_TO_VERTICES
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
                "dims": bool(scenes) and dims(frame),
                "shades": not scenes or shades(frame),
                "view": suitable_view(frame, legible),
                "diagrams": {view: packed(found) for view in DIAGRAM_VIEWS if (found := views.of(view))},
                "histogram": histograms[tuple(frame.histogram)],
                "named": step.named,
                "busiest": [vertex for vertex, _ in frame.busiest],
                "busiestDegrees": [] if whole else [degree for _, degree in frame.busiest],
                "changes": {},
            }
        )
    told = [_pack_scene(scene, packed(scene.sight.diagram) if scene.sight.diagram else -1) for scene in scenes]
    tables: dict[str, _Table[Any]] = {"histograms": histograms, "shapes": shapes, "links": links, "diagrams": diagrams}
    return {"frames": entries, "scenes": told, "predictions": predictions or None} | {
        name: list(table) for name, table in tables.items()
    }


def _pack_scene(scene: Scene, diagram: int) -> dict[str, Any]:
    sight = scene.sight
    packed: dict[str, Any] = {
        "step": sight.step,
        "view": sight.view,
        "diagram": diagram,
        "shows": sight.shows,
        "via": sight.via,
    }
    packed |= {"roles": list(sight.roles.items()), "path": sight.path, "pointers": sight.edges, "note": sight.note}
    return {"caption": scene.caption, "offer": scene.offer, "seconds": scene.seconds, "sight": packed}


def _ends(graph: Graph, edges: Bools | Ints) -> list[int]:
    return np.stack([graph.tails[edges], graph.heads[edges]], axis=1).ravel().tolist()


def _short(name: object) -> str:
    return shortened(str(name), _LONGEST_NAME)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
