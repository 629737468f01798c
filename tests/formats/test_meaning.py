"""What a table means: links or things, one kind of vertex or two, and rows that say "no edge"."""

import random
from itertools import product

import networkx as nx
import pandas as pd
import pytest

from tests.formats.helpers import doubted, edges, pairs, read, said, tree
from tests.formats.structured_samples import workbook
from tests.formats.writers import NAMINGS, TREES, WORDS, adjacency, lines, random_graph

SEEDS = range(4)
FACTS = {
    "id": lambda rng, row: row + 1,
    "node": lambda rng, row: row,
    "name": lambda rng, row: NAMINGS["words"](row) + "x" * (row // 64),
    "label": lambda rng, row: f"Stop {row}",
    "age": lambda rng, row: rng.randint(18, 70),
    "x": lambda rng, row: rng.randrange(100),
    "y": lambda rng, row: rng.randrange(100),
    "lat": lambda rng, row: round(rng.uniform(40, 50), 3),
    "survived": lambda rng, row: rng.randrange(2),
    "pclass": lambda rng, row: rng.randint(1, 3),
    "community": lambda rng, row: rng.randrange(4),
    "target": lambda rng, row: rng.randrange(3),
    "city": lambda rng, row: rng.choice(["Hull", "York", "Leeds"]),
    "smoker": lambda rng, row: rng.choice(["yes", "no"]),
    "insured": lambda rng, row: rng.choice(["yes", "no"]),
    "email": lambda rng, row: rng.choice(["NULL", f"{row}@mail"]),
    "site": lambda rng, row: rng.choice(["NULL", f"site{row}"]),
}
SAVED = {
    "csv": lambda table: table.to_csv(index=False),
    "indexed": lambda table: table.to_csv(sep=";"),
    "records": lambda table: table.to_json(orient="records"),
    "sheet": lambda table: workbook(S=[list(table.columns), *table.astype(object).to_numpy().tolist()]),
}


def edges_of(graph):
    return {frozenset(map(str, edge)) for edge in graph.edges}


def offered(data, flag):
    """The reading that the doubt offers with this flag."""
    (doubt,) = read(data).doubts
    assert not read(data, **vars(doubt.keep)).doubts
    reading = read(data, **vars(next(other.options for other in doubt.others if flag in other.options.as_flags())))
    assert not reading.doubts
    return reading


@pytest.mark.parametrize(
    "headings",
    [
        *("id name", "id label city", "name city", "id age", "node community", "id target", "id x y", "name lat age"),
        *("survived pclass age city", "smoker insured city", "id email site", "age pclass lat city", "x y city"),
    ],
)
def test_a_table_of_things_has_nothing_that_speaks_for_it(headings):
    for seed, save in enumerate(SAVED.values()):
        rng = random.Random(headings + str(seed))
        rows = [{name: FACTS[name](rng, row) for name in headings.split()} for row in range(rng.choice([30, 150]))]
        data = save(pd.DataFrame(rows))
        assert read(data).is_baseless, data


@pytest.mark.parametrize(
    "text",
    [
        "a b\na c\na d\na e\na f\n",
        "1 0\n2 0\n3 0\n4 0\n5 0\n",
        "".join(f"{a} {b}\n" for a, b in product("abc", "xyz")),
        "actor,movie\n" + "".join(f"{a},{b}\n" for a, b in product(TREES[:3], TREES[3:6])),
        "user_id,item_id\n1,101\n1,102\n2,101\n3,102\n",
        "id,name,manager_id\n1,Ash,\n2,Elm,1\n3,Oak,1\n4,Yew,2\n5,Fir,2\n",
        "user_id,friend_id\n1,2\n1,3\n2,3\n3,4\n",
        "source,target\na,b\nc,d\ne,f\ng,h\n",
        "citing,cited\n"
        + "".join(f"{v // 3},{1000 + v}\n" for v in range(600))
        + "".join(f"{1000 + v},{v % 200}\n" for v in range(1, 600)),
    ],
    ids=range(9),
)
def test_links_need_not_share_many_names_to_be_taken(text):
    assert doubted(read(text)) == ""


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Id,Label", lambda rng, i: (f"n{i}", f"n{i}")),
        ("q1,q2,q3", lambda rng, i: rng.choices(range(1, 6), k=3)),
        ("chrom,start,end", lambda rng, i: ("chr1", 100 * i, 100 * i + rng.randrange(20))),
        ("", lambda rng, i: (i, rng.randrange(8))),
        ("", lambda rng, i: rng.choices(range(1000), k=2)),
        ("day,pop,gdp,cpi", lambda rng, i: (f"2020-01-{i}", *(round(rng.uniform(1, 9), 2) for _ in range(3)))),
    ],
    ids=["ids as labels", "answers", "intervals", "classes", "points", "series"],
)
def test_other_tables_that_are_no_network(header, row):
    rng = random.Random(2)
    assert read("\n".join([header, *(",".join(map(str, row(rng, i))) for i in range(80))])).is_baseless


@pytest.mark.parametrize("ends", [("u", "v"), ("fbus", "tbus")])
def test_ends_late_in_a_wide_table_are_taken_or_offered(ends):
    graph = nx.relabel_nodes(nx.grid_2d_graph(4, 5), lambda at: 7000 + 31 * at[0] + 3 * at[1])
    rng = random.Random(1)
    names = ["name", "city", "age", "lat", "smoker", "label", "pclass", "email", "site"]
    rows = [[*(FACTS[name](rng, row) for name in names), *edge] for row, edge in enumerate(graph.edges)]
    data = pd.DataFrame(rows, columns=[*names, *ends]).to_csv(index=False)
    assert edges(read(data) if ends == ("u", "v") else offered(data, "--columns 10 11")) == edges_of(graph)


@pytest.mark.parametrize("save", SAVED)
@pytest.mark.parametrize(
    ("headings", "kinds"),
    [(("user_id", "item_id"), ("user", "item")), (("userId", "movieId"), ("user", "movie")), (("Bee", "Flower"),) * 2],
)
def test_two_kinds_of_id_are_offered_apart(headings, kinds, save):
    rng = random.Random(save)
    rows = [(1, 1), *rng.sample(list(product(range(2, 12), range(1, 7))), 30)]
    data = SAVED[save](pd.DataFrame([(*row, rng.randint(1, 5)) for row in rows], columns=[*headings, "rating"]))
    assert edges(offered(data, "--two-mode")) == {frozenset((f"{kinds[0]} {a}", f"{kinds[1]} {b}")) for a, b in rows}


@pytest.mark.parametrize(
    ("text", "names", "expected"),
    [
        ("1 1\n1 2\n", "left 1, right 1, right 2", "left 1/right 1, left 1/right 2"),
        ("from,to\n1,1\n,2\n3,\n", "from 1, to 1, to 2, from 3", "from 1/to 1"),
        ("% bip unweighted\n1 1\n", "L1, R1", "L1/R1"),
        ("0 1 0\n1 0 0\n0 0 0\n", "R1, R2, R3, C1, C2, C3", "R1/C2, R2/C1"),
    ],
)
def test_two_mode_wins_where_it_is_set(text, names, expected):
    reading = read(text, two_mode=True)
    assert (list(reading.graph.names), edges(reading), reading.doubts) == (names.split(", "), pairs(expected), ())


def test_two_kinds_without_a_header_show_in_how_they_are_numbered():
    rows = [(a, b) for a, b in product(range(1, 10), range(1, 5)) if (a + b) % 3]
    assert offered("".join(f"{a}\t{b}\t4\n" for a, b in rows), "--two-mode").graph.m == len(rows)


@pytest.mark.parametrize("save", SAVED)
@pytest.mark.parametrize(
    ("headings", "no", "yes"),
    [
        (("source", "target", "weight"), 0.0, 2.5),
        (("Var1", "Var2", "Freq"), 0, 3),
        (("from", "to", "connected"), False, True),
        (("row", "col", "value"), None, 1),
    ],
)
def test_a_melted_matrix_is_offered_without_its_zeros(headings, no, yes, save):
    graph = random_graph(f"{headings} {save}", random.Random(f"{headings} {save}").choice(list(NAMINGS)))
    graph = nx.Graph(graph.subgraph(list(graph)[:14]))
    graph.add_edge(*list(graph)[:2])
    rows = [(a, b, yes if graph.has_edge(a, b) else no) for a, b in product(graph, repeat=2)]
    reading = offered(SAVED[save](pd.DataFrame(rows, columns=headings, dtype=object)), "--drop-zeros")
    assert (edges(reading), reading.graph.n) == (edges_of(graph), len(graph))


@pytest.mark.parametrize(
    "text",
    [
        "a b 1\nb c 0\nc d 0.5\nd a 0.0e0\n",
        "a b {'weight': 1}\nb c {'weight': 0}\nc d {'weight': 0.5}\nd a {'weight': 0.0}\n",
        "from;to;cost\na;b;1\nb;c;0,0\nc;d;0,5\nd;a;FALSE\n",
        "(a, b, 1), (b, c, 0), (c, d, 10), (d, a, -0)",
        "\n".join(nx.generate_graphml(nx.Graph((*e, {"weight": w}) for e, w in [("ab", 1), ("bc", 0), ("cd", 2)]))),
    ],
)
def test_zeros_are_dropped_or_kept_as_asked(text):
    dropped, kept = read(text, keep_zeros=False), read(text, keep_zeros=True)
    assert (edges(dropped), dropped.doubts, kept.doubts) == (pairs("a/b, c/d"), (), ())
    assert edges(kept) == edges(read(text)) > edges(dropped)


def test_the_weight_may_stand_before_the_ends():
    rows = "".join(f"{int(abs(a - b) == 1)},v{a},v{b}\n" for a, b in product(range(5), repeat=2))
    assert offered("n,from,to\n" + rows, "--drop-zeros").graph.m == 4


def test_dropping_zeros_keeps_the_tree_marks_on_their_edges():
    assert tree(read("from,to,weight,tree\na,c,0,0\na,b,1,1\nb,c,1,1\n", keep_zeros=False)) == pairs("a/b, b/c")


def test_zeros_that_are_only_values_raise_no_doubt():
    graph = random_graph(1, "words")
    diagonal = "".join(f"{a},{b},{abs(a - b)}\n" for a, b in product(range(5), repeat=2))
    assert not read("from,to,distance\n" + diagonal).doubts
    assert not read("u,v,key\n" + lines(graph, "{a},{b},0") + "Ash,Elm,1\n").doubts
    one = read("from,to,km,weight\n" + lines(graph, "{a},{b},0,{w}") + "Ash,Teak,1,0\n")
    assert not one.doubts and "Kept 1 row whose “weight” is 0" in said(one)


@pytest.mark.parametrize("second", ["from_id,to_id,km", "Von,Nach,Länge", "chr,chr,dbl", "id,id,m\n(no),(no),(si)"])
def test_further_header_rows_are_no_edges(second):
    for naming in NAMINGS:
        graph = random_graph(second + naming, naming)
        reading = read(f"From,To,Length\n{second}\n" + lines(graph, "{a},{b},{w}"))
        assert (edges(reading), reading.graph.n, reading.doubts) == (edges_of(graph), len(graph), ())


@pytest.mark.parametrize("second", [",id,id", "row,string,string"])
def test_a_second_header_above_names_and_beside_an_index(second):
    graph = random_graph(2, "words")
    assert read(f",from,to\n{second}\n" + lines(graph, "{i},{a},{b}")).graph.n == len(graph)


def test_the_header_proper_is_found_above_remarks_and_below_groups():
    graph = random_graph(3, "from 1")
    remarked = read("From,To,Remark\nfrom_id,to_id,checked\n" + lines(graph, "{a},{b},checked"))
    grouped = read("Details,,Values\ngiver,taker,km\n" + lines(graph, "{a},{b},{w}"))
    assert edges(remarked) == edges(grouped) == edges_of(graph)
    assert grouped.rows_link == "“giver” and “taker”"


def test_a_first_edge_that_stands_alone_is_no_header():
    assert read("from,to,km\nTeak,Palm,NA\na,b,1\nb,c,2\nc,a,3\n").graph.m == 4


@pytest.mark.parametrize("seed", SEEDS)
def test_a_misspelt_label_in_a_symmetric_matrix_is_one_vertex(seed):
    graph = random_graph(seed, WORDS[seed % 3])
    table, name = adjacency(graph), list(graph)[seed]
    table = table.rename(columns={name: name + "e"}).iloc[:, :: 1 - 2 * (seed % 2)]
    reading = read(table.to_csv())
    assert seed % 2 or edges(read(table.rename(columns=str.upper).to_csv())) == edges_of(graph)
    assert (edges(reading), reading.graph.n) == (edges_of(graph), len(graph))
    assert f"“{name}e” and the row “{name}”" in said(reading)


@pytest.mark.parametrize(
    "graph",
    [
        nx.grid_2d_graph(2, 2),
        nx.grid_2d_graph(40, 30),
        nx.hypercube_graph(8),
        nx.relabel_nodes(nx.wheel_graph(6), lambda v: ("a", v)),
        nx.line_graph(nx.grid_2d_graph(3, 3)),
    ],
)
def test_adjacency_lists_of_tuples(graph):
    reading = read("\n".join(nx.generate_adjlist(graph)))
    assert (edges(reading), reading.graph.n, reading.doubts) == (edges_of(graph), len(graph), ())
