"""One exercise on paper. Text is in the markup of `mdst.trace.wording`, with **bold**."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from mdst.graph import Graph
from mdst.teaching.exercises.exercise import Exercise, Move
from mdst.trace.frames import Frame
from mdst.trace.wording import name


class Part(NamedTuple):
    question: str
    lines: int  # to write on


class Stage(NamedTuple):
    """Of a solution."""

    paragraphs: list[str]
    frame: Frame | None = None


@dataclass(frozen=True)
class Problem:
    title: str
    graph: Graph
    definitions: list[str]
    frame: Frame
    parts: list[Part]
    solution: list[Stage]


class MarkingError(Exception):
    """A worked solution that its exercise does not accept. It is a fault in mdst, not in the input."""


def replay(exercise: Exercise, moves: list[Move]) -> None:
    """From the start, for the exercise's own rules to judge each move."""
    exercise.clear()
    try:
        exercise.repeat(moves)
    except ValueError as error:
        raise MarkingError(f"“{exercise.title}” refuses move {len(exercise.moves) + 1} of its solution") from error


def confirm(exercise: Exercise, moves: list[Move]) -> None:
    replay(exercise, moves)
    if not exercise.solved:
        raise MarkingError(f"“{exercise.title}” is not solved by its solution")


def listed(items: Iterable[str]) -> str:
    """In full, where the narration would cut a long list short."""
    *others, last = items
    return f"{', '.join(others)} and {last}" if others else last


def set_of(vertices: Iterable[int]) -> str:
    return "{" + ", ".join(map(name, sorted(vertices))) + "}"


def groups_of(labels: Iterable[int]) -> str:
    """The vertices with each label, but for −1, in the order in which a picture numbers them."""
    groups: dict[int, list[int]] = {}
    for vertex, label in enumerate(labels):
        if label >= 0:
            groups.setdefault(label, []).append(vertex)
    return listed(map(set_of, groups.values()))
