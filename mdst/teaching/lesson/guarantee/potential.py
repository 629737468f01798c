"""How the small-step phase picks k, and why its potential falls."""

from __future__ import annotations

import math
from dataclasses import replace

from mdst.graph import Ints
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem, heaviest, log_weights
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.guarantee.setups import EPSILON
from mdst.teaching.lesson.meters import Meter, Panel
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.narration.narration import pointers, rings

LEAST_FALL = 0.4  # of φ for each sequence, in units of c to the power k

# Large enough for the paper's own threshold, and for a tree to hold the tallest bars.
_HUGE = Theorem(10**15, EPSILON)
_DEGREES = ("Δ − 2", "Δ − 1", "Δ")
_COUNTS = {"1": 1, "100": 100, "10⁴": 10**4, "10⁶": 10**6, "10⁸": 10**8}


def _weighed(*places: int) -> Response:
    lowest, counts = math.ceil(_HUGE.small_step_threshold), [list(_COUNTS.values())[place] for place in places]
    logs = log_weights(_HUGE.c, lowest, counts)
    k = heaviest(logs)
    weights = [10 ** (log - logs[k]) for log in logs.values()]
    shares = [weight / sum(weights) for weight in weights]
    meters = [
        Meter(f"Degree {degree}: {count:,} × {unit}", f"{share:.1%}", share, "good" if i == k == lowest else "plain")
        for i, degree, count, unit, share in zip(logs, _DEGREES, counts, ("1", "c", "c²"), shares, strict=True)
    ]
    text = (
        "The bars are shares of φ, in which a vertex of degree Δ − 2 counts as 1. "
        f"To outweigh a degree, the one below needs c ≈ {_HUGE.c:,.0f} times as many vertices."
    )
    return Response(Panel(f"The rule picks k = {_DEGREES[k - lowest]}", text, meters), right=k == lowest)


def _fall(weighed: ev.PotentialWeighed, before: Step[ev.SequenceFound], after: Step) -> Step:
    changes = [
        sum(
            sign * weighed.c ** (degree - weighed.k)
            for sign, degree in ((1, new), (-1, old))
            if degree >= weighed.lowest
        )
        for old, new in zip(before.state.degree.tolist(), after.state.degree.tolist(), strict=True)
    ]
    lost, gained = -sum(min(change, 0) for change in changes), sum(max(change, 0) for change in changes)
    meters = [
        Meter("Weight lost", f"{lost:.4f}", lost),
        Meter("Weight gained", f"{gained:.4f}", gained),
        Meter("Least fall of φ", f"{LEAST_FALL:g}", LEAST_FALL, "bound"),
    ]
    text = (
        f"One sequence of a real small step, with a lowered threshold. A vertex of degree k = {weighed.k} counts as 1."
    )
    added, relieved = pointers(before.event.edges, "added"), rings([before.event.w0])
    return replace(after.saying(f"φ falls by {lost - gained:.4f}", text, edges=added, rings=relieved), meters=meters)


def _gain(sequence: ev.SequenceFound, degree: Ints) -> int:
    """The highest degree that gains an edge: the figure's sequence should win some weight back."""
    return int(degree[[sequence.edges[-1][0], *(z for _, z in sequence.edges)]].max())


def potential() -> Chapter:
    run = Steps.of_sample("layers", Options("paper", EPSILON, small_step_threshold=4))
    found = max(run.every(ev.SequenceFound), key=lambda step: _gain(step.event, step.state.degree))
    weighed = run.between(run[0], found).every(ev.PotentialWeighed)[-1]
    fallen = _fall(weighed.event, found, run.between(found, run[-1]).first(ev.SequenceApplied))
    return Chapter(
        [weighed, found, fallen],
        [
            Passage(
                "Why this rule? First, degree k − 1 lost the contest, so it has at most c times as many vertices as "
                "degree k. That stands in for the doubling test: few vertices start marked, as Lemma 14 needs. Were k "
                "the lowest degree in the contest, the paper's argument would fail, but to win from there takes more "
                "than n vertices.",
                "Show a win for Δ − 1",
                _weighed(0, 2, 0).shown,
            ),
            Passage(
                "Second, φ falls. A sequence takes an edge from a vertex of S_k, which loses nearly c^(k) or more. "
                "Others gain an edge, but end below k, so each gains under c^(k−1). The paper sets "
                "c = 2·(log_(1+ε) n + 2), twice as many as can gain. So they win back at most half, and φ falls by "
                f"over {LEAST_FALL:g}·c^(k).",
                "Show φ falling",
                fallen,
            ),
            Passage(
                "A run that passes the progress test applies at least ε² ÷ (4·log n) sequences for each vertex of "
                "degree k. And k, the "
                "heaviest of log n degrees, holds at least φ ÷ log n. Together: each run removes the share "
                "ε² ÷ (10·log²n) of φ. While Δ stays, φ lies between c^(Δ) and n·c^(Δ), so Δ must soon fall."
            ),
        ],
        lead="A small step picks k by weight. Each of the **|N_i|** vertices of degree i weighs cⁱ, for a large number "
        "**c**. Among the top log n degrees the heaviest becomes k, and their total weight is the potential **φ** "
        "(phi). Imagine a tree on 10¹⁵ vertices.",
        task=SliderTask(
            "Drag the numbers of vertices until the rule picks k = Δ − 2.",
            [Slider(degree, list(_COUNTS), 1) for degree in _DEGREES],
            _weighed,
            as_bars=True,
        ),
    )
