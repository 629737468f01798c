"""Pajek, Matrix Market, DIMACS, PACE, METIS, HCP, graph6 and sparse6."""

import io

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse

from mdst.errors import InputError
from tests.formats.helpers import edges, pairs, read, said

MM = "%%MatrixMarket matrix "
HCP = "TYPE: HCP\nDIMENSION: 3\n"


def named(graph, shift=0):
    return {frozenset((str(a + shift), str(b + shift))) for a, b in graph.edges}


@pytest.mark.parametrize("n", [2, 3, 4, 8, 16, 17, 63, 70])
def test_what_networkx_writes(n):
    for seed in range(8):
        graph = nx.gnp_random_graph(n, 0.25, seed)
        pajek = "\n".join(nx.generate_pajek(graph))
        for data in (nx.to_graph6_bytes(graph, header=seed % 2), nx.to_sparse6_bytes(graph, header=seed % 2), pajek):
            reading = read(data)
            assert (reading.graph.n, edges(reading)) == (n, named(graph)), data


@pytest.mark.parametrize("layout", [np.array, scipy.sparse.coo_array])
@pytest.mark.parametrize("symmetry", ["general", "symmetric", "skew-symmetric", "hermitian"])
def test_what_scipy_writes(layout, symmetry):
    graph = nx.gnp_random_graph(9, 0.4, 1)
    lower = np.tril(nx.to_numpy_array(graph)) * (2j if symmetry == "hermitian" else 2.5)
    mirror = {"general": 0, "symmetric": 1}.get(symmetry, -1)
    stream = io.BytesIO()
    scipy.io.mmwrite(stream, layout(lower + mirror * lower.T), symmetry=symmetry)
    assert edges(read(stream.getvalue())) == named(graph, 1)


@pytest.mark.parametrize("fmt", ["", "0", "1", "001", "10", "11", "100", "101", "110", "111", "010 3", "111 2"])
def test_metis_codes(fmt):
    code, ncon = [*fmt.split(), "1"][:2] if fmt else ("0", "1")
    size, weight, edge_weight = map(int, code.zfill(3))
    for seed in range(20):
        graph = nx.gnm_random_graph(8, 4 + seed % 9, seed)
        lines = [
            "3 " * (size + weight * int(ncon)) + " ".join(f"{b + 1}{' 2' * edge_weight}" for b in graph[a])
            for a in graph
        ]
        text = "\n".join([f"8 {graph.number_of_edges()} {fmt}", *lines]) + "\n"
        reading = read(text)
        assert (reading.format, reading.graph.n, edges(reading)) == ("metis", 8, named(graph, 1)), text


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("*Vertices 2\n1 New York\n2 b box\n*Edges\n1 2\n", "New York/b", ""),
        ("*Vertices 3 1\n*Matrix\n1 2\n", "1/2, 1/3", "two-mode"),
        ('*vertices 2\n1 "a b"\n2 c\n*arcs :1 "likes"\n1 2\n', "a b/c", "Direction"),
        ("*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 9\n", "1/2", "several"),
        ("*Vertices 3\n0 a\n1 b\n2 c\n*Edges\n0 2\n", "a/c", "from 0"),
        (MM + "coordinate pattern general\n2 3 2\n1 1\n2 3\n", "R1/C1, R2/C3", "two-mode"),
        (MM + "array real general\n2 3\n1\n0\n0\n0\n0\n4\n", "R1/C1, R2/C3", "weights"),
        ("%MatrixMarket matrix coordinate real symmetric\n% 3 3 2\n2 1 5\n3 2 1\n", "1/2, 2/3", "comment on line 2"),
        (MM + "coordinate real symmetric\n3 3 5\n2 1 0\n", "1/2", "value 0"),
        ("p sp 3 2\na 1 2 7\na 2 3 1\n", "1/2, 2/3", "Direction"),
        ("p edge 3 5\ne 1 2\n", "1/2", "declares 5 edges"),
        ("p ocr 1 2 2\n1 2\nc remark\n1 3\n", "1/2, 1/3", ""),
        ("SECTION Graph\nNodes 2\nEdges 1\nE 1 2 4\nEND\nSECTION Terminals\nT 1\nEND\nEOF\n", "1/2", "Terminals"),
        (HCP + "EDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2\n3 -1\n2 3 -1\n-1\n", "1/2, 1/3, 2/3", ""),
        (HCP + "EDGE_DATA_SECTION\n1 2\n-1\nFIXED_EDGES :\n2 3\n-1\n", "1/2", "FIXED_EDGES"),
        ("Bw\nBg\n", "0/1, 0/2, 1/2", "2 graphs"),
        ("&DI?AO?\n", "0/2, 0/4, 3/1, 3/4", "Direction"),
    ],
)
def test_dialects(text, expected, notice):
    reading = read(text)
    assert edges(reading) == pairs(expected)
    assert notice in said(reading)


def test_pajek_positions_point_up():
    graph = read("*Vertices 2\n1 a 0.1 0.2 0.5\n2 b 0.3 0.9 ic Red\n*Edges\n1 2\n").graph
    assert graph.positions.tolist() == [[0.1, -0.2], [0.3, -0.9]]


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("*Vertices 2\n*Edges\n1 3\n", "", "Line 3: there is no vertex 3"),
        ("*Vertices 2\n*Matrix\n0 1\n", "", "Line 3: the matrix ends after 2 values"),
        ("p edge 2 2\ne 1 2\ne 0 1\n", "", "Line 3: there is no vertex 0"),
        ("p tw 2 1\n1 b\n", "", "Line 2: “b” is not the number"),
        ("p cnf 2 1\n1 2 0\n", "", "Line 1: .* formula"),
        (MM + "coordinate pattern general\n2 3 1\n3 1\n", "", "Line 3: .* outside"),
        ("5 4\n2 3\n1\n", "g.graph", "Line 3: the file ends after 2 vertices"),
        ("DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n", "", "no EDGE_DATA_SECTION"),
        ("I??\n", "g.g6", "Line 1: 10 vertices take 8 characters"),
    ],
)
def test_errors_name_line_and_cause(text, name, message):
    with pytest.raises(InputError, match=message):
        read(text, name)


@pytest.mark.parametrize("n", [19_000_000, 10**17])
@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("pajek", "*Vertices N\n"),
        ("dimacs", "p edge N 1\ne 1 2\n"),
        ("pace", "p tw N 1\n1 2\n"),
        ("metis", "N 1\n2\n1\n"),
        ("hcp", "dimension: N\nedge_data_section\n"),
        ("mtx", MM + "coordinate pattern general\nN 2 1\n1 2\n"),
        ("mtx", MM + "array real general\nN N\n1\n"),
        ("edgelist", "% sym\n% 1 N N\n1 2\n"),
        ("sparse6", ":~~?@????\n"),
    ],
)
def test_a_tiny_file_cannot_declare_a_huge_graph(key, text, n):
    with pytest.raises(InputError, match="limit"):
        read(text.replace("N", str(n)), format=key)
