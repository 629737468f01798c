"""Arrays as R, MATLAB, Octave and scipy print them, and as people write them in those languages."""

import re

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.json.json_syntax import WRAPPED_ROWS
from mdst.formats.printouts.printout import CELLS, WORDS, Printout, as_csv
from mdst.formats.tables.text_rows import words

_R_ROW = re.compile(r"^ *\[(\d+),\]", re.MULTILINE)
_R_COLUMNS = re.compile(r"^(?: *\[,\d+\])+ *$", re.MULTILINE)
_MATLAB_BLOCK = re.compile(r"^ *Columns? \d+(?: (?:through|and) \d+)?:? *$", re.MULTILINE)
_MATLAB_NAME = re.compile(r"\s*+(?:>>[^\n]*\s*)?\w+ =\n")
_ASSIGNED = re.compile(r"(?:\b(\w++) *+(?:=|<-) *+)?(?:\[([^\[\]()]*+)\]|\{([^{}()]*+)\}|c\(([^()]*+)\))[;,]?")
_AROUND_LITERALS = re.compile(r"(?m)^ *+[%#].*|\b\w++ *+= *+(?:di)?graph\(.*|plot\(.*|\.\.\.\s*\n")
_ARRAY = re.compile(r"\s*+(?:\w+\()?\[\[(?P<unlike_a_list>'[^'\n]*+' '| *+\d++\.[\s,])?")
_ARRAY_ROW = re.compile(r"""\[((?:'[^'\n]*+'|"[^"\n]*+"|[^\[\]'"])++)\]""")
_GRAPH_CALL = re.compile(r"\s*+(?:\w+ *= *)?(?:di)?graph\( *(\[[^\]]*+\]) *, *(\[[^\]]*+\])[^\n]*\s*")
_ITEM = re.compile(r"""'([^']*+)'|"([^"]*+)"|([^\s,]+)""")
_SPARSE_ENTRY = re.compile(r" *\((\d+), ?(\d+)\)\s+(?:-> +)?(?:[-+\d.e]+|True) *")
_SPARSE_TITLE = re.compile(r"\s*(?:<.*|with \d+ stored.*|Coords\s+Values|\w+ =|.*[sS]parse.*|)\s*")


def printed_matrix(source: InputFile) -> Printout | None:
    """A wide matrix is printed in several blocks of columns."""
    head = source.head[:5000]
    if _R_ROW.search(head):
        rows: dict[str, list[str]] = {"": []}
        for line in _R_COLUMNS.sub("", source.text).split("\n"):
            if label := _R_ROW.match(line):
                rows.setdefault(label[1], []).extend(words(line[label.end() :]))
            elif line.startswith(" "):
                rows[""] += words(line)
        return Printout("a matrix as R prints it", as_csv(rows.values()), (*CELLS[:3], "two-rows"), bool(rows[""]))
    if _MATLAB_BLOCK.search(head):
        blocks = [list(filter(str.strip, block.split("\n"))) for block in _MATLAB_BLOCK.split(source.text)[1:]]
        if len(set(map(len, blocks))) == 1:
            return Printout("a matrix as MATLAB prints it", "\n".join(map(" ".join, zip(*blocks, strict=True))), WORDS)
    elif (name := _MATLAB_NAME.match(head)) and re.fullmatch(r"[-+\d.e\s]+", head[name.end() :]):
        return Printout("a matrix as MATLAB prints it", "\n" * name[0].count("\n") + source.text[name.end() :], WORDS)
    return None


def matlab_literal(source: InputFile) -> Printout | None:
    """A = [0 1; 1 0], or the two ends as vectors: s = [1 1 2]; t = [2 3 3]."""
    if call := _GRAPH_CALL.fullmatch(source.head):
        return matlab_literal(InputFile(f"s = {call[1]}; t = {call[2]}".encode()))
    if not source.sample or not re.match(r"\s*+(?:\w+ *(?:=|<-) *)?(?:\[(?!\s*[\[({])|\{ *'|c\()", source.sample[0]):
        return None
    text = _AROUND_LITERALS.sub(" ", source.text)
    literals = list(_ASSIGNED.finditer(text))
    if not literals or _ASSIGNED.sub("", text).strip():
        return None
    bodies = [literal[literal.lastindex or 0] for literal in literals]
    if any(re.search(r"[:>]|\w ?-+ ?[^\W\d]|\d-\d", body) for body in bodies):
        return None
    if len(literals) == 1:
        rows = [row for line in re.split(r"[;\n]", bodies[0]) if (row := _items(line))]
        if len(rows) > 1 and len(rows[0]) > 1:
            return Printout("a MATLAB matrix", as_csv(rows), (*CELLS[:3], "two-rows"))
    elif _are_vectors([literal[1] for literal in literals], bodies) and len(ends := _items(bodies[0])) == len(
        _items(bodies[1])
    ):
        pairs = zip(ends, _items(bodies[1]), strict=True)
        return Printout("two vectors that hold the ends", as_csv([(), ("source", "target"), *pairs]), ("csv",))
    return None


def numpy_array(source: InputFile) -> Printout | None:
    """Unlike a list, it may part strings by blanks alone, write 1 as "1." and end with its dtype."""
    text, opening = source.text, _ARRAY.match(source.head)
    if not opening or not (opening["unlike_a_list"] or "dtype=" in text[-100:]):
        return None
    rows = [[re.sub(r"(?<=^\d)\.$|(?<=\d\d)\.$", "", cell) for cell in _items(row)] for row in _ARRAY_ROW.findall(text)]
    if text.count("[") != 1 + len(rows) + sum(cell.count("[") for row in rows for cell in row):
        return None
    return Printout("an array as numpy prints it", as_csv(rows), (*CELLS[:3], "two-rows"))


def matrix_in_braces(source: InputFile) -> Printout | None:
    """{{0, 1, 1}, ...}, as in C, Java and Mathematica."""
    if not (opening := re.match(r"\s*+(?:[\w<>\[\] ]{1,60}= *)?(?=\{\s*+\{(?:[\d\s.]++,){3})", source.head)):
        return None
    text = source.text[opening.end() :].translate(str.maketrans("{}", "[]", ";"))
    return Printout("an array in braces", text, ("matrix", "biadjacency", "indexed-lists", "two-rows"))


def sparse_entries(source: InputFile) -> Printout | None:
    """ "(2,1)  1" is an entry of a sparse matrix."""
    if not source.sample or not _SPARSE_ENTRY.fullmatch(source.sample[-1]):
        return None
    entries = [(_SPARSE_ENTRY.fullmatch(line), line) for line in source.text.split("\n")]
    if not all(entry or _SPARSE_TITLE.fullmatch(line) for entry, line in entries):
        return None
    rows = [entry.groups() for entry, _ in entries if entry]
    return Printout("the entries of a sparse matrix", as_csv([("source", "target"), *rows]), ("csv",))


def wrapped_rows(source: InputFile) -> Printout | None:
    """{"n": 3, "adj": [[1], [0, 2], [1]]}"""
    if not (wrapped := WRAPPED_ROWS.match(source.head)):
        return None
    rows = source.text[wrapped.end() : source.text.rfind("]") + 1]
    kind = f"JSON with the graph under “{wrapped['key']}”"
    return Printout(kind, "\n" * wrapped[0].count("\n") + rows, ("matrix", "indexed-lists", "two-rows", "node-link"))


def _are_vectors(names: list[str | None], bodies: list[str]) -> bool:
    """In "a = [b, c]" above "b = [a, c]" the names are vertices."""
    return all(names) and len(names) <= 4 and set(names).isdisjoint(_items(" ".join(bodies)))


def _items(text: str) -> list[str]:
    return ["".join(groups) for groups in _ITEM.findall(text)]
