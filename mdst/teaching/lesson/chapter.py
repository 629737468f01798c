"""What a chapter is made of. Text is in the narration's markup, with **bold** for a term that is being introduced."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from mdst.graph import Graph
from mdst.teaching.lesson.figure import frames_of
from mdst.teaching.lesson.steps import Step
from mdst.trace.frames import Frame


@dataclass(frozen=True)
class Passage:
    """A paragraph, and the button that takes the figure to the step that it is about."""

    text: str
    button: str = ""
    step: Step | None = None
    view: str = "drawn"
    table: Sequence[Sequence[str]] = ()  # the first row is the heading


@dataclass(frozen=True)
class Question:
    text: str
    right: str
    wrong: Sequence[str]
    why: str

    @property
    def choices(self) -> list[str]:
        """Sorted, so that their order does not give the answer away."""
        return sorted({self.right, *self.wrong}, key=lambda choice: (len(choice), choice))


@dataclass(frozen=True, eq=False)
class Chapter:
    figure: Sequence[Step]
    passages: Sequence[Passage]
    question: Question

    @property
    def graph(self) -> Graph:
        return self.figure[0].state.graph

    @cached_property
    def frames(self) -> list[Frame]:
        return frames_of(self.figure)

    def place_of(self, passage: Passage) -> int:
        """The frame that a passage's button leads to."""
        return self.figure.index(passage.step)


def near(number: int, below: int = 1) -> list[str]:
    """Two wrong answers next to the right one, `below` of them smaller."""
    return [str(other) for other in range(number - below, number - below + 3) if other != number]
