"""JSON that gives each vertex its neighbours, rather than listing the edges."""

from collections.abc import Iterator
from typing import Any

from mdst.formats.common.cells import is_count
from mdst.formats.common.clue import Clue
from mdst.formats.common.network import Network
from mdst.formats.common.phrases import listed
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.json.json_syntax import Value
from mdst.formats.tables import column_names

ADJACENCY_KEYS = ("adjacency", "adj", "adjacency_list", "adjacencylist", "adjlist", "matrix", "neighbors", "neighbours")
Link = tuple[Any, Any, dict[str, Any], Value]


def neighbour_links(id_: Any, row: Value) -> Iterator[Link]:
    """["b"], [["b", 2]], [{"id": "b"}], {"b": 2} or {"b": {}}."""
    if not isinstance(row.content, list | dict):
        raise row.error("expected a list of neighbours here")
    for neighbour in row.children():
        end = content = neighbour.content
        fields = neighbour.fields() if isinstance(content, dict) else {}
        if isinstance(row.content, dict):
            end, fields = neighbour.path[-1], {"weight": content} if isinstance(content, int | float) else fields
        elif fields:
            end = next((fields[key] for key in ("id", "to", "target", "node", "vertex", "name") if key in fields), None)
        elif isinstance(content, list) and len(content) == 2:
            if isinstance(content[1], str) or not (isinstance(content[0], str) or is_count(str(id_))):
                raise neighbour.error('expected a neighbour\'s name; a list of pairs should be called "edges"')
            end, fields = content[0], {"weight": content[1]}
        yield id_, end, fields, neighbour


def adjacency_links(rows: Value, ids: list[str]) -> Iterator[Link]:
    """A list of neighbours for each node, as networkx's adjacency_data has, or a row of a matrix."""
    if len(rows.content) != len(ids):
        raise rows.error("adjacency should have one list for each node")
    is_matrix = len(ids) > 1 and all(
        isinstance(row.content, list) and len(row.content) == len(ids) and 0 in row.content for row in rows.children()
    )
    for id_, row in zip(ids, rows.children(), strict=True):
        if is_matrix:
            yield from ((id_, other, {}, row) for other, value in zip(ids, row.content, strict=True) if value)
            continue
        owner = str(row.path[-1]) if isinstance(rows.content, dict) else id_
        for _, end, fields, place in neighbour_links(owner, row):
            is_position = type(end) is int and not fields and not is_count(id_) and 0 <= end < len(ids)
            yield owner, ids[end] if is_position else end, fields, place


def read_neighbours(graph: Value, network: Network) -> RawGraph:
    """{"a": ["b", "c"]} or {"a": {"b": {}, "c": {}}}, perhaps under a key of its own."""
    members = graph.children() if isinstance(graph.content, dict) else ()
    inner = [member for member in members if isinstance(member.content, list | dict)]
    if len(inner) == 1 and isinstance(inner[0].content, dict) and inner[0].content:
        rows = inner[0].content.values()
        if all(isinstance(row, list) for row in rows) or (
            graph.find(*ADJACENCY_KEYS, "graph") and all(isinstance(row, dict) for row in rows)
        ):
            graph = inner[0]
    if not isinstance(graph.content, dict) or not all(isinstance(row, list | dict) for row in graph.content.values()):
        raise graph.error('the JSON has no list called "links" or "edges"')
    network.notices.append("Each key was read as a vertex, and its value as the neighbours.")
    for row in graph.children():
        id_ = row.name(row.path[-1])
        network.add_node(id_)
        for _, end, fields, neighbour in neighbour_links(id_, row):
            network.add_edge(id_, neighbour.name(end), fields, neighbour.place)
    raw, keys = network.raw_graph(), list(graph.content)
    no_key_is_a_neighbour = len(raw.ends) and raw.ends[:, 1].min() >= len(keys)
    if no_key_is_a_neighbour and (column_names.headed_pairs(keys) or any(map(column_names.is_heading_noun, keys[:20]))):
        raw.clues.append(Clue(-3, f"The keys {listed(keys, 3)} were read as vertices, but look like headings."))
    return raw
