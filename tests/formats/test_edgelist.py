import random

import networkx as nx
import pytest

from mdst.errors import InputError
from tests.formats.helpers import doubted, edges, pairs, read, said, tree


@pytest.mark.parametrize(
    ("text", "expected", "notice"),
    [
        ("1 2\n2 3", "1/2, 2/3", ""),
        ("# Directed graph\n# From\tTo\n1\t2\n2\t3\n", "1/2, 2/3", "Direction was dropped"),
        ("% a\n  1   2  \n\n// b\n2 \t3 # c, d\n3 4", "1/2, 2/3, 3/4", ""),
        ("1 2 0.5\n2 3 -1e3\n", "1/2, 2/3", "weights were ignored"),
        ("1 2 0,5\n2 3 1,5\n", "1/2, 2/3", "weights were ignored"),
        ("1 2 1e-3\n2 3 2e-3\n", "1/2, 2/3", "weights were ignored"),
        ("1 2 2024-01-02\n2 3 2024-01-03\n", "1/2, 2/3", "Ignored the column"),
        ("user-1 item-5\nuser-2 item-6\nuser-3 item-7\n", "user-1/item-5, user-2/item-6, user-3/item-7", ""),
        ("a b\nb c 2\nc d\n", "a/b, b/c, c/d", "weights were ignored"),
        ("a b friend\nb c foe\n", "a/b, b/c", "Ignored the column"),
        ("1 1\n1 2\n2 1\n1 2\n", "1/2", "1 loop (an edge from a vertex to itself). Removed 2 repeated edges"),
        ("01 1\nNA None\nNone 1\n", "01/1, NA/None, None/1", ""),
        ("a knows b\nb knows c\n", "a/b, b/c", "Ignored the column “2”"),
        ("e 1 2\ne 2 3\n", "1/2, 2/3", "Ignored the column “1”"),
        ("10 3\n1 2\n2 3\n3 4\n", "10/3, 1/2, 2/3, 3/4", "could be a line of counts"),
        ("C# F#\nF# #rust\n", "C#/F#, F#/#rust", ""),
        ("a b\n#c a\n", "a/b", "comment that could be an edge"),
        ('"New York" Boston\nBoston O\'Hare\n', "New York/Boston, Boston/O'Hare", ""),
        ("-1 2\n2 -3\n-3 -1\n", "-1/2, 2/-3, -3/-1", ""),
        ("n-1 n-2\nn-2 n-3\n", "n-1/n-2, n-2/n-3", ""),
        ("Jean-Luc Ann\nAnn Bob\n", "Jean-Luc/Ann, Ann/Bob", None),
        ("target source\na b\nb c\n", "a/b, b/c", "header"),
        ("Alpha Beta\n1 2\n2 3\n", "1/2, 2/3", "header"),
        ("Roads of our town\n\na b\nb c\n", "a/b, b/c", "title"),
        ("Roads, as of May\n1 2\n2 3\n", "1/2, 2/3", "title"),
        ('"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', "a/b, b/c", "header"),
        ("a b\nb c\nleft right\nc d\n", "a/b, b/c, left/right, c/d", ""),
        ("v1 v2\nv3 v4\nv4 v5\n", "v1/v2, v3/v4, v4/v5", "could be a header"),
    ],
)
def test_edge_lists(text, expected, notice):
    reading = read(text)
    assert (reading.format, edges(reading)) == ("edgelist", pairs(expected))
    assert set(reading.graph.names) == set().union(*pairs(expected))
    if notice is not None:
        assert notice in said(reading) + doubted(reading) if notice else not reading.notices


@pytest.mark.parametrize("counts", ["4 3", "4", "3", "4\n3", "4 4 3"])
def test_count_lines_are_skipped(counts):
    reading = read(f"{counts}\n0 1\n1 2\n2 3\n")
    assert (reading.graph.names, reading.graph.m) == (["0", "1", "2", "3"], 3)
    assert "line of counts" in said(reading)


def test_a_count_line_declares_isolated_vertices():
    assert read("5 2\n1 2\n2 4\n").graph.names == ["1", "2", "4", "3", "5"]


@pytest.mark.parametrize("text", ["1 2\n2 3\n3 1\n", "100 2\n1 2\n2 3\n", "3 2\n2 7\n7 9\n", "2 1\n1 3\n"])
def test_a_first_edge_that_only_resembles_counts_is_kept(text):
    assert read(text).graph.m == text.count("\n")


def test_the_header_option_overrules_detection():
    assert read("3 2\n1 2\n1 3\n", header=False).graph.m == 3
    assert edges(read("7 9\n1 2\n1 3\n", header=True)) == pairs("1/2, 1/3")
    assert edges(read("a b\nb c\n", header=True)) == pairs("b/c")


def test_konect_bipartite_sides_stay_apart():
    reading = read("% bip unweighted\n% 3 2 3\n1 1\n1 2\n2 1\n")
    assert edges(reading) == pairs("L1/R1, L1/R2, L2/R1")
    assert reading.graph.names == ["L1", "L2", "R1", "R2", "R3"]


def test_konect_has_no_count_line_and_may_have_times():
    reading = read("% asym positive\n3 2 1 900\n1 2 1 901\n1 3 4 902\n")
    assert reading.graph.m == 3
    assert "Direction" in said(reading)


@pytest.mark.parametrize("graph", [nx.les_miserables_graph(), nx.grid_2d_graph(3, 3), nx.petersen_graph()])
@pytest.mark.parametrize("data", [True, False, ["weight"]])
def test_what_networkx_writes(graph, data):
    reading = read("\n".join(nx.generate_edgelist(graph, data=data)))
    assert edges(reading) == {frozenset(map(str, edge)) for edge in graph.edges}


def test_tree_as_attribute_or_column():
    assert tree(read("a b {'tree': True}\nb c {'w': 1, 'tree': False}\nc a {}\n")) == pairs("a/b")
    assert tree(read("# source target tree\n1 2 0\n2 3 1\n")) == pairs("2/3")
    assert tree(read("u v tree\n1 2 0\n2 3 1\n")) == pairs("2/3")


@pytest.mark.parametrize("separator", [" ", ","])
def test_odd_lines_deep_in_a_long_file(separator):
    rng = random.Random(1)
    rows = [[f"n{rng.randrange(900)}", f"m{rng.randrange(900)}"] for _ in range(30_000)]
    lines = [separator.join(row) for row in rows]
    # One field too few beside one too many must not shift the columns.
    lines[20_000:20_000] = ["alone", separator.join(["x", "y", "3"])]
    lines[9_000:9_000] = ["# remark", ""]
    reading = read("\n".join(lines))
    assert edges(reading) == set(map(frozenset, rows)) | pairs("x/y")
    assert "line 20003, “alone”" in said(reading)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a b\nb c\nNew York Boston\nc d\n", "Line 3: “New York Boston” has 3 fields"),
        ("1 2\n" * 40_000 + "1 2 3 4 5\n", "Line 40001"),
        ("Dear reader, here is no graph at all.\nIt is only a letter to you.\nYours truly and so on\n", "Line"),
        ("a b {'tree': 'perhaps'}\nb c {'tree': True}\n", "Line 1: tree is “perhaps”"),
    ],
    ids=range(4),
)
def test_bad_lines_are_named(text, message):
    with pytest.raises(InputError, match=message):
        read(text)
