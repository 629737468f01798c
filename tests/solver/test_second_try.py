"""Where hurrying loses a degree or a proof, the patient second try wins it back."""

from functools import partial

import pytest

from benchmarks import patterns
from mdst.graph import Graph
from mdst.solver.options import Options
from mdst.solver.practical import second_try
from mdst.solver.solve import solve_graph
from mdst.trace.frames import build_frames
from mdst.trace.recorder import record
from tests.solver.graphs import GoingWhile

# With the degree that release 949860e proved optimal.
LOST_BY_HURRYING = {
    "a degree": (partial(patterns.repeated, 259, 5000), 8),
    "a dead end": (partial(patterns.repeated, 1479, 7000), 12),  # no swap or sweep leads on from the hurried tree
    "a mast's degree": (partial(patterns.access, 5000, 100, 2), 51),
    "a smaller network's": (partial(patterns.access, 2500, 100, 2), 26),
}


def solved(name, observer=None):
    return solve_graph(Graph.from_networkx(LOST_BY_HURRYING[name][0]()), Options(), observer, compiled=True)


@pytest.mark.parametrize("name", LOST_BY_HURRYING)
def test_the_first_releases_optimum_is_found_and_proved(name):
    certificate = solved(name).certificate
    assert certificate.degree == certificate.bound == LOST_BY_HURRYING[name][1]


@pytest.mark.parametrize("name", LOST_BY_HURRYING)
def test_a_second_try_that_runs_out_of_work_leaves_the_first_result(name, monkeypatch):
    monkeypatch.setattr(second_try, "_WORK", 200_000)
    monkeypatch.setattr(second_try, "_FEWEST_PASSES", 0)
    certificate = solved(name).certificate
    assert certificate.degree == certificate.bound + 1 and not certificate.stopped


@pytest.mark.parametrize("name", ["a degree", "a dead end"])
def test_a_recording_tells_the_run_that_counts(name):
    silent = solved(name)
    run = record(silent.graph, Options())
    assert run.certificate == silent.certificate and (run.tree == silent.tree).all()
    last = build_frames(run)[-1]
    assert (last.delta, last.swaps) == (silent.certificate.degree, silent.swaps)


def test_a_stop_during_the_second_try_keeps_the_first_result(monkeypatch):
    tries, hurried = [], second_try.hurried
    monkeypatch.setattr(second_try, "hurried", lambda *given, **named: tries.append(1) or hurried(*given, **named))
    certificate = solved("a degree", GoingWhile(lambda _: len(tries) < 2)).certificate
    assert certificate.stopped and certificate.degree == certificate.bound + 1
