"""A matrix in rows of cells: its titles, its count line, its labels, and the cells that mark an edge."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.phrases import Tally, counted, quoted
from mdst.formats.tables import column_names
from mdst.graph import Ints

Row = Sequence[str]
Place = Callable[[int], str]
_MOST_TITLE_ROWS = 10
_TOTAL = re.compile(r"(?:grand |row |column )?(?:totals?|sum):?", re.IGNORECASE)
_MISSING = frozenset({"na", "nan", "n/a", "#n/a", "inf", "infinity", "∞"})
_WORDS = dict.fromkeys(["", "-", "\u2013", "\u2014", ".", "false", "no", *_MISSING], 0.0)
_WORDS |= dict.fromkeys(["x", "true", "yes", "✓"], 1.0)


def cell_value(cell: str) -> float | None:
    """0 for no edge, and None for a cell that cannot be part of a matrix."""
    if is_number(cell):
        return float(cell.replace(",", ".").replace("\u2212", "-"))
    return _WORDS.get(cell.lower())


@dataclass
class Grid:
    cells: list[Row]  # without the labels
    indices: list[int]  # of each row of `cells` among the rows given
    width: int
    row_labels: list[str] | None = None
    column_labels: list[str] | None = None
    corner: str = ""
    declared: list[int] = field(default_factory=list)  # the count line
    notices: list[str] = field(default_factory=list)

    def marks(self, place: Place) -> tuple[Ints, bool]:
        """The row and column of every cell that is not zero, and whether any of them is other than 1."""
        found, weighted, missing = array("i"), False, Tally()
        for number, (index, row) in enumerate(zip(self.indices, self.cells, strict=True)):
            if len(row) != self.width:
                raise InputError(f"{place(index)}: the row has {counted(len(row), 'value')}, not {self.width:,}.")
            values = {cell: cell_value(cell) for cell in dict.fromkeys(row)}
            for cell, value in values.items():
                if value is None:
                    raise InputError(f"{place(index)}: {quoted(cell)} is in the matrix, but is not a number.")
                if cell.lower() in _MISSING:
                    missing.add(missing.first or f"{place(index).lower()}, {quoted(cell)}")
                weighted |= value not in (0, 1)
            found.extend(end for column, cell in enumerate(row) if values[cell] for end in (number, column))
            limits.check_edges(len(found) // 2)
        self.notices += missing.notices("Read a missing or infinite value as no edge in {}", "row")
        return np.array(found).reshape(-1, 2), weighted


def find_grid(given: Iterable[Row], place: Place, header: bool | None = None) -> Grid:
    """`given` includes the blank rows, with "" for an empty cell. `place(i)` names the ith, from 0."""
    indices, rows = _filled_rows(given)
    if not rows:
        raise InputError("The file holds no matrix.")
    width = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    grid = Grid([], [], width)
    start = 0
    while start < min(_MOST_TITLE_ROWS, len(rows) - 1) and _stands_above(rows[start], rows[start + 1], width):
        filled = [cell for cell in rows[start] if cell]
        counts = all(map(is_count, filled))
        grid.declared += map(int, filled) if counts else []
        kind = "a line of counts" if counts else "a title"
        grid.notices.append(f"{place(indices[start])} ({quoted(' '.join(filled))}) was skipped as {kind}.")
        start += 1
    first, below = rows[start], rows[start + 1 :]
    has_header = bool(below) and (_is_header(first, below, width) if header is None else header)
    body = below if has_header else rows[start:]
    if has_header and len(first) == width and _holds_text(body, -1) and not _holds_text(body, 0):
        first, body = [first[-1], *first[:-1]], [[row[-1], *row[:-1]] for row in body]  # the names come last
    names = [row[0] for row in body]
    labelled = 2 * sum(name != "" and not is_number(name) and cell_value(name) is None for name in names) > len(names)
    if has_header:
        labelled |= not first[0] or len(first) == width - 1 or set(first[1:]) == set(names)
        labelled |= len(set(names)) == len(names) > 2 and not is_number(first[0]) and len(body) != width
        cornered = labelled and len(first) != width - 1
        grid.corner, grid.column_labels = first[0] * cornered, list(first[cornered:])
        grid.width = len(grid.column_labels)
        grid.notices.append(f"{place(indices[start])} was read as the names of the columns.")
    else:
        grid.width -= labelled
    if labelled:
        grid.row_labels = names
        grid.notices.append("One column was read as the names of the rows.")
    grid.cells = [row[1:] for row in body] if labelled else body
    grid.indices = indices[start + has_header :]
    if grid.row_labels and grid.column_labels:
        _drop_margins(grid, grid.row_labels, grid.column_labels, place)
        _spell_alike(grid, grid.row_labels, grid.column_labels)
        _mark_worded_cells(grid)
    return grid


def _mark_worded_cells(grid: Grid) -> None:
    """Between the same names on both sides, and with no number but 0, a word such as "road" is the kind of an edge."""
    if set(grid.row_labels or ()) != set(grid.column_labels or ()) or grid.width < 3:
        return
    values = {cell: cell_value(cell) for row in grid.cells for cell in set(row)}
    if None in values.values() and not any(values.values()):
        grid.cells = [["1" if values[cell] is None else cell for cell in row] for row in grid.cells]
        grid.notices.append("Each cell with a word in it was read as an edge.")


def _holds_text(rows: list[Row], column: int) -> bool:
    return 2 * sum(bool(row) and cell_value(row[column]) is None for row in rows) > len(rows)


def _drop_margins(grid: Grid, names: list[str], headings: list[str], place: Place) -> None:
    """Totals at the foot and at the side, remarks at the side, and a nameless row of dashes under the header."""
    for index in (-1, 0):
        is_rule = not names[index] and set(grid.cells[index]) <= {"-", ""}
        if len(names) > 2 and (is_rule or (index and _TOTAL.fullmatch(names[index]))):
            grid.notices.append(f"{place(grid.indices[index])} was skipped, as it is no vertex.")
            del names[index], grid.cells[index], grid.indices[index]
    while len(headings) > 2 and all(len(row) == len(headings) for row in grid.cells):
        remarks = headings[-1] not in names and all(not row[-1] or cell_value(row[-1]) is None for row in grid.cells)
        if not (_TOTAL.fullmatch(headings[-1]) or (remarks and len(headings) > 3 and any(r[-1] for r in grid.cells))):
            break
        grid.notices.append(f"Ignored the column {quoted(headings.pop())}.")
        grid.cells, grid.width = [row[:-1] for row in grid.cells], grid.width - 1


def _spell_alike(grid: Grid, names: list[str], headings: list[str]) -> None:
    """R turns the headings "New York" and "7" into New.York and X7, and people change their case."""
    if len(names) == len(headings) and set(names) != set(headings):
        keys = zip(map(column_names.key, names), map(column_names.key, headings), strict=True)
        alike = [bool(name) and heading in (name, "x" + name) for name, heading in keys]
        respelt = [
            name if is_alike else heading for name, heading, is_alike in zip(names, headings, alike, strict=True)
        ]
        if 2 * sum(alike) > len(names) and respelt != headings:
            grid.column_labels = respelt
            grid.notices.append("The columns spell the names differently; the rows' spelling was kept.")


def _filled_rows(given: Iterable[Row]) -> tuple[list[int], list[Row]]:
    """Without blank rows and empty margins. Where cells may be empty, short rows are filled up."""
    stripped = ((index, list(map(str.strip, row))) for index, row in enumerate(given))
    kept = {index: row for index, row in stripped if any(row)}
    rows: list[Row] = list(kept.values())
    if len(rows) > 2 and all(len(row) == i and row[-1] == "0" for i, row in enumerate(rows, 1)):
        rows = [[*row, *["0"] * (len(rows) - len(row))] for row in rows]  # a lower triangle
    elif any("" in row for row in rows):
        left = min(next(i for i, cell in enumerate(row) if cell) for row in rows)
        right = max(len(row) - next(i for i, cell in enumerate(reversed(row)) if cell) for row in rows)
        gaps = any("" in row[left:right] for row in rows[1:])
        fill = gaps and len(rows) * right <= 4 * sum(map(len, rows)) + 10**6
        rows = [[*row[left:right], *[""] * (right - len(row)) * fill] for row in rows]
    return list(kept), rows


def _stands_above(row: Row, following: Row, width: int) -> bool:
    """A title or a count line, and neither a header nor a row of the matrix."""
    filled = [cell for cell in row if cell]
    if all(map(is_count, filled)):
        return len(filled) <= 2 < width and all(row[: len(filled)]) and min(map(int, filled)) > 1
    if len(filled) == 1 and width > 2:
        return bool(row[0])
    header_follows = len(following) > 1 and not any(map(is_number, following)) and cell_value(following[-1]) is None
    return cell_value(filled[-1]) is None and (header_follows or len(row) not in (width, width - 1))


def _is_header(row: Row, below: list[Row], width: int) -> bool:
    if 2 * sum(cell_value(cell) is None for cell in row[1:]) > len(row) - 1:
        return True
    if len(set(row[1:])) < len(row) - 1 or len(row) < 3 or any("." in cell for cell in row[1:]):
        return False
    if row[0].startswith("#") and row[0].endswith(("!", "?")):
        return False  # a spreadsheet's error value, such as #REF!, heads nothing
    if len(row) == width and row[0].lower() in _WORDS and is_number(row[1]) and not _consecutive(row[1:]):
        diagonal = {other[i] for i, other in enumerate(below, 1) if i < len(other)}
        if diagonal == {row[0]} or not all(map(is_count, row[1:])):
            return False  # the corner is the start of a diagonal left blank
    names = [other[0] for other in below]
    if len(set(names)) == len(names) and (not row[0] or len(row) == width - 1 or list(row[1:]) == names):
        # A weighted matrix is symmetric too, so its first row repeats its first column.
        return not is_number(row[0]) or len(row) < width or (len(row) > 3 and _consecutive(row[1:]))
    return _consecutive(row) and (len(below) == width or (width > 4 and len(below) != width - 1))


def _consecutive(cells: Row) -> bool:
    return any(list(cells) == [str(first + i) for i in range(len(cells))] for first in (0, 1))
