"""Lemmas 13 and 14: how many components the layers leave, and how many of those are clean."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

import numpy as np

from mdst.graph import Edge, Graph, Ints
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.clean import clean_bounds, counted, stuck_run
from mdst.teaching.lesson.guarantee.setups import EPSILON, with_tree
from mdst.teaching.lesson.meters import side_by_side
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask, Response, Slider, SliderTask, on_each_vertex
from mdst.trace.narration.narration import rings
from mdst.trace.recorder import Run
from mdst.trace.replay import NO_COMPONENT, Replay
from mdst.trace.wording import count, layers_to, name, names

_K = 5


class _TreeWithout(Replay):
    """A run's first tree, with the components that any vertices leave, whether or not they form layers."""

    def __init__(self, run: Run, taken: list[int]) -> None:
        super().__init__(run)
        self.taken = np.isin(np.arange(run.graph.n), taken)

    def components(self) -> Ints:
        kept = self.tree & ~self.taken[self.graph.tails] & ~self.taken[self.graph.heads]
        return np.where(self.taken, NO_COMPONENT, self.graph.components_of(kept))


def _least_components(degrees: Ints) -> int:
    """Lemma 13, for the degrees of the vertices taken out."""
    return int(degrees.sum()) - 2 * len(degrees) + 2


def clean_share(epsilon: float) -> float:
    """Lemma 14: each vertex taken out is worth this share of k clean components. The ε is the lemmas'."""
    return 1 - 4 * epsilon


def _component_count(state: Replay) -> int:
    return len(set(state.components().tolist()) - {NO_COMPONENT})


def components() -> Chapter:
    opening, stuck = stuck_run()[0], stuck_run().first(ev.RunEnded)
    hub, layers = int(opening.state.degree.argmax()), clean_bounds(stuck.state)[-1]

    def without(*taken: int) -> Step:
        state = _TreeWithout(opening.state.run, [*taken])
        degrees = state.degree[state.taken]
        found, least = _component_count(state), _least_components(degrees)
        why = "Just that many." if found == least else f"T does not join them all directly, so {found - least} more."
        text = f"Degree sum {degrees.sum()}, and b = {len(degrees)}: at least {least} components. {why}"
        step = replace(opening, state=state, meters=side_by_side(("Components", found), ("At least", least), bound=1))
        return step.saying(f"Without {names(taken)}: {count(found, 'component')}", text, rings=rings(taken))

    def respond(vertex: int) -> Response:
        if vertex == hub:
            return Response(start.saying(f"{name(hub)} is out already", "Pick a second vertex.", rings=rings([hub])))
        step = without(hub, vertex)
        return Response(step, right=_component_count(step.state) == _least_components(step.state.degree[[hub, vertex]]))

    start = without(hub)
    chain = without(*opening.state.path(hub, layers.removed[1]))
    layered = without(*layers.removed)
    return Chapter(
        [start, chain, layered],
        [
            Passage(
                "Lemma 13: taking b vertices out of any tree leaves at least (their degree sum) − 2b + 2 components. "
                "The paper leaves unsaid that b must be 1 or more. Proof: the degree sum counts their edges, but "
                "twice those between two of them. A tree has at most b − 1 such edges.",
                "Show the worst case",
                chain,
            ),
            Passage(
                "So at least (degree sum) − b + 1 edges go, and each cut makes one more part than the one we began "
                "with. Of these parts, b are the vertices themselves. The rest are the components."
            ),
            Passage(
                f"Now take out layers, here {layers_to(layers.level)}. Their vertices have degree about k − 1 or more, "
                "so each is worth about k − 3 components. When k is large, that is nearly k.",
                "Show it for the layers",
                layered,
            ),
        ],
        lead="Busy vertices break a tree into many components. Take out **b** vertices and add up their degrees. The "
        "claim is that at least (that sum) − 2b + 2 components remain.",
        task=ClickTask(
            f"{name(hub)} is out. Take out a second vertex so that exactly that many remain, and no more.",
            start,
            on_each_vertex(start, respond),
        ),
    )


def crowded_hub(crowded: int) -> Graph:
    """A hub of degree k. Its first `crowded` neighbours have degree k − 1, and edges to each other that it needs."""
    places = [(0.0, 0.0)]
    tree: list[Edge] = []
    spare: list[Edge] = []

    def hang(parent: int, turn: float, reach: float) -> int:
        angle = math.tau * turn / _K
        places.append((1.5 * reach * math.sin(angle), reach * math.cos(angle)))
        tree.append((parent, len(places) - 1))
        return len(places) - 1

    branches = [hang(0, turn, 100) for turn in range(_K)]
    for turn, branch in enumerate(branches[:crowded]):
        spare += pairwise([hang(branch, turn + (leaf - 1) / 3.2, 190) for leaf in range(_K - 2)])
    spare += pairwise(branches[:crowded])
    return with_tree(ascii_uppercase[: len(places)], tree, spare, places)


def _stuck_hub(crowded: int) -> tuple[Step, bool]:
    """The end of the run, and whether the solver's doubling test would have let it start."""
    graph = crowded_hub(crowded)
    stuck = Steps.of(graph, Options(k=_K)).first(ev.RunEnded, reason="stuck")
    tested = Steps.of(graph, Options("paper", large_step_threshold=_K)).first(ev.DoublingTested, k=_K).event
    (bound,) = clean_bounds(stuck.state)
    clean = len(bound.components)
    proved = f"Lemma 9 gives Δ* ≥ {bound.value}" if clean > 1 else "Lemma 9 proves nothing"
    step = counted(stuck, bound).saying(
        f"{count(crowded, 'mark')}: the test {'passes' if tested.passed else 'fails'}",
        f"A run gets stuck here. Without {name(0)} there are {_K} components. Marks spoil {crowded}, and {proved}.",
    )
    below, double = side_by_side(("d_(k−1)", tested.d_below), ("At most 2·d_k", 2 * tested.d_k), bound=1)
    promised = clean_share(Theorem(graph.n, EPSILON).inner_epsilon) * _K * len(bound.removed) + 1
    meters = [
        below._replace(tone="good" if tested.passed else "bad"),
        double,
        *side_by_side(("Clean components", clean), ("Lemma 14's formula", promised), bound=1),
    ]
    return replace(step, meters=meters), tested.passed


def clean_components() -> Chapter:
    steps, passed = zip(*map(_stuck_hub, range(_K + 1)), strict=True)
    most = max(crowded for crowded, passes in enumerate(passed) if passes)
    reached = Steps.of(steps[-1].state.graph, Options()).first(ev.Certified).event.degree
    return Chapter(
        [steps[-1]],
        [
            Passage(
                "The paper's full algorithm, **ImprovedMDST**, stops when a run fails the **progress test**: it "
                "removed less than the share ε² / (2·log n) of d_k. Lemma 14: then, with b vertices in layers 0 to i, "
                "at least (1 − 4ε)·k·b + 1 components are clean. By Lemma 9, Δ* ≥ (1 − 4ε)·k·b ÷ |W|."
            ),
            Passage(
                "Proof: Lemma 13 gives nearly k·b components, and a mark spoils at most one. Little progress means "
                "few sequences, each at most about (log n) ÷ ε long. So the run made few new marks, and the layers "
                "lost little degree. Each of these losses is at most about ε·d_k: a small part of what B_0 alone "
                "brings."
            ),
            Passage(
                "That leaves the marks that were there from the start, and no lack of progress limits those. Here they "
                f"spoil everything: the run is stuck at Δ = {_K}, though a tree with Δ = {reached} exists. So k must "
                "be chosen with care: by the doubling test or, for lower Δ, by weights that we meet soon.",
                "Show too many marks",
                steps[-1],
            ),
            Passage(
                "After the test, at most 2·d_k ÷ (k − 1) vertices have degree k − 1 or more: below ε·d_k once k is "
                f"large. The lemma needs ε < 1/48 and k ≥ 8·(log n) ÷ ε². Our k = {_K} is far too small, so this "
                "figure shows the mechanism, and falls short of the lemma's count.",
                "Show few marks",
                steps[most],
            ),
        ],
        lead="Only clean components count, and each vertex of degree k − 1 starts marked. The **doubling test** allows "
        "a run only if d_(k−1) ≤ 2·d_k: adding those vertices may at most double the degree sum.",
        task=SliderTask(
            f"Here k = {_K}. Find the most marks that the test allows, and watch the clean components.",
            [Slider("Marked at the start", [str(crowded) for crowded in range(_K + 1)], _K)],
            lambda crowded: Response(steps[crowded], right=crowded == most),
        ),
    )
