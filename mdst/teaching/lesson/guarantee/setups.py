"""Setting up these chapters' runs: built graphs, and ImprovedMDST with lowered thresholds."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from numpy.typing import ArrayLike

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.steps import Step, Steps, snapshot
from mdst.trace.narration import Narration
from mdst.trace.recorder import record
from mdst.trace.replay import Replay

EPSILON = 0.16  # Theorem 1's: near its limit of 1/6, where the constants are mildest
HUGE = Theorem(10**15, EPSILON)  # large enough for the paper's own thresholds
_DECISIONS = (ev.PhaseTested, ev.RunStarted, ev.ProgressTested)


def with_tree(
    names: Sequence[Hashable], tree: list[Edge], spare: list[Edge], positions: ArrayLike | None = None
) -> Graph:
    tails, heads = zip(*tree, *spare, strict=True)
    return Graph.build(names, tails, heads, [True] * len(tree) + [False] * len(spare), positions)


def decisions(graph: Graph, large: int, small: int) -> Steps:
    """Where a step of a phase or a run begins or ends. The captions are left to the chapter."""
    options = Options("paper", EPSILON, large_step_threshold=large, small_step_threshold=small)
    replay, steps = Replay(record(graph, options)), Steps()
    for event in replay.run.events:
        replay.apply(event)
        if isinstance(event, _DECISIONS):
            steps.append(Step(event, snapshot(replay), Narration("", ""), "Still", view="tree"))
    return steps


def steps_of_phase(run: Steps, phase: ev.Phase) -> list[Steps]:
    """Each turn of the phase's outer loop."""
    turns: list[Steps] = []
    for step in run:
        if isinstance(step.event, ev.PhaseTested):
            turns.append(Steps())
        turns[-1].append(step)
    return [turn for turn in turns if turn[0].event.phase == phase and turn[0].event.entered]
