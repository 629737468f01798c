"""The cells of an xlsx workbook, as rows of text."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.parsers import expat

from mdst.errors import InputError
from mdst.formats.bytes import archives, limits
from mdst.formats.common.phrases import quoted

_LAST_ROW = 2**20
_FORMULA_WITHOUT_RESULT = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^<>]*t="str")[^<>]*+><f\b[^<>]*+>[^<]*+</f>(?:<v ?/>|<v></v>)?</c>'
)


def open_sheets(data: bytes, notices: list[str]) -> list[Any]:
    """The worksheets, visible ones first."""
    import openpyxl

    _inspect(data, notices)
    with _damage_reported():
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        return sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")


def sheet_rows(sheet: Any, most: int = _LAST_ROW) -> list[list[str]]:
    """Blank rows too, all padded to one width as in the sheet's CSV."""
    rows: list[list[str]] = []
    seen = 0
    with _damage_reported():
        sheet.reset_dimensions()  # some programs declare a wrong size
        for values in sheet.iter_rows(values_only=True):
            if len(rows) == most:
                if most == _LAST_ROW:
                    raise InputError(f"Sheet {quoted(sheet.title)} has more rows than the limit of {_LAST_ROW:,}.")
                break
            seen += len(values)
            _check_cells(seen, sheet)
            cells = ["" if value is None else _text(value) for value in values]
            while cells and not cells[-1]:
                cells.pop()
            rows.append(cells)
    width = max(map(len, rows), default=0)
    _check_cells(width * sum(map(bool, rows)), sheet)
    for cells in filter(None, rows):
        cells += [""] * (width - len(cells))
    return rows


def _check_cells(count: int, sheet: Any) -> None:
    if count > limits.MAX_SHEET_CELLS:
        raise InputError(f"Sheet {quoted(sheet.title)} spans more cells than the limit of {limits.MAX_SHEET_CELLS:,}.")


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"  # the digits that a spreadsheet shows
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return unicodedata.normalize("NFC", str(value).replace("\xa0", " ")).strip()


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which are not used
            yield
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise InputError(f"The workbook is damaged ({quoted(str(error), 100)}). Save it again as xlsx.") from None


def _inspect(data: bytes, notices: list[str]) -> None:
    """openpyxl sets no limits and expands entities, so every part is checked before it sees any."""
    with archives.damage_reported("xlsx"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        archives.check_member_count(len(members))
        limits.check_unpacked_size(sum(member.file_size for member in members))
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError("The workbook is packed in a way that xlsx does not allow. Save it again as xlsx.")
            part = archives.read_member(archive, member)
            _check_xml(part, member.filename)
            if formula := _FORMULA_WITHOUT_RESULT.search(part):
                notices.append(
                    f"Formulas without a saved result, as in cell {formula[1].decode()}, were read as empty. "
                    "Open the workbook in a spreadsheet and save it to fill them in."
                )


def _check_xml(part: bytes, name: str) -> None:
    parser, depth = expat.ParserCreate(), 0
    place = f"The workbook's part {quoted(name)}"

    def start(*_: object) -> None:
        nonlocal depth
        depth += 1
        limits.check_nesting(depth, place)

    def end(_: str) -> None:
        nonlocal depth
        depth -= 1

    def entity(*_: object) -> None:
        raise InputError(f"{place} declares an XML entity, which is not expanded, for safety.")

    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = start, end, entity
    try:
        parser.Parse(part, True)
    except (expat.ExpatError, LookupError) as error:
        if name.endswith((".xml", ".rels")):  # pictures and the like are parts too
            raise InputError(f"{place} is damaged ({quoted(str(error))}).") from None
