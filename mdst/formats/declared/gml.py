"""GML, as written by networkx, igraph, Gephi, yEd, Cytoscape and the Internet Topology Zoo."""

import math
import re

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.positions import coordinate
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.common.tree_marks import TreeMarks
from mdst.formats.declared.gml_syntax import Block, blocks
from mdst.graph import tree_flag

_OPENING = re.compile(
    r'(?:\s++|#[^\n]*+|(?!graph\b)\w++\s++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\[(?!\s*+\{)', re.IGNORECASE
)
_LABEL_KEYS = ("label", "labelgraphics.text", "name")
_POSITION_KEYS = (("x", "y"), ("pos.x", "pos.y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))
_DRAWING_KEYS = (("graphics.x", "graphics.y"), ("graphics.center.x", "graphics.center.y"))


class _Graph:
    """The nodes and edges of one graph, in any order."""

    def __init__(self, source: InputFile) -> None:
        self._source = source
        self._number: dict[str, int] = {}
        self._labels: list[str] = []
        self._positions: list[tuple[float, float]] = []
        self._drawn: list[bool] = []
        self._groups: list[int] = []
        self._ends: list[str] = []
        self._edge_offsets: list[int] = []
        self._flags: list[bool | None] = []
        self._marks = TreeMarks()
        self._weighted = self._directed = False

    def add_node(self, node: Block) -> None:
        values = node.values
        label = next((values[key].strip() for key in _LABEL_KEYS if values.get(key, "").strip()), "")
        id_ = values.get("id", "").strip() or label
        if not id_:
            raise InputError(f"{self._place(node.offset)}: this node has no id.")
        if id_ in self._number:
            raise InputError(f"{self._place(node.offset)}: a second node has the id {quoted(id_)}.")
        limits.check_vertices(len(self._number) + 1)
        if values.get("isgroup") == "1":
            self._groups.append(len(self._number))
        self._number[id_] = len(self._number)
        self._labels.append(label)
        drawn = _position(node, _DRAWING_KEYS)
        self._drawn.append(drawn is not None)
        self._positions.append(drawn or _position(node, _POSITION_KEYS) or _networkx_position(node))

    def add_edge(self, edge: Block) -> None:
        values = edge.values
        for end in ("source", "target"):
            if not values.get(end, "").strip():
                raise InputError(f"{self._place(edge.offset)}: this edge has no {end}.")
            self._ends.append(values[end].strip())
        self._edge_offsets.append(edge.offset)
        limits.check_edges(len(self._edge_offsets))
        flag = self._marks.read(values["tree"], lambda: self._place(edge.offset)) if "tree" in values else None
        self._flags.append(flag)
        self._weighted |= "weight" in values or "value" in values
        self._directed |= values.get("directed") == "1"

    def raw_graph(self, graph: Block, y_points_down: bool) -> RawGraph:
        notices = []
        if not self._number and self._ends:
            self._number = {id_: vertex for vertex, id_ in enumerate(dict.fromkeys(self._ends))}
            notices.append("The file declares no nodes, so they were taken from the edges.")
        ends = np.array([self._vertex(id_, i // 2) for i, id_ in enumerate(self._ends)], dtype=np.int64)
        directed = self._directed or bool(tree_flag(graph.values.get("directed", "0")))
        raw = RawGraph(list(self._number), ends.reshape(-1, 2), directed=directed, weighted=self._weighted)
        raw.notices = notices
        if any(flag is not None for flag in self._flags):
            raw.in_tree = np.array(self._flags, dtype=bool)
            self._marks.settle(raw)
        if self._labels:
            raw.labels, raw.positions = self._labels, np.array(self._positions)
            if y_points_down:
                raw.positions[self._drawn, 1] *= -1
            self._drop_frames(raw, raw.positions)
        return raw

    def _drop_frames(self, raw: RawGraph, positions: np.ndarray) -> None:
        """yEd writes the frame around a group as a node."""
        frames = np.setdiff1d(np.array(self._groups, dtype=np.int64), raw.ends)
        if len(frames):
            kept = np.delete(np.arange(len(raw.ids)), frames)
            raw.ids, raw.labels = [raw.ids[v] for v in kept], [self._labels[v] for v in kept]
            raw.positions, raw.ends = positions[kept], np.searchsorted(kept, raw.ends)
            raw.notices.append(f"Left out {counted(len(frames), 'group frame')} without edges.")

    def _vertex(self, id_: str, edge: int) -> int:
        vertex = self._number.get(id_)
        if vertex is None and (number := coordinate(id_)).is_integer():  # "+1", "01" and "1.0" are GML for 1
            vertex = self._number.get(str(int(number)))
        if vertex is None:
            place = self._place(self._edge_offsets[edge])
            raise InputError(f"{place}: this edge ends at {quoted(id_)}, but no node has that id.")
        return vertex

    def _place(self, offset: int) -> str:
        return f"Line {self._source.line_at(offset)}"


def _position(node: Block, keys: tuple[tuple[str, str], ...]) -> tuple[float, float] | None:
    values = node.values
    return next(((coordinate(values[x]), coordinate(values[y])) for x, y in keys if x in values and y in values), None)


def _networkx_position(node: Block) -> tuple[float, float]:
    """networkx writes a list as a repeated key, and a tuple as one string."""
    parts = [node.values.get("pos", ""), *node.repeats.get("pos", ())]
    if len(parts) == 1:
        parts = parts[0].strip("()[]").split(",")
    return (coordinate(parts[0]), coordinate(parts[1])) if len(parts) > 1 else (math.nan, math.nan)


def _sniff(source: InputFile) -> Fit:
    if _OPENING.match(source.head):
        return Fit.CERTAIN
    has_lists = re.search(r"\b(?:node|edge)\s*+\[\s*+(?:id|source)\s", source.head, re.IGNORECASE)
    return Fit.LIKELY if has_lists else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    content = _Graph(source)
    graphs: list[Block] = []
    for block in blocks(source):
        if block.path == ("graph",):
            graphs.append(block)
        elif graphs or not block.path:
            continue
        elif block.path == ("graph", "node"):
            content.add_node(block)
        elif block.path == ("graph", "edge"):
            content.add_edge(block)
        else:
            line = source.line_at(block.offset)
            raise InputError(f"Line {line}: this {block.path[-1]} is not directly inside graph [ … ]. Is a ] missing?")
    if not graphs:
        raise InputError("The file has no graph [ … ], so it is not GML.")
    # Drawing programs count y downwards; Gephi is the exception. The last block holds the file's own keys.
    creator = block.values.get("creator", "") + graphs[0].values.get("creator", "")
    raw = content.raw_graph(graphs[0], y_points_down="gephi" not in creator.lower())
    if len(graphs) > 1:
        raw.notices.insert(0, f"The file holds {len(graphs):,} graphs; the first was read.")
    return raw


FORMAT = Format("GML", (".gml",), _sniff, _read)
