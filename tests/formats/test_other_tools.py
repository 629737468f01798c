"""What other programs write and print: read where that is sure, and else refused by name."""

import csv
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from mdst.errors import InputError
from mdst.formats import ReadOptions, read_file
from tests.formats.helpers import edges, pairs, read
from tests.formats.structured_samples import workbook
from tests.formats.test_archives import zipped
from tests.formats.writers import written

TYPED = Path(__file__).parent / "typed"
OFFERED = {"melted-star.csv": ReadOptions(keep_zeros=False), "user-item.csv": ReadOptions(two_mode=True)}
KARATE = nx.karate_club_graph()


@pytest.mark.parametrize(
    "row",
    list(csv.DictReader((TYPED / "expected.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t")),
    ids=lambda row: row["file"],
)
def test_files_as_tools_and_people_write_them(row):
    if row["must"] == "read or refuse":
        with pytest.raises(InputError, match=r"This looks like .*, which cannot be read\. Convert it"):
            read_file(TYPED / row["file"])
        return
    reading = read_file(TYPED / row["file"])
    if row["must"] == "doubt":
        assert reading.is_baseless
        return
    assert row["must"] == "read or doubt" or not reading.doubts
    if row["file"] in OFFERED:
        assert [other.options for other in reading.doubts[0].others] == [OFFERED[row["file"]]]
        reading = read_file(TYPED / row["file"], OFFERED[row["file"]])
    graph = reading.graph
    assert [graph.n, graph.m, graph.component_count] == [int(row[key]) for key in ("vertices", "edges", "components")]


@pytest.mark.parametrize(
    "text",
    [
        "# A tibble: 3 × 2\n  from  to   \n  <chr> <chr>\n1 a     b    \n2 b     c    \n3 b     d    \n",
        "   V1 V2\n1:  a  b\n2:  b  c\n3:  b  d\n",
        'from <- c("a", "b", "b")\nto <- c("b", "c", "d")\n',
        "s = {'a' 'b' 'b'};\nt = {'b' 'c' 'd'};\n",
        "      s        t  \n    _____    _____\n\n    {'a'}    {'b'}\n    {'b'}    {'c'}\n    {'b'}    {'d'}\n",
        "    p    q\n--  ---  ---\n 0  a    b\n 1  b    c\n 2  b    d\n",
        "┌─────┬─────┐\n│ p   ┆ q   │\n│ --- ┆ --- │\n│ str ┆ str │\n╞═════╪═════╡\n│ a ┆ b │\n│ b ┆ c │\n│ b ┆ d │\n",
        "\\begin{tabular}{ll}\n\\toprule\np & q \\\\\n\\midrule\na & b \\\\\nb & c \\\\\nb & d \\\\\n\\end{tabular}",
        "Some words.\n\n| Node | Neighbours |\n|-|-|\n| **b** | a, c, d |\n| a | b |\n\nMore words.\n",
        "{'source': ['a', 'b', 'b'], 'target': ['b', 'c', 'd']}",
        "[{'from': 'a', 'to': 'b'}, {'from': 'b', 'to': 'c'}, {'from': 'b', 'to': 'd'}]",
        "{'a': {'b': {}}, 'b': {'c': {}, 'd': {'weight': 2}}}",
        '{"name": "g", "adjacency": {"a": ["b"], "b": ["c", "d"]}}',
        '{"a": [["b", 2]], "b": [["c", 1], ["d", 1]]}',
        '[{"id": "a", "neighbors": ["b"]}, {"id": "b", "neighbors": [{"to": "c"}, {"to": "d"}]}]',
        '{"nodes": ["a", "b", "c", "d"], "adj": [[1], [0, 2, 3], [1], [1]]}',
        '{"nodes": ["a", "b", "c", "d"], "matrix": [[0, 1, 0, 0], [1, 0, 1, 1], [0, 1, 0, 0], [0, 1, 0, 0]]}',
        zipped({"README.md": b"# Data", "roads.md": b"| p | q |\n|-|-|\n| a | b |\n| b | c |\n| b | d |\n"}),
        "Edges:\n- a b\n- b c\n- b d\n",
        "a = [b]\nb = [a, c, d]\nc = [b]\n",
        "Vertex a: b\nVertex b: -> a -> c -> d\n",
        "1 a\n2 b\n3 c\n4 d\n\n1 2\n2 3\n2 4\n",
        "4 3 7\na b\nb c\nb d\n",
        "4\na\nb\nc\nd\n3\na b\nb c\nb d\n",
        "graph LR; a==>b-- a road -->c & d; c ~~~ d",
        'flowchart TD\n subgraph G\n  1(("a")) -.->|x| 2{b}:::k\n end\n 2 --x 3[(c)] %% no\n 4>d] <--> 2\n style 1 x',
        "# Title\n\nWords.\n\n```mermaid\ngraph TD\n a --> b\n b --- c\n b --> d\n```\nMore words.\n",
        '*Vertices 4\n1 a\n2 b\n3 c\n4 d\n*Edges :1 "r"\n1: 1 2\n2:2 3\n*Arcslist\n1: 2 4\n',
        workbook(Edges=[[None, None, "Visual"], ["Vertex 1", "Vertex 2", "Color"], ["a", "b"], ["b", "c"], ["b", "d"]]),
    ],
    ids=lambda text: repr(text[:20]) if isinstance(text, str) else "packed",
)
def test_ways_to_give_a_star(text):
    reading = read(text)
    assert (edges(reading), reading.graph.n, reading.doubts) == (pairs("a/b, b/c, b/d"), 4, ())


@pytest.mark.parametrize(
    "text", [str(pd.DataFrame(KARATE.edges)), str(nx.to_pandas_adjacency(KARATE)), str(nx.to_numpy_array(KARATE))]
)
def test_a_shortened_printout_is_refused(text):
    with pytest.raises(InputError, match="leaves out part"):
        read(text)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("# a\nb 1.5\nc 2\n# b\nc 3\n", "LGL"),
        ("#header\nLEDA.GRAPH\nstring\n", "LEDA"),
        ("edges:\n- source: a\n  target: b\n", "YAML"),
        ("- [a, b]\n- [b, c]\n", "YAML"),
        ("a:\n  b: 1\n  c: 2\n", "YAML"),
        ("Graph[{1 <-> 2, 2 <-> 3}]", "Mathematica"),
        ("DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
        ("((a,b),c,(d,e));", "Newick"),
        ("<http://x/a> <http://x/p> <http://x/b> .\n", "RDF"),
        ("@startuml\na --> b\n@enduml\n", "PlantUML"),
        ("IGRAPH 8d3 U--- 3 2 --\n+ edges:\n[1] 1--2 2--3\n", "igraph"),
        ("\n".join(nx.generate_multiline_adjlist(nx.les_miserables_graph())), "multiline"),
        (written(lambda array, file: np.savez(file, array), np.eye(3)), "numpy"),
        (written(pd.to_pickle, KARATE), "pickle"),
        (zipped({"CytoscapeSession-1/networks/1-net.xgmml": b"<graph/>"}), "Cytoscape session"),
    ],
    ids=range(15),
)
def test_a_format_that_is_not_read_is_named_with_a_way_out(content, name):
    with pytest.raises(InputError, match=rf"{name}.*cannot be read\. \w+"):
        read(content)


@pytest.mark.parametrize("name", ["PAR1", "MATLAB", "PREFIX", "MATCH", "ply", "graph", "OFF", "mindmap", "V2000"])
def test_a_vertex_may_be_named_like_a_signature(name):
    assert edges(read(f"{name} b\nb c\n1 {name}\n")) == pairs(f"{name}/b, b/c, 1/{name}")
