"""Parsing JSON, finding the line of a value in it, and reading values as names."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.network import by_lower_case

_COMMENT = r"(?://|#)[^\n]*+|/\*(?s:.*?)(?:\*/|\Z)"
_BLANK = rf"(?:\s++|{_COMMENT})*+"
_ASSIGNMENT = r"(?:(?:var|let|const) ++)?\w++ *+="
_LEAD_IN = re.compile(rf"\s*+{_ASSIGNMENT}")
_NEXT_RECORD = re.compile(r"\}(?=[ \t]*+\n\s*+\{)")
_OPENING = re.compile(rf'{_BLANK}(?:{_ASSIGNMENT}\s*+)?(?:\[{_BLANK})?\{{{_BLANK}"[^"\n]*+"\s*+:')
_STRING_OR_EXTRA = re.compile(rf'("(?:[^"\\]++|\\.)*+"?)|{_COMMENT}|,(?={_BLANK}[\]}}])')
_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"|[\[\]{}]')
_BETWEEN = re.compile(r"[\s,:]*+")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_CYTOSCAPE = re.compile(r'"elements"\s*+:\s*+[\[{]|"data"\s*+:\s*+\{(?=[^{}]*?"source"\s*+:)[^{}]*?"target"\s*+:')
WRAPPED_ROWS = re.compile(
    r'\s*+\{(?:\s*+"\w++"\s*+:[^\[\]{},]*+,)*?\s*+"(?P<key>\w*?(?:adj|graph|neighbo|matrix|edge_index)\w*+)"\s*+:'
    r"\s*+(?=\[\s*+\[[\d\s.,\[\]]*+(?:[^\[\]{}]*+\}\s*+)?\Z)",
    re.IGNORECASE,
)
_DECODER = json.JSONDecoder(strict=False)


@dataclass(slots=True)
class Value:
    """A part of the document that knows where it stands."""

    content: Any
    source: InputFile
    path: tuple[str | int, ...] = ()

    def child(self, key: str | int) -> "Value":
        return Value(self.content[key], self.source, (*self.path, key))

    def find(self, *names: str) -> "Value | None":
        """The first of these members, in any case, that is a list or an object."""
        if not isinstance(self.content, dict):
            return None
        keys = by_lower_case({key: key for key, member in self.content.items() if isinstance(member, list | dict)})
        return next((self.child(keys[name]) for name in names if name in keys), None)

    def children(self) -> Iterator["Value"]:
        return map(self.child, self.content if isinstance(self.content, dict) else range(len(self.content)))

    def fields(self) -> dict[str, Any]:
        """An object's members by lower-case name, with those that some programs keep one level down."""
        if not isinstance(self.content, dict):
            raise self.error("expected an object in { } here")
        members = self.content
        for key, inner in self.content.items():
            if isinstance(inner, dict) and key.lower() in ("data", "attributes", "metadata", "properties"):
                members = inner | members
        return by_lower_case(members)

    def name(self, content: Any, depth: int = 0) -> str:
        """networkx writes a tuple as a list."""
        if isinstance(content, str):
            if not content.isascii() and _SURROGATE.search(content):
                raise self.error("a name holds half of a \\u surrogate pair")
            return content
        if isinstance(content, list) and depth < 5:
            return f"({', '.join(self.name(part, depth + 1) for part in content)})"
        if not isinstance(content, int | float):
            raise self.error("an id, or an end of an edge, is missing or is neither text nor a number")
        return str(content).removesuffix(".0")

    def label(self, fields: dict[str, Any]) -> str:
        labels = (fields.get(key) for key in ("label", "name", "shared_name"))
        return next((self.name(label) for label in labels if isinstance(label, str | int | float) and label != ""), "")

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place()}: {cause}.")

    def place(self) -> str:
        """Walks the text again, so it is for errors only."""
        text = self.source.text
        offset = _skip(text, 0)
        for step in self.path:
            offset, index = _skip(text, offset + 1), 0
            while True:
                key: str | int = index
                if isinstance(step, str):
                    key, offset = _DECODER.raw_decode(text, offset)
                    offset = _skip(text, offset)
                if key == step:
                    break
                offset, index = _skip(text, _DECODER.raw_decode(text, offset)[1]), index + 1
            if text[offset] not in "[{":
                break
        item = f", item {self.path[-1] + 1}" if self.path and isinstance(self.path[-1], int) else ""
        return f"Line {self.source.line_at(offset)}{item}"


def opens_with_an_object(source: InputFile) -> bool:
    return _OPENING.match(source.head) is not None


def is_cytoscape(source: InputFile) -> bool:
    return opens_with_an_object(source) and _CYTOSCAPE.search(source.text) is not None


def parse(source: InputFile) -> Value:
    try:
        return _parse(source)
    except InputError:
        tidied = _tidied(source)
        if tidied == source.text:
            raise
    return _parse(InputFile(tidied.encode(), source.filename))


def _tidied(source: InputFile) -> str:
    """Strict JSON, with every line where it was."""
    text = _STRING_OR_EXTRA.sub(lambda match: match[1] or _blanked(match[0]), source.text)
    if lead_in := _LEAD_IN.match(text):
        text = _blanked(lead_in[0]) + text[lead_in.end() :].rstrip().removesuffix(";")
    if text != source.text:
        source.notices.append("Skipped what JSON does not allow: comments, trailing commas or an assignment.")
    if all(line[0] + line[-1] == "{}" for line in map(str.strip, text.split("\n")) if line) and _NEXT_RECORD.search(
        text
    ):
        source.notices.append("Each line was read as one item of a list.")
        text = f"[{_NEXT_RECORD.sub('},', text)}]"
    return text


def _blanked(text: str) -> str:
    return re.sub(".", " ", text)


def _parse(source: InputFile) -> Value:
    try:
        return Value(json.loads(source.text, strict=False, object_pairs_hook=_without_repeats), source)
    except json.JSONDecodeError as error:
        cause = error.msg[0].lower() + error.msg[1:].removesuffix(" at")
        raise InputError(f"Line {error.lineno}, column {error.colno}: the JSON is broken ({cause}).") from None
    except InputError:
        raise
    except ValueError:
        digits = re.search(r"\d{600}", source.text)
        raise InputError(f"Line {source.line_at(digits.start() if digits else 0)}: a number is too long.") from None
    except RecursionError:
        raise InputError(
            f"{_too_deep(source)} is nested deeper than the limit of {limits.MAX_NESTING} levels."
        ) from None


def _without_repeats(members: list[tuple[str, Any]]) -> dict[str, Any]:
    """A second list under one key would silently replace the first."""
    result = dict(members)
    if len(result) < len(members):
        for key, member in members:
            if member is not result[key] and {type(member), type(result[key])} & {list, dict}:
                raise InputError(f"One JSON object has the key {key[:60]!a} twice.")
    return result


def _too_deep(source: InputFile) -> str:
    depth = 0
    for token in _STRING_OR_BRACKET.finditer(source.text):
        depth += (token[0] in ("[", "{")) - (token[0] in ("]", "}"))
        if depth > limits.MAX_NESTING:
            return f"Line {source.line_at(token.start())}"
    return "The file"


def _skip(text: str, offset: int) -> int:
    gap = _BETWEEN.match(text, offset)
    return gap.end() if gap else offset
