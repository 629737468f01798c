"""A result in words and as JSON, for the command line and the app."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from mdst.formats import FORMATS, Reading, ReadOptions
from mdst.formats.common.phrases import shortened
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.solver.paper.improved_mdst import theorem_for, thresholds
from mdst.solver.solve import Solution
from mdst.trace.narration.proof import DEAD_ENDS_SUM, verdict, weights_sum, witness_sum
from mdst.trace.wording import count, names, render, rounded_up, shape_of

METHOD_TITLES = {
    "practical": "Practical schedule",
    "paper": "The paper's ImprovedMDST",
    "furer-raghavachari": "Fürer–Raghavachari",
    "exact": "Exact",
}
OVERRIDDEN = "The thresholds are not the paper's, so Theorem 1 no longer applies."
_LETTERS_QUOTED = 24
_WEIGHTS_QUOTED = 8


def size(graph: Graph) -> str:
    return f"{count(graph.n, 'vertex', 'vertices')}, {count(graph.m, 'edge')}"


def what_was_read(reading: Reading) -> str:
    """One line, whatever the names."""
    example = " – ".join(shortened(name, _LETTERS_QUOTED) for name in reading.example)
    if reading.rows_link and example:
        return f"Each row links {reading.rows_link}, such as {example}: {size(reading.graph)}."
    such_as = f", such as {example}" if example else ""
    return f"Read as {FORMATS[reading.format].short_title}: {size(reading.graph)}{such_as}."


def doubts(reading: Reading) -> list[str]:
    """Why the graph may be the wrong one, each with the flags that settle it."""
    return [doubt.advice(ReadOptions.as_flags) for doubt in reading.doubts]


def notices(graph: Graph, reading: Reading | None, largest_component: bool) -> list[str]:
    """Every liberty taken between the user's file and the solver."""
    return list(filter(None, [*(reading.notices if reading else ()), _connectivity(graph, largest_component)]))


def _connectivity(graph: Graph, largest_component: bool) -> str | None:
    if graph.component_count <= 1:
        return None
    opening = f"The graph is disconnected: it has {graph.component_count:,} components."
    if largest_component:
        inside = graph.component == np.bincount(graph.component).argmax()
        vertices, edges = count(int(inside.sum()), "vertex", "vertices"), count(int(inside[graph.tails].sum()), "edge")
        return f"{opening} Only the largest is solved ({vertices}, {edges})."
    return f"{opening} The result is a spanning forest, with one tree for each."


def method_title(options: Options) -> str:
    return METHOD_TITLES[options.method] if options.k is None else f"One run of AugSeqDegRed at k = {options.k:,}"


def idle_reason(n: int, options: Options, start_degree: int) -> str | None:
    """Why ImprovedMDST leaves this graph's starting tree as it is, if its thresholds are the cause."""
    large, small = thresholds(n, options)
    if options.method != "paper" or options.k is not None or start_degree >= min(large, small):
        return None
    return (
        f"ImprovedMDST has nothing to do here. This tree has Δ = {start_degree:,}, but with n = {n:,} and "
        f"ε = {theorem_for(n, options).epsilon:g} its large-step phase needs Δ ≥ {rounded_up(large)} and its "
        f"small-step phase Δ ≥ {rounded_up(small)}."
    )


def method_notices(solution: Solution) -> list[str]:
    options, certificate = solution.options, solution.certificate
    found = []
    if reason := idle_reason(solution.graph.n, options, solution.start_degree):
        found.append(f"{reason} Lower --large-step-threshold or --small-step-threshold, or use --method practical.")
    if options.overrides_thresholds:
        found.append(OVERRIDDEN)
    if certificate.proof == "solver" and not (certificate.leaf_blocks or certificate.weights):
        found.append("The proof of optimality is the exact solver's search, not a witness.")
    if certificate.timed_out:
        found.append(f"The exact solver ran out of time: whether degree {certificate.bound} is possible is unknown.")
    if solution.highs_failed:
        found.append(f"HiGHS stopped with an error: whether degree {certificate.bound} is possible is unknown.")
    if certificate.degree == certificate.bound + 1 and not solution.highs_failed:
        found.append(_how_to_settle(options, certificate.bound))
    if certificate.stopped:
        found.append("Stopped early. This is the best tree so far.")
    return found


def _how_to_settle(options: Options, bound: int) -> str:
    if options.method == "exact":
        return "With more time, --method exact may settle it: see --time-limit."
    instead = "" if options.k is None else " in place of --k"
    return f"Degree {bound:,} is not ruled out. To look for such a tree or a proof, use --method exact{instead}."


def as_json(reading: Reading, solution: Solution) -> dict[str, Any]:
    whole, graph, certificate = reading.graph, solution.graph, solution.certificate
    return {
        "vertices": whole.n,
        "edges": whole.m,
        "components": whole.component_count,
        "start_degree": solution.start_degree,
        "degree": certificate.degree,
        "lower_bound": certificate.bound,
        "optimal": certificate.optimal,
        "witness": [graph.names[vertex] for vertex in certificate.witness],
        "weights": {str(graph.names[vertex]): weight for vertex, weight in certificate.weights},
        "tree": graph.named_pairs(solution.tree),
        "sequence_lengths": solution.sequence_lengths,
        "doubts": doubts(reading),
    }


def as_text(whole: Graph, solution: Solution) -> str:
    graph, options, certificate = solution.graph, solution.options, solution.certificate
    lengths = ", ".join(f"{times:,} of length {length}" for length, times in solution.sequence_lengths.items())
    lines = [
        f"Graph:     {size(whole)}, {count(whole.component_count, 'component')}",
        f"Method:    {method_title(options)}, from the {options.start} tree",
        f"Degree:    {solution.start_degree} → {certificate.degree}, {verdict(certificate)}",
        f"Sequences: {lengths or 'none'}",
    ]
    if certificate.proof == "witness":
        lines.append(f"Witness:   {render(names(certificate.witness), graph.names)}")
        working = witness_sum(graph, certificate.witness, certificate.pieces)
        lines.append(_proof(working))
    elif certificate.leaf_blocks:
        ends = (f"{names(members)} behind {names([gate])}" for gate, members in certificate.leaf_blocks)
        lines += f"Dead ends: {render('; '.join(ends), graph.names)}", _proof(DEAD_ENDS_SUM)
    elif weights := certificate.weights:
        some = ", ".join(f"{weight:,} on {graph.names[vertex]}" for vertex, weight in weights[:_WEIGHTS_QUOTED])
        more = f" and {len(weights) - _WEIGHTS_QUOTED:,} more (see --json)" if len(weights) > _WEIGHTS_QUOTED else ""
        lines += f"Weights:   {some}{more}", _proof(weights_sum(weights, certificate.cheapest, shape_of(graph)))
    elif certificate.proof == "solver":
        lines.append(f"Proof:     the solver (HiGHS), not a witness, has ruled out degree {certificate.bound - 1}")
    else:
        lines.append(
            f"Proof:     every spanning {shape_of(graph)} of this graph has degree {certificate.bound} or more"
        )
    return "\n".join(lines)


def _proof(working: Sequence[str]) -> str:
    return "Proof:     " + "\n           ".join(working)
