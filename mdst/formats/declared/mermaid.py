"""Mermaid flowcharts: A[Ash] --> B & C, with any shapes, link styles and link texts."""

import html
import re
from itertools import product

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions

_OPENING = re.compile(
    r"\s*+(?:---\n(?s:.*?)\n---\n)?(?:\s++|%%[^\n]*+|#[^\n]*+)*+"
    r"(?:(?:graph|flowchart)(?:-elk)?[ \t]++(?:T[DB]|BT|LR|RL)\b(?!\s*+\{)"
    r"|flowchart(?=[ \t]*+\n)|graph(?=[ \t]*+\n[^\n{\[]*--))"
)
_FENCED = re.compile(rb"```mermaid\s*?\n(.*?)```", re.DOTALL)
_TEXT = r'(?:"[^"]*+"|[^"\]\n])*?'
_NODE = re.compile(
    r"[ \t]*+(?P<id>\w++(?:[-.]\w++)*+)[ \t]*+"
    rf"(?:(?:\[\[|\[\(|\(\[|\[[/\\]?|>)(?P<square>{_TEXT})(?:\]\]|\)\]|\]\)|[/\\]?\])"
    r'|\(++(?P<round>"[^"]*+"|[^()\n]*+)\)++|\{++(?P<curly>"[^"]*+"|[^{}\n]*+)\}++|@\{(?P<keys>[^{}]*+)\})?'
    r"(?::::[\w-]++)?[ \t]*+"
)
_HEAD = r"(?:>|[ox](?=[\s|]))"
_LINK = re.compile(
    r"(?:\w+@)?(?P<back>[<ox])?"
    rf"(?:--(?![->ox])[^\n]+?-{{2,}}+{_HEAD}?|==(?![=>])[^\n]+?={{2,}}+{_HEAD}?|-\.(?![-.])[^\n]+?\.++-{_HEAD}?"
    rf"|(?:-{{2,}}+|={{2,}}+|-\.++-|~{{3,}}+){_HEAD}?)(?P<end>)[ \t]*+(?:\|[^|\n]*+\|)?\s*+"
)
_SKIPPED = re.compile(
    r"[\s;]++|%%[^\n]*+|end\b(?=[ \t]*+(?:[;\n]|\Z))|accDescr\s*\{[^}]*\}"
    r"|(?:style|classDef|class|click|linkStyle|direction)[ \t]++\w[^\n;]*+|acc(?:Title|Descr):[^\n]*+"
    r"|subgraph\b[ \t]*+(?P<group>[\w-]*+)[^\n;]*+"
)
_WITHOUT_OPENING = re.compile(r"\s*+\w++(?:\[[^\]\n]++\][ \t]*+(?:-->|---)|[ \t]*+-->(?:\||[ \t]*+\w++\[))")


def _diagram(source: InputFile) -> InputFile:
    """The first one in a Markdown page, on the lines where it stands; else the whole file."""
    fenced = _FENCED.search(source.data, 0, 10**6)
    return InputFile(b"\n" * source.data.count(b"\n", 0, fenced.start(1)) + fenced[1]) if fenced else source


def _sniff(source: InputFile) -> Fit:
    if _OPENING.match(_diagram(source).head):
        return Fit.CERTAIN
    return Fit.MARKED if any(map(_WITHOUT_OPENING.match, source.sample[:20])) else Fit.NO


def _label(node: re.Match[str]) -> str:
    keyed = re.search(r'label:\s*"([^"]*)"', node["keys"] or "")
    label = keyed[1] if keyed else node["square"] or node["round"] or node["curly"] or ""
    return html.unescape(re.sub(r"<br ?/?>", " ", label.strip().strip('"`')))


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    source = _diagram(source)
    text, network = source.text, Network()
    offset = opening.end() if (opening := _OPENING.match(text)) else 0
    while offset < len(text):
        if skipped := _SKIPPED.match(text, offset):
            network.groups.update(filter(None, [skipped["group"]]))
            offset = skipped.end()
        else:
            offset = _read_statement(source, offset, network)
    return network.raw_graph()


def _read_statement(source: InputFile, offset: int, network: Network) -> int:
    """Groups of nodes, joined by links. Returns where it ends."""
    text = source.text
    before: list[str] = []
    group: list[str] = []
    while node := _NODE.match(text, offset):
        if node["id"] not in network:
            network.add_node(node["id"])
        network.describe(node["id"], _label(node), None)
        group.append(node["id"])
        offset = node.end()
        if text.startswith("&", offset):
            offset += 1
            continue
        for a, b in product(before, group):
            network.add_edge(a, b, {}, str)
        if not (link := _LINK.match(text, offset)):
            if text[offset : offset + 1] in ("", "\n", ";", "%"):
                return offset
            break
        network.directed |= text[link.start("end") - 1] == ">" and not link["back"]
        before, group, offset = [] if link[0].startswith("~") else group, [], link.end()  # ~~~ only places nodes
    line = text[text.rfind("\n", 0, offset) + 1 :][:200].partition("\n")[0]
    raise InputError(f"Line {source.line_at(offset)}: {quoted(line)} is not a node or a link, such as A[Ash] --> B.")


FORMAT = Format("Mermaid flowchart", (".mmd", ".mermaid"), _sniff, _read)
