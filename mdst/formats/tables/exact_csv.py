"""CSV that holds any name exactly and keeps it text in a spreadsheet.

An empty third column headed mdst_escaped marks such a file. There, and only there, a cell that starts with an
apostrophe loses it, and \\uXXXX or \\UXXXXXXXX in the rest of that cell stands for a character.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import partial

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.collector import Collector
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.tables import column_names

HEADER = ("source", "target", "mdst_escaped")
_MARK = re.compile(r'\s*+"?source"?([,;\t]) ?"?target"?\1 ?"?mdst_escaped\b', re.IGNORECASE)
_ESCAPE = re.compile(r"\\u(?!d[89a-f])[0-9a-f]{4}|\\U00(?:0[1-9a-f]|10)[0-9a-f]{4}")
# Where the separator is the semicolon, a spreadsheet starts a new cell after one.
_FORMULA_INSIDE = re.compile(r'(?<=;)(?=[ "]*[-=+@]).')
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def marked_separator(source: InputFile) -> str | None:
    mark = _MARK.match(source.head)
    return mark[1] if mark else None


def needs_escape(name: str) -> bool:
    return (
        name.startswith(_FORMULA_STARTS)
        or name != name.strip()
        or not name.isprintable()
        or not unicodedata.is_normalized("NFC", name)
        or _FORMULA_INSIDE.search(name) is not None
    )


def escape(name: str) -> str:
    if not needs_escape(name) and not name.startswith("'"):
        return name
    composed = unicodedata.is_normalized("NFC", name)
    kept = [c != "\\" and c.isprintable() and (c.isascii() or composed) for c in name]
    # A combining mark would merge with the last letter of a code before it.
    text = "".join(c if keep and not unicodedata.combining(c) else _code(c) for c, keep in zip(name, kept, strict=True))
    return "'" + _FORMULA_INSIDE.sub(lambda match: _code(match[0]), text)


def read_exact(rows: Iterable[Sequence[str]]) -> RawGraph:
    filled = ((index, row) for index, row in enumerate(rows) if any(map(str.strip, row)))
    _, header = next(filled)
    tree = next((column for column, name in enumerate(header) if column_names.is_tree(name)), None)
    edges = Collector()
    for index, row in filled:
        ends = [name for name in map(_unescape, row[:2]) if name]
        if len(ends) == 2:
            flag = (
                None
                if tree is None
                else edges.marks.read("".join(row[tree : tree + 1]), partial("Row {}".format, index + 1))
            )
            edges.add_edge(ends[0], ends[1], flag)
        elif ends:
            edges.add_vertex(ends[0])
    return edges.raw_graph()


def _code(character: str) -> str:
    return f"\\u{ord(character):04x}" if ord(character) <= 0xFFFF else f"\\U{ord(character):08x}"


def _unescape(cell: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[0][2:], 16)), cell[1:]) if cell.startswith("'") else cell.strip()
