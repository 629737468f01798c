"""Fürer–Raghavachari, alone and as the finish of the practical schedule."""

import random
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest

from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.trace.recorder import Recorder, record
from tests.solver import naive
from tests.solver.graphs import forks, problems, shuffled


@cache
def local_searches():
    rng = random.Random(3)
    cases = [(graph, replace(options, method="furer-raghavachari", k=None)) for graph, options in problems()[::2]]
    forests = [nx.disjoint_union(forks(degree), forks(4)) for degree in (4, 4, 4, 5)]
    cases += [(shuffled(forest, rng), Options("furer-raghavachari")) for forest in forests]
    return [record(graph, options) for graph, options in cases]


def test_the_corpus_holds_nested_reliefs_and_forests():
    def nested(found):
        return not set(found.relieved[:-1]) <= set(found.edges[-1])

    improved = [(run, found) for run in local_searches() for found in naive.of_type(run.events, ev.ImprovementFound)]
    assert sum(nested(found) for _, found in improved) >= 10
    assert sum(run.graph.component_count > 1 for run, _ in improved) >= 10
    assert sum(set(found.edges[-1]) <= set(found.relieved) for _, found in improved) >= 5


def test_each_swap_keeps_a_spanning_tree_and_each_pass_relieves_a_top_vertex():
    for run in local_searches():
        for moment in naive.follow(run):
            match moment.event:
                case ev.PassStarted(k=k, marked=marked):
                    top = naive.exactly(moment.tree, k)
                    assert k == naive.max_degree(moment.tree) and set(marked) == naive.exactly(moment.tree, k - 1)
                case ev.Swapped():
                    assert naive.spans(moment.tree, moment.graph)
                    assert naive.max_degree(moment.tree) <= k and naive.exactly(moment.tree, k) <= top
                case ev.Improved():
                    assert naive.exactly(moment.tree, k) < top


def test_a_failed_pass_leaves_no_edge_between_components():
    assert sum(map(naive.checked_failed_passes, local_searches())) >= 50


def test_it_ends_within_one_of_its_bound():
    assert all(run.certificate.degree <= run.certificate.bound + 1 for run in local_searches())


def test_compiled_and_plain_searches_give_the_same_events():
    for run in local_searches()[::4]:
        recorder = Recorder()
        solve_graph(run.graph, run.options, recorder, compiled=True)
        assert tuple(recorder.events) == run.events


def test_every_default_result_is_within_one_of_its_bound():
    for graph, options in problems()[::3]:
        certificate = solve_graph(graph, replace(options, k=None)).certificate
        assert certificate.degree <= certificate.bound + 1


@pytest.mark.parametrize("copies", [1, 2])
@pytest.mark.parametrize("degree", [5, 6])
def test_the_finish_closes_a_gap_that_sequences_cannot(degree, copies):
    rng = random.Random(degree)
    for _ in range(2):
        run = record(shuffled(nx.disjoint_union_all([forks(degree)] * copies), rng), Options())
        before = run.events[: run.events.index(ev.LocalSearchStarted(finishing=True))]
        assert not naive.of_type(before, ev.Swapped)
        assert run.certificate.degree < degree
        assert run.certificate.degree <= run.certificate.bound + 1
