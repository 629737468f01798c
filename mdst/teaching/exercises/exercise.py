"""What all exercises share: moves that can be undone, hints, a check and a worked answer."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple, Self

from mdst.graph import Edge, Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.trace.frames import Frame
from mdst.trace.narration import Narration
from mdst.trace.recorder import record
from mdst.trace.wording import count


@dataclass(frozen=True)
class Move:
    """A click on a vertex or on an edge. With neither, it is an answer that was checked and found right."""

    vertex: int | None = None
    edge: Edge | None = None


class Worked(NamedTuple):
    """The solver's replay, the step to open it at, and how to read it, in Markdown."""

    frames: list[Frame]
    step: int
    guide: str


@dataclass
class _Presses:
    """Of Check and Hint, since the moves last changed."""

    moves: list[Move]
    checks: int = 0
    hints: int = 0


class Exercise(ABC):
    """One attempt on one graph. Everything on the board follows from `moves`, so to undo is to drop the last."""

    title: ClassVar[str]
    task: ClassVar[str]  # Markdown
    check_label: ClassVar[str] = "Check"
    sample_ks: ClassVar[dict[str, int | None]]  # the samples that suit it, each with the k to use, if it needs one
    fresh_k: ClassVar[int | None] = None

    def __init__(self, graph: Graph, k: int | None = None) -> None:
        self.graph = graph
        self.run = record(graph, Options(k=k))
        self.moves: list[Move] = []
        self.remark: Narration | None = None  # a hint or feedback, shown until the next move
        self._presses = _Presses([])

    @classmethod
    def on_sample(cls, key: str) -> Exercise:
        return cls(samples()[key].graph, cls.sample_ks[key])

    @classmethod
    def on_fresh(cls, seed: int) -> Self:
        return cls(cls.fresh_graph(seed), cls.fresh_k)

    @staticmethod
    @abstractmethod
    def fresh_graph(seed: int) -> Graph: ...

    @property
    @abstractmethod
    def solved(self) -> bool: ...

    @abstractmethod
    def pick_vertex(self, vertex: int) -> None: ...

    @abstractmethod
    def pick_edge(self, ends: Edge) -> None:
        """The ends may come in either order."""

    @abstractmethod
    def _judge(self) -> Narration | None:
        """The verdict on the moves so far. None means that it has accepted them, with a move of its own."""

    @abstractmethod
    def _hints(self) -> list[Narration]:
        """For an attempt that is not solved. Each goes further than the one before."""

    @abstractmethod
    def frame(self) -> Frame:
        """What the board shows now."""

    @abstractmethod
    def worked(self) -> Worked: ...

    def check(self) -> None:
        """A verdict that is on the board already gets a count, so that every press is seen to be answered."""
        before, verdict = self.frame().narration, self._judge()
        presses = self._presses_here()
        presses.checks += 1
        if verdict and verdict.text == before.text:
            verdict = replace(verdict, title=f"{verdict.title} (checked {count(presses.checks, 'time')})")
        self.remark = verdict

    def hint(self) -> None:
        hints = [] if self.solved else self._hints()
        if not hints:
            return self.check()
        presses = self._presses_here()
        presses.hints += 1
        number = min(presses.hints, len(hints))
        title = f"Hint {number} of {len(hints)}" if presses.hints == number else "No more hints: see the worked answer"
        self.remark = replace(hints[number - 1], title=title)

    def _presses_here(self) -> _Presses:
        if self._presses.moves != self.moves:
            self._presses = _Presses(self.moves)
        return self._presses

    def repeat(self, moves: list[Move]) -> None:
        """Make these moves again as clicks, for the rules to judge. Raises ValueError at one that they refuse."""
        edges = set(self.graph.pairs())
        for move in moves:
            before = self.moves
            if move == Move():
                self.check()
            elif move.edge and ordered(move.edge) in edges:
                self.pick_edge(move.edge)
            elif move.vertex is not None and 0 <= move.vertex < self.graph.n:
                self.pick_vertex(move.vertex)
            if self.moves != [*before, move]:
                self.moves, self.remark = before, None
                raise ValueError("the move does not fit")

    def undo(self) -> None:
        self.moves, self.remark = self.moves[:-1], None

    def clear(self) -> None:
        self.moves, self.remark, self._presses = [], None, _Presses([])

    def _play(self, move: Move) -> None:
        self.moves, self.remark = [*self.moves, move], None


def ordered(ends: Edge) -> Edge:
    return min(ends), max(ends)


def chosen_vertices(moves: list[Move]) -> list[int]:
    """A second click on a vertex drops it."""
    chosen: set[int] = set()
    for move in moves:
        if move.vertex is not None:
            chosen ^= {move.vertex}
    return sorted(chosen)
