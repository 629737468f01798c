"""Theorem 1, the size at which it starts to say something, and what this app does below that."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.guarantee.setups import EPSILON
from mdst.teaching.lesson.meters import Panel, side_by_side
from mdst.teaching.lesson.steps import Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.narration.proof import verdict
from mdst.trace.wording import rounded_up

_SIZES = [10**power for power in range(2, 9)]
_WHEELS_OPTIMUM = 2


def _allowed(n: int) -> int:
    return int(Theorem(n, EPSILON).guarantee(_WHEELS_OPTIMUM))


def _on_a_wheel(place: int) -> Response:
    n, first = _SIZES[place], next(n for n in _SIZES if _allowed(n) < n - 1)
    if n < first:
        title, text = "The promise is empty", "Even the star, the worst tree of all, is within it."
    else:
        title = "The star is ruled out"
        text = f"ImprovedMDST must now do some work, though it may stop far above Δ* = {_WHEELS_OPTIMUM}."
        text += " A smaller wheel would do too." * (n > first)
    meters = side_by_side(("Δ of the star", n - 1), ("Theorem 1 allows", _allowed(n)), bound=1)
    return Response(Panel(title, text, meters), right=n == first)


def theorem() -> Chapter:
    idle, run = Steps.of_sample("karate", Options("paper", EPSILON)), Steps.of_sample("karate")
    refusal, aim, end = idle.first(ev.PhaseTested, phase="small"), run.first(ev.ChoseK), run.first(ev.Certified)
    graph, start = aim.state.graph, aim.state.delta
    unchanged = idle.first(ev.Certified).event.degree
    return Chapter(
        [refusal, *run.only(ev.ChoseK, ev.RunEnded, ev.BoundRaised, ev.Certified)],
        [
            Passage(
                "Proof: run ImprovedMDST with an eighth of this ε. Lemmas 11 and 12 give the time. It can end in "
                "three ways, and each is within the promise. The 576 is the last threshold's 9, times 8².",
                table=[
                    ["It ends", "By", "Δ is at most"],
                    ["In a large step", "Lemma 15", "(1 + ε)·Δ*"],
                    ["In a small step", "Lemma 16", "(1 + ¾ε)·Δ* + log n"],
                    ["After both", "Threshold", "576·log n / ε²"],
                ],
            ),
            Passage(
                f"The constants are for huge graphs. On these {graph.n} numbered karate club members, neither phase "
                f"starts below Δ = {rounded_up(refusal.event.threshold)}. So "
                f"the starting tree comes back with Δ = {unchanged}, and the theorem holds without any work.",
                "Show ImprovedMDST doing nothing",
                refusal,
            ),
            Passage(
                "AugSeqDegRed itself works at any size, so this app's default is a **practical schedule** of our own, "
                "not the paper's. Aim a step **s** below Δ, and halve s after a miss. If Δ ends more than 1 above the "
                "proved bound, an older, slower search finishes. We do not claim the theorem's running time for it.",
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
        "**Theorem 1**: for any ε between 0 and 1/6, ImprovedMDST finds a tree with Δ ≤ (1 + ε)·Δ* + 576·log n / ε², "
        f"in time O(m·log⁷n / ε⁷). Try it with ε = {EPSILON:g} on a wheel, whose best tree is a path and whose "
        "worst is a star.",
        SliderTask(
            "Find the first of these sizes at which the theorem rules out the star.",
            [Slider("n", [f"{n:,}" for n in _SIZES])],
            _on_a_wheel,
        ),
    )
