"""Public files that are kept outside the project, against counts made by other readers."""

import csv
from pathlib import Path

import networkx as nx
import pytest

from mdst.formats import read_bytes, read_file
from tests.formats.helpers import tree

SHARED = Path(__file__).resolve().parents[3] / "shared"
EXPECTED = SHARED / "graphs" / "expected.tsv"

pytestmark = pytest.mark.skipif(not EXPECTED.exists(), reason="the public graph files are not in ../shared/graphs")


def expected_rows():
    lines = EXPECTED.read_text(encoding="utf-8").splitlines() if EXPECTED.exists() else []
    return [pytest.param(row, id=row["file"]) for row in csv.DictReader(lines, delimiter="\t")]


@pytest.mark.parametrize("named", [True, False], ids=["named", "nameless"])
@pytest.mark.parametrize("row", expected_rows())
def test_counts(row, named):
    path = EXPECTED.parent / row["file"]
    graph = (read_file(path) if named else read_bytes(path.read_bytes())).graph
    assert [graph.n, graph.m, graph.component_count] == [int(row[key]) for key in ("vertices", "edges", "components")]


def test_hardly_any_raises_a_doubt():
    files = [row.values[0]["file"] for row in expected_rows()]
    assert len([file for file in files if read_file(EXPECTED.parent / file).doubts]) <= 2


@pytest.mark.parametrize("name", ["chain-3.csv", "fork.csv", "wheel-7.csv"])
def test_cases_give_their_tree(name):
    path = SHARED / "cases" / name
    rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
    given = tree(read_file(path))
    assert given == {frozenset((row["source"], row["target"])) for row in rows if row["tree"] == "1"}
    assert nx.is_tree(nx.Graph(list(map(tuple, given))))
