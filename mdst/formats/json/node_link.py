"""JSON with a list of nodes and a list of links, as networkx, d3, vis and graphology write it, or with edges alone."""

import re
from collections.abc import Iterator
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, first_of_several, position_in
from mdst.formats.common.phrases import is_number
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.json.json_syntax import Value, is_cytoscape, opens_with_an_object, parse
from mdst.formats.tables import column_names
from mdst.formats.tables.edge_rows import looks_like_matrix

_EDGE_LISTS = ("links", "edges", "arcs", "relationships")
_SCALAR = r'\s*+(?:"(?:[^"\\]|\\.)*+"|-?\d[\d.eE+-]*+)\s*+'
_PAIR = rf"\s*+\[{_SCALAR},{_SCALAR}(?:,{_SCALAR}|,\s*+\{{[^{{}}]*+\}}\s*+)?\]\s*+"
_PAIRS = re.compile(rf"\s*+\[{_PAIR}(?:,{_PAIR})*+\]\s*+")
Link = tuple[Any, Any, dict[str, Any], Value]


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


def _links(edges: Value) -> Iterator[Link]:
    for edge in edges.children():
        content = edge.content
        if isinstance(content, list) and len(content) in (2, 3) and isinstance(edges.content, list):
            extra = edge.child(2).fields() if isinstance(content[-1], dict) and len(content) == 3 else None
            yield (
                content[0],
                content[1],
                dict.fromkeys(["weight"] * (len(content) - 2)) if extra is None else extra,
                edge,
            )
            continue
        if not isinstance(content, dict):
            raise edge.error('an edge should be a pair such as ["a", "b"], or an object with a source and a target')
        fields = edge.fields()
        a, b = "source", "target"
        if a not in fields or b not in fields:
            keys = list(fields)
            ends = column_names.named_ends(keys) or column_names.numbered_ends(keys)
            if ends is None:
                raise edge.error(f"this edge has no {b if a in fields else a}")
            a, b = keys[ends[0]], keys[ends[1]]
        yield _reference(fields[a]), _reference(fields[b]), fields, edge


def _adjacency_links(rows: Value, ids: list[str]) -> Iterator[Link]:
    """networkx's adjacency_data has a list of neighbours for each node."""
    if len(rows.content) != len(ids):
        raise rows.error("adjacency should have one list for each node")
    for id_, row in zip(ids, rows.children(), strict=True):
        if not isinstance(row.content, list):
            raise row.error("expected a list of neighbours here")
        for neighbour in row.children():
            fields = neighbour.fields()
            yield id_, fields.get("id"), fields, neighbour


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


def _has_id(node: Any) -> bool:
    return not isinstance(node, dict) or any(key.lower() in ("id", "key", "_id", "data") for key in node)


def _read_neighbours(graph: Value, network: Network) -> RawGraph:
    """{"a": ["b", "c"]} or {"a": {"b": {}, "c": {}}}."""
    if not isinstance(graph.content, dict) or not all(isinstance(row, list | dict) for row in graph.content.values()):
        raise graph.error('the JSON has no list called "links" or "edges"')
    network.notices.append("Each key was read as a vertex, and its value as the neighbours.")
    for row in graph.children():
        id_ = row.name(row.path[-1])
        network.add_node(id_)
        for neighbour in row.children():
            content = neighbour.content
            if isinstance(row.content, list) and isinstance(content, list) and len(content) == 2:
                raise neighbour.error('expected a neighbour\'s name; a list of pairs should be called "edges"')
            end = neighbour.path[-1] if isinstance(row.content, dict) else content
            fields = neighbour.fields() if isinstance(content, dict) else {}
            network.weighted |= isinstance(row.content, dict) and isinstance(content, int | float)
            network.add_edge(id_, neighbour.name(end), fields, neighbour.place)
    return network.raw_graph()


def _sniff(source: InputFile) -> Fit:
    if opens_with_an_object(source):
        return Fit.NO if is_cytoscape(source) else Fit.CERTAIN
    if not _PAIRS.fullmatch(source.text if source.head else ""):
        return Fit.LAST_RESORT if re.match(r"\s*+[\[{]", source.head) and source.extension == ".json" else Fit.NO
    rows = [re.findall(r"[^\s,]+", row) for row in re.findall(r"\[([^\[\]]*+)\]", source.head[:1000])]
    is_matrix = len(rows) == 3 and all(is_number(cell) for row in rows for cell in row) and looks_like_matrix(rows)
    if is_matrix:
        return Fit.POSSIBLE
    # Without escapes, the same text is also a typed list of pairs.
    return Fit.CERTAIN if source.extension == ".json" or "\\" in source.text else Fit.LIKELY


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    network = Network()
    graph = _graph_in(parse(source), network)
    nodes, adjacency = graph.find("nodes", "vertices"), graph.find("adjacency")
    lists = [found for name in _EDGE_LISTS if (found := graph.find(name))]
    if isinstance(graph.content, list):
        lists = [graph]
    if not lists and not nodes:
        return _read_neighbours(graph, network)
    ids = _add_nodes(nodes, network) if nodes else []
    links = [link for edges in lists for link in _links(edges)]
    if not lists and adjacency:
        links = list(_adjacency_links(adjacency, ids))
    elif not lists:
        network.notices.append('The JSON has no list called "links" or "edges", so only vertices were read.')
    has_ids = nodes is None or isinstance(nodes.content, dict) or any(map(_has_id, nodes.content))
    meaning = _meaning_of_ends(links, ids, has_ids, network)
    for a, b, fields, edge in links:
        a, b = edge.name(a), edge.name(b)
        network.add_edge(meaning.get(a, a), meaning.get(b, b), fields, edge.place)
    network.directed = isinstance(graph.content, dict) and graph.content.get("directed") is True
    return network.raw_graph()


FORMAT = Format("Node-link JSON", (".json",), _sniff, _read)
