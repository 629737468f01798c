"""Is a grid of numbers an adjacency matrix, a two-mode matrix, or a table of edges that happens to be numeric?"""

from collections.abc import Sequence
from typing import NamedTuple

from mdst.errors import InputError
from mdst.formats.common.cells import is_number
from mdst.formats.common.format import Fit
from mdst.formats.matrices.grid import Grid, Row, cell_value, find_grid
from mdst.formats.tables import column_names


class Fits(NamedTuple):
    matrix: Fit = Fit.NO
    biadjacency: Fit = Fit.NO


def grid_fits(rows: Sequence[Row], more_rows: int = 0) -> Fits:
    """Judge from the first rows. `more_rows` is the number of filled rows after them."""
    try:
        grid = find_grid(rows, str)
    except InputError:
        return Fits()
    if grid.width < 2 or len(grid.cells) < 2:
        return Fits()
    names, headings = grid.row_labels or [], grid.column_labels or []
    height = len(grid.cells) + more_rows
    shared = len(set(names) & set(headings))
    worded = not all(map(is_number, names))
    meaning = {cell: cell_value(cell) for row in grid.cells for cell in set(row)}
    values = [[meaning[cell] for cell in row] for row in grid.cells]
    flat = [value for row in values for value in row]
    uneven = sum(len(row) != grid.width for row in values)
    if 10 * flat.count(None) > len(flat) + 10 * (grid.width > 2) or 3 * uneven > len(values):
        return Fits()
    if is_number(grid.corner) and 0 not in flat[:: grid.width + 1][1:]:
        return Fits()  # a vertex that lists all the others as its neighbours
    if shared == len(names) > 1 and height == grid.width and (worded or height > 3):
        return Fits(Fit.MARKED)
    if column_names.named_ends([grid.corner, *headings]) or any(map(column_names.is_tree, headings)):
        return Fits()
    if 2 * shared > max(len(names), len(headings)) > 2 and worded:
        return Fits(Fit.LIKELY, Fit.POSSIBLE)
    if not (names or headings or uneven) and abs(height - grid.width) == 1 and _opens_symmetrically(values):
        return Fits(Fit.LIKELY)  # a row or column is lost, which the reader will say
    binary = set(flat) <= {0, 1, None}
    if None in flat and height == grid.width and not uneven and _opens_symmetrically(values):
        return Fits(Fit.LIKELY)
    if (None in flat or uneven) and not (binary and grid.width > 3 - bool(headings) and 3 * uneven <= len(values)):
        return Fits()
    if names and headings and not shared and worded:
        return Fits(biadjacency=_two_mode_fit(grid, binary, flat.count(0) / len(flat)))
    if grid.width < 3:
        return Fits()
    if height == grid.width or grid.declared == [grid.width]:
        size = min(len(values), grid.width)
        hollow = not uneven and not any(values[i][i] for i in range(size))
        symmetric = not uneven and all(values[i][j] == values[j][i] for i in range(size) for j in range(i))
        if (binary and height > 2) or (hollow and symmetric) or (height == grid.width > 3 and (hollow or symmetric)):
            return Fits(Fit.LIKELY, Fit.NO if symmetric or hollow else Fit.POSSIBLE)
        if height == grid.width > 4 and 4 * flat.count(0) > len(flat):
            return Fits(Fit.LIKELY, Fit.POSSIBLE)
    # In a table of edges with many flags, the second column names vertices and is seldom zero.
    sparse = grid.width > 4 and all(3 * sum(not any(row[i : i + 1]) for row in values) > len(values) for i in (0, 1))
    return Fits(biadjacency=Fit.LIKELY if (binary and len(flat) + bool(headings) > 6) or sparse else Fit.NO)


def _opens_symmetrically(values: list[list[float | None]]) -> bool:
    """Is the top left square symmetric, with nothing on its diagonal?"""
    size = min(len(values), len(values[0]))
    mirrored = all(values[i][j] == values[j][i] for i in range(size) for j in range(i))
    return size > 2 and mirrored and not any(values[i][i] for i in range(size))


def _two_mode_fit(grid: Grid, binary: bool, share_of_zeros: float) -> Fit:
    names, headings = grid.row_labels or [], grid.column_labels or []
    if 10 * len(set(names)) < 9 * len(names) or any(map(column_names.is_weight, headings[:2])):
        return Fit.NO
    if binary or (grid.width > 2) + (share_of_zeros >= 0.2) + (not grid.corner) > 1:
        return Fit.LIKELY
    return Fit.POSSIBLE if grid.width > 2 else Fit.NO
