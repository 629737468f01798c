"""A file that may mean another graph says so, a plain one does not, and what the user sets wins."""

import json
import random

import networkx as nx
import pytest

from mdst.errors import InputError
from mdst.formats import ReadOptions, read_bytes
from tests.formats.helpers import doubted, edges, pairs, read, said
from tests.formats.structured_samples import workbook

SQUARE = "a/b, b/c, c/d, d/a"


@pytest.mark.parametrize(
    ("text", "reason", "offered"),
    [
        ("Giver,Taker\nAsh,Elm\nElm,Oak\nOak,Ash\n", "was read as an edge, but could be a header", "--header"),
        ("boss,minion\na,b\nb,c\n", "was read as a header, but could be an edge", "--no-header"),
        ("0,1\n1,2\n1,3\n2,3\n", "pandas", "--header"),
        ("0,1\n4,2\n0,3\n2,3\n1,3\n4,1\n", "pandas", "--header"),
        ("4 9\n1 2\n2 3\n3 4\n4 1\n", "could be a line of counts", "--header"),
        ("0,3,1\n1,4,2\n2,4,3\n3,1,4\n4,2,1\n", "others fit about as well", "--columns 1 2"),
        ("[[1, 4], [0, 2], [1, 3], [2, 4], [3, 0]]", "another format fits", "--format typed"),
        ('{"Giver": ["a", "b"], "Taker": ["b", "c"]}', "could be a column", "--format json-table"),
        (workbook(S=[[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [1, 0, 0, 1]]), "laid out", "--format biadjacency"),
    ],
    ids=range(9),
)
def test_a_close_call_offers_the_other_reading(text, reason, offered):
    reading = read(text)
    doubt = reading.doubts[0]
    assert reason in doubt.reason
    other = next(other for other in doubt.others if offered in other.options.as_flags())
    changed, kept = (read(text, **vars(options)) for options in (other.options, doubt.keep))
    assert edges(changed) != edges(reading) == edges(kept)
    assert other.size.startswith(f"{changed.graph.n} vertices, {changed.graph.m} edge")
    assert not changed.doubts and not kept.doubts


@pytest.mark.parametrize(
    ("text", "alarm"),
    [
        ("Id,Label,Kind\n1,Ash,x\n2,Elm,x\n3,Oak,y\n4,Yew,y\n", "a list of things"),
        ("source,target\n1,2\n2,3\n\nId,Label\n1,Ash\n", "headings"),
        ("source,target,kind\na,b;c,x\nb,c,y\n", "“b;c”"),
        ("a -> b: road\nb -> c: rail\n", "“b: road”"),
        ("1 2\n2 3\n3 4\n4 1\nfinished\n", "except “finished”"),
        ("(0.5, 1.5), (2.5, 0.25), (1.5, 3)", "measurements"),
        ("link<a> link<b>\nlink<b> link<c>\n", "some other format"),
        ("a\nb\nc\n", "No edge"),
        ("source,target\n1,2\n2,NA\n3,NA\n", "missing value"),
        ("employee,manager\nAsh,NULL\nElm,Ash\nOak,Ash\nYew,Elm\n", "missing value"),
        ("from,to\nperson,friend\nash,elm\nelm,oak\noak,ash\n", "second header"),
        (",Anna,Bo,Cy\nAna,0,1,1\nBo,0,0,1\nCy,1,0,0\n", "spell them alike"),
        ("0 0 5 2 0\n0 3 0 0 1\n7 0 0 0 0\n", "any rectangle"),
        ('{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}, "notes": {}}', "headings"),
        ("1 1\n2 2\n3 3\n1 2\n", "loops"),
        ("p edge 3 5\ne 1 2\n", "cut short"),
        ("5 6\n1 4\n1 2\n2 3\n3 4\n4 5\n5 1\n2 5\n", "looks like some"),
        ('{"nodes": ["a", "b"], "ties": [["a", "b"]]}', "No edges were found"),
        ("1 1 0 0\n1 0 1 0\n0 1 1 1\n0 0 0 1\n0 0 0 0\n", "columns may be edges"),
    ],
)
def test_a_reading_that_explains_the_file_badly_is_doubted_until_it_is_asked_for(text, alarm):
    reading = read(text)
    assert alarm in doubted(reading)
    kept = read(text, **vars(reading.doubts[0].keep))
    assert (edges(kept), kept.doubts) == (edges(reading), ())


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
@pytest.mark.parametrize("size", [40, 20_000])
def test_plain_lists_of_any_size_raise_no_doubt(separator, size):
    rng = random.Random(size)
    graph = nx.barabasi_albert_graph(size // 2, 2, seed=1)
    rows = rng.sample(list(graph.edges), len(graph.edges))
    for prefix, extra in [("", 0), ("", 1), ("", 3), ("user", 1)]:
        lines = ([f"{prefix}{a}", f"{prefix}{b}", *(str(rng.randint(1, 9)) for _ in range(extra))] for a, b in rows)
        reading = read("\n".join(map(separator.join, lines)))
        assert (reading.graph.n, reading.graph.m, reading.doubts) == (len(graph), len(rows), ())


@pytest.mark.parametrize(
    ("head", "line", "foot"),
    [
        ('"V1" "V2"\n', '"{i}" {a} {b}', ""),
        ("", "{i},{a},{b}", ""),
        ("1\n{n} {m} 5\n", "{a} {b}", "0 0\n"),
        ("Giver,Taker\n", "v{a},v{b}", ""),
    ],
)
def test_large_files_compete_too(head, line, foot):
    graph = nx.barabasi_albert_graph(12_000, 2, seed=1)
    rows = "".join(line.format(i=i, a=a + 1, b=b + 1) + "\n" for i, (a, b) in enumerate(graph.edges, 1))
    found = read(head.format(n=len(graph), m=len(graph.edges)) + rows + foot).graph
    assert (found.n, found.m) == (len(graph), len(graph.edges))


@pytest.mark.parametrize("size", [3, 30_000])
def test_a_last_loop_at_0_closes_nothing_where_0_is_a_vertex(size):
    reading = read("".join(f"{v} {v // 2}\n" for v in range(1, size)) + "0 0\n")
    assert (reading.format, reading.graph.n, reading.doubts) == ("edgelist", size, ())


def test_the_preview_marks_the_ends_and_the_rows_above_the_edges():
    preview = read('Roads of May\n"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n').preview
    assert preview.rows[1:] == (("", "from", "to"), ("1", "a", "b"), ("2", "b", "c"))
    assert (preview.ends, preview.skipped) == ((1, 2), 2)


@pytest.mark.parametrize(
    ("text", "columns", "expected"),
    [
        ('"","V1","V2"\n"1","a","b"\n"2","b","c"\n', ("V1", "V2"), "a/b, b/c"),
        ('"","V1","V2"\n"1","a","b"\n"2","b","c"\n', ("1", "V2"), "1/b, 2/c"),
        ('"V1" "V2" "V3"\n"1" "a" "b" "x"\n"2" "b" "c" "y"\n', ("V1", "V3"), "a/x, b/y"),
        (",0,1,2\n0,5,6,7\n1,6,8,9\n", ("0", "2"), "5/7, 6/9"),
        (",0,1,2\n0,5,6,7\n1,6,8,9\n", ("02", "03"), "5/6, 6/8"),
        ("a b c\nb a c\nc a b\n", ("2", "3"), "b/c, a/c, a/b"),
        ("0 1 1\n1 0 1\n1 1 0\n", ("1", "2"), "0/1"),
        ("| p | q | r |\n|---|---|---|\n| a | b | c |\n", ("p", "r"), "a/c"),
        ('[{"source": "a", "target": "b", "via": "c"}]', ("source", "via"), "a/c"),
        ('{"links": [{"source": "a", "target": "b", "Via": "c"}]}', ("1", "Via"), "a/c"),
        ('{"p": {"0": "a"}, "q": {"0": "b"}, "r": {"0": "c"}}', ("p", "r"), "a/c"),
    ],
)
def test_chosen_columns_always_win(text, columns, expected):
    reading = read(text, columns=columns)
    assert (edges(reading), reading.doubts) == (pairs(expected), ())


def test_a_chosen_header_always_wins():
    contest = "4 4\n1 2\n2 3\n3 4\n1 3\n0 0\n"
    assert (read(contest).graph.n, read(contest, header=False).graph.n) == (4, 5)
    assert edges(read("| a | b |\n|---|---|\n| b | c |\n", header=False)) == pairs("a/b, b/c")
    assert edges(read("0,1\n0,2\n0,1\n", header=True)) == pairs("0/2, 0/1")


@pytest.mark.parametrize(
    "text",
    [
        "who,whom,start,end\na,b,2001,2004\nb,c,2003,2002\nc,d,1999,\nd,a,2001,2010\n",
        "from,to,p,q\n2001-01-02,2004-01-02,a,b\n2001-01-02,2004-01-02,b,c\n,,c,d\n2001-01-02,,d,a\n",
        "Source,source,target\nx,a,b\nx,b,c\ny,c,d\ny,d,a\n",
        json.dumps({"edges": [{"start": 2001, "end": 2004, "p": a, "q": b} for a, b in ("ab", "bc", "cd", "da")]}),
        json.dumps(
            {
                "nodes": [{"id": v, "ID": 7} for v in "abcd"],
                "links": [{"source": a, "Source": "x", "TARGET": 1, "target": b} for a, b in ("ab", "bc", "cd", "da")],
            }
        ),
        "graph [ "
        + "".join(f"node [ ID 9 id {v} ] " for v in "abcd")
        + "".join(f'edge [ Source "x" source {a} target {b} ] ' for a, b in ("ab", "bc", "cd", "da"))
        + "]",
    ],
)
def test_columns_and_keys_that_only_sound_like_ends(text):
    reading = read(text)
    assert (edges(reading), reading.graph.n, reading.doubts) == (pairs(SQUARE), 4, ())


@pytest.mark.parametrize("values", [["oak", "elm", "oak"], [1, 2, 3], [0, 1, 2], ["x", "y", "z"]])
@pytest.mark.parametrize(
    "write",
    [
        lambda g: nx.to_pandas_edgelist(g).to_csv(),
        lambda g: "\n".join(nx.generate_edgelist(g)),
        lambda g: "\n".join(nx.generate_gml(g)),
        lambda g: "\n".join(nx.generate_graphml(g)),
        lambda g: json.dumps(nx.node_link_data(g, edges="links")),
        lambda g: str(g.edges(data=True)),
    ],
)
def test_tree_may_mean_something_else(values, write):
    reading = read(write(nx.Graph((v, v + 1, {"tree": value}) for v, value in enumerate(values))))
    assert (reading.graph.m, reading.graph.given_tree, reading.doubts) == (3, None, ())
    assert "gives no starting tree" in said(reading)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 3 50000001\ne 1 2\n",
        "p tw 3 50000001\n1 2\n",
        "SECTION Graph\nNodes 2\nEdges 50000001\nE 1 2 4\nEND\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 50000001\n1 2\n",
        "3 50000001\n2\n1 3\n2\n",
        "% sym unweighted\n% 50000001 2 2\n1 2\n",
        "# Nodes: 2 Edges: 50000001\n1 2\n",
        "4 50000001\n1 2\n2 3\n3 4\n4 1\n",
        '<gexf><graph><edges count="50000001"/></graph></gexf>',
        '<graphml><graph parse.edges="50000001"/></graphml>',
    ],
)
def test_a_declared_number_of_edges_over_the_limit_is_refused(text):
    with pytest.raises(InputError, match="more edges than the limit"):
        read_bytes(text.encode(), "", ReadOptions())


@pytest.mark.parametrize(("text", "noted"), [("0,1\n0,2\n1,2\n", True), ("0,1\n2,3\n1,0\n0,2\n1,3\n", False)])
def test_a_first_edge_that_may_be_pandas_header_gets_a_word_unless_it_comes_again(text, noted):
    reading = read(text)
    assert not reading.doubts and ("pandas" in said(reading)) == noted
