"""Adjacency matrices, with or without labels or a count line."""

from collections.abc import Iterable
from difflib import SequenceMatcher

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.clue import Clue
from mdst.formats.common.format import Format
from mdst.formats.common.numbered import fold_directions, numbered_ids
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.grid import Grid, Place, Row, find_grid
from mdst.formats.matrices.grid_text import text_fits, text_grid
from mdst.graph import Ints

_ALIKE = 0.75


def read_matrix(rows: Iterable[Row], options: ReadOptions, place: Place) -> RawGraph:
    """`rows` includes the blank ones, with "" for an empty cell. `place(i)` names the ith, from 0: "Row 7"."""
    grid = find_grid(rows, place, options.header)
    ends, weighted = grid.marks(place)
    names, headings = grid.row_labels, grid.column_labels
    if names and headings and names != headings and _can_match(names, headings):
        raw = _matched_by_name(names, headings, ends, grid.notices)
    else:
        _check_square(grid, place)
        raw = RawGraph(numbered_ids(grid.width), ends, labels=names or headings)
        if not raw.labels:
            grid.notices.append("The matrix has no names, so its vertices were numbered from 1.")
        elif names and headings and names != headings:
            grid.notices.append("The columns are named unlike the rows, and were taken to be in the rows' order.")
    raw.weighted, raw.notices = weighted, grid.notices
    raw.vouched = True
    fold_directions(raw)
    return raw


def _can_match(names: list[str], headings: list[str]) -> bool:
    distinct = all(len(set(labels) - {""}) == len(labels) for labels in (names, headings))
    return distinct and 2 * len(set(names) & set(headings)) > min(len(names), len(headings))


def _matched_by_name(names: list[str], headings: list[str], ends: Ints, notices: list[str]) -> RawGraph:
    """A label on one side only is misspelt if the matrix is symmetric once it stands for the one that is left over."""

    def under(labels: list[str]) -> RawGraph:
        number = {name: vertex for vertex, name in enumerate(dict.fromkeys(names + labels))}
        columns = np.array([number[name] for name in labels])
        return RawGraph(list(number), np.column_stack([ends[:, 0], columns[ends[:, 1]]]))

    known, headed = set(names), set(headings)
    strays = [name for name in headings if name not in known]
    raw = under(headings)
    if strays and len(names) == len(headings):
        meant = dict(zip(strays, (name for name in names if name not in headed), strict=True))
        respelt = [meant.get(name, name) for name in headings]
        both = f"column {quoted(strays[0])} and the row {quoted(meant[strays[0]])}"
        arcs = set(map(tuple, (merged := under(respelt)).ends.tolist()))
        is_slip = respelt == names or SequenceMatcher(None, strays[0], meant[strays[0]]).ratio() >= _ALIKE
        if all((b, a) in arcs for a, b in arcs) and (is_slip or len(arcs) > len(names)):
            more = f" So were {counted(len(strays) - 1, 'more such pair')}." * (len(strays) > 1)
            notices.append(f"The {both} were read as one vertex, since that makes the matrix symmetric.{more}")
            return merged
        if is_slip:
            raw.clues.append(Clue(0, f"The {both} were read as two vertices. If they are one, spell them alike."))
    notices.append("The rows and the columns are not listed alike, so they were matched by name.")
    return raw


def _check_square(grid: Grid, place: Place) -> None:
    if len(grid.cells) != grid.width:
        raise InputError(
            f"{place(grid.indices[-1])}: the matrix ends with {counted(len(grid.cells), 'row')} and "
            f"{counted(grid.width, 'column')}, but an adjacency matrix is square. "
            "If rows and columns are different things, choose the format biadjacency."
        )
    if grid.declared and grid.declared[0] != grid.width:
        grid.notices.append(f"The count line says {grid.declared[0]:,}, but the matrix has {grid.width:,} rows.")


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    rows, place = text_grid(source)
    return read_matrix(rows, options, place)


FORMAT = Format("Adjacency matrix", (".mat", ".matrix"), lambda source: text_fits(source).matrix, _read)
