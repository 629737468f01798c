"""Typed edges in brackets, as in mathematics and in code: (1, 2), {a, b}, edges = [("a", "b", 0.5), ...]."""

import re
from functools import partial

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.collector import Collector
from mdst.formats.common.format import Fit
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.typed.adjlist_syntax import has_tuples

_STRING = r""""[^"\n]*+"|'[^'\n]*+'|“[^“”\n]*+”|‘[^‘’\n]*+’"""
_NAME = rf"{_STRING}|[^,;()\[\]{{}}\s][^,;()\[\]{{}}\n]*+"
_EXTRA = r"(?:[,;]\s*+(?P<extra>\{[^{}]*+\}|[^,;()\[\]{}]*+)\s*+)?"
_PAIR = rf"[(\[{{]\s*+(?P<a>{_NAME})\s*+[,;]\s*+(?P<b>{_NAME})\s*+{_EXTRA}[)\]}}]"
_SPACED_PAIR = r"[(\[{] *+(?P<c>\w++) ++(?P<d>\w++) *+[)\]}]"
_VERTEX_SET = r"\b(?:V|[Vv]ertices|[Nn]odes) *+[=:] *+[(\[{](?P<vertices>[^()\[\]{}]*+)[)\]}]"
_LEAD_IN = r"[^\W\d](?:[\w. ]{0,60}+[=:]|[\w.]{0,60}+(?=[(\[{]))"
_SKIPPED = r"(?:#|//|%)[^\n]*+|[\s,;)\]}]++|\.(?!\S)"
_TOKEN = re.compile(rf"{_VERTEX_SET}|{_PAIR}|{_SPACED_PAIR}|{_SKIPPED}|[(\[{{](?=\s*+[(\[{{#\])}}])|{_LEAD_IN}")
_ANY_PAIR = re.compile(rf"{_PAIR}|{_SPACED_PAIR}")
_OPENS = re.compile(rf"\s*+(?:{_LEAD_IN})?\s*+[(\[{{)\]}}]")
_TREE = re.compile(r"""['"]tree['"]\s*:\s*['"]?([^,}'"]*)""")


def fits(lines: list[str]) -> bool:
    bracketed = [line for line in lines if _OPENS.match(line)]
    if len(lines) > 1 and lines[0].strip() == "[" and lines[1].strip() == "[":  # JSON with one value a line
        bracketed = lines
    text = "\n".join(bracketed)
    if re.match(r"[^()\[\]{}]*+[\[{](?:\s*+\w++-\w++\s*+,?)++[\]}]\s*+$", text):  # "E = {a-b, b-c}"
        return False
    rest = _ANY_PAIR.sub("", text)
    return 2 * len(bracketed) >= len(lines) and rest != text and not re.search(r"--|->|\)\s*-", rest)


def fit(lines: list[str]) -> Fit:
    """Tuples that keep coming back, "(0, 0) (0, 1)", are the vertices of a grid."""
    rows = [[pair[0] for pair in _ANY_PAIR.finditer(line)] for line in lines]
    tuples = [pair for row in rows for pair in row]
    if (all(len(row) == 2 for row in rows) and len(set(tuples)) < len(tuples)) or has_tuples(lines):
        return Fit.POSSIBLE
    rest = _TOKEN.sub("", "\n".join(lines[1:-1] or lines))
    return Fit.MARKED if len(rest) <= len(tuples) or len(lines) == 1 or lines[0].lstrip()[0] in "([{" else Fit.POSSIBLE


def read(source: InputFile) -> RawGraph:
    text, offset = source.text, 0
    edges, weighted, has_extras = Collector(), False, False
    notices: list[str] = []
    extras: set[str] = set()
    while offset < len(text):
        token = _TOKEN.match(text, offset)
        if token is None:
            rest = text[offset : offset + 500].split("\n")[0]
            place = _place(source, offset)
            if len(edges) or len(notices) > 5 or re.search(r"[(\[{]", rest):
                raise InputError(f"{place}: {quoted(rest)} is not a pair of names in brackets, such as (a, b).")
            notices.append(f"{place} ({quoted(rest)}) was skipped as a title.")
            offset += len(rest)
            continue
        if token["a"]:
            extra = (token["extra"] or "").strip()
            tree = _TREE.search(extra)
            flag = None if tree is None else edges.marks.read(tree[1], partial(_place, source, offset))
            weighted |= is_number(extra) or "weight" in extra
            has_extras |= bool(extra) and not (tree or is_number(extra) or "weight" in extra or extra == "{}")
            extras.add(_name(extra))
            edges.weigh([extra] * is_number(extra))
            edges.add_edge(_name(token["a"]), _name(token["b"]), flag)
        elif token["c"]:
            edges.add_edge(token["c"], token["d"])
        elif token["vertices"]:
            for name in filter(str.strip, token["vertices"].split(",")):
                if name.strip() not in ("...", "…"):
                    edges.add_vertex(_name(name))
        offset = token.end()
    raw = edges.raw_graph()
    raw.weighted = weighted
    raw.notices += notices + ["The third item in the brackets was ignored."] * has_extras
    if left_out := sorted(name for name in extras.intersection(raw.ids) if not is_number(name)):
        raw.clues.append(
            Clue(-4, f"The third item in the brackets was left out, but {quoted(left_out[0])} is a vertex.")
        )
    return raw


def _place(source: InputFile, offset: int) -> str:
    return f"Line {source.line_at(offset)}"


def _name(text: str) -> str:
    text = text.strip()
    return text[1:-1] if len(text) > 2 and re.fullmatch(_STRING, text) else text
