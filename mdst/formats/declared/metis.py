"""METIS and Chaco: "n m [fmt [ncon]]", then the neighbours of vertex i on the ith line. A blank line is a vertex."""

import re
from typing import NamedTuple

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import NumberedEdges, compare_edge_count, fold_directions
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.text_rows import filled_line_count, is_comment

_FMT = re.compile(r"0*[01]{1,3}")
_SNIFFED_LINES = 2000


class _Header(NamedTuple):
    n: int
    m: int
    lead: int  # how many sizes and weights open each line
    step: int  # 2 where each neighbour is followed by a weight


def _header(line: str) -> _Header | None:
    words = line.split()
    if not 2 <= len(words) <= 4 or not all(map(is_count, words)):
        return None
    fmt, weights = [*words[2:], "0"][0], int(words[3]) if len(words) == 4 else 1
    if not _FMT.fullmatch(fmt):
        return None
    has_size, has_weights, has_edge_weights = map(int, fmt.zfill(3)[-3:])
    return _Header(int(words[0]), int(words[1]), has_size + has_weights * max(weights, 1), 1 + has_edge_weights)


def _sniff(source: InputFile) -> Fit:
    header = _header(source.sample[0]) if len(source.sample) > 1 else None
    if header is None:
        return Fit.NO
    n, m, lead, step = header
    filled = [line.split() for line in source.sample[1:]]
    ragged = len(set(map(len, filled))) > 1
    named = source.extension in FORMAT.extensions
    if not all(is_number(word) for row in filled for word in row):
        return Fit.NO
    doubtful = Fit.LIKELY if named and ragged else Fit.NO
    if not (ragged or named) and source.text.count("\n") > 2 * n + _SNIFFED_LINES:
        return doubtful
    if (total := filled_line_count(source) - 1) > n:
        return Fit.POSSIBLE if doubtful else Fit.NO
    lines = [line for line in source.head.split("\n") if not is_comment(line)]
    lines = lines[lines.index(source.sample[0]) + 1 :]
    whole = len(source.head) == len(source.text) and len(lines) <= _SNIFFED_LINES
    rows = [words[lead::step] for line in lines[:_SNIFFED_LINES] if (words := line.split()) or total < n]
    arcs = {(a, int(b) if is_count(b) else -1) for a, row in enumerate(rows, 1) for b in row}
    if not arcs or not all(0 < b <= n for _, b in arcs):
        return doubtful
    known = [(a, b) for a, b in arcs if a != b and (whole or b < len(rows))]
    if all((b, a) in arcs for a, b in known) and (known or ragged):
        if whole and len(arcs) != 2 * m:
            return Fit.LIKELY if ragged else Fit.POSSIBLE
        return Fit.CERTAIN if ragged or len(known) > 20 else Fit.LIKELY
    # PACE's directed graphs list each arc once.
    if ragged and len(source.sample[0].split()) > 2 and (len(arcs) == m or not whole):
        return Fit.LIKELY
    return Fit.LIKELY if ragged and total == n and whole and len(arcs) == 2 * m else doubtful


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    lines = ((number, line) for number, line in source.lines() if not is_comment(line))
    number, line = next(((number, line) for number, line in lines if line.strip()), (1, ""))
    if (header := _header(line)) is None:
        raise InputError(f"Line {number}: {quoted(line)} is not a METIS header: vertices, edges, and perhaps fmt.")
    n, m, lead, step = header
    edges = NumberedEdges(n, len(source.text), f"Line {number}")
    limits.check_edges(m, f"Line {number}")
    blanks_are_vertices = not lead and filled_line_count(source) - 1 < n
    vertex = 0
    for number, line in lines:
        words = line.split()
        if not words and (vertex == n or not blanks_are_vertices):
            continue
        vertex += 1
        if vertex > n:
            raise InputError(f"Line {number}: the header declares {n:,} vertices, but there are more lines.")
        if len(words) < lead or (len(words) - lead) % step:
            raise InputError(f"Line {number}: a weight that the header's fmt calls for is missing.")
        neighbours = words[lead::step]
        pairs = [str(vertex)] * (2 * len(neighbours))
        pairs[1::2] = neighbours
        if not edges.add_in_bulk(pairs, number):
            for word in neighbours:
                if (neighbour := edges.vertex(word, number)) == 0:
                    raise InputError(f"Line {number}: there is no vertex 0, as METIS counts from 1.")
                edges.add(vertex, neighbour)
    if vertex < n and len(edges) not in (m, 2 * m):
        raise InputError(f"Line {number}: the file ends after {counted(vertex, 'vertex', 'vertices')} of {n:,}.")
    raw = edges.raw_graph()
    fold_directions(raw)
    raw.weighted = step == 2
    if len(edges) != 2 * m:
        compare_edge_count(raw, m, len(raw.ends))
    raw.notices += ["Vertex weights and sizes were ignored."] * bool(lead)
    return raw


FORMAT = Format("METIS", (".graph", ".metis", ".chaco", ".mgraph"), _sniff, _read)
