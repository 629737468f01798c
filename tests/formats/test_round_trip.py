"""Random graphs come back from every writer as they went in."""

import pytest

from mdst.formats import read_bytes
from tests.formats.writers import AMBIGUOUS, PLAIN, random_graph

SEEDS = range(6)


def files(name, namings, write):
    for seed in SEEDS:
        graph = random_graph(f"{name} {seed}", list(namings)[seed % len(namings)])
        content = write(graph)
        yield graph, content.encode() if isinstance(content, str) else content


def is_right(reading, graph):
    found = set(reading.graph.names), set(map(frozenset, reading.graph.named_pairs()))
    return found == (set(map(str, graph)), {frozenset(map(str, edge)) for edge in graph.edges})


@pytest.mark.parametrize("name", PLAIN)
def test_plain_files_are_read_without_a_doubt(name):
    for graph, data in files(name, *PLAIN[name]):
        reading = read_bytes(data)
        assert is_right(reading, graph), data
        assert not reading.doubts, data


@pytest.mark.parametrize("name", AMBIGUOUS)
def test_ambiguous_files_are_read_or_the_right_reading_is_offered(name):
    for graph, data in files(name, *AMBIGUOUS[name]):
        reading = read_bytes(data)
        settings = [other.options for doubt in reading.doubts for other in doubt.others]
        settled = [read_bytes(data, options=options) for options in [*settings, *(d.keep for d in reading.doubts)]]
        assert any(is_right(each, graph) for each in settled or [reading]), data
        assert not any(each.doubts for each in settled), data
