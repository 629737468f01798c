"""The paper's own lower bound, from the clean components of a run that is stuck."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from mdst.formats import read_file
from mdst.graph import Edge, Graph
from mdst.solver.options import Options
from mdst.teaching.lesson.steps import Step, Steps, snapshot
from mdst.trace.narration.narration import rings
from mdst.trace.replay import NO_COMPONENT, NO_LAYER, Replay
from mdst.trace.wording import layers_to, names


@dataclass(frozen=True)
class CleanBound:
    level: int
    removed: list[int]  # B_0 … B_level
    components: list[list[int]]  # those of T without `removed` that hold no marked vertex
    boundary: list[int]  # B_0 … B_(level+1)

    @property
    def value(self) -> int:
        return -(-(len(self.components) - 1) // len(self.boundary))

    def leaving(self, graph: Graph) -> list[Edge]:
        """The boundary edges."""
        inside = {vertex: place for place, component in enumerate(self.components) for vertex in component}
        return [(u, v) for u, v in graph.pairs() if inside.get(u) != inside.get(v)]


def clean_bounds(stuck: Replay) -> list[CleanBound]:
    """One bound for each layer. `stuck` is the state when the next layer has turned out to be empty."""
    state, bounds = snapshot(stuck), []
    layered = state.layer != NO_LAYER
    for level in range(int(state.layer.max()) + 1):
        state.level = level
        component = state.components()
        clean = np.setdiff1d(component, [NO_COMPONENT, *component[state.marked]])
        bounds.append(
            CleanBound(
                level,
                np.flatnonzero(layered & (state.layer <= level)).tolist(),
                [np.flatnonzero(component == label).tolist() for label in clean],
                np.flatnonzero(layered & (state.layer <= level + 1)).tolist(),
            )
        )
    return bounds


@cache
def stuck_run() -> Steps:
    graph = read_file(Path(__file__).with_name("stuck.gml")).graph
    assert graph.given_tree is not None
    return Steps.of(graph, Options(k=int(graph.degrees(graph.given_tree).max())))


def shading_clean(stuck: Step, bound: CleanBound) -> Step:
    state = snapshot(stuck.state)
    state.level = bound.level
    return replace(stuck, state=state, shaded=[vertex for component in bound.components for vertex in component])


def counted(stuck: Step, bound: CleanBound) -> Step:
    step, clean = shading_clean(stuck, bound), len(bound.components)
    step.state.bound = max(step.state.bound, bound.value)
    return step.saying(
        f"Without {layers_to(bound.level)}: Δ* ≥ {bound.value}",
        f"Every edge that leaves one of the {clean} shaded clean components touches the ringed boundary set W: "
        f"{names(bound.boundary)}. So Δ* ≥ ({clean} − 1) ÷ {len(bound.boundary)}, rounded up: {bound.value}.",
        rings=rings(bound.boundary),
    )
