"""One visitor's attempts at the exercises."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mdst.saved.record import read_record, typed, write_record
from mdst.teaching.exercises import EXERCISES, Exercise
from mdst.teaching.exercises.exercise import Move
from mdst.ui.commands.desk import own

FRESH = "fresh"


class Earlier(NamedTuple):
    """An attempt from the browser's record. Its graph is made only when it is opened."""

    moves: list[Move]
    solved: bool


@dataclass
class Attempts:
    kind: str = next(iter(EXERCISES))
    graphs: dict[str, str] = field(default_factory=dict)  # for each exercise, a sample's key or FRESH
    seeds: dict[str, int] = field(default_factory=dict)
    attempts: dict[str, Exercise] = field(default_factory=dict)
    earlier: dict[str, Earlier] = field(default_factory=dict)
    misfit: str = ""  # the name of an attempt whose earlier moves the rules refused
    answer_open_for: str = ""  # the name of an attempt
    answers_opened: int = 0

    @property
    def graph(self) -> str:
        return self.graphs.get(self.kind, next(iter(EXERCISES[self.kind].sample_ks)))

    @property
    def seed(self) -> int:
        return self.seeds.get(self.kind, 1)

    @property
    def name(self) -> str:
        return f"{self.kind}-{self.seed if self.graph == FRESH else self.graph}"

    @property
    def attempt(self) -> Exercise:
        if self.name not in self.attempts:
            exercise = EXERCISES[self.kind]
            made = exercise.on_fresh(self.seed) if self.graph == FRESH else exercise.on_sample(self.graph)
            self.attempts[self.name] = made
            try:
                made.repeat(self.earlier.pop(self.name, Earlier([], False)).moves)
            except ValueError:
                self.misfit = self.name
        return self.attempts[self.name]

    @property
    def shows_answer(self) -> bool:
        return self.answer_open_for == self.name

    def solved(self, kind: str) -> int:
        return sum(attempt.solved for name, attempt in self._begun().items() if name.startswith(f"{kind}-"))

    def next_fresh_graph(self) -> None:
        self.seeds[self.kind] = self.seed + (self.graph == FRESH)
        self.graphs[self.kind] = FRESH

    def show_answer(self, shown: bool) -> None:
        self.answer_open_for = self.name if shown else ""
        self.answers_opened += 1

    def record(self) -> str | None:
        """For the browser to keep, or None if nothing has been done."""
        begun = {
            name: {"moves": [_move_to_json(move) for move in moves], "solved": bool(solved)}
            for name, (moves, solved) in sorted(self._begun().items())
        }
        if not begun and not self.graphs and self.kind == Attempts.kind:
            return None
        return write_record({"kind": self.kind, "graphs": self.graphs, "seeds": self.seeds, "attempts": begun})

    def take(self, text: str | None, with_place: bool) -> None:
        """Take over a record's attempts and, `with_place`, go to its exercise. A damaged one changes nothing."""
        record = read_record(text) if text is not None else {"attempts": {}}
        earlier = {
            name: Earlier([_move_from_json(move) for move in attempt["moves"]], typed(attempt["solved"], bool))
            for name, attempt in record["attempts"].items()
        }
        if with_place:
            kind, graphs, seeds = record["kind"], record["graphs"], record["seeds"]
            known = all(graph in (*EXERCISES[key].sample_ks, FRESH) for key, graph in graphs.items())
            if not (kind in EXERCISES and known and all(typed(seed, int) >= 0 for seed in seeds.values())):
                raise ValueError("there is no such exercise")
            self.kind, self.graphs, self.seeds = kind, graphs, seeds
        for name, attempt in list(self.attempts.items()):
            if attempt.moves == earlier.get(name, Earlier([], False)).moves:
                earlier.pop(name, None)
            else:
                del self.attempts[name]
        self.earlier = earlier

    def _begun(self) -> dict[str, Earlier]:
        opened = {name: Earlier(made.moves, made.solved) for name, made in self.attempts.items() if made.moves}
        return self.earlier | opened


def _move_to_json(move: Move) -> list[int]:
    return [int(vertex) for vertex in move.edge or (() if move.vertex is None else (move.vertex,))]


def _move_from_json(value: Any) -> Move:
    match [typed(vertex, int) for vertex in value]:
        case []:
            return Move()
        case [vertex]:
            return Move(vertex=vertex)
        case [u, v]:
            return Move(edge=(u, v))
    raise ValueError("there is no such move")


def attempts() -> Attempts:
    return own("practice", Attempts)
