"""Trivial Graph Format: a line for each vertex with its label, a line "#", and a line for each edge."""

import re

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions

_DIVIDER = re.compile(r"\n#[ \t]*(?:\n|\Z)")


def _sniff(source: InputFile) -> Fit:
    if not source.head or source.head.lstrip().startswith("#") or not (divider := _DIVIDER.search(source.text)):
        return Fit.NO
    ids = [line.split()[0] for line in source.text[: divider.start()].split("\n") if line.strip()]
    edges = [row[:2] for line in source.text[divider.end() :].split("\n", 300)[:300] if (row := line.split())]
    if source.extension == ".tgf":
        return Fit.CERTAIN
    declared = set(ids)
    is_closed = all(len(edge) == 2 and declared.issuperset(edge) for edge in edges)
    return Fit.LIKELY if edges and is_closed and len(declared) == len(ids) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    network, in_edges = Network(), False
    for number, line in source.lines():
        first, *rest = line.split() or [""]
        if first.startswith("#"):
            in_edges |= line.strip() == "#"
        elif first and not in_edges:
            network.add_node(first, " ".join(rest).strip('"'))
        elif rest:
            network.add_edge(first, rest[0], {}, str)
        elif first:
            raise InputError(f"Line {number}: {quoted(line)} is below the “#”, but is not an edge.")
    return network.raw_graph()


FORMAT = Format("TGF", (".tgf",), _sniff, _read)
