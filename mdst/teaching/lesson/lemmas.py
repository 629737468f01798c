"""The paper's results by their numbers: what each says, in a line, and the chapter that proves it."""

from __future__ import annotations

from typing import NamedTuple


class Lemma(NamedTuple):
    number: int
    chapter: str
    says: str

    @property
    def name(self) -> str:
        return f"{ {1: 'Theorem', 5: 'Corollary'}.get(self.number, 'Lemma') } {self.number}"


_ALL = [
    Lemma(1, "theorem", "ImprovedMDST reaches Δ ≤ (1 + ε)·Δ* + 576·(log n) / ε² in time O(m·log⁷n / ε⁷)."),
    Lemma(2, "boundary", "If W touches every edge that leaves some groups, then Δ* ≥ (groups − 1) / |W|."),
    Lemma(3, "modification", "The swaps of a sequence leave a tree, lower d_k and add no vertex to S_k."),
    Lemma(
        4,
        "blocking",
        "Below level h, an unmarked vertex's edges to other components end in the next layer, all through a round.",
    ),
    Lemma(5, "blocking", "The cycle of an edge that puts a vertex in a layer avoids all layers before the previous."),
    Lemma(6, "aug-dfs", "The edges that the search returns go down one layer at a time, and share no vertex."),
    Lemma(7, "aug-dfs", "Whatever the search returns is an augmenting sequence."),
    Lemma(8, "h-rises", "Every round but the last has more layers than the one before."),
    Lemma(
        9,
        "boundary",
        "After a run, and for i short of the last layer, layers 0 to i + 1 are a boundary set for what is clean "
        "without layers 0 to i.",
    ),
    Lemma(10, "run-cost", "One run takes time O(m·log²n / ε²)."),
    Lemma(11, "budget", "All large steps together take time O(m·log⁵n / ε⁵)."),
    Lemma(12, "budget", "All small steps together take time O(m·log⁷n / ε⁷)."),
    Lemma(13, "components", "Without b of its vertices, a tree has at least (their degree sum) − 2b + 2 components."),
    Lemma(
        14,
        "clean-count",
        "If a run of ImprovedMDST makes too little progress, taking out layers 0 to i, b vertices in all, "
        "leaves over (1 − 4ε)·k·b clean components.",
    ),
    Lemma(15, "two-layers", "If a large step makes too little progress, then Δ ≤ (1 + 8ε)·Δ*."),
    Lemma(16, "two-layers", "If a small step makes too little progress, then Δ ≤ (1 + 6ε)·Δ* + log n."),
]
LEMMAS = {lemma.number: lemma for lemma in _ALL}
