import pytest

from mdst.errors import InputError
from mdst.formats import ReadOptions
from mdst.formats.tables.edge_rows import read_table
from tests.formats.helpers import edges, pairs, read, said, tree


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", ", "])
@pytest.mark.parametrize(
    "text",
    [
        "Al B,Cy\nCy,Di\n",
        "source,target\nAl B,Cy\n\n,\nCy,Di",
        '"Source","Target"\n"Al B","Cy"\n"Cy","Di"\n',
        "Weight,TO,note,From\n1,Cy,x,Al B\n2,Di,,Cy\n",
        "Who knows whom\n\nsource,target\nAl B,Cy\nCy,Di\n",
        "Who knows whom,\nExported,today\n,\nsource,target\nAl B,Cy\nCy,Di\n",
        "Who knows whom\nAl B,Cy\nCy,Di\n",
        "Friends\nperson,friend\nAl B,Cy\nCy,Di\n",
        "# remark\n# source,target\nAl B,Cy\n# more, and more\nCy,Di\n",
        "A,B\nAl B,Cy\nCy,Di\n",
        "u,v\nAl B,Cy\nCy,Di\n",
        "id,Node 1,Node 2\n1,Al B,Cy\n2,Cy,Di\n",
        "x,source_id,target_id\n1,Al B,Cy\n2,Cy,Di\n",
        "line,from_stop,to_stop\n1,Al B,Cy\n2,Cy,Di\n",
        ",boss,minion,since\n0,Al B,Cy,1999\n1,Cy,Di,2001\n",
        ",0,1\n0,Al B,Cy\n1,Cy,Di\n",
        "source,target,,\nAl B,Cy,,\nCy,Di,,\n",
        ",Al B,Cy\n,Cy,Di\n",
        "source,target\nAl B,Cy\nsource,target\nCy,Di\n",
    ],
)
def test_tables_as_people_save_them(text, separator):
    reading = read(text.replace(",", separator))
    assert (reading.format, reading.graph.n, edges(reading)) == ("csv", 3, pairs("Al B/Cy, Cy/Di"))


def test_names_stay_as_written():
    names = ["01", "1", "1.0", "NA", "None", "nan", "#tag", "C# dev", "Zoë", "=1+1", "<b>x</b>", "a;b", "a - b"]
    reading = read("source,target\n" + "".join(f"{name},hub\n" for name in names) + '"x, ""y""",hub\n')
    assert edges(reading) == {frozenset({name, "hub"}) for name in [*names, 'x, "y"']}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sep=:\na:b\nb:c\n", "a/b, b/c"),
        ("a;b;0,5\nb;c;1,5\n", "a/b, b/c"),
        ("a,b\nc,d\n", "a/b, c/d"),
        ("u,v\nv,w\n", "u/v, v/w"),
        ("u,v\nw,x\n", "u/v, w/x"),
        ("node1,node2\nnode3,node4\n", "node1/node2, node3/node4"),
        ("#a,#b\n#b,#c\n", "#a/#b, #b/#c"),
        ("1,a,b\n2,b,c\n", "a/b, b/c"),
        ("a\t\t3\nb\tc\t4\nc\td\t4\n", "b/c, c/d"),
        ("3,2\n0,1\n1,2\n", "0/1, 1/2"),
        ("source,a\na,sink\nsource,sink\n", "source/a, a/sink, source/sink"),
        ("Room 1,Room 2\nRoom 2,Room 3\n", "Room 1/Room 2, Room 2/Room 3"),
        ("a,b,2024-01-02\nb,c,2024-01-03\n", "a/b, b/c"),
    ],
)
def test_tables_without_a_header(text, expected):
    assert edges(read(text)) == pairs(expected)


def test_an_empty_end_makes_an_isolated_vertex():
    reading = read("source,target,tree\nlone,,\na,b,1\nalso\n")
    assert (reading.graph.names, tree(reading)) == (["lone", "a", "b", "also"], pairs("a/b"))


def test_a_row_of_totals_is_no_vertex():
    assert read("source,target,weight\na,b,2\nTotal,,2\n").graph.names == ["a", "b"]


def test_whole_numbers_that_pandas_wrote_as_floats():
    assert read("source,target\n1,2.0\n2,3.0\n4,\n").graph.names == ["1", "2", "3", "4"]


@pytest.mark.parametrize(("a", "b"), [("Cy", "CY"), ("1", "01"), ("Cy", "Cy.")])
def test_look_alike_names_stay_apart_with_a_notice(a, b):
    reading = read(f"source,target\n{a},x\n{b},x\n")
    assert reading.graph.n == 3
    assert f"“{a}” and “{b}”" in said(reading)


def test_tree_column():
    assert tree(read("Tree,from,to\nTRUE,a,b\nno,b,c\n,c,a\n0,c,d\nx,d,c\n")) == pairs("a/b, c/d")
    unmarked = read("source,target,tree\na,b,0\n")
    assert unmarked.graph.given_tree is None
    assert "no starting tree" in said(unmarked)


def test_a_header_can_be_overruled():
    assert read("boss,minion\na,b\nb,c\n", header=False).graph.m == 3
    assert read("source,target\na,b\n", header=False).graph.m == 2


@pytest.mark.parametrize("columns", [("who", "WHOM"), ("2", "3")])
def test_columns_can_be_chosen(columns):
    text = "size,who,whom\n7,a,b\n8,b,c\n"
    assert read(text).columns == ("size", "who", "whom")
    assert read(text).rows_link == "“who” and “whom”"
    assert edges(read(text, columns=columns)) == pairs("a/b, b/c")


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ('source,target,tree\n"a\nb",c,1\n\nc,d,maybe\n', {}, "Line 5: tree is “maybe”"),
        ('source,target\na,b\n"c,d\ne,f\n', {}, "Line 3: a quote"),
        ('source,target\na,b\n"c,d\n' + "e,f\n" * 40_000, {}, "Line 3: .* quote"),
        ("source,target\na,b\n", {"columns": ("source", "x")}, "no column “x”. The columns are “source”, “target”"),
        ("source,target\na,b\n", {"columns": ("source", "1")}, "two different columns"),
        ("source,target\n", {}, "no vertices"),
        ("source,weight,tree\na,2,1\n", {}, "no two columns"),
    ],
    ids=range(7),
)
def test_bad_tables(text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


def test_rows_from_a_spreadsheet_are_placed_in_its_terms():
    rows = [("Title", "", ""), (), ("from", "to", "tree"), ("a", "b", "1"), ("b", "c", "?")]
    assert read_table(rows[:4], ReadOptions(), str).ids == ["a", "b"]
    with pytest.raises(InputError, match="Row 5"):
        read_table(rows, ReadOptions(), lambda index: f"Row {index + 1}")
