"""The pigeonhole over the layers."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.clean import clean_bounds, counted, stuck_run
from mdst.trace.wording import layers_to


def two_layers() -> Chapter:
    stuck = stuck_run().first(ev.RunEnded)
    bounds = clean_bounds(stuck.state)
    figure = [counted(stuck, bound) for bound in bounds]
    growth = [len(bound.boundary) / len(bound.removed) for bound in bounds]
    flattest, n = growth.index(min(growth)), stuck.state.graph.n
    rows = [
        [
            layers_to(bound.level),
            str(len(bound.removed)),
            str(len(bound.boundary)),
            str(len(bound.components)),
            f"Δ* ≥ {bound.value}",
        ]
        for bound in bounds
    ]
    doublings = n.bit_length() - 1
    return Chapter(
        figure,
        [
            Passage(
                "Why should the bound come near k? Each vertex taken out has degree about k, so when k is large and "
                "marks are few, it leaves about k clean components. But W holds one layer more. If that layer is "
                "big, the load is shared widely and the bound is poor.",
                "Show a poor bound",
                figure[growth.index(max(growth))],
                table=[["Taken out", "Size", "Size of W", "Clean", "Bound"], *rows],
            ),
            Passage(
                "So we want two sizes in a row that are nearly equal: within a factor of 1 + ε, for a small tolerance "
                "**ε** (epsilon). Such a pair must come: with only **n** vertices, the size can grow by that "
                "factor only about (**log** n) ÷ ε times.",
                "Show where growth stops",
                figure[flattest],
            ),
            Passage(
                "That is why the paper's runs stop at this depth even if longer sequences exist. If marks are few, "
                "some layer already proves that Δ* is nearly k, or more. And few layers make a fast run."
            ),
        ],
        Question(
            f"Here n = {n}. Starting from 1 vertex, how often could the size double?",
            str(doublings),
            [str(n // 2), str(n - 1)],
            f"That reaches {2**doublings}, and once more would pass {n}. It is log n, rounded down.",
        ),
    )
