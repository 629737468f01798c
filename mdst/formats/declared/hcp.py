"""TSPLIB's Hamiltonian cycle problems, with their edges as an EDGE_LIST or an ADJ_LIST."""

import re

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import NumberedEdges, fold_directions
from mdst.formats.common.phrases import Tally, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.text_rows import is_comment

_FLAGS = re.IGNORECASE | re.MULTILINE
_DIMENSION = re.compile(r"^[ \t]*+DIMENSION[ \t]*+:?[ \t]*+([0-9]{1,18})[ \t]*$", _FLAGS)
_SECTION = re.compile(r"^[ \t]*+(?:EDGE_DATA|EDGE_WEIGHT|NODE_COORD|TOUR)_SECTION\b", _FLAGS)
_ADJACENCY = re.compile(r"^[ \t]*+EDGE_DATA_FORMAT[ \t:]*+ADJ_LIST", _FLAGS)
_KEYWORD = re.compile(r"\s*([A-Z_]+_SECTION|FIXED_EDGES|EOF)\b", re.IGNORECASE)
_POSITIONS = ("NODE_COORD_SECTION", "DISPLAY_DATA_SECTION")


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if _DIMENSION.search(source.head) and _SECTION.search(source.head) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    dimension = _DIMENSION.search(source.head)
    if dimension is None:
        raise InputError("The file has no line “DIMENSION : n” with its number of vertices.")
    edges = NumberedEdges(int(dimension[1]), len(source.text), f"Line {source.line_at(dimension.start())}")
    in_lists = _ADJACENCY.search(source.head) is not None
    section, skipped, tail = "", Tally(), None
    has_edges = closed = False
    for number, line in source.lines():
        if keyword := _KEYWORD.match(line):
            section = keyword[1].upper()
            has_edges |= section == "EDGE_DATA_SECTION"
            closed |= section == "EOF"
            if section not in ("EDGE_DATA_SECTION", "EOF", *_POSITIONS):
                skipped.add(f"line {number}, {quoted(line)}")
        elif is_comment(line) or not (words := line.split()):
            continue
        elif section in _POSITIONS and len(words) > 2:
            edges.set_position(edges.vertex(words[0], number), words[1], words[2])
        elif section == "EDGE_DATA_SECTION":
            if not in_lists and len(words) % 2 and words[-1] != "-1":
                raise InputError(f"Line {number}: {quoted(line)} is not a pair of vertices.")
            for word in words:
                if word == "-1":
                    closed, tail = tail is None, None
                elif tail is None:
                    tail = edges.vertex(word, number)
                else:
                    edges.add(tail, edges.vertex(word, number))
                    tail = tail if in_lists else None
    if not has_edges:
        raise InputError("This TSPLIB file has no EDGE_DATA_SECTION. Points, distances and tours list no edges.")
    raw = edges.raw_graph()
    if in_lists:
        fold_directions(raw)
        raw.directed = False
    raw.notices += skipped.notices("Ignored {}", "section")
    raw.notices += ["The edges end without -1 or EOF, so the file may be cut short."] * (not closed)
    return raw


FORMAT = Format("TSPLIB HCP", (".hcp",), _sniff, _read)
