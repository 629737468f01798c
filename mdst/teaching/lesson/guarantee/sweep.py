"""A large step as k sweeping across a histogram of degrees.

It is a sketch, because a real run on a graph of any size that can be shown empties S_k at once.
"""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from mdst.teaching.lesson.drawing import Canvas
from mdst.teaching.lesson.guarantee.setups import HUGE
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask

COUNTS = dict(enumerate((80, 40, 16, 3, 4, 3, 2, 2, 1, 1, 1, 0, 1), start=288))
_DELTA = max(COUNTS)
_BAR, _FLOOR = 26, 160


class Try(NamedTuple):
    k: int
    before: Counter[int]
    after: Counter[int]

    def d(self, least: int) -> int:
        return sum(degree * many for degree, many in self.before.items() if degree >= least)

    @property
    def runs(self) -> bool:
        return self.d(self.k) > 0 and self.d(self.k - 1) <= 2 * self.d(self.k)


def tries() -> list[Try]:
    """Each run takes the less busy half of S_k down to k − 1. The last try finds S_k empty."""
    counts, made = Counter(COUNTS), []
    for k in range(HUGE.first_large_k(_DELTA), _DELTA + 2):
        tried = Try(k, counts, counts)
        busy = sorted(degree for degree in counts.elements() if degree >= k)
        if tried.runs:
            relieved = busy[: (len(busy) + 1) // 2]
            counts = counts - Counter(relieved) + Counter({k - 1: len(relieved)})
        made.append(tried._replace(after=counts))
        if not busy:
            break
    return made


def _histogram(tried: Try) -> str:
    canvas, lowest = Canvas(), min(COUNTS)

    def height(many: int) -> float:
        return 13 * many**0.5

    for degree in COUNTS:
        left, before, after = 2 + _BAR * (degree - lowest), tried.before[degree], tried.after[degree]
        if before > after:
            canvas.box(left + 2, _FLOOR - height(before), _BAR - 4, height(before), "red", "dashed")
        if after:
            busy = degree >= tried.k
            canvas.box(left + 2, _FLOOR - height(after), _BAR - 4, height(after), "red" if busy else "faint")
        canvas.text(left + _BAR / 2, _FLOOR - height(max(before, after)) - 8, str(after), size=11)
        if degree % 2 == 0:
            canvas.text(left + _BAR / 2, _FLOOR + 10, str(degree), "faint", size=11)
    edge = 2 + _BAR * (tried.k - lowest)
    canvas.line((2, _FLOOR), (340, _FLOOR), tone="faint")
    canvas.line((edge, 4), (edge, _FLOOR), tone="blue")
    canvas.line((edge, 24), (edge + 30, 24), tone="blue", arrow=True)
    canvas.text(edge + 5, 11, f"k = {tried.k}", "blue", "start", bold=True)
    canvas.text(338, 90, "S_k", "red", "end", bold=True)
    canvas.text(2, 188, "(1 − 2ε)·Δ", anchor="start", size=11)
    canvas.text(170, 188, "vertices of each degree", "faint", size=11)
    canvas.text(327, 188, "Δ", size=11)
    return canvas.svg()


def _shown(tried: Try) -> Panel:
    sums = f"The test finds d_(k−1) = {tried.d(tried.k - 1):,} and d_k = {tried.d(tried.k):,}."
    if tried.runs:
        title, text = "run", f"{sums} In this sketch, a run relieves half of S_k."
    elif tried.d(tried.k):
        title, text = "skip", f"{sums} Too many would start marked. But merely moving k on has halved d_k."
    else:
        title, text = "done", f"S_k is empty, and Δ has fallen from {_DELTA} to {max(+tried.after)}."
    return Panel(f"k = {tried.k}: {title}", text, picture=_histogram(tried))


def first_run() -> SliderTask:
    sweep = tries()
    first = next(tried for tried in sweep if tried.runs)

    def posed(place: int) -> Panel:
        untouched = Try(sweep[place].k, sweep[0].before, sweep[0].before)
        text = f"A sketch of a tree's highest degrees, with Δ = {_DELTA} and ε = {HUGE.inner_epsilon:g}."
        return Panel("Before the sweep", text, picture=_histogram(untouched))

    return SliderTask(
        "At which k does the first run take place?",
        [Slider("k", [str(tried.k) for tried in sweep])],
        lambda place: Response(_shown(sweep[place]), right=sweep[place] is first),
        posed=posed,
    )
