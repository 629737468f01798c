"""Lemmas 11 and 12: the running time, factor by factor, beside the counts of a real run."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from mdst.samples import samples
from mdst.solver import events as ev
from mdst.solver.paper.aug_seq_deg_red import layer_limit
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.guarantee.potential import LEAST_FALL
from mdst.teaching.lesson.guarantee.setups import EPSILON, decisions, steps_of_phase
from mdst.teaching.lesson.meters import Meter, Panel
from mdst.teaching.lesson.steps import Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import count, rounded_up

_POWERS = range(2, 9)


class Cost(NamedTuple):
    """Powers of log n and of 1/ε."""

    logs: int
    epsilons: int

    def __str__(self) -> str:
        logs, epsilons = ("" if power == 1 else "⁰¹²³⁴⁵⁶⁷⁸⁹"[power] for power in self)
        return f"log{logs or ' '}n / ε{epsilons}"


_RUN = Cost(2, 2)
_LARGE = {"One run, for each edge": _RUN, "Runs in a sweep": Cost(2, 2), "Sweeps": Cost(1, 1)}
_SMALL = {"One run, for each edge": _RUN, "Runs until Δ falls": Cost(3, 2), "Values of Δ": Cost(2, 3)}


def _product(factors: dict[str, Cost]) -> Cost:
    return Cost(*map(sum, zip(*factors.values(), strict=True)))


def _guessed(logs: int, epsilons: int) -> Response:
    guess, needed = Cost(_POWERS[logs], _POWERS[epsilons]), _product(_SMALL)
    meters, faults = [Meter(label, str(cost)) for label, cost in _SMALL.items()], []
    for what, offered, spent in zip(("log n", "1/ε"), guess, needed, strict=True):
        meters.append(
            Meter(f"Your factors of {what}", str(offered), offered / _POWERS[-1], "good" if offered == spent else "bad")
        )
        if offered < spent:
            faults.append(f"Too few factors of {what}: the three costs multiply.")
        elif offered > spent:
            faults.append(f"That is more factors of {what} than the three costs have.")
    text = " ".join(faults) or "The loops are nested, so their costs multiply and the powers add up."
    return Response(Panel(f"Your budget: m·{guess}", text, meters), right=not faults)


def _measured(title: str, text: str, rows: dict[str, tuple[int, float]]) -> Panel:
    widest = math.log1p(max(bound for _, bound in rows.values()))
    meters = []
    for label, (counted, bound) in rows.items():
        meters.append(Meter(label, f"{counted:,}", math.log1p(counted) / widest))
        meters.append(Meter("… at most", rounded_up(bound), math.log1p(bound) / widest, "bound"))
    return Panel(title, f"{text} The bars are logarithmic.", meters)


def _most_runs(turns: list[Steps]) -> int:
    return max(len(turn.every(ev.RunStarted)) for turn in turns)


def budget() -> Chapter:
    graph, thresholds = samples()["les-miserables"].graph, (20, 3)
    theorem, run = Theorem(graph.n, EPSILON), decisions(graph, *thresholds)
    large, small = steps_of_phase(run, "large"), steps_of_phase(run, "small")
    figure = [
        replace(
            step.saying(
                f"Run {number}, at k = {step.state.k}",
                f"The Les Misérables graph, with lowered thresholds. d_k goes from {step.event.before} to "
                f"{step.event.after} in this run of the {step.event.phase}-step phase.",
            ),
            meters=[Meter("Runs so far", str(number), number / len(run.every(ev.ProgressTested)))],
        )
        for number, step in enumerate(run.every(ev.ProgressTested), start=1)
    ]
    setting = (
        f"Counted on the Les Misérables graph: n = {graph.n}, ε = {theorem.inner_epsilon:g}, thresholds lowered to "
        f"{thresholds[0]} and {thresholds[1]}."
    )
    layers = {
        "Layers in a round": (max(step.event.h for step in run.every(ev.RoundEnded)) + 1, layer_limit(graph.n, EPSILON))
    }
    sweeps = {
        "Runs in a sweep": (_most_runs(large), theorem.log_n / theorem.least_progress),
        "Sweeps": (len(large), math.log(graph.n) / -math.log1p(-theorem.inner_epsilon)),
    }
    share_of_phi = LEAST_FALL * theorem.least_progress / (2 * theorem.log_n)
    falls = {
        "Runs until Δ falls": (_most_runs(small), math.log(graph.n) / share_of_phi),
        "Values of Δ": (len(small), theorem.large_step_threshold),
    }
    return Chapter(
        figure,
        [
            Passage(
                f"Lemma 11: the large-step phase takes time O(m·{_product(_LARGE)}). Each run removes the share "
                "ε² / (2·log n) of d_k, which starts below 2n, and that limits the runs in a sweep. (The paper "
                "passes over skipped values of k, but each halves d_k.) Each sweep cuts Δ by the share ε.",
                "Show the large steps' counts",
                _measured("Lemma 11: the most seen, and the bound", setting, layers | sweeps),
                table=[["Factor", "Order"], *([label, str(cost)] for label, cost in _LARGE.items())],
            ),
            Passage(
                f"Lemma 12: the small-step phase takes time O(m·{_product(_SMALL)}). Each run removes the share "
                "ε² / (10·log²n) of φ, which can shrink only by a factor of n before Δ falls. And Δ starts below the "
                "large steps' threshold, so it has only that many values to go through.",
                "Show the small steps' counts",
                _measured("Lemma 12: the most seen, and the bound", setting, layers | falls),
            ),
            Passage(
                "The small steps cost more, so they set the total. It is **near-linear**: m times a power of log n, "
                "for a fixed ε. The bounds allow for runs that barely pass the progress test. Real ones do far "
                f"better: this graph needs {count(len(figure), 'run')} in all. That illustrates the lemmas, but is "
                "no test of them.",
                "Show the runs",
                figure[0],
            ),
        ],
        lead="The small-step phase is three nested loops: over the values of Δ, over the runs until Δ falls, and "
        "within a run (Lemma 10). The figure lists what each costs, without constant factors.",
        task=SliderTask(
            "Set the smallest budget that pays for the whole phase.",
            [Slider(f"Power of {what}", [str(power) for power in _POWERS]) for what in ("log n", "1/ε")],
            _guessed,
        ),
    )
