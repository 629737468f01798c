import io
import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress

import networkx as nx
import pytest

from mdst.cli import main
from tests.solver.graphs import stuck_above_a_path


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
    nx.write_edgelist(stuck_above_a_path(), file, data=False)
    script = (
        "import atexit, signal, sys, time; from mdst import cli; from mdst.solver.exact import highs, settling;"
        "settling._MOST_TURNS = 0;"
        "highs.milp = lambda *_, **__: (signal.raise_signal(signal.SIGINT), time.sleep(200));"
        "atexit.register(print, 'shutting down');"
        "sys.exit(cli.main(sys.argv[1:]))"
    )
    command = [sys.executable, "-c", script, "solve", file, "--method", "exact", "--json"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, json.loads(done.stdout)["degree"]) == (130, 3)


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_legacy_code_page_gets_symbols_spelled_out(tmp_path, monkeypatch, encoding):
    file = tmp_path / "wheel.txt"
    nx.write_edgelist(nx.wheel_graph(22), file, data=False)
    screen = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", screen)
    monkeypatch.setattr(sys, "stderr", screen)
    for flags in ([], ["--method", "paper"], ["--method", "exact"], ["--k", "2"], ["--epsilon", "1"], ["--help"]):
        with suppress(SystemExit):
            main(["solve", str(file), *flags])
    shown = screen.buffer.getvalue().decode(encoding)
    assert "21 -> 2" in shown and "Delta" in shown
    assert not re.search(r"\\[ux][0-9a-f]{2}", shown)
    main(["solve", str(tmp_path / "日本.txt")])
    assert b"\\u65e5\\u672c.txt" in screen.buffer.getvalue()
