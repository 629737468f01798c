"""Frames against a naive recount of the run."""

import re
from collections import Counter
from functools import cache

import networkx as nx
import numpy as np
import pytest

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.trace.folding import EdgesRejected, fold_rejections
from mdst.trace.frames import BUSIEST_SHOWN, build_frames, channels_at
from mdst.trace.pseudocode import PSEUDOCODE
from mdst.trace.recorder import record
from mdst.trace.wording import render
from tests.solver import naive
from tests.solver.graphs import runs

LINES = {f"{name}.{line}" for name, procedure in PSEUDOCODE.items() for line in procedure.lines}
UNFINISHED = re.compile(r"[⟦⟧{}]|[^.] None|np\.|  | [.,]")  # what a missing or raw value leaves in a sentence
# These have exactly one frame each, so frames and moments can be paired off.
NEVER_FOLDED = (ev.Marked, ev.LayerBuilt, ev.ComponentsFound, ev.SequenceFound, ev.Swapped, ev.SequenceApplied)


@cache
def films():
    return [(run, build_frames(run)) for run in runs()[::4]]


def holding(channel):
    return set(np.flatnonzero(channel).tolist())


def assert_well_told(graph, frames):
    for frame in frames:
        narration = frame.narration
        assert narration.line in LINES or (frame.kind == "Certified" and narration.working)
        for text in (narration.title, narration.text):
            assert text and not UNFINISHED.search(render(text, graph.names))
        assert all(graph.edge_ids(a, b) >= 0 for a, b, _, _ in narration.edges)


def test_every_frame_has_a_line_and_finished_sentences():
    for run, frames in films():
        assert_well_told(run.graph, frames)
    assert {"DeadEnd", "VertexTagged", "EdgesRejected"} <= {frame.kind for _, frames in films() for frame in frames}


def test_masks_undo_themselves_backwards():
    for run, frames in films()[::3]:
        channels = channels_at(run.graph, frames, len(frames) - 1)
        for step in reversed(range(len(frames))):
            expected = channels_at(run.graph, frames, step)
            assert all((channels[name] == expected[name]).all() for name in expected)
            for name, (positions, masks) in frames[step].changes.items():
                assert len(set(positions.tolist())) == len(positions)
                channels[name][positions] ^= masks
        assert not any(values.any() for values in channels.values())


def test_values_and_channels_match_a_recount():
    kinds = {kind.__name__ for kind in NEVER_FOLDED}
    for run, frames in films():
        steps = [step for step, frame in enumerate(frames) if frame.kind in kinds]
        moments = [moment for moment in naive.follow(run) if isinstance(moment.event, NEVER_FOLDED)]
        for step, moment in zip(steps, moments, strict=True):
            frame, shown, tree = frames[step], channels_at(run.graph, frames, step), moment.tree
            degrees = sorted((degree for _, degree in tree.degree), reverse=True)
            assert naive.edge_set(run.graph.pairs(shown["tree"] == 1)) == naive.edge_set(tree.edges)
            assert frame.delta == degrees[0]
            assert dict(frame.histogram) == Counter(degrees)
            assert (
                [tree.degree[v] for v, _ in frame.busiest] == [d for _, d in frame.busiest] == degrees[:BUSIEST_SHOWN]
            )
            if moment.k is None:
                continue
            assert (frame.k, frame.d_k) == (moment.k, naive.d(tree, moment.k))
            assert frame.h == (len(moment.layers) - 1 if moment.layers else None)
            assert holding(shown["marked"]) == moment.marked
            assert holding(shown["layer"]) == set().union(*moment.layers)
            assert all(holding(shown["layer"] == i) == layer for i, layer in enumerate(moment.layers, 1))
            components = set() if frame.level is None else moment.components(frame.level)
            assert naive.partition(shown["component"].tolist(), none=0) == components


def test_tags_are_shown_until_the_next_round():
    for run, frames in films():
        tags = iter(naive.of_type(run.events, ev.VertexTagged | ev.SequenceApplied))
        tagged = set()
        for step, frame in enumerate(frames):
            if frame.kind == "CandidatesFound":
                tagged = set()
            elif frame.kind == "VertexTagged":
                tagged.add(next(tags).vertex)
            elif frame.kind == "SequenceApplied":
                tagged.update(next(tags).tagged)
            else:
                continue
            assert holding(channels_at(run.graph, frames, step)["tagged"]) == tagged


def test_the_last_frame_shows_the_proof():
    for run, frames in films():
        certificate, shown = run.certificate, channels_at(run.graph, frames, len(frames) - 1)
        bounds = [frame.bound for frame in frames]
        assert bounds == sorted(bounds)
        assert (frames[-1].delta, frames[-1].bound) == (certificate.degree, certificate.bound)
        assert ("within" in frames[-1].narration.title) == (certificate.degree > certificate.bound)
        assert holding(shown["witness"]) == set(certificate.witness)
        if certificate.witness:
            pieces = naive.parts_without(naive.plain(run.graph), certificate.witness)
            touching = {piece for piece in pieces if nx.node_boundary(naive.plain(run.graph), piece)}
            assert naive.partition(shown["component"].tolist(), none=0) == touching


def test_folding_loses_no_edge_and_no_other_event():
    def ledger(events):
        dead, spoilt, entered, others = [], [], 0, []
        for event in events:
            match event:
                case EdgesRejected():
                    dead += [(event.i, edge) for edge in event.dead]
                    spoilt += event.spoilt
                    entered += len(event.dead)
                case ev.DeadEnd():
                    dead.append((event.i, event.edge))
                case ev.CandidatesSkipped() | ev.EdgesCrossedOff():
                    spoilt += event.edges
                case ev.SearchEntered():
                    entered += 1
                case _:
                    others.append(event)
        return dead, spoilt, entered, others

    folds = []
    for run in runs():
        folded = list(fold_rejections(run.events))
        assert ledger(folded) == ledger(run.events)
        folds += naive.of_type(folded, EdgesRejected)
    assert len(folds) >= 10 and any(fold.spoilt for fold in folds)


@pytest.mark.parametrize("k", [None, 3])
@pytest.mark.parametrize("graph", [nx.Graph(), nx.empty_graph(1), nx.path_graph(2), nx.path_graph(3)])
def test_a_graph_with_nothing_to_improve_still_has_frames(graph, k):
    run = record(Graph.from_networkx(graph), Options(k=k))
    frames = build_frames(run)
    assert_well_told(run.graph, frames)
    assert (frames[0].kind, frames[-1].narration.title) == ("Started", f"Δ = {naive.max_degree(graph)}: optimal")
