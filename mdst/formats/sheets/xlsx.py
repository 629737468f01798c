"""An edge table or a matrix in one sheet of an xlsx workbook."""

import re
from dataclasses import replace
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes.archives import is_workbook
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.evidence import graph_clues
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import listed, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.adjacency import read_matrix
from mdst.formats.matrices.biadjacency import read_biadjacency
from mdst.formats.matrices.recognition import grid_fits
from mdst.formats.sheets.workbook import open_sheets, sheet_rows
from mdst.formats.tables import column_names
from mdst.formats.tables.edge_rows import read_table

# Choosing one of these formats for a workbook says how its cells are laid out.
SHEET_READERS = {"csv": read_table, "matrix": read_matrix, "biadjacency": read_biadjacency}
_TITLES = {"csv": "one edge a row", "matrix": "an adjacency matrix", "biadjacency": "a two-mode matrix"}
_HEAD_ROWS = 100


def _promise(sheet: Any) -> tuple[bool, ...]:
    rows = [row for row in sheet_rows(sheet, _HEAD_ROWS) if row]
    return (
        bool(rows),
        sheet.sheet_state == "visible",
        any(map(column_names.named_ends, rows[:20])),
        bool(re.search(r"(?i)edge|link|matrix|adjacen", sheet.title)),
        not re.search(r"(?i)node|vertices|read ?me|notes|about|info", sheet.title),
        any(sum(map(bool, row)) > 1 for row in rows),
    )


def _read_cells(rows: list[list[str]], options: ReadOptions) -> RawGraph:
    """As a matrix if it looks like one, else as a table."""
    margin = min(next(column for column, cell in enumerate(row) if cell) for row in rows if row)
    trimmed = [row[margin:] for row in rows] if margin else rows
    filled = [row for row in trimmed if row]
    fits = grid_fits(filled[:_HEAD_ROWS], len(filled[_HEAD_ROWS:]))._asdict()
    if options.format in SHEET_READERS or options.columns is not None:
        key, rivals = options.format if options.format in SHEET_READERS else "csv", []
    else:
        key = max(fits, key=fits.__getitem__) if max(fits.values()) >= Fit.LIKELY else "csv"
        rivals = [other for other, fit in fits.items() if other != key and fit is Fit.POSSIBLE]
    chosen = replace(options, format=key if options.format in SHEET_READERS else None)
    # A table keeps its margin, so that column numbers are the sheet's.
    raw = SHEET_READERS[key](rows if key == "csv" else trimmed, chosen, lambda index: f"Row {index + 1}")
    raw.clues += graph_clues(raw)
    raw.notices.insert(0, f"The sheet was read as {_TITLES[key]}.")
    if not raw.preview.rows:
        raw.preview = Preview.of(filled)
    if rivals:
        others = tuple(Choice(f"it as {_TITLES[other]}", ReadOptions(other)) for other in rivals)
        raw.doubts.append(
            Doubt(f"The sheet was read as {_TITLES[key]}, but could be laid out otherwise.", ReadOptions(key), others)
        )
    return raw


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if is_workbook(source.data) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    if not is_workbook(source.data):
        raise InputError("The file is not an xlsx workbook.")
    notices: list[str] = []
    sheets = open_sheets(source.data, notices)
    sheet = max(sheets, key=_promise) if len(sheets) > 1 else next(iter(sheets), None)
    rows = [] if sheet is None else sheet_rows(sheet)
    if sheet is None or not any(rows):
        raise InputError(" ".join(["The workbook has no filled cells.", *notices]))
    if others := [other.title for other in sheets if other is not sheet]:
        notices.append(f"Read the sheet {quoted(sheet.title)}, and not {listed(others)}.")
    raw = _read_cells(rows, options)
    raw.notices[:0] = notices
    return raw


FORMAT = Format("Excel workbook (xlsx)", (".xlsx", ".xlsm"), _sniff, _read)
