"""The state at one step, as the views read it. It is the counterpart of the player's cursor."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeVar

import numpy as np

from mdst.errors import InputError
from mdst.graph import Edge, Graph, Ints
from mdst.trace.frames import Frame, channels_at
from mdst.view.content.diagram import Shape

_NAME = re.compile(r"⟦(\d+)⟧")

Kept = TypeVar("Kept")


def check_step(frames: Sequence[Frame], step: int) -> None:
    if not 0 <= step < len(frames):
        raise InputError(f"There is no step {step}. This run has steps 0 to {len(frames) - 1}.")


class Step:
    def __init__(self, graph: Graph, frames: Sequence[Frame], number: int = 0) -> None:
        check_step(frames, number)
        self.graph, self.frames, self.number = graph, frames, -1
        self.channels = channels_at(graph, [], 0)
        self.degree: Ints = np.zeros(graph.n, dtype=np.int64)
        self.changed_at = dict.fromkeys(self.channels, -1)
        self._kept: dict[str, tuple[object, Any]] = {}
        self._edge_ids: dict[Edge, int] = {}
        self._values = {name: values.data for name, values in (self.channels | {"degree": self.degree}).items()}
        self.move_to(number)

    def move_to(self, number: int) -> None:
        """Forwards only."""
        while self.number < number:
            self.number += 1
            self.frame = self.frames[self.number]
            for name, (positions, masks) in self.frame.changes.items():
                self.channels[name][positions] ^= masks
                self.changed_at[name] = self.number
                if name == "tree":
                    change = 2 * self.channels[name][positions] - 1
                    np.add.at(self.degree, self.graph.tails[positions], change)
                    np.add.at(self.degree, self.graph.heads[positions], change)
        self.narration = self.frame.narration
        # The vertices that the narration names, in its order.
        self.named = list(dict.fromkeys(map(int, _NAME.findall(self.narration.text + self.narration.title))))

    def kept(self, name: str, channels: Sequence[str], work_out: Callable[[], Kept], key: Hashable = None) -> Kept:
        """What a view has worked out, for as long as these channels and the `key` stay as they are."""
        version = key, [self.changed_at[channel] for channel in channels]
        if name not in self._kept or self._kept[name][0] != version:
            self._kept[name] = version, work_out()
        return self._kept[name][1]

    def in_tree(self, u: int, v: int) -> bool:
        if (u, v) not in self._edge_ids:
            self._edge_ids[u, v] = int(self.graph.edge_ids(u, v))
        edge = self._edge_ids[u, v]
        return edge >= 0 and bool(self._values["tree"][edge])

    def look_of(self, vertex: int) -> str:
        values, k = self._values, self.frame.k
        if values["witness"][vertex]:
            return "witness"
        if k is not None and values["degree"][vertex] >= k:
            return "high"
        return "marked" if values["marked"][vertex] else "plain"

    def shape_of(
        self, vertex: int, size: float = 1, caption: str = "", links: int | None = None, badge: bool = True
    ) -> Shape:
        """Given the number of its tree edges that are drawn as `links`, the others become stubs."""
        values, role = self._values, self.narration.rings.get(vertex)
        degree = values["degree"][vertex]
        return Shape(
            vertex,
            self.look_of(vertex),
            str(degree),
            size,
            1,
            caption or (f"= {role}" if role else ""),
            False,
            role is not None,
            values["layer"][vertex] - 1 if badge else -1,
            bool(values["tagged"][vertex]),
            -1,
            0 if links is None else max(0, degree - links),
        )
