"""PACE: "p tw n m" and then a pair of numbers a line, or the SteinLib sections of its Steiner tree instances."""

import re

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import NumberedEdges
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared.problem_line import has_tagged_lines, read_problem

_STEINER = re.compile(r"^section[ \t]+graph\s++nodes[ \t]+([0-9]{1,18})[ \t]*$", re.IGNORECASE | re.MULTILINE)


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if has_tagged_lines(source) is False or _STEINER.search(source.head) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    opening = _STEINER.search(source.head)
    if opening is None:
        return read_problem(source)
    start = source.line_at(opening.start(1))
    edges = NumberedEdges(int(opening[1]), len(source.text), f"Line {start}")
    section, directed, declared = "graph", False, None
    for number, line in source.lines():
        tag, *words = line.lower().split() or ["#"]
        if number <= start or tag.startswith("#"):
            continue
        if tag in ("section", "end"):
            section = "".join(words)
        elif section == "graph" and tag in ("e", "a"):
            edges.add_words(words, number)
            directed |= tag == "a"
        elif section == "graph" and tag in ("edges", "arcs") and is_count("".join(words)):
            declared = (declared or 0) + int("".join(words))
            limits.check_edges(declared, f"Line {number}")
        elif section == "graph" and tag not in ("edges", "arcs", "obstacles"):
            raise InputError(f"Line {number}: the graph section has a line that is not an edge (“E 1 2 5”).")
        elif section == "coordinates" and tag == "dd" and len(words) == 3:
            edges.set_position(edges.vertex(words[0], number), words[1], words[2])
    raw = edges.raw_graph(declared)
    raw.directed, raw.weighted = directed, True
    raw.notices.append("Terminals were ignored: the tree spans every vertex.")
    raw.notices += ["The graph section has no END, so the file may be cut short."] * (section == "graph")
    return raw


FORMAT = Format("PACE", (".gr", ".stp"), _sniff, _read)
