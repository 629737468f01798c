"""Formats that no reader takes. They are refused by name, since most could pass for a list of edges."""

import re
from typing import NamedTuple

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.declared.xml_syntax import other_xml


class _Kind(NamedTuple):
    name: str
    way_out: str
    signature: str | bytes = ""  # a pattern for the start of the text, past any comments; or the first bytes
    extensions: tuple[str, ...] = ()  # enough on their own


def _igraph(reader: str) -> str:
    return f'Convert it with python-igraph: Graph.{reader}(FILE).write_graphml("g.graphml").'


def _networkx(reader: str) -> str:
    return f'Convert it with networkx: nx.write_graphml(nx.{reader}(FILE), "g.graphml").'


_EDGE_TABLE = "Write its edges as CSV, one a row under the header source,target."
_GEPHI = "Open it in Gephi and export it as GraphML."
_CYTOSCAPE = "Open it in Cytoscape and export the network as GraphML."
_COMMENTS = r"(?:\s++|(?:#|%|//)[^\n]*+)*+"
_ANYWHERE = r"(?s:.*?)"
_KINDS = (
    _Kind("an old Office document (.xls or .doc)", "Save the table as xlsx or CSV.", b"\xd0\xcf\x11\xe0"),
    _Kind("a PDF document", _EDGE_TABLE, b"%PDF-"),
    _Kind("a rich text document", "Save it as plain text.", b"{\\rtf"),
    _Kind("a picture", _EDGE_TABLE, b"\x89PNG"),
    _Kind("a picture", _EDGE_TABLE, b"\xff\xd8\xff"),
    _Kind("a numpy array (.npy or .npz)", "Load it, and write it with numpy.savetxt.", b"\x93NUMPY"),
    _Kind("a MATLAB data file", "Load it, and write the matrix or the edges with writematrix.", b"MATLAB "),
    _Kind("an HDF5 file", _EDGE_TABLE, b"\x89HDF"),
    _Kind("a Parquet table", "Load it with pandas, and write it with to_csv.", b"PAR1"),
    _Kind("an Arrow or Feather table", "Load it with pandas, and write it with to_csv.", b"ARROW1"),
    _Kind("an SQLite database", _EDGE_TABLE, b"SQLite format 3"),
    _Kind("a graph-tool file", 'Load it, and save it with g.save("g.graphml").', "⛾ gt".encode()),
    *(_Kind("R data", "Load it, and write it with write.csv.", mark) for mark in (b"X\n\0\0", b"RDX2\n", b"RDX3\n")),
    *(
        _Kind("a Python pickle", "Load it if you trust it, and write it with nx.write_graphml.", bytes([128, version]))
        for version in range(2, 6)
    ),
    _Kind(
        "an HTML page or an SVG picture",
        _EDGE_TABLE,
        r"(?i:(?:<\?xml[^>]*+>\s*)?<(?:!doctype\s+)?(?:html|svg|table)\b)",
    ),
    _Kind("XGMML", _CYTOSCAPE, r"(?:<\?xml[^>]*+>\s*)?<graph\b[^>]*XGMML", (".xgmml",)),
    _Kind("Cytoscape CX", _CYTOSCAPE, r'\[\s*\{\s*"(?:numberVerification|CXVersion)"', (".cx", ".cx2")),
    _Kind("a UCINET DL file", _GEPHI, r"(?i:dl(?:[\s,]+n[rcm]?\s*[= ]|\s*\n\s*format))"),
    _Kind("a Netdraw VNA file", _GEPHI, r"(?i:\*(?:node|tie) (?:data|properties))", (".vna",)),
    _Kind("a Tulip file", _GEPHI, r"\(tlp\b", (".tlp",)),
    _Kind("a Network Workbench file", _EDGE_TABLE, r"\*Nodes\b[^\n]*\s+id\*int", (".nwb",)),
    _Kind("a LEDA graph", _networkx("read_leda"), r"LEDA\.GRAPH"),
    _Kind("a LEMON graph", _EDGE_TABLE, r"@nodes\s", (".lgf",)),
    _Kind("LGL", _igraph("Read_Lgl"), "", (".lgl",)),
    _Kind(
        "a printed igraph summary", "Write the graph itself with write_graph, as GraphML.", r"IGRAPH |\+ \d+/\d+ edges"
    ),
    _Kind("a TSPLIB file without a list of edges", _EDGE_TABLE, rf"(?:NAME|TYPE) *:{_ANYWHERE}_SECTION"),
    _Kind(
        "Wolfram Language (Mathematica)",
        'Convert it with Export["g.graphml", g].',
        rf"[^\n]*?(?:{_ANYWHERE}(?:Und|D)irectedEdge[\[\]]|Graph\[)",
    ),
    _Kind("PlantUML", _EDGE_TABLE, r"@start(?:uml|mindmap|dot)"),
    _Kind(
        "a Mermaid diagram other than a flowchart",
        _EDGE_TABLE,
        r"(?:(?:sequence|class|state|er)Diagram(?:-v2)?|mindmap)\s*\n",
    ),
    _Kind("a TikZ picture", _EDGE_TABLE, rf"{_ANYWHERE}\\(?:begin\{{tikzpicture|draw\b|tikz\b)"),
    _Kind(
        "RDF",
        _EDGE_TABLE,
        r"@prefix |@base |PREFIX \w*: *<|<\w+://[^>\s]*> +<\w+://[^>\s]*> +[^\n]* \.\s",
        (".ttl", ".nt"),
    ),
    _Kind("Cypher", _EDGE_TABLE, r"(?i:(?:CREATE|MERGE|MATCH)\s*\()", (".cypher",)),
    _Kind("SQL", _EDGE_TABLE, r"(?:--[^\n]*\s*)*+(?i:CREATE TABLE|INSERT INTO|DROP TABLE)\b"),
    _Kind(
        "a Newick or Nexus tree",
        _EDGE_TABLE,
        r"\((?=[^;]*?(?:\w, *\(|\), *\w|:\d))[^;]*+;\s*\Z|\(\([^;]*\)\w+;",
        (".nwk", ".newick", ".nex"),
    ),
    _Kind("an MDL molecule file", _EDGE_TABLE, r"(?:[^\n]*\n){0,3}[ \d]{20,}+V[23]000"),
    _Kind("a mesh (OFF, PLY or OBJ)", _EDGE_TABLE, r"OFF\s*\n\d|ply\s*\nformat ", (".obj",)),
    _Kind("TOML or INI", _EDGE_TABLE, r"(?:\w+ *=[^\n]*\s*)*+\[\[?[\w.]+\]\]?\s*\n\w+ *=", (".toml",)),
)
_YAML = _Kind("YAML", "Convert it to JSON, as with json.dump(yaml.safe_load(FILE), OUT).")
_MULTILINE = _Kind("networkx's multiline adjacency list", _networkx("read_multiline_adjlist"))
# A key with a list or more keys below it. Bulleted edges such as "- a -> b" are typed edges.
_YAML_BLOCK = re.compile(
    r"^ *+[^\s#:][^\n:]*+:(?: [!&][^\n]*+)? *+\n"
    r"(?: *+- (?![^\n]*(?:->|--|\w ?[-–] ?\w))| ++[^\s:][^\n:]*+:(?: |$))|^- (?:\w++: |- |\[)|^%YAML|^!!python",
    re.MULTILINE,
)
_TITLED_LISTS = re.compile(
    r"\s*+(?:graph|network|adj[^:\n]*+|\w++ [^:\n]*+): *+\n(?: ++[^\s:-][^:\n]*+:[^:\n]*+(?:\n|\Z))++\s*", re.IGNORECASE
)
_TITLED_PAIRS = re.compile(r"\s*+[^:\n]++: *+\n(?: *+- \w++ \w++ *+(?:\n|\Z))++\s*")
_LGL_BLOCKS = re.compile(r"(?:# \S++ *+\n(?:[^#\s]\S*+(?: [-+\d.e]++)? *+\n)*+){2,}")


def refuse_if_known(source: InputFile) -> None:
    kind = next((kind for kind in _KINDS if _is_of(kind, source)), None) or _by_layout(source)
    if kind is None and (xml := other_xml(source)):
        kind = _Kind(xml, "Export the graph as GraphML or GEXF.")
    if kind is not None:
        raise InputError(f"This looks like {kind.name}, which cannot be read. {kind.way_out}")


def _is_of(kind: _Kind, source: InputFile) -> bool:
    if isinstance(kind.signature, bytes):
        is_a_name = kind.signature[:1].isalpha() and bool(source.head)  # PAR1 is a gene too
        return source.data.startswith(kind.signature) and not is_a_name
    if source.extension in kind.extensions:
        return True
    return bool(kind.signature) and re.match(f"{_COMMENTS}(?:{kind.signature})", source.head[:3000]) is not None


def _by_layout(source: InputFile) -> _Kind | None:
    head = source.head[:20_000]
    if _YAML_BLOCK.search(head) and not (_TITLED_LISTS.fullmatch(head) or _TITLED_PAIRS.fullmatch(head)):
        return _YAML
    if _is_lgl(head):
        return next(kind for kind in _KINDS if kind.name == "LGL")
    return _MULTILINE if _is_multiline_adjlist([line.split(None, 1) for line in source.sample]) else None


def _is_lgl(head: str) -> bool:
    """ "# a" and then a's neighbours, one a line. With weights they look like edges, under very many comments."""
    lines = head[: head.rfind("\n") + 1] if len(head) == 20_000 else head.rstrip() + "\n"
    if not _LGL_BLOCKS.fullmatch(lines):
        return False
    rows = [line.split() for line in lines.splitlines()]
    heads, below = {row[1] for row in rows if row[0] == "#"}, [row for row in rows if row[0] != "#"]
    return bool(below) and (all(len(row) == 1 for row in below) or not heads.isdisjoint(row[0] for row in below))


def _is_multiline_adjlist(rows: list[list[str]]) -> bool:
    """ "a 2" and then two lines, each with a neighbour and its attributes."""
    index = neighbours = 0
    while index < len(rows):
        if len(rows[index]) != 2 or not re.fullmatch(r"[0-9]{1,9}\s*", rows[index][1]):
            return False
        below = rows[index + 1 : index + 1 + int(rows[index][1])]
        if not all(len(row) == 1 or row[1].startswith("{") for row in below):
            return False
        index, neighbours = index + 1 + len(below), neighbours + len(below)
    return neighbours > 1 and index > neighbours + (len(rows) < 300)
