"""The moments of a run of any size, and the minute that Play makes of them."""

import hashlib
from functools import cache

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.trace import recorder
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.moments import story_of
from mdst.trace.recorder import record
from tests.solver.graphs import problems
from tests.trace.test_frames import assert_well_told

CASES = {
    "karate": lambda: (samples()["karate"].graph, Options()),
    "layers": lambda: (samples()["layers"].graph, Options()),
    "wheel": lambda: (FAMILIES["wheel"].build(1500), Options()),
    "scale-free": lambda: (FAMILIES["scale-free"].build(3000), Options()),
    "chain": lambda: (FAMILIES["chain"].build(41), Options()),
    "deep chain": lambda: (FAMILIES["chain"].build(500), Options()),
    "local search": lambda: (FAMILIES["wheel"].build(1050), Options("furer-raghavachari")),
}


@cache
def told(case):
    frames = build_frames(record(*CASES[case]()))
    return frames, story_of(frames)


@pytest.mark.parametrize("case", CASES)
def test_play_takes_about_a_minute_and_halts_at_every_moment(case):
    frames, (moments, beats) = told(case)
    assert 33 <= sum(beat.seconds for beat in beats[1:]) <= 70
    steps = [beat.step for beat in beats]
    assert steps == sorted(set(steps)) and steps[-1] == len(frames) - 1
    stay = {beat.step: beat.seconds for beat in beats if not beat.passing}
    assert all(stay[moment.step] >= 3 for moment in moments[:-1])


def test_a_tiny_run_is_played_whole():
    frames = build_frames(record(samples()["one-swap"].graph, samples()["one-swap"].options))
    assert [beat.step for beat in story_of(frames).beats] == list(range(len(frames)))


def test_delta_falls_at_most_beats_of_the_fast_forward():
    frames, story = told("wheel")
    deltas = [frames[beat.step].delta for beat in story.beats if beat.passing]
    assert len(set(deltas)) > 0.8 * len(deltas) > 15


def test_a_sequence_of_forty_is_followed_swap_by_swap():
    frames, story = told("chain")
    titles = [frames[beat.step].narration.title for beat in story.beats if not beat.passing]
    assert {f"Swap {i} of 40" for i in range(1, 41)} <= set(titles)


def test_a_very_long_sequence_stays_bounded():
    frames, story = told("deep chain")
    assert "Longest sequence (499)" in [moment.name for moment in story.moments]
    assert len(frames) < 120


@pytest.mark.parametrize("rounds", [1000, 1])
def test_a_folded_recording_has_the_very_moments_of_a_full_one(monkeypatch, rounds):
    def moments(graph, options):
        frames, found = build_frames(record(graph, options)), {}
        assert_well_told(graph, frames)
        for name, step in story_of(frames).moments:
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
    assert f"Longest sequence ({longest})" in [moment.name for moment in told("scale-free")[1].moments]


def test_a_link_of_version_1_counts_steps_as_it_always_did():
    frames = build_frames(record(Graph.from_networkx(nx.wheel_graph(1100)), Options(), link_version=1))
    outline = repr([(frame.kind, frame.narration.title, frame.delta) for frame in frames])
    assert hashlib.sha256(outline.encode()).hexdigest().startswith("1e61767d777e")
