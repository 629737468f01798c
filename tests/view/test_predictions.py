import re

import networkx as nx

from mdst.trace.frames import build_frames
from mdst.view.content.step import Step
from mdst.view.predictions import click_key, prediction
from tests.solver.graphs import runs


def test_the_right_drops_are_exactly_those_that_relieve_and_leave_a_tree_and_every_question_has_an_answer():
    kinds = set()
    for run in runs()[::6]:
        frames = build_frames(run)
        step = Step(run.graph, frames)
        for number in range(1, len(frames)):
            before = run.graph.pairs(step.channels["tree"] > 0)
            step.move_to(number)
            if not (asked := prediction(step)):
                continue
            kinds.add(step.frame.kind)
            assert asked.right
            if step.frame.kind == "Swapped":
                added, (w, *_) = step.narration.edges[-2][:2], step.narration.edges[-1]
                good = [ends for ends in before if w in ends and nx.is_forest(nx.Graph([*set(before) - {ends}, added]))]
                assert set(asked.right) == set(map(click_key, good))
    assert kinds == {"LayerBuilt", "Swapped", "DeadEnd"}


def test_the_cycle_that_is_lit_is_that_of_the_edge_in_question():
    asked_of = 0
    for run in runs()[::6]:
        step = Step(run.graph, build_frames(run))
        for number in range(1, len(step.frames)):
            tree, lit = nx.Graph(run.graph.pairs(step.channels["tree"] > 0)), step.narration.path
            step.move_to(number)
            if not (asked := prediction(step)):
                continue
            ends = re.search(r"⟦(\d+)⟧–⟦(\d+)⟧", asked.prompt)
            path = nx.shortest_path(tree, int(ends[1]), int(ends[2])) if ends else []
            assert asked.focus.get("path", lit) in (path, path[::-1])
            asked_of += lit not in (path, path[::-1])
    assert asked_of > 10
