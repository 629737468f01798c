"""sparse6: pairs of a bit that may advance the current vertex, and a number that is a neighbour or a jump ahead."""

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import check_declared, numbered_ids
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared import six_bit


def _sniff(source: InputFile) -> Fit:
    line = source.sample[0].strip() if source.sample else ""
    if line.startswith(">>sparse6<<"):
        return Fit.CERTAIN
    fits = source.extension in FORMAT.extensions or not six_bit.STRAY.search(line, 1)
    return Fit.CERTAIN if line.startswith(":") and len(line) > 1 and fits else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    line, code = six_bit.first_graph(source)
    if not code.startswith(":"):
        raise InputError(f"Line {line}: a sparse6 code starts with a colon.")
    six_bit.check_characters(code[1:], line)
    n, rest = six_bit.split_count(code[1:])
    check_declared(n, len(code), f"Line {line}")
    size = 1 + max(n - 1, 1).bit_length()
    limits.check_edges(3 * len(rest) // size)  # at least every other pair is an edge
    bits = six_bit.bits(rest)
    pairs = bits[: len(bits) - len(bits) % size].reshape(-1, size)
    numbers = np.zeros(len(pairs), dtype=np.int64)
    for column in range(1, size):
        numbers = numbers << 1 | pairs[:, column]
    # The current vertex is the advances so far plus what the jumps have gained, which is a running maximum.
    advances = np.cumsum(pairs[:, 0], dtype=np.int64)
    current = advances + np.maximum.accumulate(np.concatenate([[0], numbers - advances]))[:-1]
    is_edge = (numbers <= current) & (current < n)
    ends = np.column_stack([numbers[is_edge], current[is_edge]])
    return RawGraph(numbered_ids(n, 0), ends, notices=six_bit.first_of_several(source))


FORMAT = Format("sparse6", (".s6", ".sparse6"), _sniff, _read)
