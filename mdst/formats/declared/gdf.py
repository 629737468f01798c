"""GDF, from GUESS and Gephi: a "nodedef>" line and a table of vertices, then an "edgedef>" line and one of edges."""

import re
from functools import partial

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, position_in
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions

_SECTION = re.compile(r"\s*(node|edge)def>(.*)", re.IGNORECASE)
_CELL = re.compile(r"""(?:^|,)\s*+(?:"((?:[^"]|"")*+)"\s*+(?=,|$)|'(.*?)'\s*+(?=,|$)|([^,]*+))""")


def _cells(line: str) -> list[str]:
    return [double.replace('""', '"') or single or bare.strip() for double, single, bare in _CELL.findall(line)]


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if source.sample and _SECTION.match(source.sample[0]) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    network, section = Network(), ""
    names: list[str] = []
    for number, line in source.lines():
        if heading := _SECTION.match(line):
            section, names = heading[1].lower(), ["".join(cell.split()[:1]).lower() for cell in _cells(heading[2])]
            continue
        if not line.strip() or (not section and line.lstrip().startswith(("#", "%", "//"))):
            continue
        cells = _cells(line)
        values = dict(zip(names, cells, strict=False))
        a, b = values.get("node1", cells[0]), values.get("node2", "".join(cells[1:2]))
        if section == "node" and cells[0]:
            network.add_node(cells[0], values.get("label", ""), position_in(values))
        elif section == "edge" and a and b:
            network.add_edge(a, b, values, partial("Line {}".format, number))
            network.directed |= values.get("directed", "").lower() == "true"
        else:
            raise InputError(
                f"Line {number}: {quoted(line)} is neither a node under nodedef> nor an edge under edgedef>."
            )
    return network.raw_graph()


FORMAT = Format("GDF", (".gdf",), _sniff, _read)
