"""A graph as a file that reads back with the same names and edges."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any
from xml.sax.saxutils import quoteattr

import numpy as np

from mdst.errors import InputError
from mdst.formats.common.phrases import quoted
from mdst.formats.reader import read_bytes
from mdst.formats.tables import exact_csv
from mdst.graph import Graph

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")


def write_graph(graph: Graph, kind: str) -> bytes:
    """`kind` is a key of WRITERS. GraphML and JSON keep positions and a given tree too."""
    if kind not in WRITERS:
        raise InputError(f"A graph cannot be saved as {quoted(kind)}. The choices are {', '.join(WRITERS)}.")
    return WRITERS[kind](graph)


def _names(graph: Graph) -> list[str]:
    names = list(map(str, graph.names))
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(f"Two vertices would both be saved as {quoted(name)}. Rename one.")
        if not name or _SURROGATE.search(name):
            raise InputError(f"The vertex name {name[:60]!a} is empty or not valid Unicode, so it cannot be saved.")
    return names


def _csv(graph: Graph) -> bytes:
    """Two plain columns wherever those are safe and read back exactly."""
    names = _names(graph)
    if not any(map(exact_csv.needs_escape, names)):
        plain = _table(graph, names, exact_csv.HEADER[:2], quote_all=False)
        if _reads_back(plain, graph, names):
            return plain
    return _table(graph, list(map(exact_csv.escape, names)), exact_csv.HEADER, quote_all=True)


def _table(graph: Graph, cells: list[str], header: Sequence[str], quote_all: bool) -> bytes:
    text, padding = io.StringIO(), [""] * (len(header) - 2)
    text.write(",".join(header) + "\n")
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows([cells[a], cells[b], *padding] for a, b in graph.pairs())
    writer.writerows([cells[vertex], "", *padding] for vertex in np.flatnonzero(graph.degrees() == 0).tolist())
    return text.getvalue().encode()


def _reads_back(data: bytes, graph: Graph, names: list[str]) -> bool:
    """The reader tidies tables that people keep, and can take a name for a comment, a header or a total."""
    try:
        reading = read_bytes(data)
    except InputError:
        return False
    back = reading.graph
    number = {name: vertex for vertex, name in enumerate(back.names)}
    if reading.format != "csv" or back.m != graph.m or number.keys() != set(names):
        return False
    moved = np.array([number[name] for name in names])
    return bool((back.edge_ids(moved[graph.tails], moved[graph.heads]) >= 0).all())


def _graphml(graph: Graph) -> bytes:
    names = _names(graph)
    for name in names:
        if bad := _NOT_XML.search(name):
            raise InputError(
                f"The name {name[:60]!r} holds the character U+{ord(bad[0]):04X}, which GraphML cannot store. "
                "Save as JSON instead."
            )
    ids = list(map(quoteattr, names))
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    places, flags = [""] * graph.n, [""] * graph.m
    if graph.positions is not None:
        lines += [f'  <key id="{axis}" for="node" attr.name="{axis}" attr.type="double"/>' for axis in "xy"]
        places = [f'<data key="x">{x}</data><data key="y">{y}</data>' for x, y in graph.positions.tolist()]
    if graph.given_tree is not None:
        lines.append('  <key id="tree" for="edge" attr.name="tree" attr.type="boolean"/>')
        flags = [f'<data key="tree">{str(flag).lower()}</data>' for flag in graph.given_tree.tolist()]
    lines.append('  <graph edgedefault="undirected">')
    lines += [f"    <node id={id_}>{place}</node>" for id_, place in zip(ids, places, strict=True)]
    for (a, b), flag in zip(graph.pairs(), flags, strict=True):
        lines.append(f"    <edge source={ids[a]} target={ids[b]}>{flag}</edge>")
    # Character references escape the tidying that text gets on the way in.
    return "\n".join([*lines, "  </graph>", "</graphml>", ""]).encode("ascii", "xmlcharrefreplace")


def _json(graph: Graph) -> bytes:
    names = _names(graph)
    nodes: list[dict[str, Any]] = [{"id": name} for name in names]
    edges: list[dict[str, Any]] = [{"source": names[a], "target": names[b]} for a, b in graph.pairs()]
    if graph.positions is not None:
        for node, (x, y) in zip(nodes, graph.positions.tolist(), strict=True):
            node.update(x=x, y=y)
    if graph.given_tree is not None:
        for edge, flag in zip(edges, graph.given_tree.tolist(), strict=True):
            edge["tree"] = flag
    document = {"directed": False, "multigraph": False, "graph": {}, "nodes": nodes, "edges": edges}
    return json.dumps(document).encode() + b"\n"


WRITERS: dict[str, Callable[[Graph], bytes]] = {"csv": _csv, "graphml": _graphml, "json": _json}
