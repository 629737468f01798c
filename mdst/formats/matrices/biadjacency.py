"""Two-mode matrices: the rows are vertices of one kind, and the columns vertices of another."""

from collections.abc import Iterable, Sequence

import numpy as np

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import two_mode_graph
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.grid import Place, Row, find_grid
from mdst.formats.matrices.grid_text import text_fits, text_grid
from mdst.formats.matrices.recognition import grid_fits


def biadjacency_fit(rows: Sequence[Row], more_rows: int = 0) -> Fit:
    return grid_fits(rows, more_rows).biadjacency


def read_biadjacency(rows: Iterable[Row], options: ReadOptions, place: Place) -> RawGraph:
    """`rows` includes the blank ones, with "" for an empty cell. `place(i)` names the ith, from 0: "Row 7"."""
    grid = find_grid(rows, place, options.header)
    ends, weighted = grid.marks(place)
    if grid.width > 2 and (np.bincount(ends[:, 1], minlength=grid.width) == 2).all():
        grid.notices.append("Every column has two marks. If the columns stand for edges, list their ends instead.")
    raw = two_mode_graph(len(grid.cells), grid.width, ends, grid.row_labels, grid.column_labels)
    raw.weighted = weighted
    raw.notices[:0] = grid.notices
    return raw


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    rows, place = text_grid(source)
    return read_biadjacency(rows, options, place)


FORMAT = Format("Two-mode matrix", (), lambda source: text_fits(source).biadjacency, _read)
