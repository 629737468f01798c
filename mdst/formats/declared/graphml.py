"""GraphML, with nested graphs and the labels and geometry of yEd."""

import html
import re
from dataclasses import dataclass

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, Point, by_lower_case, first_of_several, flipped, position_in
from mdst.formats.common.phrases import Tally
from mdst.formats.common.positions import coordinate
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared.xml_syntax import Attributes, XmlReader, root_name


@dataclass
class _Item:
    """A node, edge or hyperedge that is still open."""

    ids: list[str]
    place: str
    values: dict[str, str]
    drawn_label: str = ""
    centre: Point | None = None
    key: str = ""  # the name of the data element being read


class _Reader(XmlReader):
    def __init__(self, source: InputFile) -> None:
        super().__init__(source, "graphml")
        self.network, self.graphs = Network(), 0
        self.hyperedges, self.links = Tally(), Tally()
        self._key_names: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self._key = ("", "")  # the name and the domain of the key being declared
        self._items: list[_Item] = []
        self._directed: list[bool] = []

    def start(self, name: str, attributes: Attributes) -> None:
        if "data" in self.path or "default" in self.path:
            return self._start_drawing(name, attributes)
        if name == "graph" and len(self.path) == 1:
            self.graphs += 1
        if self.graphs > 1:
            return
        if name == "key":
            id_ = attributes.get("id", "")
            self._key_names[id_] = attributes.get("attr.name", id_).strip()
            self._key = self._key_names[id_], attributes.get("for", "all")
        elif name == "graph":
            if is_count(declared := attributes.get("parse.edges", "")):
                limits.check_edges(int(declared), self.place())
            self._directed.append(attributes.get("edgedefault") == "directed")
            if self.path[-1] == "node":
                self.network.groups.add(self._items[-1].ids[0])
        elif name in ("node", "edge", "hyperedge"):
            self._start_item(name, attributes)
        elif name == "endpoint" and self.path[-1] == "hyperedge":
            self._items[-1].ids.append(self.required(attributes, "node", name))
        elif name == "data" and self._items:
            key = attributes.get("key", "")
            self._items[-1].key = self._key_names.get(key, key)
        elif name == "locator":
            self.links.add(self.place().lower())

    def _start_item(self, name: str, attributes: Attributes) -> None:
        if not self._directed:
            raise InputError(f"{self.place()}: this {name} is outside any graph element.")
        keys = {"node": ["id"], "edge": ["source", "target"], "hyperedge": []}[name]
        ids = [self.required(attributes, key, name) for key in keys]
        values = dict(self._defaults["node" if name == "node" else "edge"])
        values.update((key, attributes[key]) for key in ("label", "tree", "weight") if key in attributes)
        self._items.append(_Item(ids, self.place(), values))
        if name == "node":
            self.network.add_node(ids[0])
        elif name == "edge":
            directed = attributes.get("directed")
            self.network.directed |= self._directed[-1] if directed is None else directed in ("true", "1")

    def _start_drawing(self, name: str, attributes: Attributes) -> None:
        if not self._items:
            return
        item = self._items[-1]
        if name in ("Geometry", "RectD") and item.centre is None:
            box = {key.lower(): coordinate(value) for key, value in attributes.items()}
            if "x" in box and "y" in box:
                item.centre = box["x"] + box.get("width", 0) / 2, box["y"] + box.get("height", 0) / 2
        elif name == "Label":
            item.drawn_label = item.drawn_label or attributes.get("Text", "")

    def end(self, name: str, text: str) -> None:
        if self.graphs > 1:
            return
        if "data" in self.path or "default" in self.path:
            if name in ("NodeLabel", "Label.Text") and self._items:
                self._items[-1].drawn_label = self._items[-1].drawn_label or _plain(text.strip())
        elif name == "default" and self.path[-1] == "key":
            for domain, defaults in self._defaults.items():
                if self._key[1] in (domain, "all") and text.strip():
                    defaults[self._key[0]] = text
        elif name == "data" and self.path[-1] in ("node", "edge", "hyperedge"):
            self._items[-1].values[self._items[-1].key] = text
        elif name == "graph":
            self._directed.pop()
        elif name == "node":
            node = self._items.pop()
            node.values = by_lower_case(node.values)
            labels = (node.drawn_label, node.values.get("label", ""), node.values.get("name", ""))
            position = flipped(node.centre) or position_in(node.values)
            self.network.describe(node.ids[0], next(filter(str.strip, labels), ""), position)
        elif name in ("edge", "hyperedge"):
            edge = self._items.pop()
            if len(edge.ids) == 2:
                self.network.add_edge(edge.ids[0], edge.ids[1], by_lower_case(edge.values), lambda: edge.place)
            else:
                self.hyperedges.add(edge.place.lower())


def _plain(label: str) -> str:
    return html.unescape(re.sub(r"<[^<>]*>", " ", label)) if label.lower().startswith("<html>") else label


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if root_name(source) == "graphml" else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    reader = _Reader(source)
    reader.parse()
    reader.network.notices += [
        *first_of_several(reader.graphs),
        *["Nested graphs were read as one graph."] * bool(reader.network.groups),
        *reader.hyperedges.notices("Skipped {} without exactly two ends", "hyperedge"),
        *reader.links.notices("Did not follow {} to content in another file", "link"),
    ]
    return reader.network.raw_graph()


FORMAT = Format("GraphML", (".graphml", ".graphmlz"), _sniff, _read)
