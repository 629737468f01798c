"""How the small-step phase picks k, and why its potential falls."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product

from mdst.graph import Ints
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import heaviest, log_weights
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.drawing import Canvas
from mdst.teaching.lesson.guarantee.setups import EPSILON, HUGE
from mdst.teaching.lesson.meters import Meter, Panel
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.narration.narration import pointers, rings

LEAST_FALL = 0.4  # of φ for each sequence, in units of c to the power k

_DEGREES = ("Δ − 2", "Δ − 1", "Δ")
_COUNTS = {"1": 1, "100": 100, "10⁴": 10**4, "10⁶": 10**6, "10⁸": 10**8}
_WANTED = 1  # a place in _DEGREES


def _winner(places: tuple[int, ...]) -> int:
    return heaviest(log_weights(HUGE.c, 0, [list(_COUNTS.values())[place] for place in places]))


def _scales(places: tuple[int, ...]) -> str:
    """On a logarithmic scale, a product is its factors laid end to end."""
    canvas, decade = Canvas(96), 16
    for i, place in enumerate(places):
        (label, many), y = list(_COUNTS.items())[place], 18 + 30 * i
        canvas.text(2, y, _DEGREES[i], anchor="start", bold=i == _winner(places))
        left, factor = 46.0, decade * math.log10(HUGE.c)
        for _ in range(i):
            canvas.box(left, y - 11, factor, 22, "witness")
            canvas.text(left + factor / 2, y, "c")
            left += factor
        canvas.box(left, y - 11, width := max(1, decade * math.log10(many)), 22, "blue", "solid")
        canvas.text(338, y, f"× {label}", "blue", "end")
        if i == _winner(places):
            canvas.line((left + width, 2), (left + width, 94), dashed=True)
    return canvas.svg()


def _weighed(*places: int) -> Response:
    winning = (other for other in product(range(len(_COUNTS)), repeat=len(_DEGREES)) if _winner(other) == _WANTED)
    fewest = min(winning, key=sum)
    text = f"Factors lie end to end, and the longest row wins. With n = 10¹⁵, c is about {HUGE.c:,.0f}."
    title = f"The rule picks k = {_DEGREES[_winner(places)]}"
    title += ", but fewer would do" * (_winner(places) == _WANTED and places != fewest)
    return Response(Panel(title, text, picture=_scales(places)), right=places == fewest)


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
    text = f"One sequence of a small step, forced on this small graph. A vertex of degree k = {weighed.k} counts as 1."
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
                "Degree k − 1 weighs no more than the winner, so it has at most c times as "
                "many vertices as degree k. That replaces the doubling test."
            ),
            Passage(
                "And φ falls. In a sequence a vertex of S_k loses nearly c^(k) or more. Those that gain an edge gain "
                "under c^(k−1) each, and c = 2·(log_(1+ε) n + 2) is twice the most that a sequence has. So over "
                f"{LEAST_FALL:g}·c^(k) goes.",
                "Show φ falling",
                fallen,
            ),
            Passage(
                "A sequence lowers d_k by at most 2k, since at most two vertices of S_k lose an edge. And "
                "d_k ≥ k·|N_k|, so passing the progress test takes many sequences. As the winner holds "
                "at least φ ÷ log n, a run removes "
                f"$${{{{ε^2·|N_k|}}/{{4·log n}}}}[sequences]·{{{LEAST_FALL:g}·c^k}}[each] ≥ {{ε^2}}/{{10·log^2 n}}·φ$$ "
                "While Δ stays, φ lies between c^(Δ) and n·c^(Δ). So Δ must soon fall."
            ),
            Passage(
                "If the lowest degree in the contest won, k − 1 would not have taken part. But that win takes more "
                "than n vertices.",
                folded="What the paper leaves unsaid",
            ),
        ],
        lead="A small step repeats runs until Δ falls. The **|N_i|** vertices of degree i weigh **c**^(i) each, with c "
        "so large that one edge off a busy vertex outweighs all that a sequence adds. The top log n degrees together "
        "weigh **φ**, the potential. The degree that weighs most wins, and becomes k.",
        task=SliderTask(
            f"Drag the figure's bars so that {_DEGREES[_WANTED]} wins, with the fewest vertices in all.",
            [Slider(degree, list(_COUNTS), 1) for degree in _DEGREES],
            _weighed,
            as_bars=True,
        ),
    )
