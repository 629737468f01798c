"""CSV, TSV and their kin: finding the separator and splitting the text into rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_number
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names, exact_csv
from mdst.formats.tables.edge_rows import read_table

_SEPARATORS = "\t;|,"  # on a tie the rarer in names and numbers wins: "a;b;0,5"
_DECLARATION = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_QUOTED_WORDS = re.compile(r'(?<=[^,;|\s] )"[^"]*+"(?!\S)|^"[^"]*+"(?= [^,;|\s])')  # a cell among blanks
_NESTED_LIST = re.compile(r"\s*+(?:\w+ *= *)?\[\s*+[\[(]")
_BATCH_ROWS = 128
_END = "\uffff"


def separator(source: InputFile) -> tuple[str, float]:
    """The likeliest separator, and the share of the first lines that it splits. 1 if the file names it."""
    if (declared := _DECLARATION.match(source.head)) and declared[1] != '"':
        return declared[1], 1.0
    lines = source.sample or [line for line in source.head.split("\n", 100)[:100] if line[1:2].strip()]
    lines = [_QUOTED_WORDS.sub("q", line) if '"' in line else line for line in lines]
    scores = {}
    for candidate in _SEPARATORS:
        rows = _sample_rows(lines, candidate)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if widths:
            headed = any(column_names.named_ends(row) for row in rows[:20] if len(row) > 1)
            split = 1.0 if headed else widths.total() / len(rows)
            scores[candidate] = (headed, split + max(widths.values()) / len(rows), split)
    if not scores:
        return ",", 0.0
    best = max(scores, key=lambda candidate: scores[candidate][:2])
    return best, scores[best][2]


def split_rows(source: InputFile, delimiter: str) -> Iterator[list[str]]:
    """Every row, blank ones too."""
    return chain.from_iterable(_batches(source, delimiter))


def _batches(source: InputFile, delimiter: str) -> Iterator[list[list[str]]]:
    # A quote left open shows only at the end of the file, where it swallows the end mark.
    reader = csv.reader(chain(_lines(source), [_END]), delimiter=delimiter, skipinitialspace=True)
    held: list[list[str]] = []
    done = 0
    try:
        while batch := list(islice(reader, _BATCH_ROWS)):
            yield held
            held, done = batch, done + len(batch)
    except csv.Error:
        line = _line_of_row(source, delimiter, done + _BATCH_ROWS)  # stops at the row that fails
        raise InputError(f"Line {line}: a cell is too long. Is a closing quote missing?") from None
    if held.pop() != [_END]:
        raise InputError(f'Line {_line_of_row(source, delimiter, done - 1)}: a quote (") is opened and never closed.')
    yield held


def _lines(source: InputFile) -> Iterable[str]:
    declared = _DECLARATION.match(source.head)
    skip = declared[0].count("\n") if declared else 0
    return chain(["\n"] * skip, chain.from_iterable(map(_lines_of_block, source.blocks(skip))))


def _lines_of_block(numbered: tuple[int, str]) -> Iterable[str]:
    return io.StringIO(numbered[1])


def _line_of_row(source: InputFile, delimiter: str, index: int) -> int:
    """A quoted cell can hold line breaks, so rows and lines may differ."""
    reader, line = csv.reader(_lines(source), delimiter=delimiter, skipinitialspace=True), 1
    try:
        for _ in islice(reader, index):
            line = reader.line_num + 1
    except csv.Error:
        pass
    return line


def _sample_rows(lines: list[str], delimiter: str) -> list[list[str]]:
    try:
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return []


def _sniff(source: InputFile) -> Fit:
    delimiter, share = separator(source)
    if _DECLARATION.match(source.head):
        return Fit.MARKED
    if share == 0:
        return Fit.NO
    if _NESTED_LIST.match(source.head):
        return Fit.LAST_RESORT
    rows = [[cell.strip() for cell in row] for row in _sample_rows(source.sample, delimiter) if len(row) > 1]
    if any(column_names.named_ends(row) for row in rows[:20]):
        return Fit.LIKELY if delimiter == "\t" else Fit.MARKED
    if share < 0.5:
        return Fit.POSSIBLE if source.extension in FORMAT.extensions else Fit.LAST_RESORT
    # In "1 2 0,5" and "1 2<tab>7" the separator is the space.
    spaced_numbers = [len(parts := row[0].split()) > 1 and all(map(is_number, parts[-2:])) for row in rows]
    if rows and (all(spaced_numbers) or all("{" in "".join(row[:-1]) for row in rows)):
        return Fit.LAST_RESORT
    return Fit.LIKELY


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    if marked := exact_csv.marked_separator(source):
        return exact_csv.read_exact(split_rows(source, marked))
    delimiter, share = separator(source)
    if share == 0 and sum(len(line.split()) > 1 for line in source.sample) * 2 > len(source.sample):
        raise InputError("No comma, semicolon, tab or | separates the columns. With spaces, this is an edge list.")
    rows = split_rows(source, delimiter)
    return read_table(rows, options, lambda index: f"Line {_line_of_row(source, delimiter, index)}")


FORMAT = Format("CSV or TSV edge table", (".csv", ".tsv", ".tab", ".psv"), _sniff, _read)
