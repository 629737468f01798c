import itertools
import math
import random

import networkx as nx
import pytest

from mdst.solver import events as ev
from mdst.teaching.exercises import EXERCISES, BuildSequence, LowerDelta, NextLayer, ProveIt, fresh
from mdst.trace.wording import render

SEEDS = range(6)


def attempts(exercise):
    return pytest.mark.parametrize(
        "make",
        [pytest.param(lambda key=key: exercise.on_sample(key), id=key) for key in exercise.sample_ks]
        + [pytest.param(lambda seed=seed: exercise.on_fresh(seed), id=f"seed-{seed}") for seed in SEEDS],
    )


def said(attempt):
    narration = attempt.frame().narration
    return render(f"{narration.title} | {narration.text}", attempt.graph.names)


def click(attempt, *picks):
    for pick in picks:
        ends = tuple(attempt.graph.names.index(name) for name in pick.split("-"))
        attempt.pick_edge(ends) if len(ends) == 2 else attempt.pick_vertex(*ends)


@attempts(LowerDelta)
def test_following_the_hints_reaches_the_proved_optimum(make):
    attempt = make()
    assert not attempt.solved
    for _ in range(30):
        if (swap := attempt.next_swap()) is None:
            break
        for ends in swap.added, swap.removed:
            attempt.hint()
            assert "–".join(attempt.graph.names[end] for end in ends) in said(attempt)
            attempt.pick_edge(ends)
    assert attempt.delta == attempt.run.certificate.bound
    assert said(attempt).startswith(f"Right: Δ = {attempt.delta} is optimal")


def test_any_clicks_leave_a_spanning_tree_and_undo_leads_back():
    attempt, rng = LowerDelta.on_fresh(0), random.Random(0)
    for _ in range(300):
        attempt.pick_edge(rng.choice(attempt.graph.pairs())[:: rng.choice((1, -1))])
        assert nx.is_tree(attempt.graph.spanning(attempt.tree).to_networkx())
    assert len(attempt.swaps) > 10
    while attempt.moves:
        attempt.undo()
    assert (attempt.tree == attempt.run.start_tree).all()


def test_a_swap_is_explained_and_compared():
    attempt = LowerDelta.on_sample("length-2")
    click(attempt, "A-C")
    assert "Add an edge first" in said(attempt)
    click(attempt, "E-D", "A-M")
    assert "not on the cycle" in said(attempt)
    click(attempt, "A-C")
    assert "Δ stays" in said(attempt)
    assert "E 3 → 4" in said(attempt)
    attempt.check()
    assert "you reached 4 in 1 swap. The solver reaches 3 in 2 swaps. No tree goes below 3" in said(attempt)


@attempts(NextLayer)
def test_only_the_layers_and_candidates_of_the_definition_pass(make):
    attempt = make()
    at = attempt.round.position
    graph, layered = nx.Graph(at.graph.pairs()), set(at.s_k)
    while True:
        forest = nx.Graph(at.graph.pairs(at.tree)).subgraph(set(graph) - layered)
        crossing = [(u, v) for u, v in graph.subgraph(forest).edges if not nx.has_path(forest, u, v)]
        candidates = [ends for ends in crossing if at.marked.isdisjoint(ends)]
        for ends in graph.edges:
            attempt.pick_edge(ends)
            assert attempt.solved == (ends in candidates or ends[::-1] in candidates)
            if attempt.solved:
                attempt.undo()
        worked, level = attempt.worked(), attempt.level
        shown = worked.frames[worked.step]
        if candidates:
            assert (shown.kind, shown.h) == ("CandidatesFound", level)
            break
        layer = {w for u, v in crossing for w, z in ((u, v), (v, u)) if w in at.marked and z not in at.marked}
        assert set(shown.narration.rings) == layer
        for vertex in layer:
            attempt.pick_vertex(vertex)
        for vertex in graph:
            attempt.pick_vertex(vertex)
            attempt.check()
            assert ("1 vertex missing" if vertex in layer else f"{at.graph.names[vertex]} is not in") in said(attempt)
            attempt.undo()
        attempt.check()
        assert attempt.level == level + 1
        layered |= layer
    assert level >= 1
    attempt.check()
    assert f"there is no B_{level + 1}" in said(attempt)


@attempts(ProveIt)
def test_the_bound_is_a_recount_and_the_solvers_witness_passes(make):
    attempt, rng = make(), random.Random(0)
    graph, proof = nx.Graph(attempt.graph.pairs()), attempt.run.certificate
    assert proof.degree == proof.bound > 2
    for _ in range(20):
        witness = rng.sample(sorted(graph), rng.randint(1, 4))
        for vertex in witness:
            attempt.pick_vertex(vertex)
        pieces = nx.number_connected_components(graph.subgraph(set(graph) - set(witness)))
        bound = math.ceil((pieces + len(witness) - 1) / len(witness))
        assert (attempt.bound.pieces, attempt.bound.value, attempt.solved) == (pieces, bound, bound == proof.degree)
        attempt.check()
        if not attempt.solved:
            enough = next(
                p for p in itertools.count() if math.ceil((p + len(witness) - 1) / len(witness)) == proof.bound
            )
            assert f"at least {enough} pieces, and yours leaves {pieces}" in said(attempt)
        attempt.clear()
    while not attempt.solved:
        attempt.hint()
        attempt.pick_vertex(*attempt.frame().narration.rings)
    assert set(attempt.bound.witness) <= set(proof.witness)
    assert "so it is optimal" in said(attempt)


@attempts(BuildSequence)
def test_the_worked_sequence_passes_in_either_order(make):
    attempt = make()
    worked = attempt.worked()
    chain = [pointer[:2] for pointer in worked.frames[worked.step].narration.edges]
    assert len(chain) >= 2
    for clicks in chain, chain[::-1]:
        attempt.clear()
        for ends in clicks:
            attempt.pick_edge(ends)
        assert not attempt.solved
        attempt.check()
        assert attempt.solved
        assert [pointer[:2] for pointer in attempt.frame().narration.edges] == chain


@pytest.mark.parametrize("exercise", EXERCISES.values())
def test_fresh_graphs_follow_their_seed_and_have_no_long_edges(exercise):
    def drawn(seed):
        graph = exercise.fresh_graph(seed)
        assert max(math.dist(graph.positions[u], graph.positions[v]) for u, v in graph.pairs()) < 1.2
        return tuple(graph.pairs())

    assert len({drawn(seed) for seed in [*SEEDS, *SEEDS]}) == len(SEEDS)


@pytest.mark.parametrize("seed", SEEDS)
def test_fresh_graphs_are_worth_doing(seed):
    layered = NextLayer.on_fresh(seed).round
    assert len(layered.layers) >= 3
    assert layered.position.marked - {vertex for layer in layered.layers for vertex in layer.vertices}
    lower = LowerDelta.on_fresh(seed)
    assert lower.delta - lower.run.certificate.degree >= 2
    assert any(isinstance(event, ev.SequenceFound) and len(event.edges) > 1 for event in lower.run.events)
    prove = ProveIt(fresh.with_witness(seed))
    for vertex in range(prove.graph.n):
        prove.pick_vertex(vertex)
        assert not prove.solved
        prove.undo()


@pytest.mark.parametrize("exercise", [NextLayer, BuildSequence])
def test_a_mark_on_a_vertex_that_is_no_longer_full_is_explained(exercise):
    assert "full earlier in this run" in said(exercise.on_sample("h-grows"))
    assert "full earlier in this run" not in said(exercise.on_sample("length-3"))


def solve(attempt):
    """By the solver's own answers."""
    if isinstance(attempt, LowerDelta):
        while swap := attempt.next_swap():
            attempt.pick_edge(swap.added)
            attempt.pick_edge(swap.removed)
    elif isinstance(attempt, ProveIt):
        for vertex in attempt.run.certificate.witness:
            attempt.pick_vertex(vertex)
    elif isinstance(attempt, BuildSequence):
        for ends in attempt.round.sequence.edges:
            attempt.pick_edge(ends)
        attempt.check()
    else:
        for layer in attempt.round.layers[1:]:
            for vertex in layer.vertices:
                attempt.pick_vertex(vertex)
            attempt.check()
        attempt.pick_edge(attempt.round.candidates[0])


EVERY_SAMPLE = [(kind, key) for kind in (LowerDelta, NextLayer, BuildSequence, ProveIt) for key in kind.sample_ks]


@pytest.mark.parametrize(("kind", "key"), EVERY_SAMPLE)
def test_every_press_of_check_changes_the_board_but_not_the_moves(kind, key):
    attempt = kind.on_sample(key)
    for verdict in "Not yet", "Right":
        seen, moves = [said(attempt)], attempt.moves
        for _ in range(3):
            attempt.check()
            seen.append(said(attempt))
            assert said(attempt).startswith(verdict)
        assert len(set(seen)) == 4
        assert attempt.moves == moves
        if not attempt.solved:
            solve(attempt)


@pytest.mark.parametrize(("kind", "key"), EVERY_SAMPLE)
def test_each_hint_says_something_new_until_a_move_starts_them_afresh(kind, key):
    attempt, texts = kind.on_sample(key), []
    attempt.hint()
    while said(attempt).startswith("Hint"):
        assert said(attempt).startswith(f"Hint {len(texts) + 1} of")
        texts.append(attempt.frame().narration.text)
        attempt.check()
        attempt.hint()
    assert len(set(texts)) == len(texts) >= 2
    assert attempt.frame().narration.text == texts[-1]
    if kind in (NextLayer, ProveIt):
        attempt.pick_vertex(int(attempt.graph.degrees(attempt.run.start_tree).argmin()))
    else:
        attempt.pick_edge(
            attempt.graph.pairs(~(attempt.tree if kind is LowerDelta else attempt.round.position.tree))[0]
        )
    attempt.hint()
    assert said(attempt).startswith("Hint 1 of")
