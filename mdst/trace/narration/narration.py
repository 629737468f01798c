"""What one step says and points at."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import singledispatch
from itertools import islice
from typing import Literal, NamedTuple

from mdst.graph import Edge
from mdst.solver.events import Event, LeafBlocks, Weights
from mdst.trace.replay import Replay

Look = Literal["candidate", "numbered", "added", "removed", "rejected", "layer", "planned", "preferred", "carried"]
Pointer = tuple[int, int, Look, str]  # an edge's ends, its look and its label
MOST_POINTERS = 150


class Stop(IntEnum):
    """The largest step size that halts at a frame."""

    LINE = 0
    SEQUENCE = 1
    ROUND = 2
    K = 3


class Chart(NamedTuple):
    """Bars to show in place of the histogram."""

    x_title: str
    y_title: str
    x: list[int]
    y: list[float | None]
    chosen: int


@dataclass(frozen=True)
class Narration:
    """Text is in the markup of `mdst.trace.wording`."""

    title: str
    text: str
    line: str = ""
    stop: Stop = Stop.LINE
    path: list[int] = field(default_factory=list)
    edges: list[Pointer] = field(default_factory=list)
    rings: dict[int, str] = field(default_factory=dict)  # vertices to circle, with their role, such as w_0
    working: list[str] = field(default_factory=list)  # arithmetic, shown in place of the pseudocode
    chart: Chart | None = None
    stuck: bool = False
    # What the proof view shows where there is no plain witness.
    dead_ends: LeafBlocks = ()
    weights: Weights = ()


@singledispatch
def narrate(event: Event, replay: Replay) -> Narration | None:
    """`replay` is the state just after the event. None means that the event needs no frame of its own."""
    raise NotImplementedError(f"no narration for {type(event).__name__}")


def pointers(edges: Iterable[Edge], look: Look, label: str = "") -> list[Pointer]:
    return [(u, v, look, label) for u, v in islice(edges, MOST_POINTERS)]


def in_turn(last_first: Sequence[Edge], swaps: int) -> list[Pointer]:
    """Numbered in the order of their swaps, of which there are so many in all."""
    return [(w, z, "numbered", str(swaps - i)) for i, (w, z) in enumerate(last_first)]


def rings(vertices: Iterable[int]) -> dict[int, str]:
    return dict.fromkeys(islice(vertices, MOST_POINTERS), "")
