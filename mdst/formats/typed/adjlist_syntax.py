"""The lines of an adjacency list as rows of names, whatever parts them: blanks, commas, colons, arrows or brackets."""

import re
from collections.abc import Iterable, Iterator

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import quoted
from mdst.formats.tables.text_rows import is_comment, splitter, words

Row = list[str]
_COLON = re.compile(r"""\s*+("[^"]*+"|'[^']*+'|[^:,;"]++)\s*+:(?!//)([^:]*+)""")
DICT = re.compile(r"\s*+(?:\w+ *= *)?\{[^:{}]++:\s*+[\[{(]")
_ENTRY = re.compile(r"[^\[\]{}()]++[\[{(][^\[\]{}()]*+[\]})]|\S[^\n]*+")
ITEM = re.compile(r"""\s*+((?:"[^"]*+"|'[^']*+')(?=\s*+(?:[,;]|$))|[^,;]++)""")
_ASSIGNMENT = re.compile(r"^\s*+(?:\w++\[(\w++)\]|(\w++)) *+= *+([\[{][^\[\]{}()]*+[\]}]);?\s*$")
_TUPLE = re.compile(r"\((?:[^()]|\([^()]*+\))*+\)")
_TUPLES = re.compile(rf"\s*+(?:{_TUPLE.pattern}(?:\s++|$))++")
_LINK = re.compile(r"(?<!-)-++>")
LIST_END = re.compile(r"(?<!-)-++>\s*+(?:null|nil|none|nullptr|/|)\s*+$", re.IGNORECASE)


def has_colons(source: InputFile) -> bool:
    return 2 * sum(bool(_COLON.fullmatch(line)) for line in source.sample) > len(source.sample)


def has_assignments(source: InputFile) -> bool:
    """ "a = [b, c]" and "adj[0] = {1, 2}"."""
    return len(source.sample) > 2 and all(map(_ASSIGNMENT.fullmatch, source.sample))


def has_tuples(lines: list[str]) -> bool:
    """ "(0, 0) (1, 0) (0, 1)", as networkx writes a grid. As vertices they come back, which edges would not."""
    if not all(map(_TUPLES.fullmatch, lines)):
        return False
    rows = [_TUPLE.findall(line) for line in lines]
    neighbours = {name for row in rows for name in row[1:]}
    return 4 * sum(row[0] in neighbours for row in rows) >= len(rows) > 2


def is_linked(source: InputFile) -> bool:
    """ "0 -> 1 -> 2" and "0 -> 1 2", as a program prints its linked lists."""
    return 2 * sum("->" in line and ":" not in line for line in source.sample) > len(source.sample)


def unquoted(name: str) -> str:
    name = name.strip()
    return name[1:-1].strip() if len(name) > 1 and name[0] == name[-1] and name[0] in "\"'" else name


def _without_links(line: str) -> str:
    head, colon, rest = line.partition(":")
    return head + colon + _LINK.sub(" ", LIST_END.sub("", rest))


def _linked_names(line: str) -> Row:
    head, *rest = _LINK.split(LIST_END.sub("", line))
    if len(rest) == 1:
        rest = rest[0].strip(" []").split(",") if "," in rest[0] else rest[0].strip(" []").split()
    return [head, *rest]


def _colon_rows(lines: Iterable[tuple[int, str]], commas: bool = False) -> Iterator[tuple[int, Row]]:
    """A line without a colon is one name."""
    parts = [(number, line, _COLON.fullmatch(line)) for number, line in lines]
    heads = {unquoted(match[1]) for _, _, match in parts if match}
    commas = commas or any(re.search("[,;] *[^ ]", match[2]) for _, _, match in parts if match)
    for number, line, match in parts:
        if match is None:
            if heads and number > parts[0][0] and len(words(line)) > 1:
                raise InputError(f"Line {number}: {quoted(line)} is not a vertex, one colon and its neighbours.")
            yield number, [line.strip()]
            continue
        rest = match[2].strip().rstrip(",;")
        if rest[:1] + rest[-1:] in ("[]", "{}", "()"):
            rest = rest[1:-1]
        names = ITEM.findall(rest) if commas or unquoted(rest) in heads else words(rest)
        yield number, [unquoted(match[1]), *(name for name in map(unquoted, names) if name != "-")]


def _dict_entries(text: str) -> Iterator[tuple[int, str]]:
    start = text.index("{") + 1
    line, counted_to = 1, 0
    for entry in _ENTRY.finditer(text, start, max(text.rfind("}"), start)):
        line, counted_to = line + text.count("\n", counted_to, entry.end()), entry.end()
        if written := " ".join(entry[0].split()).strip(", "):
            head, colon, rest = written.partition(":")
            yield line, head + colon + re.sub(r": *(?=-?[0-9])", " ", rest)


def rows_of_names(source: InputFile, lines: Iterable[tuple[int, str]]) -> Iterator[tuple[int, Row]]:
    filled = ((number, line.split(" # ")[0]) for number, line in lines if line.strip(" \t-") and not is_comment(line))
    if DICT.match(source.head):
        rows = _colon_rows(_dict_entries(source.text), commas=True)
    elif has_tuples(source.sample):
        rows = ((number, _TUPLE.findall(line) if _TUPLES.fullmatch(line) else words(line)) for number, line in filled)
    elif has_assignments(source):
        rows = _colon_rows((number, _ASSIGNMENT.sub(r"\1\2: \3", line)) for number, line in filled)
    elif is_linked(source):
        rows = ((number, _linked_names(line)) for number, line in filled)
    elif has_colons(source):
        rows = _colon_rows((number, _without_links(line)) for number, line in filled)
    else:
        split = splitter(source)
        rows = ((number, split(line)) for number, line in filled)
    return ((number, names) for number, row in rows if (names := [name for cell in row if (name := cell.strip())]))
