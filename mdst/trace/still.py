"""A single frame of any tree, for pages on which the user, not the solver, makes the moves."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from mdst.graph import Bools, Graph
from mdst.solver.options import Options
from mdst.trace.frames import Camera, Frame
from mdst.trace.narration import Narration
from mdst.trace.recorder import Run
from mdst.trace.replay import Replay


def still(
    graph: Graph,
    tree: Bools,
    narration: Narration,
    *,
    bound: int | None = None,
    k: int | None = None,
    marked: Collection[int] = (),
    layers: Sequence[Collection[int]] = (),
    level: int | None = None,
    witness: Collection[int] = (),
) -> Frame:
    """`level` shades the components of the tree without layers 0..level; a witness shades the pieces that it leaves."""
    replay = Replay(Run(graph, Options(), tree, tree, ()))
    replay.bound = replay.bound if bound is None else bound
    replay.k, replay.level, replay.h = k, level, len(layers) - 1 if layers else None
    replay.marked[list(marked)] = True
    replay.witness[list(witness)] = True
    for index, layer in enumerate(layers):
        replay.layer[list(layer)] = index
    return Camera(replay).take("Still", narration, np.flatnonzero(tree))
