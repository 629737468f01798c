from dataclasses import fields
from pathlib import Path
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from mdst import InputError
from mdst.graph import Graph
from mdst.jobs.kinds.solve import Task
from mdst.jobs.subjects.source import Source
from mdst.saved.link import Link, read_link, write_link
from mdst.solver.options import Options

SAMPLE_LINK, GRAPH_LINK = (Path(__file__).parent / "fixtures" / "links-v1.txt").read_text().split()


def opened(query):
    return read_link(dict(parse_qsl(query)))


@pytest.mark.parametrize(("query", "length"), [(SAMPLE_LINK, 3), (GRAPH_LINK, 2)], ids=["sample", "graph"])
def test_released_links_still_lead_to_the_same_moment(query, length):
    link = opened(query)
    source = Source.from_sample(link.graph) if isinstance(link.graph, str) else Source(link.graph, "")
    frame = Task(source, link.options, link.version).perform(print, bool).frames[link.step]
    assert frame.narration.title == f"An augmenting sequence of length {length}"


def test_everything_in_a_link_reads_back():
    graph = Graph.build(["a&b=c", "é", "#", "alone"], [0, 1], [1, 2], [True, True], [[0, 1], [2, 3], [4, 5], [6, 7.5]])
    options = Options("paper", 0.05, None, "random", 7, True, 9.5, 3.0)
    link = opened(write_link(Link(graph, options, 12, "tree")))
    assert (link.options, link.step, link.view) == (options, 12, "tree")
    assert (link.graph.names, link.graph.pairs(link.graph.given_tree)) == (graph.names, graph.pairs())
    assert link.graph.positions.tolist() == graph.positions.tolist()


@pytest.mark.parametrize("name", [field.name for field in fields(Options)])
def test_a_link_has_a_place_for_every_option(name):
    with pytest.raises(InputError):
        opened(f"{SAMPLE_LINK}&{name}=nonsense")


def test_a_large_graph_gets_no_link():
    assert write_link(Link(Graph.from_networkx(nx.gnm_random_graph(1000, 3000, seed=1)), Options())) is None


def test_a_link_cut_anywhere_says_that_it_is_damaged():
    for length in range(3, len(GRAPH_LINK)):
        with pytest.raises(InputError):
            opened(GRAPH_LINK[:length])


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("v=3&sample=layers", "newer"),
        ("v=1&sample=nope", "“sample”"),
        ("v=1&sample=layers&k=x", "“k”"),
        ("v=1&sample=layers&k=1", "k must"),
    ],
)
def test_a_bad_link_names_its_fault(query, message):
    with pytest.raises(InputError, match=message):
        opened(query)
