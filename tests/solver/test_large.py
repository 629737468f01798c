"""What keeps large graphs from taking quadratic time: thin layers, the allowance and sweeps. Work is counted."""

import random
from dataclasses import replace
from functools import partial

import networkx as nx
import pytest

from benchmarks import patterns
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.practical import allowance, schedule, second_try
from mdst.solver.solve import solve_graph
from mdst.solver.structures import forest
from mdst.trace.recorder import record
from tests.solver import naive
from tests.solver.graphs import GoingWhile, Listener, forks, in_full, problems, runs, shuffled

SLOW = {name: build for name, build in patterns.FAMILIES.items() if name not in ("conveyor", "access network")}
SLOW |= {f"seed {seed}": partial(patterns.repeated, seed) for seed in (21, 112, 259, 292)}


@pytest.mark.parametrize("thick_from", [0, 0.1, 2])
def test_splitting_and_scanning_give_the_same_layers(monkeypatch, thick_from):
    usual = runs()
    monkeypatch.setattr(forest, "_THICK_FROM", thick_from)
    for (graph, options), run in zip(problems(), usual, strict=True):
        assert record(graph, options).events == run.events


def test_a_thin_layer_costs_only_what_it_changes():
    graph = FAMILIES["chain"].build(2000)
    solution = solve_graph(graph, Options(k=4))
    assert solution.sequence_lengths == {2000: 1} and solution.edges_scanned < 10 * graph.m


@pytest.fixture
def no_second_try(monkeypatch):
    monkeypatch.setattr(second_try, "_WORK", 0)


@pytest.mark.parametrize("family", SLOW)
def test_repeated_patterns_take_a_bounded_number_of_passes(family, no_second_try):
    graph = Graph.from_networkx(SLOW[family](20_000))
    certificate = solve_graph(
        graph, Options(), GoingWhile(lambda state: state.edges_scanned < 100 * graph.m)
    ).certificate
    assert not certificate.stopped
    assert certificate.degree - certificate.bound <= (0 if family.startswith(("caterpillar", "chains")) else 1)


def test_rounds_take_over_again_where_sweeps_fall_short(monkeypatch, no_second_try):
    monkeypatch.setattr(schedule, "_FIRST_PASSES", 1)
    listener = Listener()
    listener.wants_lines = False
    certificate = solve_graph(Graph.from_networkx(patterns.conveyor(6000)), Options(), listener).certificate
    first_sweep = listener.events.index(ev.LocalSearchStarted(finishing=True, sweeping=True))
    assert naive.of_type(listener.events[first_sweep:], ev.RoundEnded)
    assert any(end.slow for end in naive.of_type(listener.events[:first_sweep], ev.RunEnded))
    assert certificate.degree <= certificate.bound + 1


def test_sweeps_go_on_where_the_limit_on_layers_ends_a_run():
    assert solve_graph(FAMILIES["chain"].with_edges(30_000), Options()).certificate.degree == 3


class Fickle(Listener):
    """Changes what it wants at every event and checkpoint, and notes the tree after each step."""

    def __init__(self, seed):
        self.rng, self.trail = random.Random(seed), []

    def begin(self, state):
        self.state = state

    def emit(self, event):
        if isinstance(event, ev.RoundEnded | ev.RunEnded | ev.Certified):
            self.trail.append((event, self.state.swaps, self.state.tree.edges().tobytes()))
        self.keep_going(self.state)

    def keep_going(self, state):
        self.wants_lines, self.wants_swaps = self.rng.random() < 0.5, self.rng.random() < 0.5
        return True


@pytest.mark.parametrize("family", ["caterpillars", "forks, joined", "chains"])
def test_the_observer_has_no_say_in_the_swaps(family):
    graph, first, second = Graph.from_networkx(SLOW[family](4000)), Fickle(1), Fickle(2)
    solutions = [solve_graph(graph, Options(), observer) for observer in (first, second, None)]
    assert first.trail == second.trail
    assert len({(each.tree.tobytes(), each.swaps, each.edges_scanned) for each in solutions}) == 1


@pytest.fixture(scope="module")
def swept():
    """Small graphs, treated as large ones whose allowance is used up at once."""
    rng = random.Random(5)
    cases = [(graph, replace(options, k=None)) for graph, options in problems()[::3]]
    built = [patterns.repeated(seed, 150) for seed in range(40)] + [nx.disjoint_union(forks(5), forks(5))]
    cases += [(shuffled(graph, rng), Options()) for graph in [*built, patterns.caterpillar(150), patterns.chains(150)]]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schedule, "UNLIMITED_UP_TO", 0)
        patch.setattr(allowance.Allowance, "used_up", True)
        return [in_full(graph, options) for graph, options in cases]


def test_a_sweep_keeps_a_spanning_tree_and_relieves_a_top_vertex_with_each_improvement(swept):
    later_with_reliefs = 0
    for run in swept:
        top = None
        for moment in naive.follow(run):
            match moment.event:
                case ev.PassStarted(k=k):
                    top, improvements = naive.exactly(moment.tree, k), 0
                case ev.ChoseK():
                    top = None
                case ev.Swapped() if top:
                    assert naive.spans(moment.tree, moment.graph) and naive.at_least(moment.tree, k) <= top
                case ev.ImprovementFound(edges=edges):
                    later_with_reliefs += improvements > 0 and len(edges) > 1
                case ev.Improved():
                    assert naive.exactly(moment.tree, k) < top
                    top, improvements = naive.exactly(moment.tree, k), improvements + 1
        assert run.certificate.degree <= run.certificate.bound + 1
    assert later_with_reliefs >= 30


def test_the_marks_of_a_sweep_follow_from_its_events(swept):
    assert sum(map(naive.checked_failed_passes, swept)) > 0
