"""One visitor's attempts at the exercises. Streamlit drops a widget's state on a page switch, so they live here."""

from __future__ import annotations

from dataclasses import dataclass, field

import streamlit as st

from mdst.teaching.exercises import EXERCISES, Exercise

FRESH = "fresh"


@dataclass
class Attempts:
    kind: str = next(iter(EXERCISES))
    graphs: dict[str, str] = field(default_factory=dict)  # for each exercise, a sample's key or FRESH
    seeds: dict[str, int] = field(default_factory=dict)
    attempts: dict[str, Exercise] = field(default_factory=dict)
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
        return self.attempts[self.name]

    @property
    def shows_answer(self) -> bool:
        return self.answer_open_for == self.name

    def solved(self, kind: str) -> int:
        return sum(attempt.solved for attempt in self.attempts.values() if isinstance(attempt, EXERCISES[kind]))

    def next_fresh_graph(self) -> None:
        self.seeds[self.kind] = self.seed + (self.graph == FRESH)
        self.graphs[self.kind] = FRESH

    def toggle_answer(self) -> None:
        self.answer_open_for = "" if self.shows_answer else self.name
        self.answers_opened += 1


def attempts() -> Attempts:
    return st.session_state.setdefault("practice", Attempts())
