"""Files that open with "c" comments and a "p" line of sizes, as those of DIMACS and PACE do."""

import re

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import COMMENT_MARKS, InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.numbered import NumberedEdges
from mdst.formats.common.phrases import Tally, quoted
from mdst.formats.common.raw_graph import RawGraph

_COMMENTS = r"(?:\s++|(?:[c#%]|//)[^\n]*+)*+"
_OPENING = re.compile(
    _COMMENTS + r"p[ \t]+(?P<kind>[a-z][\w-]++)(?P<sizes>(?:[ \t]+[0-9]++){2,4})[ \t]*+$" + _COMMENTS + r"(?P<next>.?)",
    re.IGNORECASE | re.MULTILINE,
)
_NOT_GRAPHS = {"cnf": "a formula", "wcnf": "a formula", "hs": "a hypergraph", "htd": "a hypergraph"}


def has_tagged_lines(source: InputFile) -> bool | None:
    """Do the lines after the "p" line open with a letter? None where there is no such line."""
    opening = _OPENING.match(source.head) or (source.head[:1] == "c" and _OPENING.match(source.text))
    return not opening["next"].isdigit() if opening else None


def read_problem(source: InputFile) -> RawGraph:
    opening = _OPENING.match(source.text)
    if opening is None or not all(map(is_count, opening["sizes"].split())):
        raise InputError("The file does not open with a line of sizes, such as “p edge 5 7” or “p tw 5 7”.")
    line, kind = source.line_at(opening.start("kind")), opening["kind"].lower()
    if kind in _NOT_GRAPHS:
        raise InputError(f"Line {line}: “p {kind}” announces {_NOT_GRAPHS[kind]}, not a graph.")
    sizes = list(map(int, opening["sizes"].split()))
    if kind == "ocr" and len(sizes) > 2:  # the sizes of two sides
        sizes[:2] = [sizes[0] + sizes[1]]
    edges = NumberedEdges(sizes[0], len(source.text), f"Line {line}")
    limits.check_edges(sizes[1], f"Line {line}")
    directed = weighted = False
    ignored = Tally()
    for first, block in source.blocks(line):
        tag = block[0] if block[0] in "ea" else ""
        if (further := edges.add_block(block, first, tag)) is not None:
            directed, weighted = directed or tag == "a", weighted or bool(further)
            continue
        for number, text in enumerate(block.split("\n"), first):
            words = text.split()
            tag = words[0].lower() if words else "c"
            if tag.startswith(("c", *COMMENT_MARKS)):
                continue
            if tag == "v" and len(words) == 4:
                edges.set_position(edges.vertex(words[1], number), words[2], words[3])
            elif tag in ("n", "v", "d", "x", "f", "t") or (kind == "ocr" and len(words) == 1):
                ignored.add(f"line {number}, {quoted(text)}")
            elif tag in ("e", "a") or is_count(tag):
                ends = words if is_count(tag) else words[1:]
                edges.add_words(ends, number)
                directed, weighted = directed or tag == "a", weighted or len(ends) > 2
            else:
                raise InputError(f"Line {number}: {quoted(text)} is neither an edge nor a comment.")
    raw = edges.raw_graph(sizes[1])
    raw.directed, raw.weighted = directed, weighted
    raw.notices += ignored.notices("Ignored {} of vertex weights or other data", "line")
    return raw
