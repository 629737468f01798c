"""What a sheet says, in what order and on which pages, whatever its format."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from string import ascii_lowercase
from typing import NamedTuple

from mdst.teaching.worksheet.drawing import TO_READ, TO_WORK_ON, Drawing
from mdst.teaching.worksheet.problem import Problem
from mdst.trace.wording import render

_TITLE = "Minimum degree spanning trees"
_BASICS = [
    "Each picture shows a graph. Its solid edges form a **spanning tree**: they connect all the vertices, and contain "
    "no cycle. The dashed edges are the **non-tree edges**. The letter beside a vertex is its name. The number in it "
    "is its **degree**, which counts only tree edges. **Δ** is the largest degree in the tree, and lower is better.",
    "A non-tree edge, with the tree's path between its ends, forms the edge's **cycle**. A **swap** adds a non-tree "
    "edge to the tree and drops another edge of that cycle, which gives a spanning tree again.",
]


class Heading(NamedTuple):
    text: str
    main: bool = False


class Lines(NamedTuple):
    """To write on."""

    number: int
    label: str = ""


Block = Heading | str | Drawing | Lines  # a string is a paragraph


class Group(NamedTuple):
    """Blocks that stay on one page."""

    blocks: list[Block]
    new_page: bool = False


class Document(NamedTuple):
    title: str
    groups: list[Group]


def document_of(problems: list[Problem], seed: int, solutions: bool) -> Document:
    """Solutions come last, from a new page, so the pages before them can be handed out."""
    title = f"{_TITLE}: sheet {seed}"
    groups = [Group([Heading(title, main=True), Lines(1, "Name"), *_BASICS])]
    groups += [Group(list(_question(problem, number)), number > 1) for number, problem in enumerate(problems, 1)]
    if solutions:
        groups.append(Group([Heading(f"Solutions to sheet {seed}", main=True)], new_page=True))
        groups += [group for number, problem in enumerate(problems, 1) for group in _solution(problem, number)]
    return Document(title, groups)


def written(text: str, plain: Callable[[str], str], subscript: str, bold: str) -> str:
    """`plain` escapes text. `subscript` and `bold` are format strings."""
    text = re.sub(r" ([=+−÷→]) ", "\u00a0\\1\u00a0", text.replace("'", "’"))
    runs = [render(run, (), plain, lambda low: subscript.format(plain(low))) for run in text.split("**")]
    return "".join(bold.format(run) if i % 2 else run for i, run in enumerate(runs))


def _question(problem: Problem, number: int) -> Iterator[Block]:
    yield Heading(f"Exercise {number}. {problem.title}")
    yield from problem.definitions
    yield Drawing(problem.graph, problem.frame, TO_WORK_ON)
    for letter, part in zip(ascii_lowercase, problem.parts, strict=False):
        yield f"**({letter})** {part.question}"
        if part.lines:
            yield Lines(part.lines)


def _solution(problem: Problem, number: int) -> Iterator[Group]:
    for i, (paragraphs, frame) in enumerate(problem.solution):
        blocks: list[Block] = [] if i else [Heading(f"Solution {number}. {problem.title}")]
        blocks += [render(text, problem.graph.names, subscript="_({})".format) for text in paragraphs]
        yield Group([*blocks, Drawing(problem.graph, frame, TO_READ)] if frame else blocks)
