"""The network that part one stays with. It starts as one corner, and grows whenever the last idea has been mastered."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from mdst.formats import read_file
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.teaching.lesson.steps import Steps

K = 4
# How many of the file's vertices each stage has.
ONE_SWAP, TWO_SWAPS, THREE_SWAPS, WHOLE = 6, 8, 10, 20


@cache
def run_on(size: int) -> Steps:
    whole = read_file(Path(__file__).with_name("model.gml")).graph
    assert whole.given_tree is not None
    assert whole.positions is not None
    kept = np.maximum(whole.tails, whole.heads) < size
    if size < WHOLE:  # it would relieve the hub at once, until the rest of the network fills one of its ends
        kept[whole.edge_ids(whole.names.index("Q"), whole.names.index("R"))] = False
    part = Graph.build(whole.names[:size], whole.tails[kept], whole.heads[kept], whole.given_tree[kept])
    flattening = [1, 1 if size == WHOLE else 0.7]  # so that a corner fills a wide stage too
    return Steps.of(replace(part, positions=whole.positions[:size] * flattening), Options(k=K))
