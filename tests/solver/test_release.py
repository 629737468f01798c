"""A link is solved anew when it is opened, so graphs that fit in one must keep the runs that they had in a release."""

import hashlib
from dataclasses import fields

import pytest

from benchmarks import patterns
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from tests.solver.graphs import Listener, problems

MOST_ITEMS_IN_A_LINK = 5_000  # vertices plus edges, however well they compress


def nearly_too_large():
    built = patterns.caterpillar(3200), patterns.forks(2700, joined=True), patterns.chains(2700)
    graphs = [Graph.from_networkx(graph) for graph in built]
    assert all(0.9 < (graph.n + graph.m) / MOST_ITEMS_IN_A_LINK <= 1 for graph in graphs)
    return [(graph, Options()) for graph in graphs]


CASES = {
    "samples": lambda: [(each.graph, options) for each in samples().values() for options in (Options(), each.options)],
    "problems": problems,
    "families": lambda: [(family.build(300), Options()) for family in FAMILIES.values()],
    "patterns": lambda: [(Graph.from_networkx(patterns.repeated(seed, 600)), Options()) for seed in range(40)],
    "slow": nearly_too_large,
}
RELEASED = {  # computed by the release itself
    "samples": "01a50485a9d9bf14",
    "problems": "1f3879d565f83843",
    "families": "26199a39796e2134",
    "patterns": "b6ef182c3a3554d3",
    "slow": "4071144f35a80229",
}


def counts(event, field):
    """A field added since the release has a default, and counts only when it departs from it."""
    return field.name == "timed_out" or getattr(event, field.name) != field.default


def fingerprint(cases):
    digest = hashlib.sha256()
    for graph, options in cases:
        listener = Listener()
        solve_graph(graph, options, listener)
        for event in listener.events:
            released = [(field.name, getattr(event, field.name)) for field in fields(event) if counts(event, field)]
            digest.update(repr((type(event).__name__, released)).encode())
    return digest.hexdigest()[:16]


@pytest.mark.parametrize("kind", CASES)
def test_every_event_is_the_released_one(kind):
    assert fingerprint(CASES[kind]()) == RELEASED[kind]
