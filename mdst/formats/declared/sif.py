"""Cytoscape's SIF: a source, a kind of interaction and any number of targets on each line."""

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_number
from mdst.formats.common.collector import Collector
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import listed, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names

_USUAL_KINDS = frozenset({"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "interacts-with"})


def _fields(line: str, tabbed: bool) -> list[str]:
    """One tab anywhere in the file makes spaces part of the names."""
    if line.lstrip().startswith(("# ", "% ", "// ")):
        return []
    return [field for cell in line.split("\t" if tabbed else None) if (field := cell.strip())]


def _is_header(row: list[str]) -> bool:
    kind = column_names.key(row[1]) if len(row) > 2 else ""
    named = column_names.named_ends(row) or column_names.numbered_ends(row)
    return named == (0, 2) and kind.startswith(("interaction", "relation", "type", "edge"))


def _sniff(source: InputFile) -> Fit:
    tabbed = any("\t" in line.strip() for line in source.sample)
    rows = [row for line in source.sample if len(row := _fields(line, tabbed)) > 1]
    full = [row for row in rows if len(row) > 2]
    if not full or 2 * len(full) < len(rows):
        return Fit.NO
    kinds = {row[1] for row in full}
    sources, targets = {row[0] for row in full}, {name for row in full for name in row[2:]}
    if source.extension == ".sif":
        return Fit.CERTAIN if kinds.isdisjoint(sources | targets) else Fit.LIKELY
    if not kinds.isdisjoint(sources | targets) or any(map(is_number, kinds)):
        return Fit.NO
    if kinds <= _USUAL_KINDS:
        return Fit.CERTAIN
    # With one target a line, the edge list reader finds the two columns itself.
    several = len(set(map(len, full))) > 1 and 2 * len(kinds) <= len(full) == len(rows)
    return Fit.LIKELY if several and sources & targets and not any(map(is_number, targets)) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    tabbed = any("\t" in line.strip() for _, line in source.lines())
    edges, last = Collector(), None
    notices: list[str] = []
    kinds: dict[str, None] = {}
    for number, line in source.lines():
        row = _fields(line, tabbed)
        if not row or (line.startswith("#") and len(row) < 3):
            continue
        if not (len(edges) or notices) and (_is_header(row) if options.header is None else options.header):
            notices.append(f"Line {number} ({quoted(line)}) was read as the header.")
            if len(row) > 3:
                last = 3
                notices.append("Columns after the third were ignored.")
        elif len(row) == 1:
            if tabbed and len(parts := row[0].split()) > 2 and parts[1] in kinds:
                raise InputError(f"Line {number}: {quoted(line)} is split by spaces, but other lines by tabs.")
            edges.add_vertex(row[0])
        elif len(row) == 2:
            raise InputError(f"Line {number}: {quoted(line)} needs a source, an interaction and a target.")
        else:
            kinds[row[1]] = None
            for target in row[2:last]:
                edges.add_edge(row[0], target)
    raw = edges.raw_graph()
    raw.notices += notices + [f"The kinds of interaction ({listed(list(kinds), 4)}) were ignored."] * bool(kinds)
    return raw


FORMAT = Format("SIF", (".sif",), _sniff, _read)
