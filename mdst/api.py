"""The public functions. They speak networkx; everything behind them speaks arrays."""

from __future__ import annotations

import logging
import os
import warnings
from dataclasses import replace
from typing import IO, Any

import networkx as nx
import numpy as np

from mdst import report
from mdst.errors import InputError, ReadWarning
from mdst.formats import ReadOptions, read_file, read_stream
from mdst.graph import Floats, Graph
from mdst.notebook import Shown
from mdst.other_libraries import what_to_pass_instead
from mdst.result import Result  # pickles of the first two releases look for it here
from mdst.solver.options import Options
from mdst.solver.progress import Bulletins, Watcher
from mdst.solver.solve import solve_graph


def read_graph(
    path: str | os.PathLike[str] | IO[bytes] | IO[str],
    *,
    format: str | None = None,
    columns: tuple[str, str] | None = None,
    header: bool | None = None,
    two_mode: bool | None = None,
    keep_zeros: bool | None = None,
) -> nx.Graph:
    """Read a graph file, in any format that docs/formats.md lists, as a simple undirected graph with string vertices.

    `path` may also be an open file.
    Positions become the vertex attribute `pos`, and a `tree` column the edge attribute `tree`.
    The keywords override what is detected, as the flags of `mdst solve` do. `two_mode=True` keeps the ids of a table's
    two columns apart, as "user 5" and "item 5". `keep_zeros=False` drops the rows whose weight is 0 or false.
    Raises InputError, naming the line and the cause, if the file cannot be read.
    Warns with ReadWarning if it may mean another graph.
    """
    options = ReadOptions(format, columns, header, two_mode, keep_zeros)
    if isinstance(path, str | os.PathLike):
        reading = read_file(path, options)
    elif hasattr(path, "read"):
        reading = read_stream(path, options)
    else:
        raise InputError(f"read_graph takes a path or an open file, not {type(path).__name__}.")
    for doubt in reading.doubts:
        warnings.warn(doubt.advice(ReadOptions.as_keywords), ReadWarning, stacklevel=2)
    return reading.graph.to_networkx()


def solve(
    G: nx.Graph,
    method: str = "practical",
    *,
    epsilon: float | None = None,
    k: int | None = None,
    start: str | None = None,
    seed: int = 0,
    largest_component: bool = False,
    large_step_threshold: float | None = None,
    small_step_threshold: float | None = None,
    time_limit: float | None = None,
    attributes: bool = True,
) -> Result:
    """Find a spanning tree of low maximum degree, with a checked lower bound on the best possible.

    G is any networkx graph and is left unchanged; direction, loops and repeated edges are ignored. A disconnected
    graph gets a spanning forest. The tree has copies of the attributes of G, its vertices and its edges, or none with
    `attributes=False`. The other keywords are the flags of `mdst solve`; see docs/interface.md.

    >>> result = solve(nx.wheel_graph(9))
    >>> result.degree, result.lower_bound
    (2, 2)

    One run of AugSeqDegRed takes O(m log² n / ε²) time. From R. Duan, H. He and T. Zhang, "Near-linear Time Algorithm
    for Approximate Minimum Degree Spanning Trees", LATIN 2020.
    """
    if not isinstance(attributes, int | np.bool_):
        raise InputError(f"attributes must be True or False, not {attributes!r}.")
    options = Options(
        method, epsilon, k, start, seed, largest_component, large_step_threshold, small_step_threshold, time_limit
    )
    whole, marked = _as_arrays(G, start, "solve")
    solution = solve_graph(whole, options, _logging_watcher(options))
    graph, certificate = solution.graph, solution.certificate
    tree = graph.spanning(solution.tree).to_networkx(attributes_from=G if attributes else None)
    if marked:  # the marks describe another tree, and would be false of this one
        for *_, of_edge in tree.edges(data=True):
            of_edge.pop("tree", None)
    witness = frozenset(graph.names[vertex] for vertex in certificate.witness)
    weights = {graph.names[vertex]: weight for vertex, weight in solution.weights.items()}
    return Result(tree, certificate.degree, certificate.bound, witness, certificate.proof, weights=weights)


def show(G: nx.Graph, method: str = "practical", **keywords: Any) -> Shown:
    """Solve G as `solve` does, with the same keywords, and return the run in the player.

    As the last value of a notebook's cell it is displayed, and `.save("replay.html")` writes it to a file.
    Vertices are drawn at their attribute `pos`, if all of them have one.
    """
    from mdst.trace.frames import build_frames
    from mdst.trace.narration.proof import verdict
    from mdst.trace.recorder import record
    from mdst.view.export.html import replay_html

    keywords.pop("attributes", None)  # it concerns only the tree that solve returns
    options = Options(method, **keywords)
    graph, _ = _as_arrays(G, options.start, "show")
    run = record(replace(graph, positions=_positions(G)), options, _logging_watcher(options))
    frames, end = build_frames(run), run.certificate
    summary = f"{report.size(run.graph)}, Δ {frames[0].delta:,} → {end.degree:,}, {verdict(end)}"
    return Shown(replay_html(run.graph, frames, str(G.name) or report.size(run.graph)), summary)


def _logging_watcher(options: Options) -> Watcher | None:
    """Logging reaches standard error by default, and unlike a warning it cannot be made to raise."""
    if options.method != "paper":
        return None
    bulletins = Bulletins(logging.getLogger("mdst").warning, 'The method "practical" takes larger steps.')
    return Watcher(bulletins.follow, lambda: False)


def _positions(G: nx.Graph) -> Floats | None:
    try:
        points = np.array([place for _, place in G.nodes(data="pos")], dtype=float)
    except (TypeError, ValueError):
        return None
    return points if points.shape == (len(G), 2) else None


def _as_arrays(G: nx.Graph, start: str | None, caller: str) -> tuple[Graph, bool]:
    """Also whether G has `tree` marks. Unless they are asked for, that attribute is free to mean something else."""
    if not isinstance(G, nx.Graph):
        raise InputError(f"{caller} takes a networkx graph, {what_to_pass_instead(G)}")
    try:
        graph = Graph.from_networkx(G)
    except InputError:
        if start == "given":
            raise
        return Graph.from_networkx(G, with_tree=False), False
    if graph.given_tree is None:
        return graph, False
    # A forest is its own answer, whatever marks it kept from the graph that it was taken from.
    used = start == "given" or (start is None and graph.m > graph.n - graph.component_count)
    return graph if used else replace(graph, given_tree=None), True
