"""Lower Δ by swaps."""

from __future__ import annotations

from itertools import combinations, product

import numpy as np

from mdst.graph import Bools, Graph
from mdst.teaching.exercises.lower_delta import LowerDelta
from mdst.teaching.worksheet.kinds.shared import Swap, moves_of, swaps_in_words
from mdst.teaching.worksheet.problem import Part, Problem, Stage, confirm, listed
from mdst.trace.narration.narration import Narration, pointers
from mdst.trace.still import still
from mdst.trace.wording import name

_START, _AIM = 5, 3
_SWAPS = _START - _AIM + 1  # one more than the hub needs, so another vertex must make room


def problem(seed: int) -> Problem | None:
    graph = LowerDelta.fresh_graph(seed)
    start = graph.given_tree
    if start is None or graph.degrees(start).max() != _START or _hub_swaps_suffice(graph, start):
        return None
    exercise = LowerDelta(graph)
    while len(exercise.swaps) < _SWAPS and (swap := exercise.next_swap()):
        exercise.pick_edge(swap.added)
        exercise.pick_edge(swap.removed)
    swaps = exercise.swaps
    if exercise.delta != _AIM or exercise.run.certificate.degree != _AIM:
        return None
    confirm(exercise, moves_of(swaps))

    title = "Lower Δ by swaps"
    parts = [
        Part(
            f"This tree has Δ = {_START}. Bring Δ down to {_AIM} by swaps. For each swap, in order, give the edge that "
            "you add, the cycle that it closes, and the edge that you drop.",
            7,
        ),
        Part("Go over the edges of your final tree in the picture.", 0),
    ]
    shown = [
        pointer
        for number, (added, dropped) in enumerate(swaps, 1)
        for pointer in pointers([added], "added", f"+{number}") + pointers([dropped], "removed", f"−{number}")
    ]
    final = "**(b)** The solid edges form the final tree. The labels +1 and −1 are on the edges of swap 1, and so on."
    solution = [
        Stage(_explained(graph, start, swaps)),
        Stage([final], still(graph, exercise.tree, Narration(f"{title}: the final tree", "", edges=shown))),
    ]
    return Problem(title, graph, [], still(graph, start, Narration(title, "")), parts, solution)


def _hub_swaps_suffice(graph: Graph, tree: Bools) -> bool:
    """Whether the aim can be reached by swaps that each drop an edge of the busiest vertex."""
    hub = graph.degrees(tree).argmax()
    at_hub = (graph.tails == hub) | (graph.heads == hub)
    choices = (combinations(np.flatnonzero(edges), _START - _AIM) for edges in (~tree & ~at_hub, tree & at_hub))
    for added, dropped in product(*choices):
        changed = tree.copy()
        changed[list(added)], changed[list(dropped)] = True, False
        if graph.degrees(changed).max() <= _AIM and not graph.components_of(changed).any():
            return True
    return False


def _explained(graph: Graph, tree: Bools, swaps: list[Swap]) -> list[str]:
    degree = graph.degrees(tree)
    hub = int(degree.argmax())
    paragraphs = [
        f"**(a)** {name(hub)} has degree {_START} and must lose {_START - _AIM} edges, so look for non-tree edges "
        f"whose cycles pass {name(hub)}. If such an edge ends at a vertex of degree {_AIM}, that must lose an edge too."
    ]
    for i, told in enumerate(swaps_in_words(graph, tree, swaps)):
        added, dropped = swaps[i]
        gaining = {end for later, _ in swaps[i + 1 :] for end in later}
        losing = [end for end in dropped if end not in added]
        if relieved := [name(end) for end in losing if degree[end] > _AIM]:
            told += f" This relieves {listed(relieved)}."
        elif helped := [name(end) for end in losing if degree[end] == _AIM and end in gaining]:
            told += f" This makes room at {listed(helped)} for a later swap."
        degree[list(added)] += 1
        degree[list(dropped)] -= 1
        paragraphs.append(f"**Swap {i + 1}.** {told}")
    return [*paragraphs, f"Other swaps may do as well, but it takes at least {_SWAPS}."]
