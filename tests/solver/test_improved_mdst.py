"""ImprovedMDST's decisions against its pseudocode, followed in exact arithmetic."""

import math
import random
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import count

import networkx as nx
import numpy as np
import pytest

from mdst.cli import main
from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.theorem import Theorem
from mdst.solver.solve import solve_graph
from mdst.solver.state import Observer
from tests.solver import naive
from tests.solver.graphs import problems, with_tree

DECISIONS = (ev.PhaseTested, ev.DoublingTested, ev.PassStalled, ev.PotentialWeighed, ev.ProgressTested, ev.RunStarted)


class Log(Observer):
    """Every swap and decision, however large the graph."""

    wants_swaps = True

    def __init__(self):
        self.events = []

    def emit(self, event):
        self.events.append(event)
        assert len(self.events) < 50_000, "the solver does not stop"


def logged(graph, epsilon, large=None, small=None):
    log = Log()
    solution = solve_graph(
        graph, Options("paper", epsilon, large_step_threshold=large, small_step_threshold=small), log
    )
    return solution, log.events


class Pseudocode:
    """Makes every decision afresh. Only what AugSeqDegRed does to the tree is taken from the log."""

    def __init__(self, solution, events):
        self.options, self.events, self.decisions = solution.options, iter(events), []
        self.degree = Counter(v for edge in solution.graph.pairs(solution.start_tree) for v in edge)
        self.epsilon = Fraction(str(solution.options.epsilon)) / 8
        self.log_n = math.log2(solution.graph.n)
        self.c = 2 * (math.log(solution.graph.n, 1 + self.epsilon) + 2)
        if self.large_steps(solution.options.large_step_threshold):
            self.small_steps(solution.options.small_step_threshold)

    def delta(self):
        return max(self.degree.values())

    def d(self, k):
        return sum(degree for degree in self.degree.values() if degree >= k)

    def enters(self, phase, threshold):
        self.decisions.append(ev.PhaseTested(phase, threshold, self.delta() >= threshold))
        return self.delta() >= threshold

    def large_steps(self, threshold):
        while self.enters("large", threshold):
            k, ran = math.floor((1 - 2 * self.epsilon) * self.delta() + 1), False
            while self.d(k) > 0:
                worth_it = self.d(k - 1) <= 2 * self.d(k)
                self.decisions.append(ev.DoublingTested(k, self.d(k - 1), self.d(k), worth_it))
                if worth_it and not self.progresses("large", k):
                    return False
                k, ran = k + 1, ran or worth_it
            if not ran:
                self.decisions.append(ev.PassStalled())
                break
        return True

    def small_steps(self, threshold):
        while self.enters("small", threshold):
            delta = self.delta()
            while self.delta() == delta:
                sizes = Counter(self.degree.values())
                window = [i for i in range(3, delta + 1) if i >= delta + 1 - self.log_n]
                k = max(window, key=lambda i: Fraction(self.c) ** i * sizes[i])
                counts = tuple(sizes[i] for i in window)
                self.decisions.append(ev.PotentialWeighed(k, pytest.approx(self.c), window[0], counts))
                if not self.progresses("small", k):
                    return

    def progresses(self, phase, k):
        before = self.d(k)
        self.decisions.append(ev.RunStarted(k, sum(max(0, degree - k + 1) for degree in self.degree.values())))
        while not isinstance(event := next(self.events), ev.RunEnded):
            if isinstance(event, ev.Swapped):
                self.degree.update(event.added)
                self.degree.subtract(event.removed)
        share = self.epsilon**2 / (2 * Fraction(self.log_n))
        enough = not self.d(k) > (1 - share) * before
        self.decisions.append(ev.ProgressTested(phase, before, self.d(k), pytest.approx(float(share)), enough))
        return enough


def fans(*degrees, rim=1.0):
    """Hubs of these degrees, chained through their neighbours. The share `rim` of each hub's rim is present."""
    fresh, tree, other, joint = count(), [], [], None
    for degree in degrees:
        hub = next(fresh)
        around = [next(fresh) if i or joint is None else joint for i in range(degree)]
        tree += [(hub, v) for v in around]
        other += [(around[i], around[i + 1]) for i in range(int(rim * (degree - 1)))]
        joint = around[-1]
    return Graph.from_networkx(with_tree(tree, other))


def star(n, rim_edges):
    """The given tree is the star at vertex 0. Built from arrays, as networkx would take most of the time."""
    rim = np.arange(1, rim_edges + 1)
    tails = np.concatenate([np.zeros(n - 1, dtype=int), rim])
    heads = np.concatenate([np.arange(1, n), rim % (n - 1) + 1])
    return Graph.build(range(n), tails, heads, tails == 0)


@cache
def logs():
    rng = random.Random(2)
    cases = [
        (graph, rng.choice([0.01, 0.1, 0.16]), rng.randint(3, 8), rng.randint(3, 5)) for graph, _ in problems()[::3]
    ]
    cases += [
        (fans(100, 96, 96), 0.16, 60, 55),
        (fans(90, 88, 80, rim=0.3), 0.16, 3, 3),
        (fans(400), 0.16, 1000, 395),  # c⁴⁰⁰ is far beyond floating point
        (fans(5, *[4] * 1000), 0.16, 6, 3),  # so many vertices of degree 4 outweigh the one of degree 5
        (fans(5, *[4] * 700), 0.16, 6, 5),  # and these just do not
    ]
    # Here (1 − 2ε)Δ is a whole number, where floating point can land on either side.
    whole = [(0.1, 40), (0.16, 25), (0.16, 75), (0.14, 200), (0.12, 100), (0.15, 80), (0.03, 400)]
    cases += [(fans(delta), epsilon, delta, delta) for epsilon, delta in whole]
    return [logged(*case) for case in cases]


def test_every_decision_is_the_pseudocodes():
    for solution, events in logs():
        assert naive.of_type(events, DECISIONS) == Pseudocode(solution, events).decisions


def test_the_corpus_takes_every_branch():
    seen = set()
    for _, events in logs():
        decisions = naive.of_type(events, DECISIONS)
        for event, following in zip(decisions, [*decisions[1:], None], strict=True):
            match event:
                case ev.DoublingTested(passed=False) if isinstance(following, ev.DoublingTested):
                    seen.add("a skip within a pass")
                case ev.DoublingTested(d_below=below, d_k=d_k) if below == 2 * d_k:
                    seen.add("exactly double")
                case ev.PassStalled():
                    seen.add("a stalled pass")
                case ev.PotentialWeighed(k=k, lowest=lowest, counts=counts) if k < lowest + len(counts) - 1:
                    seen.add("a choice below Δ")
                case ev.ProgressTested(phase=phase, passed=False):
                    assert following is None
                    seen.add(f"an early return in the {phase}-step phase")
                case ev.PhaseTested(phase=phase, entered=False) if event is not decisions[0]:
                    seen.add(f"the end of the {phase}-step phase")
    assert len(seen) == 8, seen


@pytest.mark.parametrize(("rim_edges", "enough"), [(1, False), (2, True)])
def test_some_progress_can_be_too_little(rim_edges, enough):
    # With the pseudocode's ε at 0.02 and n = 100,000, a run must take 1.2 off a d_k of 99,999.
    first = naive.of_type(logged(star(100_000, rim_edges), 0.16, 3, 3)[1], ev.ProgressTested)[0]
    assert (first.before - first.after, first.passed) == (rim_edges, enough)


def test_the_constants_use_an_eighth_of_the_theorems_epsilon():
    theorem = Theorem(n=1024, epsilon=0.08)
    assert theorem.large_step_threshold == pytest.approx(10 * 10**2 / 0.01**3)
    assert theorem.small_step_threshold == pytest.approx(576 * 10 / 0.08**2)
    assert theorem.guarantee(50) == pytest.approx(1.08 * 50 + 576 * 10 / 0.08**2)


def test_the_real_thresholds_leave_ordinary_graphs_alone():
    for graph, _ in problems()[::10]:
        solution, events = logged(graph, 0.16)
        assert (solution.tree == solution.start_tree).all()
        assert naive.of_type(events, DECISIONS) == [
            ev.PhaseTested("large", pytest.approx(10 * math.log2(graph.n) ** 2 / 0.02**3), False),
            ev.PhaseTested("small", pytest.approx(9 * math.log2(graph.n) / 0.02**2), False),
        ]


def test_thresholds_below_3_stop_at_a_path():
    solution, _ = logged(star(9, 8), 0.1, 0, 0)
    assert solution.certificate.degree == 2


def test_the_command_line_says_why_nothing_happened(tmp_path, capsys):
    path = tmp_path / "wheel.txt"
    nx.write_edgelist(nx.wheel_graph(16), path, data=False)
    command = ["solve", str(path), "--method", "paper", "--epsilon", "0.16"]
    assert main(command) == 0
    out, err = capsys.readouterr()
    assert "15 → 15" in out
    assert all(words in err for words in ("Δ = 15", "Δ ≥ 20,000,000", "Δ ≥ 90,000", "--method practical"))

    assert main([*command, "--small-step-threshold", "6"]) == 0
    out, err = capsys.readouterr()
    assert "15 → 5" in out and "Theorem 1 no longer applies" in err and "nothing to do" not in err


def test_with_the_real_constants_a_huge_wheel_ends_just_below_the_threshold():
    def threshold(n):
        return 9 * math.log2(n) / 0.02**2

    n = next(n for n in count(420_000) if n - 1 >= threshold(n) + 2)
    solution = solve_graph(star(n, n - 1), Options("paper", epsilon=0.16))
    assert solution.start_degree == n - 1 < threshold(n) + 3
    assert threshold(n) - 1 <= solution.certificate.degree < threshold(n)
    assert solution.sequence_lengths == {1: 3}
