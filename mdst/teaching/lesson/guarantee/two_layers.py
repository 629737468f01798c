"""The pigeonhole over the layers, and Lemmas 15 and 16."""

from __future__ import annotations

import math
from itertools import accumulate

from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.drawing import Canvas
from mdst.teaching.lesson.guarantee.clean_count import clean_share
from mdst.teaching.lesson.guarantee.setups import HUGE
from mdst.teaching.lesson.guarantee.slices import Slice, sliced_bar
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask

LAYER_SIZES = (40, 2, 30, 60, 70, 10, 45, 5, 30, 3)  # the smallest is not the one that adds the smallest share
_TOTALS = list(accumulate(LAYER_SIZES))
_EPSILON = HUGE.inner_epsilon


def _growth(level: int) -> float:
    return _TOTALS[level + 1] / _TOTALS[level]


def _stairs(level: int) -> str:
    """Each column is the one before with another layer on top."""
    canvas, floor, scale = Canvas(), 168, 150 / _TOTALS[-1]
    for i, (size, total) in enumerate(zip(LAYER_SIZES, _TOTALS, strict=True)):
        left, top, compared = 4 + 33.5 * i, floor - total * scale, i in (level, level + 1)
        canvas.box(left, top, 29, total * scale, "green" if compared else "faint")
        canvas.box(left, top, 29, size * scale, "red" if i == level + 1 else "green" if compared else "faint", "solid")
        canvas.text(left + 14, top - 8, f"+{size}", "red" if i == level + 1 else "ink", size=11)
        canvas.text(left + 14, floor + 9, str(total), size=11, bold=compared)
        if compared:
            canvas.text(left + 14, floor + 24, "b" if i == level else "|W|", "green", bold=True)
    canvas.text(4, 12, "Vertices in layers 0 to i,", "faint", "start")
    canvas.text(4, 28, "for i = 0, 1, 2 …", "faint", "start")
    return canvas.svg()


def _posed(level: int) -> Panel:
    text = f"A sketch of a run's layers. Layer {level + 1} adds {LAYER_SIZES[level + 1]} to b = {_TOTALS[level]}."
    return Panel("The layers pile up", text, picture=_stairs(level))


def _respond(level: int) -> Response:
    first = next(i for i in range(len(_TOTALS) - 1) if _growth(i) <= 1 + _EPSILON)
    verdict = (
        "Too much." if _growth(level) > 1 + _EPSILON else "Little enough." + " So was one before." * (level > first)
    )
    text = f"{verdict} This i proves Δ* ≥ {math.floor(100 * clean_share(_EPSILON) / _growth(level))}% of k."
    title = f"From b to |W|: {_growth(level) - 1:.1%} more"
    return Response(Panel(title, text, picture=_stairs(level)), right=level == first)


def _ceiling(n: int = 1000) -> Panel:
    canvas, depth = Canvas(), math.ceil(math.log(n, 1 + _EPSILON))
    curve = [(10 + 300 * i / depth, 176 - 150 * (1 + _EPSILON) ** i / n) for i in range(depth, -1, -5)]
    canvas.polygon(*curve, (10, 176), (310, 176), tone="green")
    canvas.line((10, 26), (336, 26), tone="red", dashed=True)
    canvas.text(10, 15, f"All n = {n:,} vertices", "red", "start", bold=True)
    canvas.text(10, 120, "One vertex, times 1 + ε for each layer", anchor="start")
    canvas.text(10, 188, "layer 0", anchor="start")
    canvas.text(336, 188, f"layer {depth}", anchor="end")
    text = f"With ε = {_EPSILON:g}, steady growth would use up the graph by layer {depth}."
    return Panel("Growth cannot go on", text, picture=canvas.svg())


def losses(epsilon: float) -> list[Slice]:
    """Lemma 15's three factors, each as the share of Δ that it takes."""
    aim = 1 - 2 * epsilon
    clean = aim * clean_share(epsilon)
    return [
        Slice("k starts below Δ", "× (1 − 2ε)", 1 - aim),
        Slice("Lemma 14", "× (1 − 4ε)", aim - clean),
        Slice("One more layer in W", "÷ (1 + ε)", clean - clean / (1 + epsilon)),
    ]


def _lemma_15() -> Panel:
    slices, allowed = losses(_EPSILON), Slice("Allowed:", "÷ (1 + 8ε)", 1 - 1 / (1 + 8 * _EPSILON))
    taken = sum(lost.share for lost in slices)
    text = f"With ε = {_EPSILON:g} they take {taken:.1%} of Δ, and {allowed.share:.1%} may go."
    return Panel("From Δ down to Δ*", text, picture=sliced_bar("Δ", "Δ* is at least this", slices, allowed))


def two_layers() -> Chapter:
    return Chapter(
        [],
        [
            Passage(
                "Such a layer always comes: otherwise log_(1+ε) n layers would hold more than n vertices. That is why "
                "a run may stop at this depth. So a failed run proves $$Δ* ≥ {1 − 4ε}/{1 + ε}·k$$",
                "Show why it must come",
                _ceiling(),
            ),
            Passage(
                "And k is close to Δ. A large step has k > (1 − 2ε)·Δ, which gives Lemma 15: $$Δ ≤ (1 + 8ε)·Δ*$$ "
                "A small step has k > Δ − log n, which gives Lemma 16: $$Δ ≤ (1 + 6ε)·Δ* + log n$$",
                "Show Lemma 15's losses",
                _lemma_15(),
            ),
        ],
        lead="Lemma 14 loses the factor b ÷ |W|, where W is the b vertices and one more layer. But we may choose "
        "where to cut.",
        task=SliderTask(
            f"With ε = {_EPSILON:g}, find the first cut at which |W| ≤ (1 + ε)·b.",
            [Slider("Layers 0 to", [str(level) for level in range(len(_TOTALS) - 1)])],
            _respond,
            posed=_posed,
        ),
    )
