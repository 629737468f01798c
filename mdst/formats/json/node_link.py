"""JSON with a list of nodes and a list of links, as networkx, d3, vis and graphology write it, or with edges alone."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, first_of_several, position_in
from mdst.formats.common.raw_graph import RawGraph, TableFacts
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.json import data_frame
from mdst.formats.json.json_syntax import WRAPPED_ROWS, Value, is_cytoscape, opens_with_an_object, parse
from mdst.formats.json.neighbours import ADJACENCY_KEYS, Link, adjacency_links, neighbour_links, read_neighbours
from mdst.formats.tables import column_names
from mdst.formats.tables.edge_rows import looks_like_matrix
from mdst.formats.tables.table_plan import HEAD_ROWS, TablePlan, plan_table

_EDGE_LISTS = ("links", "edges", "arcs", "relationships")
_SCALAR = r'\s*+(?:"(?:[^"\\]|\\.)*+"|-?\d[\d.eE+-]*+)\s*+'
_PAIR = rf"\s*+\[{_SCALAR},{_SCALAR}(?:,{_SCALAR}|,\s*+\{{[^{{}}]*+\}}\s*+)?\]\s*+"
_PAIRS = re.compile(rf"\s*+\[{_PAIR}(?:,{_PAIR})*+\]\s*+")


def _graph_in(document: Value, network: Network) -> Value:
    """The JSON Graph Format, among others, wraps the lists in one more object."""
    if document.find(*_EDGE_LISTS, "nodes", "vertices"):
        return document
    graphs = document.find("graphs")
    if isinstance(document.content, list) and document.content and document.child(0).find("nodes"):
        graphs = document
    if graphs and graphs.content:
        network.notices += first_of_several(len(graphs.content))
        return next(graphs.children())
    members = document.children() if isinstance(document.content, dict) else ()
    return next((member for member in members if member.find(*_EDGE_LISTS)), document)


def _add_nodes(nodes: Value, network: Network) -> list[str]:
    ids = []
    for index, node in enumerate(nodes.children()):
        fields = node.fields() if isinstance(node.content, dict) else {"id": node.content}
        if isinstance(nodes.content, dict):
            fields["id"] = node.path[-1]
        id_ = next((fields[key] for key in ("id", "key", "_id") if fields.get(key) is not None), index)
        ids.append(node.name(id_))
        network.add_node(ids[-1], node.label(fields), position_in(fields))
    return ids


def _links(edges: Value, options: ReadOptions, plans: list[TablePlan]) -> Iterator[Link]:
    """Where the keys are not source and target, they are chosen as a table's columns are, and the plan is kept."""
    for edge in edges.children():
        content = edge.content
        if isinstance(content, list) and len(content) in (2, 3) and isinstance(edges.content, list):
            weight = dict.fromkeys(["weight"] * (len(content) - 2))
            has_fields = isinstance(content[-1], dict) and len(content) == 3
            yield content[0], content[1], edge.child(2).fields() if has_fields else weight, edge
            continue
        if not isinstance(content, dict):
            raise edge.error('an edge should be a pair such as ["a", "b"], or an object with a source and a target')
        fields = edge.fields()
        a, b = "source", "target"
        if options.columns or a not in fields or b not in fields:
            if not plans and (options.columns or column_names.headed_pairs(list(fields)) or {a, b}.isdisjoint(fields)):
                plans += _plan(edges, list(fields), options)
            if plans:
                a, b = plans[0].columns[plans[0].source], plans[0].columns[plans[0].target]
        if a not in fields or b not in fields:
            own = next(iter(column_names.headed_pairs(keys := list(fields))), None)
            if own is None or options.columns:
                raise edge.error(f"this edge has no {b if a in fields else a}")
            a, b = keys[own[0]], keys[own[1]]
        yield _reference(fields[a]), _reference(fields[b]), fields, edge


def _plan(edges: Value, keys: list[str], options: ReadOptions) -> list[TablePlan]:
    records = (edge.fields() for edge in islice(edges.children(), HEAD_ROWS) if isinstance(edge.content, dict))
    rows = [keys, *([str(_reference(fields.get(key, ""))) for key in keys] for fields in records)]
    chosen = ReadOptions(columns=options.columns, header=True)
    return [plan_table(rows, chosen, "Edge {}".format)] if len(keys) > 1 and all(keys) else []


def _reference(end: Any) -> Any:
    """A d3 simulation replaces each end by the node itself."""
    return next((end[key] for key in ("id", "index", "name") if key in end), None) if isinstance(end, dict) else end


def _meaning_of_ends(links: list[Link], ids: list[str], has_ids: bool, network: Network) -> dict[str, str]:
    """Ends are ids; failing that, names or positions in the list of nodes."""
    ends = {edge.name(end) for a, b, _, edge in links for end in (a, b)}
    by_label = {label: id_ for id_, label in network.labels.items()}
    numbers = all(type(end) is int for link in links for end in link[:2])
    if not ids or (ends <= set(ids) and (has_ids or numbers or not ends <= by_label.keys())):
        return {}
    by_position = {str(index): id_ for index, id_ in enumerate(ids)}
    if ends <= by_label.keys() and len(by_label) == len(network.labels):
        network.notices += ["The ends of the links are not ids, so they were matched to names."] * has_ids
        return by_label
    if numbers and ends <= by_position.keys():
        network.notices.append(
            "The ends of the links are not ids, so they were read as positions in the list of nodes."
        )
        return by_position
    if not has_ids:
        known = by_position if numbers else by_label
        for a, b, _, edge in links:
            for end in (edge.name(a), edge.name(b)):
                if end not in known:
                    raise edge.error(f"this edge ends at {end[:60]!r}, but no node has that name or position (from 0)")
        raise InputError("The links refer to nodes by name, but two nodes have the same name.")
    return {}


def _own_neighbours(node: Value) -> Value | None:
    return node.find(*ADJACENCY_KEYS, *_EDGE_LISTS, "adjacent", "connections", "friends")


def _has_id(node: Any) -> bool:
    return not isinstance(node, dict) or any(key.lower() in ("id", "key", "_id", "data") for key in node)


def _sniff(source: InputFile) -> Fit:
    if opens_with_an_object(source):
        if WRAPPED_ROWS.match(source.head):
            return Fit.LAST_RESORT
        return Fit.NO if is_cytoscape(source) else Fit.CERTAIN
    if not _PAIRS.fullmatch(source.text if source.head else ""):
        return Fit.LAST_RESORT if re.match(r"\s*+[\[{]", source.head) and source.extension == ".json" else Fit.NO
    rows = [re.findall(r"[^\s,]+", row) for row in re.findall(r"\[([^\[\]]*+)\]", source.head[:1000])]
    is_matrix = len(rows) == 3 and all(is_number(cell) for row in rows for cell in row) and looks_like_matrix(rows)
    if is_matrix:
        return Fit.POSSIBLE
    # Without escapes, the same text is also a typed list of pairs.
    return Fit.MARKED if source.extension == ".json" or "\\" in source.text else Fit.LIKELY


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    network = Network()
    graph = _graph_in(parse(source), network)
    nodes, adjacency = graph.find("nodes", "vertices"), graph.find(*ADJACENCY_KEYS)
    lists = [found for name in _EDGE_LISTS if (found := graph.find(name))]
    if isinstance(graph.content, list):
        are_nodes = graph.content and _own_neighbours(graph.child(0)) and "target" not in graph.child(0).fields()
        nodes, lists = (graph, []) if are_nodes else (None, [graph])
    if not lists and not nodes:
        raw = read_neighbours(graph, network)
        if options.format is None and data_frame.FORMAT.sniff(source) is Fit.POSSIBLE:
            table = Choice("each key as a column", ReadOptions("json-table"))
            reason = "Each key was read as a vertex, but could be a column of a table."
            raw.doubts.append(Doubt(reason, ReadOptions("node-link"), (table,)))
        return raw
    ids = _add_nodes(nodes, network) if nodes else []
    plans: list[TablePlan] = []
    links = [link for edges in lists for link in _links(edges, options, plans)]
    if not lists and adjacency:
        links = list(adjacency_links(adjacency, ids))
    elif not lists and nodes:
        rows = zip(ids, map(_own_neighbours, nodes.children()), strict=True)
        links = [link for id_, row in rows if row for link in neighbour_links(id_, row)]
    has_ids = nodes is None or isinstance(nodes.content, dict) or any(map(_has_id, nodes.content))
    meaning = _meaning_of_ends(links, ids, has_ids, network)
    for a, b, fields, edge in links:
        a, b = edge.name(a), edge.name(b)
        network.add_edge(meaning.get(a, a), meaning.get(b, b), fields, edge.place)
    network.directed = isinstance(graph.content, dict) and graph.content.get("directed") is True
    raw = network.raw_graph()
    if links and lists and isinstance(links[0][3].content, dict):
        raw.columns = tuple(links[0][2])
        raw.table = None if nodes else TableFacts("“source” and “target”", ("source", "target"))
    for plan in plans:
        raw.doubts += plan.doubts + plan.doubts_about_ends()
        raw.table = None if nodes else replace(plan.facts(), weight="", weight_is_plain=True)
        raw.preview = Preview.of(plan.head, (plan.source, plan.target), 1)
    if not links and not lists and not adjacency and len(raw.ids) > 1:
        raw.clues.append(Clue(-3, 'No edges were found: the JSON has no list called "links" or "edges".'))
    return raw


FORMAT = Format("Node-link JSON", (".json",), _sniff, _read)
