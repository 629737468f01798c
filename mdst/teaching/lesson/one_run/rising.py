"""Lemma 8, and the limit on h."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from mdst.solver import events as ev
from mdst.solver.paper.aug_seq_deg_red import layer_limit
from mdst.solver.paper.theorem import DEFAULT_EPSILON, Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Meter, Panel, side_by_side
from mdst.teaching.lesson.one_run.definitions import augmenting_sequences
from mdst.teaching.lesson.one_run.runs import run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import count, rounded_up

_SIZES = (10**3, 10**6, 10**9)


def write() -> Chapter:
    run = run_on("three-rounds")
    layered, ends = run.every(ev.CandidatesFound), run.every(ev.RoundEnded)
    moments: list[Step] = [layered[0], *run.every(ev.SequenceApplied)]
    longest, asked = ends[-1].event.h + 1, ends[1].event.h
    figure = {step: _counted(step, longest) for step in run.only(ev.CandidatesFound, ev.SequenceApplied, ev.RoundEnded)}

    def respond(applied: int) -> Response:
        now = moments[applied]
        shortest = min(augmenting_sequences(now.state), key=len, default=[])
        right = now.state.swaps == ends[1].state.swaps
        if not shortest:
            text = "No sequence is left, and the run is over. That round ended earlier."
        elif right:
            text = f"None of length {asked + 1} is left, and none shorter has appeared. The next round must go deeper."
        else:
            text = f"The shortest sequence now has {count(len(shortest), 'swap')}, so that round is still to finish."
        pointed = [(u, v, "numbered", str(i)) for i, (u, v) in enumerate(shortest, 1)]
        shown = now.without_layers().saying(f"After {count(applied, 'sequence')}", text, edges=pointed)
        return Response(_counted(shown, longest), right)

    return Chapter(
        list(figure.values()),
        [
            Passage(
                "Lemma 8: every round but the last raises h. First, by Lemma 4 a sequence advances at most one layer "
                "with each edge, and cannot end before layer h. So all through the round none is shorter than h + 1, "
                "and one of that length visits the layers in order, just as AugDFS does.",
                "Show the second round's start",
                figure[layered[1]],
            ),
            Passage(
                "Second, the round leaves none of that length. It tries every candidate, and its tags hide nothing: "
                "components only merge and marks only spread, so a way that has failed cannot open again.",
                "Show its end",
                figure[ends[1]],
            ),
            Passage(
                "That alone could allow very many rounds. So with **n** vertices and a small tolerance **ε**, a run "
                "stops once h reaches 1 + log_(1+ε) n. That **log** counts how often 1 can grow by a factor of 1 + ε "
                "before it reaches n, and is about 0.7 · log n ÷ ε in the usual base 2. Later chapters turn that "
                "many layers into a lower bound on Δ*.",
                "Show the limit",
                _limits(run[0].state.graph.n, ends[-1].event.h),
            ),
        ],
        lead="A swap changes many tree paths. Could it create a short sequence, and send h back down? The bars count "
        "every augmenting sequence by brute force, straight from Definition 2 and with no use of layers.",
        task=SliderTask(
            f"Drag through the run, and stop where the round with h = {asked} must end.",
            [Slider("Sequences applied", [str(applied) for applied in range(len(moments))])],
            respond,
        ),
    )


def _counted(step: Step, longest: int) -> Step:
    lengths = Counter(map(len, augmenting_sequences(step.state)))
    most = max(2, *lengths.values(), 0)
    meters = [
        Meter(f"Sequences of length {length}", str(lengths[length]), lengths[length] / most)
        for length in range(1, longest + 1)
    ]
    return replace(step, meters=meters)


def _limits(n: int, reached: int) -> Panel:
    sides = [(f"Limit for n = {size:,}", layer_limit(size, DEFAULT_EPSILON)) for size in (n, *_SIZES)]
    meters = side_by_side(("h reached in this figure", reached), *sides)
    limits = [
        meter._replace(value=rounded_up(limit), tone="bound")
        for meter, (_, limit) in zip(meters[1:], sides, strict=True)
    ]
    return Panel(
        f"The limit on h, for ε = {Theorem(n).inner_epsilon:g}",
        "It grows very slowly with n. But it plays no part in a figure this small, where the layers run out long "
        "before. It is there to bound the time on large graphs.",
        [meters[0], *limits],
    )
