"""The sentence that each tab leads with. It comes before any explanation, so it uses no symbol."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from mdst.comparison import CONTENDERS, RIVALS, Measurement, Runner, fitted_slope
from mdst.solver.paper.theorem import Theorem
from mdst.trace.wording import count


def race_answer(rounds: Runner, passes: Runner) -> str:
    ours, theirs = rounds.edges_scanned, passes.edges_scanned
    ratio = max(ours, theirs) / max(min(ours, theirs), 1)
    times = f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.1f}"
    work = (
        "about as much work as" if times == "1.0" else f"{times} times {'less' if ours < theirs else 'more'} work than"
    )
    start = count(rounds.curve[0][1], "tree edge")
    ends = (
        f"both take the busiest vertex from {start} to {rounds.degree:,}"
        if rounds.degree == passes.degree
        else f"take the busiest vertex from {start} to {rounds.degree:,}, against its {passes.degree:,}"
    )
    return f"Under our schedule, the paper's rounds do {work} Fürer–Raghavachari, and {ends}."


def methods_answer(results: Sequence[Measurement]) -> str:
    ran = [result for result in results if result.ran]
    if not ran[0].m:
        return "This graph has no edges, so there is nothing to improve."
    start, best = ran[0].start_degree, min(result.certificate.degree for result in ran)
    bound = max(result.certificate.bound for result in results)
    limit = "which is the best possible" if best == bound else f"and the best possible is at least {bound:,}"
    if best == start:
        return f"Every method leaves the busiest vertex with {count(start, 'tree edge')}, {limit}."
    winners = [CONTENDERS[result.contender] for result in ran if result.certificate.degree == best]
    if len(winners) == len(ran):
        who = "Every method that ran takes"
    elif len(winners) == 1:
        who = f"Only {winners[0]} takes"
    else:
        who = f"{', '.join(winners[:-1])} and {winners[-1]} take"
    return f"{who} the busiest vertex from {start:,} tree edges to {best:,}, {limit}."


def theorem_answer(theorem: Theorem, optimum: int) -> str:
    n, vertices = theorem.n, count(theorem.n, "vertex", "vertices")
    if n == 1:
        return "A graph of 1 vertex has no edges, so there is nothing to promise."
    if optimum >= n:
        return f"No graph of {vertices} needs {count(optimum, 'tree edge')} at one vertex: it has too few neighbours."
    allowed = math.floor(theorem.guarantee(optimum))
    if allowed >= n - 1:
        return (
            f"On {vertices} the paper's theorem promises nothing: it allows {allowed:,} tree edges at one vertex, "
            f"and no tree has more than {n - 1:,}."
        )
    return (
        f"On {vertices} the paper's theorem is a real promise: at most {allowed:,} tree edges at one vertex, "
        f"where a tree could have {n - 1:,}."
    )


def growth_answer(series: Mapping[str, Sequence[Measurement]]) -> str:
    costs = [
        f"{RIVALS[method].replace('The ', 'the ')} {10**slope:,.1f} times the work"
        for method, results in series.items()
        if (slope := fitted_slope(results, "edges_scanned")) is not None
    ]
    if not costs:
        return "Too few runs scanned any edges and finished, so these graphs do not show how the work grows."
    return f"On these graphs, ten times the edges cost {', and '.join(costs)}; linear growth would be 10."
