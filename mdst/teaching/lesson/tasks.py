"""What the reader does to a figure before reading. Every response is worked out here, and sent as data."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from mdst.graph import Edge
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.steps import Step

Shown = Step | Panel
Click = int | Edge


@dataclass(frozen=True, eq=False)
class Response:
    """Its figure's own caption says why."""

    shown: Shown
    right: bool = False
    then: Mapping[Click, Response] = field(default_factory=dict)  # the next clicks, if this was a step on the way


@dataclass(frozen=True, eq=False)
class ClickTask:
    """After a wrong click the reader simply clicks again, so a wrong response should keep the start's vertices."""

    prompt: str
    start: Step
    responses: Mapping[Click, Response]

    def all_responses(self) -> Iterator[Response]:
        waiting = list(self.responses.values())
        for response in waiting:
            yield response
            waiting += [later for later in response.then.values() if later not in waiting]


class Slider(NamedTuple):
    label: str
    values: Sequence[str]  # as they are shown, from left to right
    start: int = 0


@dataclass(frozen=True, eq=False)
class SliderTask:
    """The reader sets the sliders and commits to that guess. Only then does the figure respond, to any position.

    Until then it shows `posed`, which should hold what is needed to reason and not the verdict. Without one it stays
    at the response to the sliders' start. Only the guess can solve the task.
    """

    prompt: str
    sliders: Sequence[Slider]
    respond: Callable[..., Response]  # given the place of each slider
    as_bars: bool = False  # upright, side by side, like a histogram to drag
    posed: Callable[..., Shown] | None = None  # given the place of each slider

    def positions(self) -> Iterator[tuple[int, ...]]:
        """The last slider runs fastest."""
        return product(*(range(len(slider.values)) for slider in self.sliders))

    def all_responses(self) -> Iterator[Response]:
        return (self.respond(*places) for places in self.positions())


def on_each_vertex(start: Step, respond: Callable[[int], Response]) -> dict[Click, Response]:
    return {vertex: respond(vertex) for vertex in range(start.state.graph.n)}


def on_each_edge(start: Step, respond: Callable[[Edge], Response]) -> dict[Click, Response]:
    return {ends: respond(ends) for ends in start.state.graph.pairs()}
