"""Matrices, adjacency lists and SIF, which have no signature and must be told from lists of edges."""

import random

import networkx as nx
import pytest

from mdst.errors import InputError
from tests.formats.helpers import edges, pairs, read, said


def named(graph, shift=0):
    return {frozenset((str(a + shift), str(b + shift))) for a, b in graph.edges}


def graphs(large=True):
    yield from (nx.gnm_random_graph(n, 2 * n, n + seed) for n in (5, 6, 12, 40) for seed in range(3))
    yield from (nx.path_graph(4), nx.star_graph(5), nx.cycle_graph(6), nx.petersen_graph())
    if large:  # longer than the sample that detection looks at
        yield nx.gnm_random_graph(400, 900, 0)


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize(("index", "header"), [(True, True), (False, True), (False, False)])
@pytest.mark.parametrize("prefix", ["", "v"])
def test_matrices_as_pandas_writes_them(separator, index, header, prefix):
    for graph in graphs(large=separator == ","):
        table = nx.to_pandas_adjacency(graph, dtype=int).rename(index=lambda v: f"{prefix}{v}")
        table.columns = table.index
        reading = read(table.to_csv(sep=separator, index=index, header=header), "g.csv")
        expected = {frozenset(prefix + v for v in edge) for edge in named(graph)} if header else named(graph, 1)
        assert (reading.format, edges(reading)) == ("matrix", expected)


def test_adjacency_lists_as_python_writes_them():
    for graph in graphs():
        lists = nx.to_dict_of_lists(graph)
        for text in (
            "\n".join(nx.generate_adjlist(graph)),
            "\n".join(" ".join(map(str, [a, *lists[a]])) for a in lists),
            "\n".join(f"{a}: {lists[a]}" for a in lists),
            str(lists),
        ):
            assert edges(read(text)) == named(graph), text[:200]


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_weighted_edge_lists_stay_edge_lists(separator):
    rng = random.Random(1)
    for _ in range(400):
        n, first = rng.randint(3, 7), rng.randint(0, 1)
        graph = rng.choice([nx.path_graph(n), nx.cycle_graph(n), nx.gnm_random_graph(n, n, rng.randrange(99))])
        prefix, most = rng.choice(["", "", "v"]), rng.choice([1, 3, 9])
        rows = [(f"{prefix}{a + first}", f"{prefix}{b + first}", str(rng.randint(1, most))) for a, b in graph.edges]
        text = "\n".join(map(separator.join, [("from", "to", "cost")] * rng.randint(0, 1) + rows))
        assert read(text).format in ("edgelist", "csv"), text


@pytest.mark.parametrize(
    ("text", "key", "expected", "notice"),
    [
        ("0 1 1\n1 0 1\n1 1 0\n", "matrix", "1/2, 1/3, 2/3", "numbered from 1"),
        ("3\n010\n001\n100\n", "matrix", "1/2, 1/3, 2/3", "Direction"),
        ("[[0 1 0 0]\n [1 0 1 0]\n [0 1 0 1]\n [0 0 1 0]]", "matrix", "1/2, 2/3, 3/4", ""),
        ("[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", "matrix", "1/2, 2/3", ""),
        ("Roads;;;\n\n;a;b;c\na;;0,5;\nb;;;NA\nc;x;;\n", "matrix", "a/b, a/c", "missing"),
        (",c,a,b\na,1,0,0\nb,1,0,0\nc,0,1,1\n", "matrix", "a/c, b/c", "matched by name"),
        ('"a b" "c"\n"a b" 0 1\n"c" 1 0\n', "matrix", "a b/c", "names of the rows"),
        ("1 0 1 0\n0 1 1 0\n", "biadjacency", "R1/C1, R1/C3, R2/C2, R2/C3", "two-mode"),
        (",p,q\na,1,1\nb,0,2\n", "biadjacency", "a/p, a/q, b/q", "weights"),
        ("0 1 2 3 4\n1 2 3\n2 4\n", "adjlist", "0/1, 0/2, 0/3, 0/4, 1/2, 1/3, 2/4", ""),
        ("a,b,c,d\nb,c\nc,d,a\n", "adjlist", "a/b, a/c, a/d, b/c, c/d", ""),
        ("Roads\nNew York: Salem, Los Angeles\nSalem:\n", "adjlist", "New York/Salem, New York/Los Angeles", ""),
        ("a: b(3), c(4)\nb: c(1)\n", "adjlist", "a/b, a/c, b/c", "weights"),
        ("{'a': {'b': 1, 'c': 2}, 'b': {'c': 2}}", "adjlist", "a/b, a/c, b/c", "weights"),
        ('node,neighbors\na,"b,c"\nb,c\n', "adjlist", "a/b, a/c, b/c", "header"),
        ("{'a': {'b': 1}, 'b': {'c': 2}}", "adjlist", "a/b, b/c", "weights"),
        ("chr1:5 b\nchr2:6 c\n", "edgelist", "chr1:5/b, chr2:6/c", ""),
        (",a,b\ne1,1,2\ne2,2,3\n", "csv", "1/2, 2/3", ""),
        ("0\n1 0\n0 1 0\n", "matrix", "1/2, 2/3", ""),
        (",5,3,7\n5,,0,0\n3,0,,0\n7,0,0,\n", "matrix", "1/2, 1/3, 1/4", ""),
        ("sep=;\n0;1;0\n1;0;1\n0;1;0\n", "matrix", "1/2, 2/3", ""),
        (",a,b,c,Total\na,0,1,1,2\nb,1,0,0,1\nc,1,0,0,1\nTotal,2,1,1,4\n", "matrix", "a/b, a/c", "“Total”"),
        (",a,b,c,Remarks\na,0,1,1,ok\nb,1,0,0,\nc,1,0,0,new\n", "matrix", "a/b, a/c", "“Remarks”"),
        (",New.York,X7,B\nNew York,0,1,0\n7,1,0,0\nb,0,0,0\n", "matrix", "New York/7", "spell"),
        (',p,q,r\n"a\nb",1,0,0\n#c,0,1,1\n', "biadjacency", "a b/p, #c/q, #c/r", ""),
        ("p,q,r,name\n1,0,0,a\n0,1,1,b\n", "biadjacency", "a/p, b/q, b/r", ""),
        ("a: b c\nb: c\n", "adjlist", "a/b, a/c, b/c", ""),
        ("a x\tpp\tb\tc\nlone\n", "sif", "a x/b, a x/c", "“pp”"),
        ("a binds b c\nb binds c\nd\n", "sif", "a/b, a/c, b/c", ""),
    ],
)
def test_forms(text, key, expected, notice):
    reading = read(text)
    assert (reading.format, edges(reading)) == (key, pairs(expected))
    assert notice in said(reading)


def test_a_square_that_could_be_two_mode_offers_both():
    reading = read("1 1 0 0\n0 1 1 0\n0 0 1 1\n1 0 0 1\n")
    assert (reading.format, reading.doubts[0].others[0].options.format) == ("matrix", "biadjacency")


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        (",a,b,c\na,0,1,1\nb,1,0,oops\nc,1,0,0\n", "", "Line 3: “oops”"),
        ("0 1 1 0\n1 0 1\n1 1 0 1\n0 0 1 0\n", "", "Line 2: the row has 3 values"),
        ("4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n", "", "Line 4: .* 3 rows and 4 columns"),
        ("#DIV/0!,2,1,0\n2,0,1,0\n1,1,0,1\n0,0,1,0\n", "", "Line 1: “#DIV/0!”"),
        ("0,2,1,\n2,0,1,\n1,1,0,\n0,0,1,\n", "", "Line 4: .* 4 rows and 3 columns"),
        ("a pp b\nb pp\n", "g.sif", "Line 2: .* a target"),
    ],
)
def test_errors_name_line_and_cause(text, name, message):
    with pytest.raises(InputError, match=message):
        read(text, name)
