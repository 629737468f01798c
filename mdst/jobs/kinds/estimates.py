"""How long a solve may take, as far as can be told beforehand."""

from __future__ import annotations

from dataclasses import replace

from mdst.errors import InputError
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph

ITEMS_A_SECOND = 200_000  # vertices and edges, read, solved and made into frames; only the order of jobs depends on it
_SECONDS_OF_TRIAL = 0.5


def is_hard_for_highs(graph: Graph, options: Options) -> bool:
    """Size does not tell, so try for a moment. HiGHS cannot be interrupted, so a hard question needs a process."""
    try:
        return solve_graph(graph, replace(options, method="exact", time_limit=_SECONDS_OF_TRIAL)).certificate.timed_out
    except InputError:  # the real run may find a way round it
        return True
