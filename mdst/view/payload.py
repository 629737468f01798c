"""Packs frames for the player. The shape is declared in player/types.js."""

from __future__ import annotations

import hashlib
import json
import re
from typing import Any

import numpy as np

from mdst.graph import Bools, Floats, Graph
from mdst.trace.frames import EDGE_CHANNELS, Frame
from mdst.trace.pseudocode import PSEUDOCODE
from mdst.trace.wording import shortened
from mdst.view.scene.drawn import HEIGHT, WIDTH, drawn_positions, is_tangled
from mdst.view.scene.looks import LOOKS

VIS_UP_TO_VERTICES = 1_000
CANVAS_UP_TO_VERTICES = 50_000
ALL_EDGES_UP_TO = 500
_LONGEST_NAME = 80


def drawing_for(graph: Graph) -> str:
    return "vis" if graph.n <= VIS_UP_TO_VERTICES else "canvas" if graph.n <= CANVAS_UP_TO_VERTICES else "hubs"


def shown_edges(graph: Graph, frames: list[Frame]) -> Bools:
    """All of them in a small graph; otherwise those that some frame has in its tree or makes a note on."""
    shown = np.full(graph.m, graph.m <= ALL_EDGES_UP_TO)
    for frame in frames:
        for channel in EDGE_CHANNELS:
            if channel in frame.changes:
                shown[frame.changes[channel][0]] = True
    return shown


def player_payload(graph: Graph, frames: list[Frame], positions: Floats | None = None) -> str:
    """JSON. `positions` are in the layout's box, and default to the graph's own or to computed ones."""
    drawing = drawing_for(graph)
    packed = _pack_frames(frames, with_busiest=drawing != "vis")
    content: dict[str, Any] = {"drawing": drawing, "vertices": graph.n, "edges": graph.m, "box": [WIDTH, HEIGHT]}
    if drawing == "hubs":
        named = {vertex for frame in frames for vertex, _ in frame.busiest}
        named |= {int(found) for frame in frames for found in re.findall(r"⟦(\d+)⟧", frame.scene.text)}
        content |= {"names": {v: _short(graph.names[v]) for v in sorted(named)}, "positions": [], "ends": []}
        content["arrangement"] = "drawn"
    else:
        shown = shown_edges(graph, frames)
        points = drawn_positions(graph) if positions is None else positions
        content |= {
            "names": [_short(name) for name in graph.names],
            "positions": points.round(2).ravel().tolist(),
            "ends": np.stack([graph.tails[shown], graph.heads[shown]], axis=1).ravel().tolist(),
            "arrangement": "tree" if positions is None and is_tangled(graph, points) else "drawn",
        }
        place = np.cumsum(shown) - 1
        for frame, entry in zip(frames, packed["frames"], strict=True):
            entry["changes"] = {
                channel: [(place[where] if channel in EDGE_CHANNELS else where).tolist(), masks.tolist()]
                for channel, (where, masks) in frame.changes.items()
            }
    content["graphId"] = _digest([content["names"], content["positions"]])
    content |= packed | {"pseudocode": {key: procedure._asdict() for key, procedure in PSEUDOCODE.items()}}
    content["looks"] = LOOKS
    text = json.dumps(content, separators=(",", ":"))
    return f'{{"id":"{_digest(text)}",{text[1:]}'


def payload_id(payload: str) -> str:
    """It is written first, so that the rest need not be parsed."""
    return payload[:64].split('"')[3]


def _pack_frames(frames: list[Frame], with_busiest: bool) -> dict[str, Any]:
    histograms: dict[tuple[tuple[int, int], ...], int] = {}
    entries = []
    for frame, layering in zip(frames, _layering_steps(frames), strict=True):
        scene = frame.scene
        entries.append(
            {
                "kind": frame.kind,
                "title": scene.title,
                "text": scene.text,
                "line": scene.line,
                "stop": int(scene.stop),
                "path": scene.path,
                "pointers": scene.edges,
                "rings": list(scene.rings.items()),
                "working": scene.working,
                "chart": scene.chart and scene.chart._asdict(),
                "delta": frame.delta,
                "bound": frame.bound,
                "k": frame.k,
                "h": frame.h,
                "dk": frame.d_k,
                "level": frame.level,
                "detailed": frame.detailed,
                "layering": layering,
                "histogram": histograms.setdefault(tuple(frame.histogram), len(histograms)),
                "busiest": frame.busiest if with_busiest else [],
                "changes": {},
            }
        )
    return {"frames": entries, "histograms": list(histograms)}


def _layering_steps(frames: list[Frame]) -> list[int]:
    """For each frame, the step at which the layers of its round are complete. Between rounds, the next round's."""
    complete: list[int] = []
    round_of = []
    for step, frame in enumerate(frames):
        layered = frame.detailed and frame.h is not None
        if frame.kind == "LayerBuilt" and frame.h == 0:
            complete.append(step)
        elif frame.kind == "LayerBuilt":
            complete[-1] = step
        round_of.append(len(complete) - layered)
    return [complete[min(index, len(complete) - 1)] if complete else 0 for index in round_of]


def _short(name: object) -> str:
    return shortened(str(name), _LONGEST_NAME)


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]
