"""graph6, the upper triangle of the adjacency matrix column by column, and digraph6, the whole matrix."""

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import numbered_ids
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared import six_bit


def _cell_count(n: int, directed: bool) -> int:
    return n * n if directed else n * (n - 1) // 2


def _is_whole(code: str) -> bool:
    n, rest = six_bit.split_count(code.removeprefix("&"))
    return not six_bit.STRAY.search(code.removeprefix("&")) and len(rest) == -(-_cell_count(n, code[:1] == "&") // 6)


def _sniff(source: InputFile) -> Fit:
    if not source.sample:
        return Fit.NO
    if source.sample[0].lstrip().startswith((">>graph6<<", ">>digraph6<<")):
        return Fit.CERTAIN
    code = six_bit.first_graph(source)[1]
    named = source.extension in FORMAT.extensions
    if _is_whole(code) and (named or all(_is_whole(line.strip()) for line in source.sample[1:-1])):
        if named or len(code) > 5:
            return Fit.CERTAIN
        return Fit.LIKELY if _is_whole(source.sample[-1].strip()) else Fit.NO
    return Fit.LIKELY if named and len(code.split()) == 1 and code[0] != ":" and "," not in code else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    line, code = six_bit.first_graph(source)
    directed, code = code.startswith("&"), code.removeprefix("&")
    six_bit.check_characters(code, line)
    n, rest = six_bit.split_count(code)
    limits.check_vertices(n, f"Line {line}")
    cells = _cell_count(n, directed)
    if len(rest) != (wanted := -(-cells // 6)):
        raise InputError(f"Line {line}: {n:,} vertices take {wanted:,} characters, but the code has {len(rest):,}.")
    bits = six_bit.bits(rest)[:cells]
    limits.check_edges(int(np.count_nonzero(bits)))
    marked = np.flatnonzero(bits)
    if directed:
        ends = np.column_stack(np.divmod(marked, max(n, 1)))
    else:
        column_starts = np.arange(n) * np.arange(-1, n - 1) // 2
        columns = np.searchsorted(column_starts, marked, side="right") - 1
        ends = np.column_stack([marked - column_starts[columns], columns])
    return RawGraph(numbered_ids(n, 0), ends, directed=directed, notices=six_bit.first_of_several(source))


FORMAT = Format("graph6", (".g6", ".graph6", ".d6"), _sniff, _read)
