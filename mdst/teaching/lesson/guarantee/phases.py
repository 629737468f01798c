"""The two phases, on a wheel whose Δ is high enough for a large step to be larger than a small one."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.guarantee.setups import decisions, steps_of_phase, with_tree
from mdst.teaching.lesson.guarantee.sweep import first_run
from mdst.teaching.lesson.meters import Meter
from mdst.teaching.lesson.steps import Step, Steps
from mdst.trace.wording import count

_SPOKES, _LARGE_FROM, _SMALL_FROM = 127, 60, 48


def wheel() -> Graph:
    rim = list(range(1, _SPOKES + 1))
    return with_tree(range(_SPOKES + 1), [(0, end) for end in rim], list(pairwise([*rim, rim[0]])))


def phases() -> Chapter:
    graph = wheel()
    run = decisions(graph, _LARGE_FROM, _SMALL_FROM)
    large, small = steps_of_phase(run, "large"), steps_of_phase(run, "small")
    longest = _SPOKES - large[0][-1].state.delta
    figure = [_taken(turn, longest) for turn in large + small]
    return Chapter(
        figure,
        [
            Passage(
                "Every run must pass the **progress test**, and remove this share of d_k: $${ε^2}/{2·log n}$$ The "
                "first that fails ends the algorithm. We will see that it proves Δ* to be at least nearly k, so k "
                "must stay close to Δ.",
            ),
            Passage(
                "A run shrinks d_k, and a skip means that the step to k has halved it. "
                "So S_k is empty within about 2·log²n ÷ ε² tries. If that is under ε·Δ, "
                "the sweep cuts Δ by the share ε. Hence the **large-step phase** sweeps while "
                "$$Δ ≥ {10·log^2 n}/{ε^3}$$ Then the **small-step phase** lowers Δ by one or more at a time, while "
                "$$Δ ≥ {9·log n}/{ε^2}$$",
                "Show both on a real graph",
                figure[0],
            ),
        ],
        lead="Which k should a run aim at? While Δ is huge, ImprovedMDST makes a **sweep**: it tries each k upwards "
        "from just above (1 − 2ε)·Δ, until S_k is empty. So that few vertices start marked, it skips k unless the "
        "**doubling test** holds: $$d_(k−1) ≤ 2·d_k$$",
        task=first_run(),
    )


def _taken(turn: Steps, longest: int) -> Step:
    before, after, runs = turn[0].state.delta, turn[-1].state.delta, turn.every(ev.RunStarted)
    step = turn[-1].saying(
        f"A {turn[0].event.phase} step: Δ from {before} to {after}",
        f"It aimed at k = {runs[0].event.k} and took {count(len(runs), 'run')}. "
        f"Press Play to compare the steps. To fit this small graph, the phases end at Δ = {_LARGE_FROM} and "
        f"{_SMALL_FROM}.",
    )
    return replace(step, meters=[Meter("Δ fell by", str(before - after), (before - after) / longest)])
