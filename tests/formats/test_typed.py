import pytest

from mdst.errors import InputError
from tests.formats.helpers import edges, pairs, read, said


@pytest.mark.parametrize(
    "text",
    [
        "a-b\nb-c",
        "a-b, b-c",
        "a-b,b-c",
        "a-b; b-c;",
        "a-b b-c",
        "a - b\nb - c",
        "a–b\nb—c",
        "a -> b\nb->c",
        "a → b\nc <- b",
        "a -- b;\nb -- c;",
        "a <-> b <-> c",
        "a-b-c",
        "a b, b c",
        "a,b; b,c",
        "a,b b,c",
        "a-b 3\nb-c 4",
        "a-b, 3\nb-c, 4",
        "a -> b: 3\nb -> c (4)",
        "a -- b [weight=3]\nb -- c",
        "b -> a, c",
        "a-b\nb c",
        "- a -> b\n- b -> c",
        "1. a-b\n2. b-c",
        "My little graph\n# remark\na-b\nb-c # another",
        "Edges: a-b, b-c",
        "E = {a-b, b-c}",
        "from -> to\na -> b\nb -> c",
        "(a, b)\n(b, c)",
        "(a,b) (b,c)",
        "(a b), (b c)",
        "[(a,b),(b,c)]",
        '[["a", "b"], ["b", "c"]]',
        '[\n  [\n    "a",\n    "b"\n  ],\n  [\n    "b",\n    "c"\n  ]\n]',
        "V = {a, b, c}\nE = {{a, b}, {b, c}}",
        "edges = [\n  ('a', 'b', 0.5),\n  ('b', 'c', {'weight': 2}),\n]",
        "G.add_edges_from([('a', 'b'), ('b', 'c')])",
        "G.add_edge('a', 'b')\nG.add_edge('b', 'c')",
        "My graph\n(a, b)\n(b, c)",
    ],
)
def test_ways_to_type_a_path(text):
    reading = read(text)
    assert (reading.format, reading.graph.n, edges(reading)) == ("typed", 3, pairs("a/b, b/c"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1-2\n2-3", "1/2, 2/3"),
        ("1-2, 2-3\n3-4, 4-1", "1/2, 2/3, 3/4, 4/1"),
        ("1-2, 3-4", "1/2, 3/4"),
        ("a b: 3\nb c: 4", "a/b, b/c"),
        ("New York-Boston\nBoston-Salem", "New York/Boston, Boston/Salem"),
        ("(1, 2)", "1/2"),
        ("Jean-Luc -> New York", "Jean-Luc/New York"),
        ('"Jean-Luc"-"a,b"', "Jean-Luc/a,b"),
        ("Room 1 - Room 2\nRoom 2 - Room 3", "Room 1/Room 2, Room 2/Room 3"),
        ("Hall - Room 1\nHall - Room 2", "Hall/Room 1, Hall/Room 2"),
        ("-1 -> -2", "-1/-2"),
    ],
)
def test_names_stay_whole(text, expected):
    assert edges(read(text)) == pairs(expected)


def test_only_arrows_have_a_direction():
    assert "Direction" in said(read("a -> b"))
    assert not read("a -- b\nb <-> c").notices


def test_hyphenated_cells_are_names_unless_the_user_says_otherwise():
    text = "Ann-Lee,Bo-Kim\nBo-Kim,Cy-Day\n"
    reading = read(text)
    assert (reading.format, reading.graph.n) == ("csv", 3)
    assert edges(read(text, format="typed")) == pairs("Ann/Lee, Bo/Kim, Cy/Day")


def test_typed_text_counts_as_an_edge_list():
    assert edges(read("a-b\nb-c", format="edgelist")) == pairs("a/b, b/c")


@pytest.mark.parametrize("text", ["a -> b\nb ->\n", "(1, 2)\n(2, 3\n", "(1, 2)\n(2)\n"])
def test_half_an_edge_is_named(text):
    with pytest.raises(InputError, match="Line 2"):
        read(text)
