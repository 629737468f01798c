"""GEXF 1.1 to 1.3, the format of Gephi."""

from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, first_of_several, position_in
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared.xml_syntax import Attributes, XmlReader, root_name

_TIMES = frozenset({"start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals"})


class _Reader(XmlReader):
    def __init__(self, source: InputFile) -> None:
        super().__init__(source, "gexf")
        self.network, self.graphs = Network(), 0
        self.timed = self.nested = False
        self._edge_type = "undirected"
        self._domain = self._title = ""  # of the attribute being declared
        self._titles: dict[tuple[str, str], str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self._items: list[tuple[str, list[str], Attributes, str]] = []  # kind, ids, values, place

    def start(self, name: str, attributes: Attributes) -> None:
        self.graphs += name == "graph"
        if self.graphs > 1:
            return
        if name in ("node", "edge", "spell", "slice"):
            self.timed |= not _TIMES.isdisjoint(attributes)
        if name == "graph":
            self._edge_type = attributes.get("defaultedgetype", "undirected")
        elif name == "edges" and is_count(declared := attributes.get("count", "")):
            limits.check_edges(int(declared), self.place())
        elif name == "attributes":
            self._domain = attributes.get("class", "node")
        elif name == "attribute":
            id_ = attributes.get("id", "")
            self._title = self._titles[self._domain, id_] = attributes.get("title", id_).strip().lower()
        elif name in ("node", "edge"):
            ids = [self.required(attributes, key, name) for key in (["id"] if name == "node" else ["source", "target"])]
            if name == "node":
                self.nested |= bool(self._items) or "pid" in attributes
                self.network.add_node(ids[0])
            else:
                self.network.directed |= attributes.get("type", self._edge_type) == "directed"
            self._items.append((name, ids, self._defaults[name] | attributes, self.place()))
        elif self._items:
            kind, _, values, _ = self._items[-1]
            if name == "attvalue":
                key = attributes.get("for", attributes.get("id", ""))
                values[self._titles.get((kind, key), key.lower())] = attributes.get("value", "")
            elif name == "position":
                values.update((axis, attributes[axis]) for axis in "xy" if axis in attributes)
            self.nested |= name == "parent"

    def end(self, name: str, text: str) -> None:
        if self.graphs > 1:
            return
        if name == "default" and self._domain in self._defaults:
            self._defaults[self._domain][self._title] = text
        elif name == "node":
            _, ids, values, _ = self._items.pop()
            self.network.describe(ids[0], values.get("label", ""), position_in(values))
        elif name == "edge":
            _, ids, values, place = self._items.pop()
            self.network.add_edge(ids[0], ids[1], values, lambda: place)


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if root_name(source) == "gexf" else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    reader = _Reader(source)
    reader.parse()
    reader.network.notices += [
        *first_of_several(reader.graphs),
        *["Times were ignored: every node and edge that ever exists was read."] * reader.timed,
        *["The hierarchy was ignored: parents and children are all vertices."] * reader.nested,
    ]
    return reader.network.raw_graph()


FORMAT = Format("GEXF", (".gexf",), _sniff, _read)
