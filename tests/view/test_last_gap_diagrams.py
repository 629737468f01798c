"""The pictures of dead ends, rotations and weights against a recount."""

import re
from html import escape
from math import prod

import networkx as nx

from mdst.solver import events as ev
from mdst.view.content.views import suitable_view
from mdst.view.export.svg import step_svg
from tests.solver import naive
from tests.solver.test_settling import having
from tests.view.test_diagrams import steps_of, tree_of


def pictures(kind, view):
    for run in dict.fromkeys(run for run, _ in having(kind)):
        events = iter(naive.of_type(run.events, kind))
        for step, diagrams in steps_of(run):
            if step.frame.kind == kind.__name__:
                diagram = diagrams.of(view)
                assert suitable_view(step.frame, legible=False) == view
                assert sum(shape.count_ for shape in diagram.shapes) == run.graph.n
                assert len(set(diagram.places)) == len(diagram.shapes)
                assert all(0 <= value <= 1000 for place in diagram.places for value in place)
                assert set(step.named) <= set(diagram.alone)
                yield next(events), step, diagram
        if view == "proof":
            assert suitable_view(step.frame, legible=True) == view and diagrams.of(view) == diagram


def test_each_dead_end_is_joined_to_its_way_in_alone():
    for event, _, diagram in pictures(ev.LeafBlocksFound, "proof"):
        drawn = nx.Graph((link.a, link.b) for link in diagram.links)
        ends = {shape.vertex: place for place, shape in enumerate(diagram.shapes) if shape.look == "deadEnd"}
        for gate, members in event.blocks:
            assert list(drawn[ends[members[0]]]) == [diagram.alone[gate]]
            assert diagram.shapes[ends[members[0]]].count_ == len(members)


def test_the_weights_on_show_add_up_to_the_sum_and_none_looks_like_a_degree():
    trees = stacks = 0
    for event, step, diagram in pictures(ev.WeightsFound, "proof"):
        assert all(shape.text.startswith(("w=", "w = ")) for shape in diagram.shapes)
        heavy = [shape for shape in diagram.shapes if shape.look == "weighted"]
        if diagram.links:
            trees += 1
            assert {shape.vertex: int(shape.text[2:]) for shape in heavy} == dict(event.weights)
            assert sum(prod(map(int, link.label.split("×"))) for link in diagram.links) == event.cheapest
        else:
            stacks += 1
            said = [re.search(r"weight (.*)\ncost (.*)", shape.caption.replace(",", "")) for shape in heavy]
            assert [sum(int(found[i]) for found in said) for i in (1, 2)] == [event.total, event.cheapest]
        worked = f"{event.cheapest:,} ÷ {event.total:,} > {event.bound - 1}, so Δ* ≥ {event.bound}"
        assert diagram.notes[-1].text.endswith(worked)
        assert escape(worked) in step_svg(step.graph, step.frames, step.number)
    assert min(trees, stacks) >= 5


def test_a_rotation_shows_every_degree_that_changes():
    for event, step, diagram in pictures(ev.Rotated, "close-up"):
        after = tree_of(step)
        before = nx.Graph([*after.edges, event.removed])
        before.remove_edge(*event.added)
        changed = {v: (before.degree[v], after.degree[v]) for v in before if before.degree[v] != after.degree[v]}
        captions = {shape.vertex: shape.caption for shape in diagram.shapes if "→" in shape.caption}
        assert captions == {v: f"(degree {old} → {new})" for v, (old, new) in changed.items()}
        vertex, old, new = map(int, re.search(r"⟦(\d+)⟧ goes from \D*(\d+) to (\d+)", step.narration.text).groups())
        assert changed[vertex] == (old, new)
