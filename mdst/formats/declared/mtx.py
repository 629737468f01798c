"""Matrix Market, in coordinate and array layout. A matrix that is not square is two-mode."""

import re
from collections.abc import Iterator

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import (
    NumberedEdges,
    check_declared,
    compare_edge_count,
    fold_directions,
    numbered_ids,
    two_mode_graph,
)
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.text_rows import filled_line_count, is_comment

_BANNER = re.compile(r"(?:\s++|[%#](?![% \t]*+matrix ?market)[^\n]*+)*+%*+[ \t]*matrix ?market\b(.*)", re.IGNORECASE)
_ZERO = re.compile(r"[-+]?0*+\.?0*+(?:[eE][-+]?\d+)?")


def _sniff(source: InputFile) -> Fit:
    banner = _BANNER.match(source.head)
    return Fit.CERTAIN if banner and re.search("coordinate|array", banner[1], re.IGNORECASE) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    banner = _BANNER.match(source.head)
    kind = set(banner[1].lower().split()) if banner else set()
    mirrored = bool(kind & {"symmetric", "skew-symmetric", "hermitian"})
    notices = []
    if not banner or "%%matrixmarket" not in banner[0].lower():
        notices.append("The first line is not the standard “%%MatrixMarket” banner.")
    line, sizes = _size_line(source, 2 if "array" in kind else 3, notices)
    height, width = sizes[:2]
    check_declared(height if height == width else height + width, len(source.text), f"Line {line}")
    if mirrored and height != width:
        raise InputError(f"Line {line}: a symmetric matrix is square, but this is {height:,} by {width:,}.")
    if "array" in kind:
        raw = _read_array(source, line, height, width, kind, mirrored)
    else:
        raw = _read_coordinates(source, line, height, width, sizes[2])
    if height == width and not mirrored:
        fold_directions(raw)
    raw.notices[:0] = notices
    return raw


def _size_line(source: InputFile, length: int, notices: list[str]) -> tuple[int, list[int]]:
    """Some files of networkrepository have their sizes in a comment."""
    commented, plain, number = None, None, 1
    for number, line in source.lines():
        words = line.lstrip("%# \t").split()
        sizes = (number, list(map(int, words))) if len(words) == length and all(map(is_count, words)) else None
        if is_comment(line):
            commented = sizes or commented
        elif words:
            plain = sizes
            break
    if commented and plain and length == 3:
        entries = filled_line_count(source)
        if plain[1][2] != entries - 1 and (commented[1][2] == entries or plain[1][0] != plain[1][1]):
            plain = None
    if plain:
        return plain
    if commented is None:
        wanted = "rows, columns and entries" if length == 3 else "rows and columns"
        raise InputError(f"Line {number}: the numbers of {wanted} are missing. Without them, choose edgelist.")
    notices.append(f"The sizes were taken from the comment on line {commented[0]}.")
    return commented


def _filled(block: str, first: int) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(block.split("\n"), first):
        if not is_comment(line) and (words := line.replace(",", " ", "," in line.partition(" ")[0]).split()):
            yield number, words


def _read_coordinates(source: InputFile, line: int, height: int, width: int, declared: int) -> RawGraph:
    edges = NumberedEdges(max(height, width), len(source.text), f"Line {line}")
    limits.check_edges(declared, f"Line {line}")
    weighted = has_zero = False
    for first, block in source.blocks(line):
        if height == width and (further := edges.add_block(block, first)) is not None:
            weighted |= bool(further)
            has_zero |= len(further) == 1 and any(map(_ZERO.fullmatch, set(further[0])))
            continue
        for number, words in _filled(block, first):
            edges.add_words(words, number)
            if height != width and not (0 < int(words[0]) <= height and 0 < int(words[1]) <= width):
                raise InputError(f"Line {number}: the entry lies outside the {height:,} by {width:,} matrix.")
            weighted |= len(words) > 2
            has_zero |= len(words) == 3 and bool(_ZERO.fullmatch(words[2]))
    raw = edges.raw_graph() if height == width else two_mode_graph(height, width, edges.ends())
    raw.weighted = weighted
    compare_edge_count(raw, declared, len(edges))
    raw.notices += ["Entries listed with the value 0 were read as edges too."] * has_zero
    return raw


def _read_array(source: InputFile, line: int, height: int, width: int, kind: set[str], mirrored: bool) -> RawGraph:
    """Values run down the columns; of a symmetric matrix only the lower triangle is stored."""
    values: list[float] = []
    number = line
    for first, block in source.blocks(line):
        for number, words in _filled(block, first):
            try:
                numbers = list(map(float, words))
            except ValueError:
                raise InputError(f"Line {number}: {quoted(' '.join(words))} is not a number.") from None
            values += [max(map(abs, numbers))] if "complex" in kind else numbers
    skew = int("skew-symmetric" in kind)
    wanted = height * (height + 1 - 2 * skew) // 2 if mirrored else height * width
    if len(values) != wanted:
        raise InputError(f"Line {number}: the matrix ends after {counted(len(values), 'value')}, but has {wanted:,}.")
    marked = np.flatnonzero(np.nan_to_num(values))
    limits.check_edges(len(marked))
    if mirrored:
        ends = np.column_stack([indices[marked] for indices in np.triu_indices(height, skew)])
    else:
        ends = np.column_stack(np.divmod(marked, max(height, 1))[::-1])
    raw = RawGraph(numbered_ids(height), ends) if height == width else two_mode_graph(height, width, ends)
    raw.weighted = not set(values) <= {0, 1}
    return raw


FORMAT = Format("Matrix Market", (".mtx", ".mm"), _sniff, _read)
