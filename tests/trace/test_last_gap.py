"""How the exact method's last gap, and the sweeps of a large graph, are recorded and told."""

import hashlib

import networkx as nx
import pytest

from benchmarks import patterns
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.jobs.kinds.solve import Task
from mdst.jobs.subjects.source import Source
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.practical import allowance, schedule
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.moments import moments_of
from mdst.trace.recorder import record
from tests.solver import naive
from tests.solver.graphs import forks, needs_weights, no_witness, stuck_above_a_path
from tests.solver.test_settling import EXACT, having, settled
from tests.trace.test_frames import assert_well_told, holding
from tests.trace.test_recorder import set_budgets

NEW = {"LeafBlocksFound", "WeightsFound", "RotationsStarted"}


def shown(graph, options, link_version=2):
    return Task(Source(Graph.from_networkx(graph), ""), options, link_version).perform(lambda _: None, bool)


def test_every_way_of_settling_is_told_and_says_whose_it_is():
    seen = set()
    for run in settled()[::3]:
        frames = build_frames(run)
        assert_well_told(run.graph, frames)
        assert (frames[-2].delta, frames[-2].bound) == (run.certificate.degree, run.certificate.bound)
        assert "HiGHS" not in repr(frames[-1].narration) or frames[-2].kind == "ExactAnswered"
        assert all("not the paper's" in frame.narration.text for frame in frames if frame.kind in NEW)
        seen |= {frame.kind for frame in frames}
    assert seen >= NEW


@pytest.mark.parametrize("kind", [ev.LeafBlocksFound, ev.WeightsFound, ev.Rotated])
def test_the_barest_recording_keeps_the_whole_last_gap(monkeypatch, kind):
    run, _ = having(kind)[0]
    set_budgets(monkeypatch, LINES_UP_TO_VERTICES=0, MOST_ROUND_EVENTS=0)
    (start,) = naive.of_type(run.events, ev.SettlingStarted)
    gap = run.events[run.events.index(start) :]
    assert record(run.graph, EXACT).events[-len(gap) :] == gap


def test_the_last_gap_is_a_marked_moment():
    for run in settled()[::4]:
        frames = build_frames(run)
        moments = moments_of(frames)
        gap = dict(moments).get("Last gap", len(frames) - 1)
        assert (frames[gap].kind == "SettlingStarted") == bool(naive.of_type(run.events, ev.SettlingStarted))


@pytest.mark.parametrize(("build", "digest"), [(no_witness, "64c28d3dd0c7"), (stuck_above_a_path, "df301087bf5f")])
def test_a_released_exact_link_has_the_steps_that_it_had(build, digest):
    old = shown(build(), Options("exact"), link_version=1)
    outline = repr([(frame.kind, frame.delta) for frame in old.frames])
    assert hashlib.sha256(outline.encode()).hexdigest().startswith(digest)
    assert (old.link_version, old.options) == (1, Options("exact"))
    assert shown(build(), old.options).link_version == 2


def test_settling_goes_on_from_the_step_on_screen():
    before, after = shown(needs_weights(), Options()), shown(needs_weights(), EXACT)
    steps = list(range(len(before.frames)))
    assert [after.step_after(before, step) for step in steps] == steps
    assert after.frames[steps[-1]].kind == "SettlingStarted"
    other = shown(needs_weights(), Options("furer-raghavachari"))
    assert [after.step_after(other, step) for step in (0, 2, len(other.frames) - 1)] == [0, 1, steps[-1]]


def test_a_sweep_is_told_as_ours_and_keeps_its_marks(monkeypatch):
    monkeypatch.setattr(schedule, "UNLIMITED_UP_TO", 0)
    monkeypatch.setattr(allowance.Allowance, "used_up", True)
    kinds = set()
    for graph in nx.disjoint_union(forks(5), forks(5)), patterns.caterpillar(60), FAMILIES["chain"].build(9):
        run = record(graph if isinstance(graph, Graph) else Graph.from_networkx(graph), Options())
        frames = build_frames(run)
        assert_well_told(run.graph, frames)
        for step, frame in enumerate(frames):
            assert not frame.narration.line.startswith("furer") and "h has reached" not in frame.narration.text
            if frame.narration.line.startswith("turns"):
                assert "ours, not the paper's" in frame.narration.text
                kinds.add(frame.kind)
            if frame.kind == "Improved":
                earlier, now = (channels_at(run.graph, frames, at) for at in (step - 1, step))
                full = naive.exactly(naive.plain(run.graph, now["tree"] == 1), frame.k - 1)
                relieved = frames[step - 1].narration.edges[-1][0]
                assert (holding(earlier["marked"]) | {relieved}) & full <= holding(now["marked"]) <= full
                kinds.add(frame.kind)
    assert kinds == {"RunEnded", "LocalSearchStarted", "Improved"}
