"""An edge table or a matrix in one sheet of an xlsx workbook."""

import re
from dataclasses import replace
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes.archives import is_workbook
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import listed, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.adjacency import matrix_fit, read_matrix
from mdst.formats.matrices.biadjacency import biadjacency_fit, read_biadjacency
from mdst.formats.sheets.workbook import open_sheets, sheet_rows
from mdst.formats.tables import column_names
from mdst.formats.tables.edge_rows import read_table

# Choosing one of these formats for a workbook says how its cells are laid out.
SHEET_READERS = {"csv": read_table, "matrix": read_matrix, "biadjacency": read_biadjacency}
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


def _layout(rows: list[list[str]], options: ReadOptions, notices: list[str]) -> str:
    if options.format in SHEET_READERS:
        return options.format
    if options.columns is not None:
        return "csv"
    filled = [row for row in rows if row]
    head, more = filled[:_HEAD_ROWS], len(filled[_HEAD_ROWS:])
    fits = {"matrix": matrix_fit(head, more), "biadjacency": biadjacency_fit(head, more)}
    best = max(fits, key=fits.__getitem__)
    if fits[best] >= Fit.LIKELY:
        kind = "an adjacency matrix" if best == "matrix" else "a two-mode matrix"
        notices.append(f"The sheet was read as {kind}. If it has one edge a row, choose the format csv.")
        return best
    if fits[best] is Fit.POSSIBLE:
        notices.append(f"The sheet was read with one edge a row. If it is a matrix, choose the format {best}.")
    return "csv"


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
    margin = min(next(column for column, cell in enumerate(row) if cell) for row in rows if row)
    layout = _layout([row[margin:] for row in rows] if margin else rows, options, notices)
    if margin and layout != "csv":  # a table keeps its margin, so that column numbers are the sheet's
        rows = [row[margin:] for row in rows]
    chosen = replace(options, format=layout if options.format in SHEET_READERS else None)
    raw = SHEET_READERS[layout](rows, chosen, lambda index: f"Row {index + 1}")
    raw.notices[:0] = notices
    return raw


FORMAT = Format("Excel workbook (xlsx)", (".xlsx", ".xlsm"), _sniff, _read)
