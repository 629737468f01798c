"""GML's nested lists of keys and values, parsed without recursion."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import quoted

_GAP = r"(?:\s++|\#[^\n]*+)*+"
# GML has no escapes, yet some writers use \". Before the end of a line or list it is a path's last backslash.
_STRING = r'"(?P<string>(?:[^"\\]++|\\"(?![ \t]*+(?:\n|\]|\Z))|\\)*+)"'
_ENTRY = re.compile(
    rf"""{_GAP}(?:(?P<close>\])|(?P<end>\Z)|(?P<key>[^\W\d][^\s\[\]"]*+)
    (?:{_GAP}(?P<open>\[)|\s*+{_STRING}|\s++(?P<bare>[^\s\[\]"]++)))""",
    re.VERBOSE,
)
# The other words of an unquoted label, unless they are the next key and its value.
_REST_OF_LABEL = re.compile(r'(?:[ \t]++(?!(?:id|label|name|source|target|x|y)\s|\w++[ \t]++[-\d"\[]|#)[^\s\[\]"]++)++')
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")
_SKIP_GAP = re.compile(_GAP)


@dataclass(slots=True)
class Block:
    """One `key [ ... ]`. Keys are in lower case. Those of inner lists are joined with dots: "graphics.x"."""

    path: tuple[str, ...]
    offset: int
    values: dict[str, str] = field(default_factory=dict)
    repeats: dict[str, list[str]] = field(default_factory=dict)  # a key's second and later values


def blocks(source: InputFile) -> Iterator[Block]:
    """Each graph, node and edge as it closes, and last the file's own keys, under the path ()."""
    text, offset = source.text, 0
    block, prefix = Block((), 0), ""
    enclosing: list[tuple[Block, str, int]] = []
    other_case: dict[str, Block] = {}  # the last block that spelled this key with a capital
    while True:
        entry = _ENTRY.match(text, offset)
        if entry is None:
            raise _syntax_error(source, offset)
        offset, kind = entry.end(), entry.lastgroup
        if kind == "bare" or kind == "string":
            key, value = prefix + entry["key"].lower(), entry[kind]
            if kind == "bare" and key == "label" and (rest := _REST_OF_LABEL.match(text, offset)):
                value, offset = value + rest[0], rest.end()
            if "&" in value or "\\" in value:
                value = _ENTITY.sub(lambda entity: html.unescape(entity[0]), value.replace('\\"', '"'))
            if key in other_case and entry["key"].islower() and other_case[key] is block:
                block.values[key] = value  # "ID" before "id" was just another attribute
                del other_case[key]
            elif key in block.values:
                block.repeats.setdefault(key, []).append(value)
            else:
                block.values[key] = value
                if not entry["key"].islower():
                    other_case[key] = block
        elif kind == "open":
            key, start = entry["key"].lower(), entry.start("key")
            enclosing.append((block, prefix, start))
            if len(enclosing) > limits.MAX_NESTING:
                limits.check_nesting(len(enclosing), f"Line {source.line_at(start)}")
            if key in ("graph", "node", "edge") and not prefix:
                block = Block((*block.path, key), start)
            else:
                prefix += key[:40] + "."
        elif kind == "close":
            if not enclosing:
                raise InputError(f"Line {source.line_at(offset)}: this ] closes nothing.")
            if not prefix:
                yield block
            block, prefix, _ = enclosing.pop()
        elif enclosing:
            line = source.line_at(enclosing[-1][2])
            raise InputError(f"Line {line}: the [ opened here is never closed. The file may be cut short.")
        else:
            yield block
            return


def _syntax_error(source: InputFile, offset: int) -> InputError:
    gap = _SKIP_GAP.match(source.text, offset)
    start = gap.end() if gap else offset
    found = source.text[start : start + 200].split("\n")[0]
    hint = " A quote may be missing here or above." if '"' in found else ""
    return InputError(f"Line {source.line_at(start)}: GML needs a key and its value, not {quoted(found)}.{hint}")
