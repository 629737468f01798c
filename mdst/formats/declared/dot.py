"""DOT, the language of Graphviz."""

import html
import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, first_of_several, position_in
from mdst.formats.common.phrases import Tally
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared.dot_syntax import BLANK, Html, Tokens

_OPENING = re.compile(
    rf'{BLANK}(?:strict\b{BLANK})?(?:di)?graph\b{BLANK}(?:"(?:[^"\\]|\\.)*+"|<[^{{]*>|(?!\[)[^\s{{"]++)?{BLANK}\{{',
    re.I,
)
_KEPT = frozenset({"label", "pos", "shape", "tree", "weight", "style"})
Values = dict[str, str]


@dataclass
class _Scope:
    """A graph or subgraph."""

    defaults: dict[str, Values]
    offset: int
    members: dict[str, None] = field(default_factory=dict)
    chain: list[list[str]] = field(default_factory=list)  # the operands so far of the statement being read


class _Parser:
    """Open subgraphs are kept on a list, so that no nesting can exhaust Python's stack."""

    def __init__(self, tokens: Tokens) -> None:
        self.network = Network()
        self._tokens = tokens
        self._nodes: dict[str, Values] = {}
        self._named: dict[tuple[int, str], _Scope] = {}
        self._scopes = [_Scope({"node": {}, "edge": {}, "graph": {}}, tokens.offset)]
        self._invisible = Tally()

    def read_graph(self) -> Network:
        tokens = self._tokens
        tokens.accept("strict")
        self.network.directed = tokens.accept("digraph")
        if not self.network.directed:
            tokens.expect("graph", "graph or digraph")
        title = tokens.identifier() if tokens.kind == "id" else ""
        tokens.expect("{", "{")
        while self._scopes:
            self._step(self._scopes[-1])
        for id_, values in self._nodes.items():
            self.network.add_node(id_, _label(id_, values, title), position_in(values))
        self.network.notices += self._invisible.notices("Kept the invisible edges of {}", "statement")
        return self.network

    def _step(self, scope: _Scope) -> None:
        tokens = self._tokens
        if tokens.kind in ("subgraph", "{"):
            self._open(scope)
        elif tokens.kind == "id" or scope.chain:
            name = tokens.identifier("a name or { after the edge mark")
            if not scope.chain and tokens.accept("="):
                tokens.identifier("a value after =")
            else:
                self._after_operand(scope, self._node_list(scope, name), is_subgraph=False)
        elif tokens.kind in scope.defaults:
            kind = tokens.kind
            tokens.advance()
            if tokens.kind != "[":
                tokens.expect("[", f"[ after {kind} (as a name, it needs quotes)")
            scope.defaults[kind] = scope.defaults[kind] | self._attributes()
        elif tokens.kind == "end":
            raise InputError(f"{tokens.place(scope.offset)}: a {{ is opened and never closed.")
        elif not (tokens.accept(";") or tokens.accept(",")):
            tokens.expect("}", "a name or }")
            self._close()

    def _open(self, parent: _Scope) -> None:
        tokens = self._tokens
        scope = _Scope(dict(parent.defaults), tokens.offset)
        if len(self._scopes) >= limits.MAX_NESTING:
            limits.check_nesting(len(self._scopes) + 1, tokens.place())
        if tokens.accept("subgraph") and tokens.kind == "id":
            scope = self._named.setdefault((parent.offset, tokens.identifier()), scope)
            if tokens.kind != "{":  # older files refer to a subgraph by its name alone
                return self._after_operand(parent, list(scope.members), is_subgraph=True)
        tokens.expect("{", "{ after subgraph")
        self._scopes.append(scope)

    def _close(self) -> None:
        members = self._scopes.pop().members
        if self._scopes:
            self._scopes[-1].members.update(members)
            self._after_operand(self._scopes[-1], list(members), is_subgraph=True)

    def _node_list(self, scope: _Scope, first: str) -> list[str]:
        tokens, names = self._tokens, [first]
        while True:
            while tokens.accept(":"):
                tokens.identifier("a port after :")
            if not tokens.accept(",") or tokens.kind != "id":
                break
            names.append(tokens.identifier())
        for name in names:
            self._nodes.setdefault(name, scope.defaults["node"])
            scope.members[name] = None
        limits.check_vertices(len(self._nodes))
        return names

    def _after_operand(self, scope: _Scope, names: list[str], is_subgraph: bool) -> None:
        tokens = self._tokens
        scope.chain.append(names)
        if tokens.kind in ("--", "->"):
            self.network.directed |= tokens.kind == "->"
            return tokens.advance()
        offset = tokens.offset
        chain, scope.chain, values = scope.chain, [], self._attributes()
        if len(chain) == 1:
            for name in names if values and not is_subgraph else ():
                self._nodes[name] = self._nodes[name] | values
            return
        values = scope.defaults["edge"] | values
        if "invis" in values.get("style", ""):
            self._invisible.add(self._invisible.first or tokens.place(offset).lower())
        limits.check_edges(self.network.edge_count + sum(len(a) * len(b) for a, b in pairwise(chain)))
        for tails, heads in pairwise(chain):
            for a, b in product(tails, heads):
                self.network.add_edge(a, b, values, lambda: tokens.place(offset))

    def _attributes(self) -> Values:
        tokens, values = self._tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                key = tokens.identifier("an attribute or ]").lower()
                value = tokens.identifier("a value after =") if tokens.accept("=") else "true"
                if key in _KEPT:
                    values[key] = value
                if tokens.kind in (",", ";"):
                    tokens.advance()
        return values


def _label(id_: str, values: Values, title: str) -> str:
    label = values.get("label", "")
    if isinstance(label, Html):
        return html.unescape(re.sub(r"<[^<>]*>", "", re.sub(r"(?i)<(?:br|/td)\b[^<>]*>", " ", label)))
    if values.get("shape", "").lower() in ("record", "mrecord"):
        label = re.sub(r"(?<!\\)(?:<[^<>]*>|[{}|])", " ", label)
    meanings = {"N": id_, "G": title, "n": " ", "l": " ", "r": " "}
    label = re.sub(r"\\(.)", lambda escape: meanings.get(escape[1], escape[1]), label)
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), label)


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if _OPENING.match(source.head) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    tokens, graphs = Tokens(source), 1
    network = _Parser(tokens).read_graph()
    while tokens.kind != "end":
        if tokens.kind in ("strict", "graph", "digraph"):
            _Parser(tokens).read_graph()
            graphs += 1
        else:
            tokens.expect(";", "nothing after the graph's closing }")
    network.notices += first_of_several(graphs)
    return network.raw_graph()


FORMAT = Format("DOT (Graphviz)", (".dot", ".gv"), _sniff, _read)
