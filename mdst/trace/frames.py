"""Frames: everything that the screen shows at each step, computed once from the events.

A frame stores how each channel differs from the frame before, as XOR masks. The same masks lead forwards and
backwards, so no step ever needs a replay from the start.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from mdst.graph import Graph, Ints, collection_paused
from mdst.trace.folding import fold_rejections
from mdst.trace.narration import Narration, narrate, opening
from mdst.trace.recorder import LINES_UP_TO_VERTICES, Run
from mdst.trace.replay import Replay

EDGE_CHANNELS = ("tree", "note")
VERTEX_CHANNELS = ("marked", "tagged", "layer", "component", "witness")  # layer and component count from 1; 0 is none
BUSIEST_SHOWN = 12

Change = tuple[Ints, Ints]  # the positions that change, and the mask for each


@dataclass(frozen=True)
class Frame:
    kind: str  # the event's class name
    narration: Narration
    delta: int
    bound: int
    k: int | None = None
    h: int | None = None
    d_k: int | None = None
    level: int | None = None
    detailed: bool = True
    swaps: int = 0  # so far
    has_witness: bool = False
    histogram: list[tuple[int, int]] = field(default_factory=list)  # (degree, vertices)
    busiest: list[tuple[int, int]] = field(default_factory=list)  # (vertex, degree)
    changes: Mapping[str, Change] = field(default_factory=dict)


@collection_paused()
def build_frames(run: Run) -> list[Frame]:
    replay = Replay(run)
    camera = Camera(replay)
    frames = [camera.take("Started", opening(replay), np.flatnonzero(run.start_tree))]
    for event in fold_rejections(run.events):
        replay.apply(event)
        if (narration := narrate(event, replay)) is not None:
            frames.append(camera.take(type(event).__name__, narration, replay.toggled))
    return frames


def channels_at(graph: Graph, frames: list[Frame], step: int) -> dict[str, Ints]:
    """Every channel's values at one step."""
    channels = _blank(graph)
    for frame in frames[: step + 1]:
        for channel, (positions, masks) in frame.changes.items():
            channels[channel][positions] ^= masks
    return channels


def _blank(graph: Graph) -> dict[str, Ints]:
    sizes = dict.fromkeys(EDGE_CHANNELS, graph.m) | dict.fromkeys(VERTEX_CHANNELS, graph.n)
    return {channel: np.zeros(size, dtype=np.int64) for channel, size in sizes.items()}


class Camera:
    """Takes one frame after another of a replay."""

    def __init__(self, replay: Replay) -> None:
        self._replay = replay
        self._shown = _blank(replay.graph)
        self._notes: dict[int, int] = {}
        self._raw: dict[str, bytes] = {}
        self._blank_since_last_frame = True
        self._histogram: list[tuple[int, int]] = []
        self._hubs: list[tuple[int, int]] = []

    def take(self, kind: str, narration: Narration, toggled: Ints) -> Frame:
        replay = self._replay
        changes = self._annotation_changes()
        if len(toggled):
            changes["tree"] = toggled, np.ones(len(toggled), dtype=np.int8)
        if len(toggled) or not self._histogram:  # most steps leave the degrees alone
            counts = np.bincount(replay.degree)
            degrees = np.flatnonzero(counts)
            self._histogram = list(zip(degrees.tolist(), counts[degrees].tolist(), strict=True))
            self._hubs = self._busiest(counts)
        return Frame(
            kind,
            narration,
            self._histogram[-1][0] if self._histogram else 0,
            replay.bound,
            replay.k,
            replay.h,
            None
            if replay.k is None
            else sum(degree * times for degree, times in self._histogram if degree >= replay.k),
            replay.level,
            replay.detailed,
            replay.swaps,
            bool(replay.witness.any()),
            self._histogram,
            self._hubs,
            changes,
        )

    def _busiest(self, counts: Ints) -> list[tuple[int, int]]:
        degree = self._replay.degree
        lowest = max(0, len(counts) - 1 - int(np.searchsorted(np.cumsum(counts[::-1]), BUSIEST_SHOWN)))
        found = np.concatenate([np.flatnonzero(degree > lowest), np.flatnonzero(degree == lowest)[:BUSIEST_SHOWN]])
        found = found[np.argsort(-degree[found], kind="stable")][:BUSIEST_SHOWN]
        return list(zip(found.tolist(), degree[found].tolist(), strict=True))

    def _annotation_changes(self) -> dict[str, Change]:
        replay = self._replay
        blank = not replay.detailed and not replay.witness.any()
        nothing_to_compare = blank and self._blank_since_last_frame
        self._blank_since_last_frame = blank
        if nothing_to_compare:
            return {}
        now = {"marked": replay.marked, "tagged": replay.tagged, "layer": replay.layer, "witness": replay.witness}
        if replay.graph.n <= LINES_UP_TO_VERTICES:  # no larger tree is shaded, and one swap can rename most of it
            now["component"] = replay.components()
        changes: dict[str, Change] = {}
        if replay.edge_notes != self._notes:
            before, after = self._notes, dict(replay.edge_notes)
            edges = sorted({edge for edge, _ in before.items() ^ after.items()})
            changes["note"] = np.array(edges), np.array([before.get(edge, 0) ^ after.get(edge, 0) for edge in edges])
            self._notes = after
        for channel, values in now.items():
            if (raw := values.tobytes()) == self._raw.get(channel):  # far quicker than numpy, and mostly so
                continue
            self._raw[channel] = raw
            masks = self._shown[channel] ^ (values + 1 if channel in ("layer", "component") else values)
            if len(positions := masks.nonzero()[0]):
                changes[channel] = positions, masks[positions]
                self._shown[channel] ^= masks
        return changes
