"""A table of vertices that stands above the table of edges, in the same file or sheet."""

from collections.abc import Sequence
from itertools import takewhile

from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.tables import column_names
from mdst.formats.tables.header_row import recurs

Row = Sequence[str]
_IDS = ("id", "nodeid", "node", "vertex", "name")


def find_vertex_table(rows: Sequence[Row]) -> tuple[int, dict[str, str]]:
    """Where the table of edges starts, and the label of each id above it. (0, {}) if there is just one table."""
    return _under_headers(rows) or _without_headers(rows) or (0, {})


def _without_headers(rows: Sequence[Row]) -> tuple[int, dict[str, str]] | None:
    """ "1 Ash", "2 Birch" and so on, and then pairs of those numbers alone."""
    full = [(index, row) for index, row in enumerate(rows) if len(row) > 1]
    named = list(takewhile(lambda entry: is_count(entry[1][0]) and not is_number(entry[1][1]), full))
    labels, edges = {row[0]: " ".join(row[1:]).strip() for _, row in named}, full[len(named) :]
    is_closed = all(row[0] in labels and row[1] in labels for _, row in edges)
    return (edges[0][0], labels) if edges and is_closed and len(labels) == len(named) > 2 else None


def _under_headers(rows: Sequence[Row]) -> tuple[int, dict[str, str]] | None:
    for top, row in enumerate(rows[:3]):
        keys = list(map(column_names.key, row))
        if column_names.headed_pairs(row):
            break
        if (id_ := next((keys.index(name) for name in _IDS if name in keys), None)) is None:
            continue
        label = next((keys.index(name) for name in ("label", "name") if name in keys), id_)
        for index, below in enumerate(rows[top + 2 :], top + 2):
            ends = next(iter(column_names.headed_pairs(below)), None)
            if ends and not recurs([below[end] for end in ends], below, rows):
                filled = [[*row, *[""] * len(keys)] for row in rows[top + 1 : index]]
                labels = {
                    row[id_]: row[label] for row in filled if column_names.key(row[id_]) not in ("", "edges", "links")
                }
                used = {cell for row in rows[index + 1 :] for cell in row}
                if len(used.intersection(labels.values())) > len(used.intersection(labels)):
                    labels = {name: name for name in labels.values() if name}
                if 2 * len(used.intersection(labels)) >= min(len(labels), len(rows) - index):
                    return index, labels
                break
    return None


def add_vertices(raw: RawGraph, labels: dict[str, str]) -> None:
    known = set(raw.ids)
    raw.ids += [id_ for id_ in labels if id_ not in known]
    raw.labels = [labels.get(id_, "") for id_ in raw.ids]
