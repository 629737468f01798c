"""Lemma 13: how many components busy vertices leave."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mdst.graph import Ints
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.clean import clean_bounds, stuck_run
from mdst.teaching.lesson.meters import side_by_side
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_vertex
from mdst.trace.narration.narration import rings
from mdst.trace.recorder import Run
from mdst.trace.replay import NO_COMPONENT, Replay
from mdst.trace.wording import count, name, names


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
                "Proof: the degree sum counts their edges, but twice those between two of them, and a tree has at "
                "most b − 1 such. Each edge that goes makes one more part, and b of the parts are the vertices "
                "themselves.",
                "Show the worst case",
                chain,
            ),
            Passage(
                "A vertex of a layer has had degree k − 1 or more, and after little progress most still do. So each "
                "is worth about k − 3 components: nearly k, when k is large.",
                "Show it for the layers",
                layered,
            ),
        ],
        lead='Lemma 13: take **b** ≥ 1 vertices out of a tree. Then $$"components" ≥ "their degree sum" − 2b + 2$$',
        task=ClickTask(
            f"{name(hub)} is out. Take out a second vertex so that exactly that many remain, and no more.",
            start,
            on_each_vertex(start, respond),
        ),
    )
