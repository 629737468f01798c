"""A graph as the server keeps it: flat arrays only, and none of what the solver cached on it."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from mdst.graph import Graph
from mdst.jobs.packed import PackedNames
from mdst.jobs.protocol import too_large
from mdst.report import size

# Pages work on the graph on screen with arrays of these lengths.
MOST_VERTICES, MOST_EDGES = 2_500_000, 10_000_000
_LONGEST_NAME = 1_000_000
_PACKED_FROM = 20_000  # letters in all names


def check_size(graph: Graph) -> None:
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        raise too_large(
            f"This graph has {size(graph)}, and the app shows up to {MOST_VERTICES:,} vertices and "
            f"{MOST_EDGES:,} edges."
        )
    if any(isinstance(name, str) and len(name) > _LONGEST_NAME for name in graph.names):
        raise too_large(f"A vertex has a name of over {_LONGEST_NAME:,} characters, which the app cannot show.")


def slim(graph: Graph) -> Graph:
    names = graph.names
    if isinstance(names, list | tuple) and set(map(type, names)) == {str}:
        texts = cast("list[str]", names)
        names = PackedNames(texts) if sum(map(len, texts)) >= _PACKED_FROM else names
    result = replace(graph, names=names)
    vars(result)["component"] = graph.component  # every page asks, and finding them takes several times the graph
    return result
