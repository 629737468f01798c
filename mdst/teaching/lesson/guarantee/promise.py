"""Theorem 1, the size at which it starts to say something, and what this app does below that."""

from __future__ import annotations

import math

from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.drawing import Canvas, Point
from mdst.teaching.lesson.guarantee.setups import EPSILON
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.steps import Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.narration.proof import verdict
from mdst.trace.wording import rounded_up

_SIZES = [10**power for power in range(2, 9)]
_WHEELS_OPTIMUM = 2


def _allowed(n: int) -> int:
    return int(Theorem(n, EPSILON).guarantee(_WHEELS_OPTIMUM))


def _plot(n: int, promised: bool) -> str:
    """Both axes are logarithmic."""
    canvas = Canvas()

    def at(size: int, delta: int) -> Point:
        return 40 + 47 * math.log10(size / _SIZES[0]), 172 - 25 * math.log10(delta / 50)

    canvas.line((40, 6), (40, 172), (336, 172), tone="faint")
    for size in _SIZES[::2]:
        label = f"10^{round(math.log10(size))}"
        canvas.text(at(size, size)[0], 186, label, "faint", size=11)
        canvas.text(34, at(size, size)[1], label, "faint", "end", size=11)
    canvas.text(275, 186, "n", bold=True)
    canvas.text(20, 40, "Δ", bold=True)
    x, y = at(n, n - 1)
    canvas.line((x, 6), (x, 172), tone="faint", dashed=True)
    canvas.line(*(at(size, size - 1) for size in _SIZES), tone="red")
    canvas.dot(x, y, tone="red")
    canvas.text(280, 16, "The star", "red", "end", bold=True)
    if promised:
        canvas.line(*(at(size, _allowed(size)) for size in _SIZES), tone="green")
        canvas.dot(*at(n, _allowed(n)), tone="green")
        canvas.text(46, 64, "Theorem 1 allows", "green", "start", bold=True)
    return canvas.svg()


def _posed(place: int) -> Panel:
    text = "Its best tree is a path, and its worst a star. Theorem 1 allows "
    text += f"(1 + ε)·{_WHEELS_OPTIMUM} + 576·(log n) ÷ ε²."
    return Panel(f"A wheel with n = {_SIZES[place]:,}", text, picture=_plot(_SIZES[place], promised=False))


def _on_a_wheel(place: int) -> Response:
    n, first = _SIZES[place], next(n for n in _SIZES if _allowed(n) < n - 1)
    title = "The promise is empty" if n < first else "The star is ruled out"
    text = f"The star has Δ = {n - 1:,}, and the theorem allows {_allowed(n):,}."
    text += " A smaller wheel would do too." * (n > first)
    return Response(Panel(title, text, picture=_plot(n, promised=True)), right=n == first)


def theorem() -> Chapter:
    idle, run = Steps.of_sample("karate", Options("paper", EPSILON)), Steps.of_sample("karate")
    refusal, aim, end = idle.first(ev.PhaseTested, phase="small"), run.first(ev.ChoseK), run.first(ev.Certified)
    start = aim.state.delta
    assert idle.first(ev.Certified).event.degree == start
    return Chapter(
        [refusal, *run.only(ev.ChoseK, ev.RunEnded, ev.BoundRaised, ev.Certified)],
        [
            Passage(
                "The constants are for huge graphs. On this small network, no phase starts below "
                f"Δ = {rounded_up(refusal.event.threshold)}, so the tree comes back unchanged.",
                "Show ImprovedMDST doing nothing",
                refusal,
            ),
            Passage(
                "Runs work at any size, so this app has a **practical schedule** of its own: aim a step **s** below Δ, "
                "and halve s after a miss. A slower search finishes if need be. The theorem's time is not claimed "
                "for it.",
                "Show our schedule",
                aim,
            ),
        ],
        Question(
            f"Play on to the end. Where does the practical schedule take Δ = {start}?",
            str(end.event.degree),
            [str(end.event.degree + 2), str(start)],
            f"It also proves Δ* ≥ {end.event.bound}, so the tree is {verdict(end.event)}.",
        ),
        "Run ImprovedMDST with ε ÷ 8. If a run fails, Lemma 15 or 16 vouches for the tree. If none does, Δ ends below "
        "the end of the small steps, whose 9 becomes 9·8² = 576. Lemmas 11 and 12 give the time. "
        "That proves Theorem 1.",
        SliderTask(
            f"With ε = {EPSILON:g}, at which of these sizes does it first rule out the worst tree of a wheel: a hub "
            "joined to every vertex of a ring?",
            [Slider("n", [f"{n:,}" for n in _SIZES])],
            _on_a_wheel,
            posed=_posed,
        ),
    )
