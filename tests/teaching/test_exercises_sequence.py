"""The marking of augmenting sequences, against the definition tried in every orientation."""

import random
from collections import Counter
from functools import cache
from itertools import pairwise, product

import networkx as nx
import pytest

from mdst.graph import Graph
from mdst.samples import samples
from mdst.teaching.exercises import BuildSequence
from mdst.teaching.exercises.rounds import Position
from mdst.teaching.exercises.sequence import RULES, Fault, mark
from tests.teaching.test_exercises import click, said


def definition(at):
    """A function from edges (w_i, z_i), so oriented, to every w_0 that makes them an augmenting sequence."""
    tree = nx.Graph(at.graph.pairs(at.tree))
    high = {vertex for vertex in tree if tree.degree[vertex] >= at.k}
    unmarked = set(tree) - high - at.marked
    rho = cache(lambda ends: set(nx.shortest_path(tree, *ends)))

    def starts(chain):
        ws, zs = zip(*chain, strict=True)
        if len({*ws, *zs}) < 2 * len(chain) or any(tree.has_edge(*ends) for ends in chain):
            return set()
        if not ({*zs, ws[-1]} <= unmarked and set(ws[:-1]) <= at.marked):
            return set()
        return {
            w0
            for w0 in high
            if all(
                w in rho(chain[i]) and not any(w in rho(later) for later in chain[i + 1 :])
                for i, w in enumerate((w0, *ws[:-1]))
            )
        }

    return starts


def random_position(rng):
    """Several vertices in S_k, and some marks on vertices that have since lost an edge."""
    n = 14
    edges = [(rng.randrange(max(0, v - 5), v), v) for v in range(1, n)]
    edges += [rng.sample(range(n), 2) for _ in range(8)]
    graph = Graph.build(range(n), *zip(*edges, strict=True), [i < n - 1 for i in range(len(edges))])
    degree = graph.degrees(graph.given_tree)
    marked = {v for v in range(n) if degree[v] == 3 or (degree[v] == 2 and rng.random() < 0.4)}
    return Position(graph, graph.given_tree, 4, frozenset(marked))


def starting_position(graph):
    full = graph.degrees(graph.given_tree) == 3
    return Position(graph, graph.given_tree, 4, frozenset(full.nonzero()[0].tolist()))


class Remembering(Position):
    """Many thousands of chains ask about the same few edges."""

    path, in_tree = cache(Position.path), cache(Position.in_tree)


def test_marking_agrees_with_brute_force():
    rng, seen, longer_than_shortest = random.Random(0), Counter(), 0
    positions = [random_position(rng) for _ in range(30)]
    positions += [BuildSequence.on_fresh(seed).round.position for seed in range(3)]
    positions += [BuildSequence.on_sample(key).round.position for key in BuildSequence.sample_ks]
    positions += [starting_position(samples()[key].graph) for key in ("h-grows", "layers")]
    for at in positions:
        at = Remembering(at.graph, at.tree, at.k, at.marked)
        starts, lengths = definition(at), set()
        clickable = at.graph.pairs(~at.tree) + at.graph.pairs(at.tree)[:1]
        for chain in (chain for length in (1, 2, 3) for chain in product(clickable, repeat=length)):
            valid = {turned: w0 for turned in product(*((e, e[::-1]) for e in chain)) if (w0 := starts(turned))}
            verdict = mark(at, [ends[:: rng.choice((1, -1))] for ends in chain])
            assert isinstance(verdict, Fault) == (not valid), (at.graph.pairs(), chain)
            seen[verdict.condition if isinstance(verdict, Fault) else len(chain)] += 1
            if valid:
                assert verdict.w0 in valid[verdict.edges]
                assert_relieves(at, verdict)
                lengths.add(len(chain))
        longer_than_shortest += len(lengths) > 1
    assert set(seen) == {*RULES, 1, 2, 3} - {"empty"}
    assert longer_than_shortest


def assert_relieves(at, found):
    tree = nx.Graph(at.graph.pairs(at.tree))
    before = dict(tree.degree)
    for ends, w in reversed(list(zip(found.edges, [found.w0, *(w for w, _ in found.edges)], strict=False))):
        tree.remove_edge(*next(step for step in pairwise(nx.shortest_path(tree, *ends)) if w in step))
        tree.add_edge(*ends)
    assert nx.is_tree(tree)
    assert tree.degree[found.w0] < before[found.w0]
    assert all(degree < at.k or degree <= before[vertex] for vertex, degree in tree.degree)


@pytest.mark.parametrize(
    ("sample", "clicks", "condition", "ringed"),
    [
        ("length-3", "", "empty", ""),
        ("length-3", "N-P", "start", "A"),
        ("length-3", "D-E N-P", "link", "E"),
        ("length-3", "E-D L-J", "unfinished", "L"),
        ("dead-end", "F-J D-E Q-R", "overlong", "D E"),
    ],
)
def test_a_wrong_sequence_names_its_condition_and_place(sample, clicks, condition, ringed):
    attempt = BuildSequence.on_sample(sample)
    click(attempt, *clicks.split())
    attempt.check()
    assert not attempt.solved
    assert RULES[condition] in said(attempt)
    assert {attempt.graph.names[vertex] for vertex in attempt.frame().narration.rings} == set(ringed.split())
