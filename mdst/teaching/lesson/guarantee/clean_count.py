"""Lemma 14: after a run with too little progress, nearly all components are clean."""

from __future__ import annotations

import math
from itertools import pairwise
from string import ascii_uppercase

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.clean import clean_bounds, shading_clean
from mdst.teaching.lesson.guarantee.setups import HUGE, with_tree
from mdst.teaching.lesson.guarantee.slices import Slice, sliced_bar
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import name

_HUB_DEGREE = 5
_K = 1_000_001  # high enough for the lemma, on a tree of the size of HUGE
_RATIOS = (2, 200, 2_000, 20_000, 50_000, 100_000)
_EPSILON = HUGE.inner_epsilon


def clean_share(epsilon: float) -> float:
    """Lemma 14: each vertex taken out is worth this share of k clean components. The ε is the lemmas'."""
    return 1 - 4 * epsilon


def _bar(old_marks: float, size: str) -> str:
    slices = [
        Slice("Degree that the layers lack", "2ε", 2 * _EPSILON),
        Slice("Marks made by the run", "ε", _EPSILON),
        Slice("Old marks", size, old_marks),
    ]
    allowed = Slice("Allowed:", "4ε", 1 - clean_share(_EPSILON))
    return sliced_bar("k·b components or more, if nothing is lost", "Surely there, and clean", slices, allowed)


def _with_ratio(place: int) -> Response:
    ratio = _RATIOS[place]
    share, most = ratio / (_K - 1), max(other for other in _RATIOS if other / (_K - 1) <= _EPSILON)
    size = "ε" if ratio == most else f"{share / _EPSILON:g}ε"
    verdict = "more than 4ε" if ratio > most else "just 4ε" if ratio == most else "less than 4ε"
    text = f"Up to d_(k−1) ÷ (k − 1) = {share:.6f}".rstrip("0") + f"·d_k marks are old: a slice of {size}."
    return Response(Panel(f"The slices add up to {verdict}", text, picture=_bar(share, size)), right=ratio == most)


def crowded_hub() -> Graph:
    """A hub of degree k. Its neighbours have degree k − 1, and the edges between them are all that could relieve it."""
    places = [(0.0, 0.0)]
    tree: list[Edge] = []
    spare: list[Edge] = []

    def hang(parent: int, turn: float, reach: float) -> int:
        angle = math.tau * turn / _HUB_DEGREE
        places.append((1.5 * reach * math.sin(angle), reach * math.cos(angle)))
        tree.append((parent, len(places) - 1))
        return len(places) - 1

    branches = [hang(0, turn, 100) for turn in range(_HUB_DEGREE)]
    for turn, branch in enumerate(branches):
        spare += pairwise([hang(branch, turn + (leaf - 1) / 3.2, 190) for leaf in range(_HUB_DEGREE - 2)])
    spare += pairwise(branches)
    return with_tree(ascii_uppercase[: len(places)], tree, spare, places)


def _spoiled() -> Step:
    graph = crowded_hub()
    stuck = Steps.of(graph, Options(k=_HUB_DEGREE)).first(ev.RunEnded, reason="stuck")
    reached = Steps.of(graph, Options()).first(ev.Certified).event.degree
    (bound,) = clean_bounds(stuck.state)
    assert not bound.components and reached < stuck.state.delta
    return shading_clean(stuck, bound).saying(
        "A bad k: nothing is clean",
        f"Each component without {name(0)} starts with a mark. The run is stuck at Δ = {stuck.state.delta} and proves "
        f"nothing: this graph has a tree with Δ = {reached}.",
    )


def clean_components() -> Chapter:
    spoiled = _spoiled()
    setting = f"Here ε = {_EPSILON:g} and k − 1 = {_K - 1:,}. A slice of ε is worth at least ε·d_k components."
    posed = Panel("One bar, three slices", setting, picture=_bar(0, "?"))
    lemma = Panel("Lemma 14: 2ε + ε + ε = 4ε", "Each slice is drawn at its largest.", picture=_bar(_EPSILON, "ε"))
    return Chapter(
        [spoiled],
        [
            Passage(
                "So d_(k−1) may be ε·(k − 1) times d_k. The doubling test allows 2 times, and a small step about c "
                "times. Both fit, since the phases stop before k falls below 8·(log n) ÷ ε².",
                "Show a k that fails the doubling test",
                spoiled,
            ),
            Passage(
                "Little progress means few sequences, each at most about (log n) ÷ ε long. So they made under ε·d_k "
                "marks, and took about as little degree from the layers. The − 2b of Lemma 13 fits in that slice too. "
                "B_0 alone began with degree d_k, so each ε·d_k is at most the share ε of the layers' degree. "
                'Lemma 14 adds up: $$"clean" > k·b·(1 − {2ε}[degree] − {ε}[new marks] − {ε}[old])$$ '
                "By Lemma 9, then, $$Δ* ≥ (1 − 4ε)·k·{b}/{|W|}$$",
                "Show the sum",
                lemma,
            ),
            Passage(
                "Here d_k is its value before the run. Count d_k for B_0, and k for each later vertex. That sum "
                "is at least k·b, and ε·d_k is at most the share ε of it.",
                folded="Why ε·d_k is a small slice",
            ),
        ],
        lead="A run has failed the progress test. Take out layers 0 to i, b vertices in all; W has the next layer too. "
        "Nearly k·b components remain, and each mark spoils at most one. Call a mark old if its vertex started at "
        "degree k − 1 or more.",
        task=SliderTask(
            "How large may d_(k−1) be, if the old marks are to number at most ε·d_k?",
            [Slider("Times d_k", [f"{ratio:,}" for ratio in _RATIOS])],
            _with_ratio,
            posed=lambda _: posed,
        ),
    )
