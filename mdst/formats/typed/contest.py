"""Input as programming contests give it: counts, edges, and around them cases, values, queries or a closing 0 0."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.collector import Collector
from mdst.formats.common.doubt import Preview
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import first_of_several
from mdst.formats.common.phrases import counted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.count_line import add_declared_vertices
from mdst.formats.tables.text_rows import filled_line_count, is_comment

Rows = Sequence[Sequence[str]]
_CLOSING = re.compile(r"(0|-1)(?: \1){0,3}")


@dataclass(frozen=True)
class _Case:
    """Where one graph lies among the rows."""

    top: int  # its first row of counts
    start: int
    stop: int
    n: int | None
    is_counted: bool  # whether the number of edges is stated


def _is_closing(row: Sequence[str]) -> bool:
    return _CLOSING.fullmatch(" ".join(row)) is not None


def _shapes(rows: Rows, top: int, total: int) -> Iterator[_Case]:
    """Each way in which the counts in rows[top] could announce what follows. `rows` may be the first of `total`."""
    counts = [int(cell) for cell in rows[top] if is_count(cell)] if top + 1 < len(rows) else []
    if not 0 < len(counts) <= 5 or len(counts) < len(rows[top]):
        return
    n = counts[0]
    openings = [(top + 1, m, True) for m in counts[1:2]] + [(top + 1, n - 1, False)]
    for at in (top + 1, top + 1 + n) if len(counts) == 1 else ():  # m on a line of its own, perhaps below the vertices
        if at < len(rows) and len(rows[at]) == 1 and is_count(rows[at][0]):
            openings.append((at + 1, int(rows[at][0]), True))
    for start, m, is_counted in openings:
        # Before the edges may stand one row of another length, such as a value for each vertex, or a row for each.
        odd_row = start + 1 < len(rows) and m > 1 and len(rows[start]) != len(rows[start + 1])
        for first in (start + odd_row, *[start + n] * (is_counted and start + n + m == total and n > 3)):
            if first + m <= total and _are_edges(rows[first : first + m], n):
                yield _Case(top, first, first + m, n, is_counted)


def _are_edges(rows: Rows, n: int) -> bool:
    if len(set(map(len, rows))) != 1 or not 2 <= len(rows[0]) <= 5:
        return False
    names = {cell for row in rows for cell in row[:2]}
    if any(map(is_number, names)):
        return all(is_count(name) and int(name) <= n for name in names)
    return len(names) <= n


def _cases(rows: Rows, total: int) -> Iterator[_Case]:
    yield from _shapes(rows, 0, total)
    if len(rows[0]) == 1 and is_count(rows[0][0]):
        yield from _shapes(rows, 1, total)


def _further_cases(rows: Rows, case: _Case) -> int:
    """How many cases of the same shape fill the rest of the file. 0 if it holds anything else."""
    count, top = 0, case.stop
    if not (case.is_counted or case.top):  # almost any rows could be trees
        return 0
    while top < len(rows) - _is_closing(rows[-1]):
        if len(rows[top]) != len(rows[case.top]):
            return 0
        is_edgeless = rows[top][1:2] == ["0"] if case.is_counted else rows[top][0] == "1"
        shapes = (shape.stop for shape in _shapes(rows, top, len(rows)) if shape.is_counted == case.is_counted)
        top, count = top + 1 if is_edgeless else next(shapes, 0), count + 1
        if not top:
            return 0
    return count


def _points(rows: Rows, case: _Case) -> float:
    """For counts that are met and for rows that could not be edges; against rows that stay unexplained."""
    edges, rest, opening = rows[case.start : case.stop], rows[case.stop :], rows[case.top]
    width, used = len(edges[0]), {cell for row in edges for cell in row[:2]}
    further = _further_cases(rows, case) if rest else 0
    is_unlike = len(opening) != width or len(rows[case.start - 1]) != width or not is_count(edges[0][0])
    points = -5.5 + 3 * (len(used) == case.n) + 4 * is_unlike
    if case.top and int(rows[0][0]) != 1 + further:
        points -= 2 if rest else 6
    if not case.is_counted:
        points -= 2 if len(used) == case.n else 6
    elif len(opening) > 1 and int(opening[1]) > (case.n or 0):
        points += 2  # as an edge, it would lead to a vertex beyond the last
    if not rest:
        return points + 1.5 + 3 * case.top
    if further:
        return (
            points
            + 4 * (len(used) == case.n or case.top or _is_closing(rows[-1]))
            + 3 * case.top
            + 2 * _is_closing(rows[-1])
        )
    if len(rest) == 1 and _is_closing(rest[0]):
        return points + 5 + 3 * case.top
    is_announced = case.is_counted and str(len(rest)) in opening[2:] and len(opening) != width
    if is_announced or list(rest[0]) == [str(len(rest) - 1)]:  # so many queries
        return points + 5 + 3 * case.top
    if width not in map(len, rest):
        return points + 3 * case.top + (5 if len(rest) < len(edges) and len(used) == case.n else 0)
    return points - 1 - 4 * any(not is_count(cell) or int(cell) > (case.n or 0) for row in rest for cell in row[:2])


def _up_to_the_closing(rows: Rows) -> Iterator[tuple[float, _Case]]:
    """Edges that nothing counts, and a row that ends them."""
    start = int(len(rows[0]) == 1 and is_count(rows[0][0]))
    edges = rows[start:-1]
    are_edges = len(set(map(len, edges))) == 1 and len(edges[0]) > 1
    if _is_closing(rows[-1]) and are_edges and (start or not any(rows[-1][0] in row[:2] for row in edges)):
        n = int(rows[0][0]) if start else None
        yield -1 if len(rows[-1]) > 1 else -3, _Case(0, start, len(rows) - 1, n, is_counted=False)


def _sniff(source: InputFile) -> Fit:
    rows = [line.split() for line in source.sample]
    if len(rows) < 3 or not all(map(is_number, rows[0])):
        return Fit.NO
    if _is_closing(source.text[-100:].rstrip().rpartition("\n")[2].split()):
        return Fit.LIKELY
    if not any(_cases(rows, len(source.text))):
        return Fit.NO
    total = filled_line_count(source)
    cases = list(_cases(rows, total))
    # Where a line of counts and the edges are all there is, it is a plain list of edges.
    is_plain = any(
        (case.top, case.stop) == (0, total)
        and case.start <= 1 + (len(rows[0]) == len(rows[1]) == 1)
        and len(rows[case.start - 1]) < 3
        and (case.is_counted or len(rows[0]) == 1)
        for case in cases
    ) or (len(rows[0]) == 3 and rows[0][0] == rows[0][1] and rows[0][2] == str(total - 1))
    return Fit.LIKELY if cases and not is_plain else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    lines = [(number, line.split()) for number, line in source.lines() if line.strip() and not is_comment(line)]
    rows = [row for _, row in lines]
    scored = (
        [(_points(rows, case), case) for case in _cases(rows, len(rows))] + list(_up_to_the_closing(rows))
        if rows
        else []
    )
    if not scored or options.header is False:
        raise InputError("The file does not open with counts, such as “n m”, that the edges below them meet.")
    points, case = max(scored, key=lambda entry: entry[0])
    if not case.is_counted and case.stop < len(rows) and case.n and len(rows[0]) == 2:
        limits.check_edges(int(rows[0][1]), f"Line {lines[0][0]}")
    edges, kept = Collector(), rows[case.start : case.stop]
    edges.add_edges([row[0] for row in kept], [row[1] for row in kept])
    raw = edges.raw_graph()
    raw.weighted, raw.vouched = len(kept[0]) > 2, case.n is not None
    raw.clues.append(Clue(points))
    raw.preview = Preview.of(rows[: case.start + 6], (0, 1), case.start)
    if case.start:
        raw.notices.append(f"The edges start on line {lines[case.start][0]}; what is above was read as counts.")
    if case.n:
        add_declared_vertices(raw, case.n, f"Line {lines[case.top][0]}")
    if further := _further_cases(rows, case):
        raw.notices += first_of_several(1 + further)
    elif rest := lines[case.stop :]:
        skipped = f"Skipped {counted(len(rest), 'line')} after the last edge, from line {rest[0][0]} on."
        raw.notices.append(skipped)
        if points < 0 and len(rest[0][1]) != len(kept[0]):
            raw.clues.append(Clue(0, f"{skipped} Nothing in the counts explains them."))
        elif (
            len(rest[0][1]) == len(kept[0]) and not _is_closing(rest[0][1]) and str(len(rest)) not in rows[case.top][2:]
        ):
            raw.clues.append(Clue(0, f"{skipped} The counts call for no more edges, but what follows looks like some."))
    return raw


FORMAT = Format("Contest input", (".in",), _sniff, _read)
