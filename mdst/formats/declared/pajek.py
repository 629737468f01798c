"""Pajek networks and projects: *Vertices, then *Edges, *Arcs, their list forms, or *Matrix."""

import re

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import NumberedEdges, fold_directions
from mdst.formats.common.phrases import Tally, counted, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.matrices.grid import cell_value
from mdst.formats.tables.text_rows import is_comment

_SIGNATURE = re.compile(r"^[ \t]*+\*[ \t]*+vertices[ \t]+\d", re.IGNORECASE | re.MULTILINE)
_SECTION = re.compile(r"\s*\*\s*([a-zA-Z]*)(.*)")
_WORD = re.compile(r'"((?:\\"(?=.*")|[^"])*+)"|(\S+)')
_RELATION = re.compile(r"\s*+[0-9]++ *+:(?=\s*+\S)")  # "2: 1 3" is an edge of the second relation
_EDGE_SECTIONS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")
_STYLES = ("ellipse", "box", "diamond", "triangle", "cross", "empty", "ic", "bc", "lc", "shape")
_VERTEX_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")


def _words(line: str) -> list[str]:
    if '"' not in line:
        return line.split()
    return [inside.replace('\\"', '"').strip() or bare for inside, bare in _WORD.findall(line)]


class _Network:
    """The first network of a file, from its *Vertices line on."""

    def __init__(self, sizes: list[str], line: int, room: int) -> None:
        if not sizes or not is_count(sizes[0]):
            raise InputError(f"Line {line}: *Vertices must be followed by their number.")
        self.edges = NumberedEdges(int(sizes[0]), room, f"Line {line}")
        self.first_mode = int(sizes[1]) if len(sizes) > 1 and is_count(sizes[1]) else 0
        if self.first_mode > self.edges.count:
            raise InputError(f"Line {line}: the first mode has more vertices than the whole network.")
        self.weighted = False
        self._labels: dict[int, str] = {}
        self._by_label: dict[str, int] = {}
        self._cells = 0  # of the matrix being read
        self._sections: set[str] = set()

    def add_line(self, section: str, text: str, line: int) -> None:
        relation = None if section == "vertices" else _RELATION.match(text)
        words = _words(text[relation.end() :] if relation and text.split()[0] not in self._by_label else text)
        self._sections.add(section)
        if section == "vertices":
            self._add_vertex(words, line, '"' in text)
        elif section == "matrix":
            self._add_cells(words, line)
        elif section.endswith("list"):
            tail, *heads = (self._vertex(word.removeprefix("-"), line) for word in words)
            for head in heads:
                self.edges.add(tail, head)
        elif len(words) < 2:
            raise InputError(f"Line {line}: an edge needs two vertices, but this has one.")
        else:
            self.edges.add(self._vertex(words[0], line), self._vertex(words[1], line))
            if len(words) > 2 and not self.weighted:
                self.weighted = cell_value(words[2]) not in (1, None)

    def end_matrix(self, line: int) -> None:
        height, width = self._shape()
        if self._cells not in (0, height * width):
            found = counted(self._cells, "value")
            raise InputError(f"Line {line}: the matrix ends after {found}, but is {height:,} by {width:,}.")
        self._cells = 0

    def raw_graph(self) -> RawGraph:
        raw = self.edges.raw_graph()
        if self._labels:
            first = self.edges.first
            raw.labels = [self._labels.get(first + vertex, "") for vertex in range(self.edges.count)]
        raw.directed, raw.weighted = bool(self._sections & {"arcs", "arcslist"}), self.weighted
        if self.first_mode:
            raw.notices.append("The network is two-mode; the vertices of both modes were kept.")
        elif "matrix" in self._sections:
            fold_directions(raw)
        return raw

    def _shape(self) -> tuple[int, int]:
        return self.first_mode or self.edges.count, self.edges.count - self.first_mode

    def _vertex(self, word: str, line: int) -> int:
        return self._by_label[word] if not is_count(word) and word in self._by_label else self.edges.vertex(word, line)

    def _add_vertex(self, words: list[str], line: int, has_quotes: bool) -> None:
        vertex = self.edges.vertex(words[0], line)
        if vertex in self._labels:
            raise InputError(f"Line {line}: vertex {vertex} is listed twice. Is an *Edges line missing?")
        label = "".join(words[1:2])
        if not has_quotes and len(words) > 2 and not any(is_number(w) or w.lower() in _STYLES for w in words[2:]):
            label = " ".join(words[1:])
        self._labels[vertex] = label
        self._by_label.setdefault(label, vertex)
        if len(words) > 3 and is_number(words[2]) and is_number(words[3]):
            self.edges.set_position(vertex, words[2], words[3], y_down=True)

    def _add_cells(self, words: list[str], line: int) -> None:
        height, width = self._shape()
        if self._cells + len(words) > height * width:
            raise InputError(f"Line {line}: the matrix has more values than its {height:,} by {width:,}.")
        for cell, word in enumerate(words, self._cells):
            if word == "0":
                continue
            if (value := cell_value(word)) is None:
                raise InputError(f"Line {line}: {quoted(word)} is in the matrix, but is not a number.")
            if value:
                row, column = divmod(cell, width)
                self.edges.add_words([str(row + 1), str(self.first_mode + column + 1)], line)
                self.weighted |= value != 1
        self._cells += len(words)


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    network, section, skipped, notices, number = None, "", Tally(), [], 1
    for number, line in source.lines():
        if not line.strip() or is_comment(line):
            continue
        if (heading := _SECTION.match(line)) is None:
            if network and (section == "vertices" or section in _EDGE_SECTIONS):
                network.add_line(section, line, number)
            elif not section:
                skipped.add(f"line {number}, {quoted(line)}")
            continue
        name = heading[1].lower()
        name = {"edge": "edges", "arc": "arcs", "edgelist": "edgeslist", "arclist": "arcslist"}.get(name, name)
        if network:
            network.end_matrix(number)
        if name == "vertices" and section in _VERTEX_DATA:
            name = "data"  # a partition or vector has a *Vertices line of its own
        elif network and name in ("network", "vertices"):
            notices.append(f"The file holds several networks. The first was read; the next starts on line {number}.")
            break
        elif name == "vertices":
            network = _Network(heading[2].split(), number, len(source.text))
        elif name in _EDGE_SECTIONS and network is None:
            raise InputError(f"Line {number}: {quoted(line)} comes before any *Vertices line.")
        elif name not in ("network", *_EDGE_SECTIONS):
            skipped.add(f"line {number}, {quoted(line)}")
        section = name
    if network is None:
        raise InputError("The file has no network: no *Vertices line starts one.")
    network.end_matrix(number)
    raw = network.raw_graph()
    raw.notices += notices + skipped.notices("Skipped {} with neither vertices nor edges", "part")
    return raw


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if _SIGNATURE.search(source.head) else Fit.NO


FORMAT = Format("Pajek", (".net", ".paj", ".pajek"), _sniff, _read)
