"""The real runs that these chapters are about."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from mdst.formats import read_file
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.teaching.lesson.steps import E, Step, Steps, snapshot

OPTIONS = Options(k=4)


@cache
def run_on(drawing: str) -> Steps:
    return Steps.of(read_file(Path(__file__).with_name(f"{drawing}.gml")).graph, OPTIONS)


def at_level(step: Step[E], level: int | None) -> Step[E]:
    """The same moment, with the components of this level shaded, if any, and no other level's edges picked out."""
    state = snapshot(step.state)
    state.level, state.edge_notes = level, {}
    return replace(step, state=state)


def chains_up_to(depth: int) -> Graph:
    """One chain of each depth from 1, joined leaf to leaf, so that each depth takes a round of its own."""
    tails, heads, in_tree, n = [], [], [], 0
    for chain in map(FAMILIES["chain"].build, range(1, depth + 1)):
        assert chain.given_tree is not None
        tails += [*(chain.tails + n), n + 1]
        heads += [*(chain.heads + n), n + chain.n]
        in_tree += [*chain.given_tree, True]
        n += chain.n
    return Graph.build(range(n), tails[:-1], heads[:-1], np.array(in_tree[:-1]))
