"""A generated graph that is yet to be built, so that a job can build it and the server need not."""

from __future__ import annotations

from dataclasses import dataclass

from mdst.errors import InputError
from mdst.generators import FAMILIES
from mdst.jobs.subjects.source import Source

MOST_EDGES = 2_000_000  # the solved graph stays in the server's memory for as long as its visitor does


@dataclass(frozen=True)
class Recipe:
    family: str  # a key of FAMILIES
    size: int
    seed: int
    title: str

    def __post_init__(self) -> None:
        if self.edges > MOST_EDGES:
            family = FAMILIES[self.family]
            raise InputError(
                f"{family.title} graphs are made here up to size {int(MOST_EDGES / family.edges_per_size):,}, which is "
                f"about {MOST_EDGES:,} edges, not {self.size:,}."
            )

    @property
    def edges(self) -> float:
        """About how many the graph will have."""
        return self.size * FAMILIES[self.family].edges_per_size

    def build(self) -> Source:
        return Source(FAMILIES[self.family].build(self.size, self.seed), self.title)
