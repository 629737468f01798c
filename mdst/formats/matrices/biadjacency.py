"""Two-mode matrices: the rows are vertices of one kind, and the columns vertices of another."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.clue import NO_LINKS, Clue
from mdst.formats.common.format import Format
from mdst.formats.common.numbered import two_mode_graph
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.grid import Grid, Place, Row, find_grid
from mdst.formats.matrices.grid_text import text_fits, text_grid
from mdst.formats.tables import column_names


def read_biadjacency(rows: Iterable[Row], options: ReadOptions, place: Place) -> RawGraph:
    """`rows` includes the blank ones, with "" for an empty cell. `place(i)` names the ith, from 0: "Row 7"."""
    grid = find_grid(rows, place, options.header)
    ends, weighted = grid.marks(place)
    clues = []
    if weighted and not grid.row_labels:
        clues.append(Clue(-2.5, "The numbers were read as a two-mode matrix, as any rectangle of numbers can be."))
    elif weighted and _holds_measurements(grid, len(ends)):
        clues.append(replace(NO_LINKS, points=0))
    if grid.width > 2 and (np.bincount(ends[:, 1], minlength=grid.width) == 2).all():
        clues.append(
            Clue(0, "Every column has two marks, so the columns may be edges. If so, list their ends instead.")
        )
    raw = two_mode_graph(len(grid.cells), grid.width, ends, grid.row_labels, grid.column_labels)
    raw.weighted, raw.vouched, raw.clues = weighted, True, clues
    raw.notices[:0] = grid.notices
    return raw


def _holds_measurements(grid: Grid, marks: int) -> bool:
    """Every thing has a size and a price, but hardly ever is everything linked to everything."""
    return marks > 0.8 * len(grid.cells) * grid.width or any(map(column_names.is_measure, grid.column_labels or ()))


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    rows, place = text_grid(source)
    return read_biadjacency(rows, options, place)


FORMAT = Format("Two-mode matrix", (), lambda source: text_fits(source).biadjacency, _read)
