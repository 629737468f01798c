"""A list of edges may open with its sizes: "n m", "m n", "n n m", "n" or "m" alone, or n and m on a line each.

Such a line looks like an edge, so it is collected as one and judged once the true counts are known.
"""

import re
from collections.abc import Sequence

import numpy as np

from mdst.formats.bytes import limits
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.collector import Collector
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.evidence import stands_alone
from mdst.formats.common.numbered import check_declared, compare_edge_count
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.header_row import is_default_header

Row = Sequence[str]
_POINTS_FOR_COUNTS_MET = 3


def is_count_row(row: Row) -> bool:
    return 1 <= len(row) <= 3 and all(map(is_count, row))


def header_doubt(place: str, row: Row, what: str, taken: bool) -> Doubt:
    """`taken` says whether the row was read as `what`, or as an edge."""
    this, other = (what, "an edge") if taken else ("an edge", what)
    reason = f"{place} ({quoted(' '.join(filter(None, row)))}) was read as {this}, but could be {other}."
    return Doubt(
        reason, ReadOptions(header=taken), (Choice(f"{place.lower()} as {other}", ReadOptions(header=not taken)),)
    )


def without_count_line(
    edges: Collector, first_rows: Sequence[Row], place: str, header: bool | None, is_csv: bool = False
) -> RawGraph:
    """`first_rows` are the filled cells of the first few records of `edges`, in a file with no header."""
    if header is False or not first_rows:
        return edges.raw_graph()
    skip = 2 if _two_lone_counts(first_rows) else 1
    cells = [cell for row in first_rows[:skip] for cell in row]
    shown = f"{place} ({quoted(' '.join(cells))})"
    if is_count_row(cells) and (header or len(first_rows) > skip):
        unlike_an_edge = bool(header) or len(first_rows[0]) != len(first_rows[skip])
        rest = _rest_if_counted(edges, skip, [int(cell) for cell in cells], unlike_an_edge, place)
        if rest is not None:
            rest.notices.insert(0, f"{shown} was skipped as a line of counts.")
            rest.preview = Preview(skipped=skip)
            rest.clues.append(Clue(_POINTS_FOR_COUNTS_MET))
            could_be_an_edge = not unlike_an_edge and len(set(cells[:2])) == 2 and cells[1] in rest.ids
            if could_be_an_edge and cells[:2] != [str(len(np.unique(rest.ends))), str(len(rest.ends))]:
                rest.doubts.append(header_doubt(place, cells, "a line of counts", taken=True))
            return rest
    raw = edges.raw_graph(skip=1 if header else 0)
    if header:
        raw.notices.append(f"{place} ({quoted(' '.join(first_rows[0]))}) was skipped as a header.")
        raw.preview = Preview(skipped=1)
    elif len(first_rows[0]) == 1 and is_count(cells[0]) and len(raw.ends):
        raw.notices.append(f"{shown} was read as a vertex, because it does not fit as a count.")
        if not (raw.ends == 0).any() and len(first_rows[-1]) > 1:
            raw.clues.append(Clue(-2, f"{shown} looks like a count, but fits neither the vertices nor the edges."))
    elif (
        len(first_rows[0]) > 1 and len(raw.ends) > 2 and (what := _what_else_the_first_edge_is(raw, first_rows, is_csv))
    ):
        raw.clues.append(Clue(-1))
        raw.doubts.append(header_doubt(place, cells, what, taken=False))
    elif is_csv and _could_be_pandas_header(raw, cells):
        # A list of edges that opens with 0,1 nearly always goes on at one of the two.
        if len(raw.ends) > 2 and set(raw.ends[0]).isdisjoint(raw.ends[1]):
            raw.doubts.append(header_doubt(place, cells, "pandas' header", taken=False))
        else:
            raw.notices.append(f"{shown} was read as an edge. If pandas wrote it, it is a header instead.")
    return raw


def _could_be_pandas_header(raw: RawGraph, cells: Row) -> bool:
    """Where the edge is given again, the graph is the same either way."""
    return is_default_header(cells) and len(raw.ends) > 1 and not np.isin(raw.ends[1:], raw.ends[0]).all(axis=1).any()


def add_declared_vertices(raw: RawGraph, declared: int, place: str) -> None:
    """Where ids run from 0 or from 1 up to a declared count, those that no edge names are isolated vertices."""
    if declared <= len(raw.ids) or not all(is_count(id_) and id_ == str(int(id_)) for id_ in raw.ids):
        return
    present = set(map(int, raw.ids))
    lowest = 0 if 0 in present else 1
    if max(present, default=0) < lowest + declared:
        check_declared(declared, 10 * len(raw.ids), place)
        isolated = [str(vertex) for vertex in range(lowest, lowest + declared) if vertex not in present]
        raw.ids += isolated
        raw.notices.append(
            f"{place} declares {declared:,} vertices, so those in no edge ({len(isolated):,}) were added."
        )


def _two_lone_counts(rows: Sequence[Row]) -> bool:
    return len(rows) > 2 and len(rows[0]) == len(rows[1]) == 1 < len(rows[2])


def _rest_if_counted(
    edges: Collector, skip: int, sizes: list[int], unlike_an_edge: bool, place: str
) -> RawGraph | None:
    records = len(edges) - skip
    if not unlike_an_edge and records not in sizes and records != 2 * sizes[-1]:
        return None
    rest = edges.raw_graph(skip)
    seen = len(rest.ids)
    highest = max(map(int, rest.ids), default=0) if all(map(is_count, rest.ids)) else None

    def holds_the_vertices(n: int) -> bool:
        if n == seen and (unlike_an_edge or highest is None or highest <= n):
            return True
        return highest is not None and max(seen, highest) <= n and (unlike_an_edge or n <= 2 * seen)

    if len(sizes) == 1:
        if sizes[0] == records:
            return rest
        readings = [(sizes[0], records)]
    elif len(sizes) == 2:
        readings = [(sizes[0], sizes[1])] + [(sizes[1], sizes[0])] * (sizes[1] == seen)
    else:
        readings = [(sizes[0], sizes[2])] * (sizes[0] == sizes[1]) + [(sizes[0], sizes[1])] * unlike_an_edge
    for n, m in readings:
        if holds_the_vertices(n) and (m == records or (2 * m == records and _lists_both_directions(rest))):
            add_declared_vertices(rest, n, place)
            return rest
    if unlike_an_edge and readings and readings[0][0] == seen:
        compare_edge_count(rest, readings[0][1], records, place)
        return rest
    return None


def _lists_both_directions(raw: RawGraph) -> bool:
    a, b = raw.ends.astype(np.int64).T
    return np.array_equal(np.sort(a << 32 | b), np.sort(b << 32 | a))


def _what_else_the_first_edge_is(raw: RawGraph, first_rows: Sequence[Row], is_csv: bool) -> str:
    """A first edge is suspect if it nearly fits as counts, or if its ends never come back where others' do."""
    cells, rest = first_rows[0], raw.ends[1:]
    recurs = [bool((rest == end).any()) for end in raw.ends[0]]
    if all(recurs) and len(cells) == len(first_rows[1]):
        return ""
    vertices = len(raw.ids) - recurs.count(False)
    numbered = all(map(is_count, raw.ids[2:]))
    if is_default_header(cells) and numbered:
        is_path = len(raw.ends) == len(raw.ids) - 1 and np.bincount(raw.ends.ravel()).max() == 2
        return "pandas' header" * (is_csv and not recurs[0] and not is_path)
    if is_count_row(cells):
        n, m = int(cells[0]), int(cells[1])
        differs = len(cells) != len(first_rows[1]) == len(first_rows[-1])
        holds_all = n >= vertices and (not numbered or max(map(int, raw.ids[2:]), default=0) <= n)
        if holds_all and (differs or (m > n + 1 and n <= 2 * vertices) or (n == vertices <= m + 1 and not recurs[0])):
            limits.check_edges(m if n == vertices else 0, "The first line")
            return "a line of counts"
        if n > vertices and m == len(rest) and not recurs[0]:
            return "a line of counts"
    alone = stands_alone(raw)
    if not alone[0] or alone[1:].mean() > 1 / 3:
        return ""
    if all(map(is_number, cells[:2])):
        return "" if all(map(is_number, raw.ids)) else "a header"
    shapes = {re.sub(r"\d+|^\w$", "0", name) for name in raw.ids[:50]}
    return "a header" if len(shapes) > 1 or column_names.headed_pairs(cells) or "".join(cells) == "xy" else ""
