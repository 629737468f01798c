"""A list of edges may open with its sizes: "n m", "m n", "n n m", "n" or "m" alone, or n and m on a line each.

Such a line looks like an edge, so it is collected as one and judged once the true counts are known.
"""

from collections.abc import Sequence

import numpy as np

from mdst.formats.common.collector import Collector
from mdst.formats.common.numbered import check_declared
from mdst.formats.common.phrases import counted, is_count, quoted
from mdst.formats.common.raw_graph import RawGraph

Row = Sequence[str]


def is_count_row(row: Row) -> bool:
    return 1 <= len(row) <= 3 and all(map(is_count, row))


def draft_without_count_line(edges: Collector, first_rows: Sequence[Row], place: str, header: bool | None) -> RawGraph:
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
            other = "" if unlike_an_edge else " If it is an edge, set header to no."
            rest.notices.insert(0, f"{shown} was skipped as a line of counts.{other}")
            return rest
    raw = edges.raw_graph(skip=1 if header else 0)
    if header:
        raw.notices.append(f"{place} ({quoted(' '.join(first_rows[0]))}) was skipped as a header.")
    elif len(first_rows[0]) == 1 and is_count(cells[0]) and len(raw.ends):
        raw.notices.append(f"{shown} was read as a vertex, because it does not fit as a count.")
    elif len(first_rows[0]) > 1 and _first_edge_stands_out(raw, cells):
        raw.notices.append(f"{shown} was read as an edge. If it is a header or a line of counts, set header to yes.")
    return raw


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
        readings = [(sizes[0], sizes[2])] * (sizes[0] == sizes[1])
    for n, m in readings:
        if holds_the_vertices(n) and (m == records or (2 * m == records and _lists_both_directions(rest))):
            add_declared_vertices(rest, n, place)
            return rest
    if unlike_an_edge and readings and readings[0][0] == seen:
        rest.notices.append(f"{place} declares {counted(readings[0][1], 'edge')}, but the file lists {records:,}.")
        return rest
    return None


def _lists_both_directions(raw: RawGraph) -> bool:
    a, b = raw.ends.astype(np.int64).T
    return np.array_equal(np.sort(a << 32 | b), np.sort(b << 32 | a))


def _first_edge_stands_out(raw: RawGraph, cells: Row) -> bool:
    """Does the first row name two vertices that never come back, or nearly fit as counts?"""
    if len(raw.ends) < 3:
        return False
    recurs = [bool((raw.ends[1:] == end).any()) for end in raw.ends[0]]
    if is_count_row(cells) and not recurs[0]:
        n, m, vertices = int(cells[0]), int(cells[1]), len(raw.ids) - recurs.count(False)
        if (n == vertices and m >= n - 1) or (n > vertices and m == len(raw.ends) - 1):
            return True
    return not any(recurs)
