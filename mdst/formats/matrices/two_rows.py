"""An edge in each column: one row of sources above one row of targets, like PyTorch Geometric's edge_index."""

from itertools import takewhile

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_fraction, is_number
from mdst.formats.common.collector import Collector
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.grid_text import is_in_brackets, text_grid
from mdst.formats.tables import column_names
from mdst.formats.tables.header_row import is_default_header
from mdst.formats.tables.spellings import merge_spellings_of_numbers, note_look_alikes


def _two_rows(source: InputFile) -> tuple[list[str], list[str]]:
    rows = [[cell.strip(" '\"") for cell in row] for row in text_grid(source)[0]]
    titles = takewhile(lambda row: sum(map(bool, row)) < 2, rows)
    rows = list(filter(any, rows[len(list(titles)) :]))
    while rows and not any(row[-1] for row in rows):
        rows = [row[:-1] for row in rows]
    if len(rows) == 3 and len(rows[0]) > 4 and is_default_header(rows[0][not rows[0][0] :]):
        rows = [row[not rows[0][0] :] for row in rows[1:]]
    if len(rows) != 2 or len(rows[0]) != len(rows[1]) or not all(map(all, rows)):
        raise InputError("The file is not two full rows of the same length, with the ends of an edge in each column.")
    named = len(rows[0][0]) > 1 and column_names.named_ends([rows[0][0], rows[1][0]]) is not None
    return rows[0][named:], rows[1][named:]


def _sniff(source: InputFile) -> Fit:
    bracketed = is_in_brackets(source)
    if (source.text.count("[") != 3) if bracketed else not 0 < len(source.sample) <= 6:
        return Fit.NO
    try:
        sources, targets = _two_rows(source)
    except InputError:
        return Fit.NO
    cells = {*sources, *targets}
    if len(set(map(is_number, cells))) > 1 or any(map(is_fraction, cells)) or cells <= {"0", "1"}:
        return Fit.NO
    if not bracketed and (column_names.headed_pairs(sources) and len(set(sources)) == len(sources)):
        return Fit.NO
    if any(map(str.__eq__, sources, targets)) and len(sources) < 9:
        return Fit.POSSIBLE
    if len(sources) > 4 or (len(sources) == 4 and bracketed):
        return Fit.MARKED if bracketed or len(set(sources)) < len(sources) else Fit.LIKELY
    if len(sources) == 3 and bracketed:
        return Fit.LIKELY
    return Fit.POSSIBLE if len(sources) == 4 else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    edges = Collector()
    edges.add_edges(*_two_rows(source))
    raw = edges.raw_graph()
    merge_spellings_of_numbers(raw)
    note_look_alikes(raw)
    return raw


FORMAT = Format("Two rows, one edge a column", (), _sniff, _read)
