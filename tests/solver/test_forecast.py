"""The paper's small steps say how long they will take. The clock here advances by a minute for each run."""

import networkx as nx
import pytest

import mdst
from mdst.cli import main
from mdst.solver import forecast, progress
from mdst.solver.paper import improved_mdst

FLAGS = ["--method", "paper", "--small-step-threshold", "940"]


@pytest.fixture
def slow_runs(monkeypatch):
    now, run = [0], improved_mdst.aug_seq_deg_red

    def slowly(*arguments):
        now[0] += 60
        return run(*arguments)

    monkeypatch.setattr(improved_mdst, "aug_seq_deg_red", slowly)
    monkeypatch.setattr(forecast, "_LEAST_WORK", 0)
    for module in forecast, progress:
        monkeypatch.setattr(module, "monotonic", lambda: now[0])


def notes(graph, tmp_path, capsys):
    nx.write_edgelist(graph, tmp_path / "graph.txt", data=False)
    assert main(["solve", str(tmp_path / "graph.txt"), *FLAGS]) == 0
    return [line for line in capsys.readouterr().err.splitlines() if "small steps" in line]


def test_the_command_line_says_how_long_and_why_and_then_how_far(slow_runs, tmp_path, capsys):
    first, *later = notes(nx.wheel_graph(1000), tmp_path, capsys)
    assert "about 60 minutes" in first and "from 999 to 939 one degree at a time" in first
    assert later[0] == "note: Δ 999 → 999 in small steps, about 2 hours left"
    assert 5 < len(later) < 15 and "→ 944 in small steps, about 5 minutes left" in later[-1]


def test_steps_that_get_stuck_at_once_are_not_announced(slow_runs, tmp_path, capsys):
    assert notes(nx.star_graph(1000), tmp_path, capsys) == []


def test_quick_steps_are_not_announced(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(forecast, "_LEAST_WORK", 0)
    monkeypatch.setattr(forecast, "monotonic", iter([0, 0.01]).__next__)
    assert notes(nx.wheel_graph(1000), tmp_path, capsys) == []


@pytest.mark.parametrize("function", [mdst.solve, mdst.show])
def test_python_is_told_through_logging(slow_runs, caplog, function):
    function(nx.wheel_graph(100), "paper", small_step_threshold=60)
    assert "about 40 minutes" in caplog.messages[0] and "left" in caplog.messages[1]


def test_the_trial_leaves_the_run_as_it_was(request):
    plain = mdst.solve(nx.wheel_graph(100), "paper", small_step_threshold=60)
    request.getfixturevalue("slow_runs")
    assert mdst.solve(nx.wheel_graph(100), "paper", small_step_threshold=60).tree.edges == plain.tree.edges
