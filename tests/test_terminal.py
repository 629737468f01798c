import json
import os
import signal
import subprocess
import sys

import networkx as nx
import pytest

from tests.solver.graphs import no_witness


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal_and_ctrl_c_reports_the_best_tree(tmp_path):
    wheel, file = nx.wheel_graph(15_000), tmp_path / "wheel.txt"
    nx.write_edgelist(wheel, file, data=False)
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "mdst", "solve", file, "--method", "furer-raghavachari", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal) as process:
        shown = b""
        while b"Ctrl-C" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        result = json.loads(process.communicate()[0])
    assert "Δ 14,999 → " in shown.decode()
    assert process.returncode == 130
    tree = nx.Graph(map(tuple, result["tree"]))
    assert nx.is_tree(tree) and len(tree) == len(wheel)
    assert 2 < result["degree"] == max(degree for _, degree in tree.degree) < 14_999


def test_ctrl_c_while_highs_thinks_reports_and_skips_pythons_shutdown(tmp_path):
    """HiGHS would abort the process if it answered during the shutdown."""
    file = tmp_path / "graph.txt"
    nx.write_edgelist(no_witness(), file, data=False)
    script = (
        "import atexit, signal, sys, time; from mdst import cli; from mdst.solver import exact;"
        "exact.milp = lambda *_, **__: (signal.raise_signal(signal.SIGINT), time.sleep(200));"
        "atexit.register(print, 'shutting down');"
        "sys.exit(cli.main(sys.argv[1:]))"
    )
    command = [sys.executable, "-c", script, "solve", file, "--method", "exact", "--json"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, json.loads(done.stdout)["degree"]) == (130, 3)
