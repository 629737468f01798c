"""What a chapter is made of. Text is in the narration's markup, with **bold** for a term that is being introduced."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mdst.graph import Graph
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Shown, SliderTask


@dataclass(frozen=True)
class Passage:
    """A paragraph, and the button that takes the figure to the step that it is about."""

    text: str
    button: str = ""
    step: Shown | None = None
    view: str = ""  # instead of the step's own
    folded: str = ""  # makes it a note, folded under this title: a remark that the argument can do without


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
    figure: Sequence[Step]  # empty if the chapter shows only panels
    passages: Sequence[Passage]
    question: Question | None = None
    lead: str = ""  # the little that the task needs said first
    task: ClickTask | SliderTask | None = None

    @property
    def graph(self) -> Graph:
        return self.figure[0].state.graph

    @property
    def names(self) -> Sequence[Hashable]:
        return self.graph.names if self.figure else ()


class Entry(NamedTuple):
    title: str
    write: Callable[[], Chapter]


def near(number: int, below: int = 1) -> list[str]:
    """Two wrong answers next to the right one, `below` of them smaller."""
    return [str(other) for other in range(number - below, number - below + 3) if other != number]
