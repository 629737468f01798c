"""What graph6 and sparse6 share: one graph a line, six bits a character, and the vertex count first."""

import re

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import quoted
from mdst.formats.tables.text_rows import filled_line_count, is_comment
from mdst.graph import Ints

_BIAS = 63
_HEADER = re.compile(r"^>>(?:graph|digraph|sparse)6<<")
STRAY = re.compile(r"[^?-~]")


def first_graph(source: InputFile) -> tuple[int, str]:
    """Its line number and its code."""
    for number, line in source.lines():
        if not is_comment(line) and (code := _HEADER.sub("", line.strip()).strip()):
            return number, code
    return 1, ""


def split_count(code: str) -> tuple[int, str]:
    """The number of vertices, and the rest of the code."""
    start, stop = (2, 8) if code.startswith("~~") else (1, 4) if code.startswith("~") else (0, 1)
    count = 0
    for character in code[start:stop].ljust(stop - start, "?"):
        count = count << 6 | ord(character) - _BIAS
    return count, code[stop:]


def check_characters(code: str, line: int) -> None:
    if stray := STRAY.search(code):
        raise InputError(f"Line {line}: the code holds {quoted(stray[0])}, but only ? to ~ can be part of it.")


def bits(code: str) -> Ints:
    sixes = np.frombuffer(code.encode("ascii"), dtype=np.uint8) - np.uint8(_BIAS)
    return np.unpackbits(sixes[:, None], axis=1)[:, 2:].ravel()


def first_of_several(source: InputFile) -> list[str]:
    graphs = filled_line_count(source) - sum(bool(_HEADER.fullmatch(line.strip())) for line in source.sample)
    return [f"The file holds {graphs:,} graphs. The first was read."] * (graphs > 1)
