"""Graphs written by networkx, pandas, numpy and scipy themselves, and as R, MATLAB and people write them.

Each writer takes a graph with weights and returns the file. Those that cannot hold names get vertices 0 to n - 1.
"""

import io
import json
import random

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io

TREES = "Ash Birch Cedar Elm Fir Hazel Oak Pine Yew Lime Larch Maple Alder Beech Holly Rowan".split()  # noqa: SIM905
NAMINGS = {
    "from 0": lambda v: v,
    "from 1": lambda v: v + 1,
    "sparse": lambda v: 100 + v * 37 % 899,
    "coded": lambda v: f"n{v}",
    "words": lambda v: TREES[v % 16] + "wood" * (v // 16 % 2) + "ley" * (v // 32),
    "spaced": lambda v: ("Old ", "", "New ")[v % 3] + TREES[v % 16] + "ton" * (v // 16),
}
UNSPACED = ("from 0", "from 1", "sparse", "coded", "words")
WORDS = ("coded", "words", "spaced")


def random_graph(seed, naming):
    """Connected, with edges in order or shuffled."""
    rng = random.Random(seed)
    seed = rng.randrange(10**6)
    n = rng.choice([6, 7, 9, 14, 34, 60])
    graph = nx.random_labeled_tree(n, seed=seed)
    graph.add_edges_from(nx.gnm_random_graph(n, rng.choice([0, 3, n, 2 * n]), seed).edges)
    edges = sorted(map(sorted, graph.edges))
    if rng.random() < 0.4:
        edges = [rng.sample(edge, 2) for edge in rng.sample(edges, len(edges))]
    name, weight = NAMINGS[naming], rng.choice([lambda: rng.randint(1, 9), lambda: round(rng.uniform(0.1, 9), 2)])
    named = nx.Graph()
    named.add_nodes_from(map(name, range(n)))
    named.add_weighted_edges_from((name(a), name(b), weight()) for a, b in edges)
    named.rows = [(name(a), name(b), named[name(a)][name(b)]["weight"]) for a, b in edges]
    return named


def written(write, thing, **options):
    file = io.BytesIO()
    write(thing, file, **options)
    return file.getvalue()


def saved(array, **options):
    return written(lambda array, file: np.savetxt(file, array, **options), array)


def frame(graph, *names):
    """With as many of the columns end, end and weight as there are names."""
    return pd.DataFrame([row[: len(names)] for row in graph.rows], columns=list(names))


def adjacency(graph):
    return nx.to_pandas_adjacency(graph, weight=None, dtype=int)


def lines(graph, template, start=1):
    return "".join(template.format(i=i, a=a, b=b, w=w) + "\n" for i, (a, b, w) in enumerate(graph.rows, start))


def sizes(graph):
    return f"{len(graph)} {len(graph.rows)}"


def r_cell(value):
    return f'"{value}"' if isinstance(value, str) else str(value)


def r_table(graph, names, separator=" ", corner=()):
    rows = [[str(i), *row[: len(names)]] for i, row in enumerate(graph.rows, 1)]
    return "".join(separator.join(map(r_cell, row)) + "\n" for row in [[*corner, *names], *rows])


def r_printed(names, rows, label):
    """Row labels are aligned left and the columns right, one blank apart."""
    table = [["", *names], *([label.format(i), *map(str, row)] for i, row in enumerate(rows, 1))]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return "\n".join(" ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]) for row in table)


def matlab_literal(rows, between):
    return "A = [" + between.join(" ".join(map(str, row)) for row in rows) + "];\n"


def matlab_printed(rows, most=8):
    blocks = [
        f"  Columns {first + 1} through {min(first + most, len(rows[0]))}\n\n" * (len(rows[0]) > most)
        + "".join("".join(f"{cell:6}" for cell in row[first : first + most]) + "\n" for row in rows)
        for first in range(0, len(rows[0]), most)
    ]
    return "A =\n\n" + "\n".join(blocks)


def padded(rows):
    width = max(map(len, rows))
    return "".join(",".join(map(str, row)) + "," * (width - len(row)) + "\n" for row in rows)


def pairs_of(graph):
    return [list(row[:2]) for row in graph.rows]


def bits(graph):
    return adjacency(graph).to_numpy()


def ids(graph):
    return {vertex: index for index, vertex in enumerate(graph, 1)}


def by_id(graph, vertex, divider, edge):
    number = ids(graph)
    edges = [edge.format(number[a], number[b]) for a, b in graph.edges]
    return "\n".join([*(vertex.format(number[v], v) for v in graph), divider, *edges]) + "\n"


# name: (namings, writer). These give the right graph and no doubt.
PLAIN = {
    "write_edgelist": (UNSPACED, lambda g: written(nx.write_edgelist, g)),
    "write_edgelist bare": (UNSPACED, lambda g: written(nx.write_edgelist, g, data=False)),
    "write_adjlist": (UNSPACED, lambda g: written(nx.write_adjlist, g)),
    "write_gml": (NAMINGS, lambda g: written(nx.write_gml, g)),
    "write_graphml": (NAMINGS, lambda g: written(nx.write_graphml, g)),
    "write_gexf": (NAMINGS, lambda g: written(nx.write_gexf, g)),
    "write_pajek": (NAMINGS, lambda g: written(nx.write_pajek, g)),
    "write_graph6": (["from 0"], lambda g: written(nx.write_graph6, g)),
    "write_sparse6": (["from 0"], lambda g: written(nx.write_sparse6, g)),
    "node_link_data": (NAMINGS, lambda g: json.dumps(nx.node_link_data(g, edges="edges"))),
    "adjacency_data": (NAMINGS, lambda g: json.dumps(nx.adjacency_data(g))),
    "cytoscape_data": (NAMINGS, lambda g: json.dumps(nx.cytoscape_data(g))),
    "to_dict_of_lists": (NAMINGS, lambda g: json.dumps(nx.to_dict_of_lists(g))),
    "to_dict_of_dicts": (NAMINGS, lambda g: json.dumps(nx.to_dict_of_dicts(g))),
    "printed lists": (NAMINGS, lambda g: str(nx.to_dict_of_lists(g))),
    "printed edges": (NAMINGS, lambda g: str(g.edges)),
    "to_csv": (NAMINGS, lambda g: nx.to_pandas_edgelist(g).to_csv()),
    "to_csv twice": (NAMINGS, lambda g: pd.read_csv(io.StringIO(frame(g, "a", "b").to_csv())).to_csv()),
    "to_csv, no names": (NAMINGS, lambda g: frame(g, 0, 1).to_csv()),
    "to_csv, no names, weights": (NAMINGS, lambda g: frame(g, 0, 1, 2).to_csv()),
    "to_csv, no names or index": (WORDS, lambda g: frame(g, 0, 1).to_csv(index=False)),
    "to_csv, no names or index, weights": (WORDS, lambda g: frame(g, 0, 1, 2).to_csv(index=False)),
    "to_csv, no header": (WORDS, lambda g: frame(g, 0, 1).to_csv(header=False)),
    "to_csv, tabs": (NAMINGS, lambda g: frame(g, "head", "tail", "km").to_csv(sep="\t")),
    "to_csv, blanks": (NAMINGS, lambda g: frame(g, "source", "target").to_csv(sep=" ")),
    "to_csv, matrix": (NAMINGS, lambda g: adjacency(g).to_csv()),
    "to_excel": (NAMINGS, lambda g: written(lambda table, file: table.to_excel(file), frame(g, 0, 1))),
    "to_string": (NAMINGS, lambda g: nx.to_pandas_edgelist(g).to_string()),
    "to_string, no names": (NAMINGS, lambda g: frame(g, 0, 1).to_string()),
    "to_string, sorted": (NAMINGS, lambda g: frame(g, "p", "q", "km").sort_values("km").to_string()),
    "to_string, no index": (UNSPACED, lambda g: frame(g, "from", "to").to_string(index=False)),
    "to_string, matrix": (NAMINGS, lambda g: adjacency(g).to_string()),
    **{
        f"to_json, {orient}, {names[0]}": (NAMINGS, lambda g, o=orient, n=names: frame(g, *n).to_json(orient=o))
        for orient in ("columns", "records", "split", "table")
        for names in (("source", "target", "weight"), ("p", "q"), (0, 1))
    },
    "to_json, index": (NAMINGS, lambda g: frame(g, "from", "to").to_json(orient="index")),
    "to_json, index, 0": (NAMINGS, lambda g: frame(g, 0, 1).to_json(orient="index")),
    "to_json, lines": (NAMINGS, lambda g: frame(g, "V1", "V2").to_json(orient="records", lines=True)),
    "to_json, matrix": (NAMINGS, lambda g: adjacency(g).to_json()),
    "to_json, matrix, split": (NAMINGS, lambda g: adjacency(g).to_json(orient="split")),
    "to_dict, lists": (NAMINGS, lambda g: json.dumps(frame(g, "source", "target").to_dict("list"))),
    "savetxt": (["from 0", "from 1"], lambda g: saved(pairs_of(g))),
    "savetxt, matrix": (["from 1"], lambda g: saved(bits(g))),
    "savetxt, weighted matrix": (["from 1"], lambda g: saved(nx.to_numpy_array(g), delimiter=",")),
    "printed array": (UNSPACED, lambda g: str(np.array(pairs_of(g)))),
    "repr of an array": (UNSPACED, lambda g: repr(np.array(pairs_of(g)))),
    "printed matrix": (["from 1"], lambda g: np.array2string(bits(g), threshold=10**6)),
    "edge_index": (["from 0"], lambda g: repr(np.array(pairs_of(g)).T)),
    "mmwrite": (["from 1"], lambda g: written(lambda a, f: scipy.io.mmwrite(f, a), nx.to_scipy_sparse_array(g))),
    "write.table": (NAMINGS, lambda g: r_table(g, ["from", "to"])),
    "write.table, V1": (NAMINGS, lambda g: r_table(g, ["V1", "V2"])),
    "write.table, weights": (NAMINGS, lambda g: r_table(g, ["V1", "V2", "V3"])),
    "write.table, own names": (NAMINGS, lambda g: r_table(g, ["ego", "friend", "years"], "\t")),
    "write.table, commas": (NAMINGS, lambda g: r_table(g, ["X1", "X2"], ",")),
    "write.table, no quotes": (UNSPACED, lambda g: "V1 V2\n" + lines(g, "{i} {a} {b}")),
    "write.table, no row names": (NAMINGS, lambda g: '"V1" "V2"\n' + lines(g, '"{a}" "{b}"')),
    "write.csv": (NAMINGS, lambda g: r_table(g, ["V1", "V2"], ",", [""])),
    "write.csv2": (NAMINGS, lambda g: r_table(g, ["V1", "V2", "V3"], ";", [""]).replace(".", ",")),
    "write.csv twice": (NAMINGS, lambda g: '"","X","V1","V2"\n' + lines(g, '"{i}",{i},{a},{b}')),
    "R frame": (NAMINGS, lambda g: r_printed(["from", "to"], pairs_of(g), "{}")),
    "R matrix": (NAMINGS, lambda g: r_printed(["[,1]", "[,2]"], [map(r_cell, p) for p in pairs_of(g)], "[{},]")),
    "R adjacency": (["from 1"], lambda g: r_printed([f"[,{v}]" for v in g], bits(g), "[{},]")),
    "MATLAB edges": (["from 1"], lambda g: matlab_literal(pairs_of(g), "; ")),
    "MATLAB matrix": (["from 1"], lambda g: matlab_literal(bits(g), ";\n     ")),
    "MATLAB printed": (["from 1"], lambda g: matlab_printed(bits(g).tolist())),
    "MATLAB sparse": (["from 1"], lambda g: "A =\n\n" + lines(g, "   ({a},{b})        1")),
    "MATLAB vectors": (["from 1"], lambda g: "s = {};\nt = {};\nG = graph(s,t);".format(*np.array(pairs_of(g)).T)),
    "writetable": (NAMINGS, lambda g: "Weight,EndNodes_1,EndNodes_2\n" + lines(g, "{w},{a},{b}")),
    "n m": (["from 0", "from 1"], lambda g: sizes(g) + "\n" + lines(g, "{a} {b} {w}")),
    "n m k": (["from 0", "from 1"], lambda g: sizes(g) + " 3\n" + lines(g, "{a} {b}")),
    "n m s t": (["from 1"], lambda g: sizes(g) + " 1 5\n" + lines(g, "{a} {b} {w}")),
    "one case": (["from 1"], lambda g: f"1\n{sizes(g)}\n" + lines(g, "{a} {b}")),
    "two cases": (["from 1"], lambda g: f"2\n{sizes(g)}\n" + lines(g, "{a} {b}") + "3 2\n1 2\n2 3\n"),
    "closing": (["from 0", "from 1"], lambda g: sizes(g) + "\n" + lines(g, "{a} {b}") + "0 0\n"),
    "closing, weights": (["from 1"], lambda g: sizes(g) + "\n" + lines(g, "{a} {b} {w}") + "0 0\n"),
    "values": (["from 1"], lambda g: f"{sizes(g)}\n{' 7' * len(g)}\n" + lines(g, "{a} {b}")),
    "queries": (["from 1"], lambda g: sizes(g) + "\n" + lines(g, "{a} {b}") + "2\n1 5\n2 6\n"),
    "lists": (["from 0"], lambda g: json.dumps([sorted(g[v]) for v in g])),
    "lists from 1": (["from 1"], lambda g: f"graph = {[sorted(g[v]) for v in g]}"),
    "lists, wrapped": (["from 0"], lambda g: json.dumps({"n": len(g), "adj": [list(g[v]) for v in g]}, indent=1)),
    "lists, weights": (["from 0"], lambda g: str([[(u, g[v][u]["weight"]) for u in g[v]] for v in g])),
    "linked lists": (UNSPACED, lambda g: "\n".join(" -> ".join(map(str, [v, *g[v], "NULL"])) for v in g)),
    "Markdown": (
        NAMINGS,
        lambda g: "# Roads\n\n| Here | There | km |\n|:--|:--|--:|\n" + lines(g, "| {a} | {b} | {w} |"),
    ),
    "Markdown, index": (NAMINGS, lambda g: "|    | 0 | 1 |\n|---:|---|---|\n" + lines(g, "| {i} | {a} | {b} |", 0)),
    "psql": (NAMINGS, lambda g: " a | b\n---+---\n" + lines(g, " {a} | {b}") + "(9 rows)\n"),
    "Mermaid": (NAMINGS, lambda g: "graph LR\n" + by_id(g, "  v{}[{}]", "", "  v{} --- v{}")),
    "TGF": (NAMINGS, lambda g: by_id(g, "{} {}", "#", "{} {} road")),
    "GDF": (NAMINGS, lambda g: "nodedef>name,label\n" + by_id(g, "s{},'{}'", "edgedef>node1,node2", "s{},s{}")),
    "two tables": (NAMINGS, lambda g: "Id,Label\n" + by_id(g, "{},{}", "\nSource,Target", "{},{}")),
    "years": (NAMINGS, lambda g: "start,end,node1,node2\n" + lines(g, "{i},2020,{a},{b}", 1800)),
    "years, own names": (WORDS, lambda g: "person,friend,from,to\n" + lines(g, "{a},{b},1999,2020")),
    "edge ids": (NAMINGS, lambda g: "id,p,q\n" + lines(g, "e{i},{a},{b}")),
}
# These can mean two graphs. They give the right one, or a doubt that offers it.
AMBIGUOUS = {
    "write_weighted_edgelist": (UNSPACED, lambda g: written(nx.write_weighted_edgelist, g)),
    "bare pairs": (NAMINGS, lambda g: lines(g, "{a},{b}")),
    "bare triples": (NAMINGS, lambda g: lines(g, "{a},{b},{w}")),
    "to_json, values": (NAMINGS, lambda g: frame(g, 0, 1).to_json(orient="values")),
    "to_csv, no header": (["from 0", "from 1", "sparse"], lambda g: frame(g, 0, 1).to_csv(header=False)),
    "to_csv, no header, weights": (NAMINGS, lambda g: frame(g, 0, 1, 2).to_csv(header=False)),
    "to_csv, no names or index": (["from 1", "sparse"], lambda g: frame(g, 0, 1).to_csv(index=False)),
    "write.table, no header": (NAMINGS, lambda g: r_table(g, ["", ""]).partition("\n")[2]),
    "own header": (NAMINGS, lambda g: "Giver,Taker\n" + lines(g, "{a},{b}")),
    "n m k, weights": (["from 1"], lambda g: sizes(g) + " 3\n" + lines(g, "{a} {b} {w}")),
    "one query": (["from 1"], lambda g: sizes(g) + "\n" + lines(g, "{a} {b}") + "1 5\n"),
    "only a closing": (["from 1"], lambda g: lines(g, "{a} {b}") + "0 0\n"),
    "two rows": (UNSPACED, lambda g: frame(g, 0, 1).T.to_csv(header=False, index=False)),
    "arrow lists": (UNSPACED, lambda g: "\n".join(" -> ".join(map(str, [v, *g[v]])) for v in g)),
    "short lists": (NAMINGS, lambda g: "\n".join(nx.generate_adjlist(g, ";"))),
    "padded lists": (
        NAMINGS,
        lambda g: padded([[v, *g[v]] for v in g]),
    ),
    "several targets": (NAMINGS, lambda g: "Source,Target\n" + "".join(f"{v},{';'.join(map(str, g[v]))}\n" for v in g)),
}
