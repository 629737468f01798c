"""The lesson: short chapters, each written around the steps of a real run."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from mdst.teaching.lesson import guarantees, rounds, sequences, stuck, swaps
from mdst.teaching.lesson.chapter import Chapter


class Entry(NamedTuple):
    title: str
    write: Callable[[], Chapter]


# Links hold the keys, so a key that has been released must stay.
PARTS = {
    "Part one: how it works": {
        "problem": Entry("The problem", swaps.problem),
        "swap": Entry("One swap", swaps.one_swap),
        "room": Entry("One swap is not enough", swaps.not_enough),
        "marks": Entry("Marks", sequences.marks),
        "sequences": Entry("Augmenting sequences", sequences.augmenting),
        "layers": Entry("Layers and components", rounds.layers),
        "search": Entry("The search and its tags", rounds.search),
        "rounds": Entry("Why h grows", rounds.h_grows),
        "stuck": Entry("Being stuck is a proof", stuck.boundary_sets),
        "witness": Entry("A stronger witness", stuck.witness),
    },
    "Part two: why it is good, and fast": {
        "two-layers": Entry("Why the proof is good", stuck.two_layers),
        "phases": Entry("The two phases", guarantees.phases),
        "theorem": Entry("Theorem and practice", guarantees.theorem),
        "history": Entry("Before and after", guarantees.history),
    },
}
CONTENTS = {key: entry for entries in PARTS.values() for key, entry in entries.items()}


@cache
def chapter(key: str) -> Chapter:
    return CONTENTS[key].write()
