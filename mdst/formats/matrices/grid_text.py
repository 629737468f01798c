"""The rows of a matrix written as text: separated, spaced, as runs of 0 and 1, or in brackets as Python prints it."""

import re
from collections.abc import Iterator
from itertools import islice

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_number
from mdst.formats.common.format import Fit
from mdst.formats.matrices.grid import Place, Row
from mdst.formats.matrices.recognition import Fits, grid_fits
from mdst.formats.tables.text_rows import filled_line_count, is_comment, splitter, words

_BRACKETS = re.compile(r"\s*+(?:\w+ *= *)?(?:[\w.]+\()?\[\s*+\[")
_INNER_LIST = re.compile(r"\[([^\[\]]*+)\]")
_OPEN_QUOTE = re.compile(r'(?:^|[,;\t|])"[^"]*+$')
_MOST_LINES_IN_A_CELL = 10
_BITS = re.compile(r"\s*+[01]{3,}+\s*+")
_SNIFFED_LINES = 300
_SNIFFED_CELLS = 20_000


def is_in_brackets(source: InputFile) -> bool:
    return _BRACKETS.match(source.head) is not None


def text_fits(source: InputFile) -> Fits:
    in_brackets = is_in_brackets(source)
    rows: list[Row] = []
    cells = 0
    try:
        for _, row in _rows(source, islice(source.lines(), _SNIFFED_LINES) if source.head else iter(())):
            rows += [row] * any(map(str.strip, row))
            cells += len(row)
            if cells > _SNIFFED_CELLS and len(rows) > 12:
                break
    except InputError:
        return Fits()
    if not rows or (len(rows) > 30 and len(rows[-1]) < 3):
        return Fits()
    if len(rows[-1]) < len(rows) - 12:  # already taller than wide
        total = len(rows)
    elif in_brackets:
        total = source.text.count("[") - 1
    else:
        total = filled_line_count(source) if cells > _SNIFFED_CELLS or source.text.count("\n") > _SNIFFED_LINES else 0
    fits = grid_fits(rows, max(total - len(rows), 0))
    # Brackets are a signature of typed edges, and "sep=" one of edge tables, so it takes certainty to match them.
    marked = in_brackets or source.head.lower().startswith("sep=")
    return Fits(*(Fit.MARKED if marked and fit is Fit.LIKELY else fit for fit in fits))


def text_grid(source: InputFile) -> tuple[list[Row], Place]:
    numbered = list(_rows(source, source.lines()))
    return [row for _, row in numbered], lambda index: f"Line {numbered[index][0]}"


def _rows(source: InputFile, lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, Row]]:
    if _BRACKETS.match(source.head):
        line, counted_to = 1, 0
        for inner in _INNER_LIST.finditer(source.text):
            line, counted_to = line + source.text.count("\n", counted_to, inner.start()), inner.start()
            yield line, inner[1].replace(",", " ").split()
        return
    bits = len(source.sample) > 2 and all(map(_BITS.fullmatch, source.sample[1:]))
    split = splitter(source)
    for number, text in lines:
        if split is not words and _OPEN_QUOTE.search(text) and text.count('"') % 2:
            for _, more in islice(lines, _MOST_LINES_IN_A_CELL):
                text += " " + more
                if more.count('"') % 2:
                    break
        is_run = bits and len(text.strip()) == len(source.sample[-1].strip())
        row = list(text.strip()) if is_run else split(text)
        if not is_comment(text) or _is_hashtag_row(row):
            yield number, row


def _is_hashtag_row(row: Row) -> bool:
    """ "#rust,0,1,1" is a row with a name, and "# 4 4" a comment."""
    return len(row) > 2 and row[0][1:2].isalpha() and all(is_number(cell.strip()) for cell in row[1:])
