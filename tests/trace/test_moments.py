"""The moments of a run of any size."""

import hashlib
from functools import cache

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.trace import recorder
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.moments import moments_of
from mdst.trace.recorder import record
from tests.solver.graphs import problems
from tests.trace.test_frames import assert_well_told

CASES = {
    "scale-free": lambda: (FAMILIES["scale-free"].build(3000), Options()),
    "deep chain": lambda: (FAMILIES["chain"].build(500), Options()),
}


@cache
def told(case):
    frames = build_frames(record(*CASES[case]()))
    return frames, moments_of(frames)


def test_a_very_long_sequence_stays_bounded():
    frames, moments = told("deep chain")
    assert "Longest sequence (499)" in [moment.name for moment in moments]
    assert len(frames) < 120


@pytest.mark.parametrize("rounds", [1000, 1])
def test_a_folded_recording_has_the_very_moments_of_a_full_one(monkeypatch, rounds):
    def moments(graph, options):
        frames, found = build_frames(record(graph, options)), {}
        assert_well_told(graph, frames)
        for name, step in moments_of(frames):
            state = channels_at(graph, frames, step)
            if frames[step].h is not None or name == "The proof":
                found[name] = frames[step].narration.text, [state[key].tolist() for key in ("tree", "layer", "marked")]
        return found

    cases = [case for case in problems()[::7] if case[1].method == "practical"]
    in_full = [moments(*case) for case in cases]
    monkeypatch.setattr(recorder, "LINES_UP_TO_VERTICES", 0)
    monkeypatch.setattr(recorder, "MOST_ROUND_EVENTS", rounds)
    assert [moments(*case) for case in cases] == in_full
    assert {name.split()[0] for found in in_full for name in found} == {"First", "Longest", "Stuck", "The"}


def test_the_longest_sequence_of_a_large_graph_is_the_solvers_longest():
    longest = max(solve_graph(*CASES["scale-free"]()).sequence_lengths)
    assert f"Longest sequence ({longest})" in [moment.name for moment in told("scale-free")[1]]


def test_a_link_of_version_1_counts_steps_as_it_always_did():
    frames = build_frames(record(Graph.from_networkx(nx.wheel_graph(1100)), Options(), link_version=1))
    outline = repr([(frame.kind, frame.narration.title, frame.delta) for frame in frames])
    assert hashlib.sha256(outline.encode()).hexdigest().startswith("1e61767d777e")
