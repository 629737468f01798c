import io
import zipfile

import pytest

from mdst.errors import InputError
from mdst.formats.bytes import limits
from tests.formats.helpers import edges, pairs, read, said, tree
from tests.formats.structured_samples import workbook
from tests.formats.test_archives import zipped

MATRIX = [[None, "a", "b", "c"], ["a", 0, 1, 0], ["b", 1, 0, 1], ["c", 0, 1, 0]]
TABLE = [["Source", "Target", "tree"], [1, 2.0, True], [], ["01", 2, False]]


def with_sheet_changed(old, new):
    with zipfile.ZipFile(io.BytesIO(workbook(S=TABLE))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheet = "xl/worksheets/sheet1.xml"
    assert old in parts[sheet]
    return zipped(parts | {sheet: parts[sheet].replace(old, new)})


def test_the_sheet_of_edges_is_found():
    reading = read(workbook(Blank=[], People=[["id", "age"], [1, 30]], Ties=[["My ties"], [], *TABLE]))
    assert (edges(reading), tree(reading)) == (pairs("1/2, 01/2"), pairs("1/2"))
    assert "Read the sheet “Ties”" in said(reading)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (MATRIX, "a/b, b/c"),
        ([[], *([None, None, *row] for row in MATRIX)], "a/b, b/c"),
        ([[cell or None for cell in row] for row in MATRIX], "a/b, b/c"),
        ([row[1:] for row in MATRIX[1:]], "1/2, 2/3"),
        ([[None, "x", "y", "z"], ["a", 1, 0, 1], ["b", 0, 1, 0]], "a/x, a/z, b/y"),
        ([[None, "a", "b"], [None, "b", "c"]], "a/b, b/c"),
    ],
)
def test_layouts(rows, expected):
    assert edges(read(workbook(S=rows))) == pairs(expected)


def test_the_layout_can_be_chosen():
    reading = read(workbook(S=[row[1:] for row in MATRIX[1:]]), format="biadjacency")
    assert (reading.format, reading.graph.n, reading.graph.m) == ("xlsx", 6, 4)


def test_a_formula_without_a_result_gets_a_notice():
    assert "cell B3" in said(read(workbook(S=[["from", "to"], ["a", "b"], ["c", "=A2"]])))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<worksheet", b'<!DOCTYPE w [<!ENTITY e "x">]><worksheet', "entity"),
        (b"<sheetData>", b"<a>" * 300, "nested deeper"),
        (b'<row r="4"', b'<row r="999999999"', "more rows"),
        (b"<v>1</v>", b"<v>one</v>", "damaged"),
    ],
    ids=range(4),
)
def test_bad_workbooks(old, new, message):
    with pytest.raises(InputError, match=message):
        read(with_sheet_changed(old, new))


@pytest.mark.parametrize("limit", ["MAX_UNPACKED_BYTES", "MAX_SHEET_CELLS", "MAX_ARCHIVE_MEMBERS"])
def test_limits(limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(InputError, match="limit"):
        read(workbook(S=TABLE))
