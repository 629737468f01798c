"""The default method's answers against those of release 949860e, which cut nothing short. It needs a git clone."""

from __future__ import annotations

import io
import pickle
import subprocess
import sys
import tarfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx

import mdst
from benchmarks import patterns, solver
from benchmarks.timing import heading, row

_RELEASE = "949860e"
_SECONDS = 1.5  # of processor time; the promise is for 1
_EDGES = 5_000, 10_000, 25_000, 50_000
# Runs in the release's own folder. It answers each graph with (Δ, bound), or None if that takes too long.
_ANSWERING = f"""
import pickle, signal, sys, networkx, mdst

def give_up(*_):
    raise TimeoutError

mdst.solve(networkx.barabasi_albert_graph(20_000, 3, seed=1))  # so that compiling does not count
signal.signal(signal.SIGPROF, give_up)
while graph := pickle.load(sys.stdin.buffer):
    try:
        signal.setitimer(signal.ITIMER_PROF, {_SECONDS})
        result = mdst.solve(graph)
        signal.setitimer(signal.ITIMER_PROF, 0)
        answer = result.degree, result.lower_bound
    except (TimeoutError, SystemError):  # compiled code turns the one into the other
        answer = None
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.flush()
"""


def _groups() -> dict[str, Iterator[nx.Graph]]:
    sizes = [(homes, homes // each) for homes in (1_500, 2_500, 5_000, 12_000, 24_000) for each in (25, 50, 100)]
    return {
        "access networks": (patterns.access(*size, seed) for size in sizes for seed in range(4)),
        "the five families": (build(m) for build in solver.FAMILIES.values() for m in _EDGES),
        "repeated patterns": (build(m) for build in patterns.FAMILIES.values() for m in _EDGES),
        "random patterns": (patterns.repeated(seed, _EDGES[seed % 2]) for seed in range(300)),
    }


def main() -> None:
    archive = subprocess.run(["git", "archive", _RELEASE], cwd=Path(__file__).parents[1], capture_output=True)
    if archive.returncode:
        sys.exit(f"This part needs a git clone with {_RELEASE} in its history.")
    heading(f"Answers against {_RELEASE}", "Graphs", "Tried", "It answered in time", "Now better", "Now worse")
    with TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
        command = [sys.executable, "-c", _ANSWERING]
        with subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as release:
            for name, graphs in _groups().items():
                verdicts = Counter(_verdict(graph, _asked(release, graph)) for graph in graphs)
                tried = verdicts.total()
                row(name, tried, tried - verdicts["slow"], verdicts["better"], verdicts["worse"])
            release.communicate(pickle.dumps(None))


def _asked(release: subprocess.Popen[bytes], graph: nx.Graph) -> tuple[int, int] | None:
    assert release.stdin and release.stdout
    pickle.dump(graph, release.stdin)
    release.stdin.flush()
    return pickle.load(release.stdout)


def _verdict(graph: nx.Graph, released: tuple[int, int] | None) -> str:
    if released is None:
        return "slow"
    result, (degree, bound) = mdst.solve(graph), released
    if result.degree > degree or result.lower_bound < bound:
        return "worse"
    return "same" if (result.degree, result.lower_bound) == released else "better"
