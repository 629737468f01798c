"""The two phases, on a wheel whose Δ is high enough for a large step to be larger than a small one."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.solver.solve import solve_graph
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.guarantee.setups import EPSILON, decisions, steps_of_phase, with_tree
from mdst.teaching.lesson.guarantee.two_layers import proved_share
from mdst.teaching.lesson.meters import Meter, Panel
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import count, rounded_up

_SPOKES, _LARGE_FROM, _SMALL_FROM = 127, 60, 48
_AIMS = range(_SPOKES - 9, _SPOKES + 1)


def wheel() -> Graph:
    rim = list(range(1, _SPOKES + 1))
    return with_tree(range(_SPOKES + 1), [(0, end) for end in rim], list(pairwise([*rim, rim[0]])))


def phases() -> Chapter:
    graph = wheel()
    theorem, run = Theorem(graph.n, EPSILON), decisions(graph, _LARGE_FROM, _SMALL_FROM)
    large, small = steps_of_phase(run, "large"), steps_of_phase(run, "small")
    longest = _SPOKES - large[0][-1].state.delta
    figure = [_taken(turn, longest) for turn in large + small]
    stop = Steps.of_sample("two-phases").first(ev.ProgressTested, passed=False)
    failed = stop.saying(
        "Too little progress: return",
        f"On this other graph, a run leaves d_k at {stop.event.after}. With the paper's thresholds, Lemma 15 or 16 "
        "would now vouch for the tree.",
    )
    return Chapter(
        figure,
        [
            Passage(
                "So a large step starts just above (1 − 2ε)·Δ, here at "
                f"k = {theorem.first_large_k(_SPOKES)}. It is a **sweep**: try k, k + 1 and so on until S_k is empty, "
                "skipping any k that fails the doubling test. Each try shrinks d_k, so S_k is empty within about "
                f"2·log²n ÷ ε² tries. Here {len(large)} sweeps take Δ from {_SPOKES} to {large[-1][-1].state.delta}.",
                "Show a large step",
                figure[0],
            ),
            Passage(
                "But k rises with every try. To gain anything, the tries must fit well within the gap of 2ε·Δ. They "
                "do while Δ ≥ 10·log²n ÷ ε³. Below that, small steps take over. They stay near Δ, and repeat runs "
                "until Δ falls, if only by one. They end below 9·(log n) ÷ ε², where Lemma 14 gives out.",
                "Show a small step",
                figure[len(large)],
            ),
            Passage(
                "In both phases, every run gives progress or a proof: the first to fail the progress test ends the "
                f"algorithm. For this wheel the real thresholds are {rounded_up(theorem.large_step_threshold)} and "
                f"{rounded_up(theorem.small_step_threshold)}. We lowered them to {_LARGE_FROM} and {_SMALL_FROM}, "
                "which keeps the steps but voids the lemmas.",
                "Show a run that fails",
                failed,
            ),
        ],
        lead=f"Which k should a run aim at? Take a wheel whose tree is its {_SPOKES} spokes, and "
        f"ε = {theorem.inner_epsilon:g}. A low k gains more if the run succeeds. But if it fails, it proves only that "
        "Δ* is nearly k.",
        task=_how_low(graph, theorem),
    )


def _taken(turn: Steps, longest: int) -> Step:
    before, after, runs = turn[0].state.delta, turn[-1].state.delta, turn.every(ev.RunStarted)
    step = turn[-1].saying(
        f"A {turn[0].event.phase} step: Δ from {before} to {after}",
        f"It aimed at k = {runs[0].event.k} and took {count(len(runs), 'run')}. "
        "Press Play to compare the steps. The thresholds are lowered.",
    )
    return replace(step, meters=[Meter("Δ fell by", str(before - after), (before - after) / longest)])


def _how_low(graph: Graph, theorem: Theorem) -> SliderTask:
    excess = {k: _SPOKES / (k * proved_share(theorem.inner_epsilon)) - 1 for k in _AIMS}
    lowest, widest = min(k for k in _AIMS if excess[k] <= theorem.epsilon), max(excess.values())

    def respond(place: int) -> Response:
        k = _AIMS[place]
        gain = _SPOKES - solve_graph(graph, Options(k=k)).certificate.degree
        verdict = (
            "Too bold: a failure would not prove what Lemma 15 promises."
            if k < lowest
            else "Safe, but a lower k would be safe too."
            if k > lowest
            else "The longest step that is still safe."
        )
        meters = [
            Meter("The run lowers Δ by", str(gain), gain / len(_AIMS)),
            Meter(
                "After a failure, Δ could exceed Δ* by",
                f"{excess[k]:.1%}",
                excess[k] / widest,
                "bad" if k < lowest else "good",
            ),
            Meter("Promised: 8ε", f"{theorem.epsilon:.1%}", theorem.epsilon / widest, "bound"),
        ]
        text = f"{verdict} The run is real. The failure is reckoned as if Δ were high enough for Lemma 14."
        return Response(Panel(f"Δ = {_SPOKES}, k = {k}", text, meters), right=k == lowest)

    slider = Slider("k", [str(k) for k in _AIMS], len(_AIMS) - 1)
    return SliderTask("Find the lowest k at which a failure would still keep Lemma 15's promise.", [slider], respond)
