"""Printed tables: Markdown and other ruled ones, and the data frames of pandas and R."""

import re
from itertools import pairwise

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.printouts.printout import CELLS, Printout, as_csv
from mdst.formats.tables.header_row import is_default_header

_RULE = re.compile(
    r"^(?=[^\n]*?(?:[-=_─═━]{3}|\|[ :]*-+[ :]*\|))[-=_+:| \t\u2500-\u257f]++$|^ *\\(?:midrule|hline) *$", re.MULTILINE
)
_BAR = re.compile(r"(?<!\\)[|│┃┆║]")
_EMPHASIS = re.compile(r"(\*\*|`)(.+)\1|\{?'(.*)'\s*\}?|\"(.*)\"")
_TYPES = re.compile(r"(?:\s*<\w+>)+\s*")  # a tibble's second row
_SIZE = re.compile(r"\s*(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?\)|\d+[×x]\d+ table|\w+ *=|# A tibble.*)\s*")


def ruled_table(source: InputFile) -> Printout | None:
    if not _RULE.search(source.head[:5000]):
        return None
    lines = source.text.split("\n")
    is_rule = [_RULE.fullmatch(line) is not None for line in lines]
    if "\\begin{tabular}" in source.head:
        rows = [_latex_cells(line) for line in lines]
    elif any(a != b and _BAR.search(lines[at + a]) for at, (a, b) in enumerate(pairwise(is_rule[:200]))):
        rows = [[] if rule else _barred_cells(line) for line, rule in zip(lines, is_rule, strict=True)]
    else:
        return _underlined(lines, is_rule) if any(is_rule) else None
    filled = [index for index, row in enumerate(rows) if row]
    if len(filled) < 2:
        return None
    if "┆" in lines[filled[0]] and len(filled) > 2 and "---" in lines[filled[0] + 1]:  # polars adds a row of types
        rows[filled.pop(1)] = []
    ruled = [any(is_rule[a:b]) for a, b in pairwise(filled)]
    has_header = ruled[0] and not all(ruled[1:] or [False]) and any(rows[filled[0]])
    return Printout("a table drawn with rules; any text around it was skipped", as_csv(rows), CELLS, has_header)


def printed_frame(source: InputFile) -> Printout | None:
    """Right-aligned columns under a header, and row names under none. Only their alignment tells where names end."""
    if len(source.sample) < 3 or not source.sample[0].startswith(" ") or "\t" in source.head:
        return None
    lines = ["" if _SIZE.fullmatch(line) or _TYPES.fullmatch(line) else line for line in source.text.split("\n")]
    header, *body = [line for line in lines if line.strip()] or [""]
    rows = _cut_at_blanks(lines, header, body) or _cut_by_alignment(lines, header, body)
    if len(names := [row[0] for row in rows if row]) < 3 or len(set(names)) < len(names):
        return None
    rows = [[row[0].removesuffix(":"), *map(_unquoted, row[1:])] if row else [] for row in rows]
    return Printout("a printed data frame", as_csv(rows), CELLS, has_header=True)


def _cut_at_blanks(lines: list[str], header: str, body: list[str]) -> list[list[str]]:
    is_one_short = all(len(line.split()) == len(header.split()) + 1 for line in body)
    if not is_one_short or len(header.split()) < 2 or any(header[: len(line.split()[0])].strip() for line in body):
        return []
    if (
        all(map(is_count, header.split()))
        and not is_default_header(header.split())
        and len(body) != len(header.split())
    ):
        return []  # a line of counts
    return [[""] * (line is header) + line.split() for line in lines]


def _cut_by_alignment(lines: list[str], header: str, body: list[str]) -> list[list[str]]:
    def is_gap(start: int, width: int = 1) -> bool:
        return not any(line[start : start + width].strip() for line in body)

    indent = len(header) - len(header.lstrip())
    width = 1 if all(is_count(line.split()[0]) for line in body) else 2
    first = next((at for at in range(1, indent) if is_gap(at, width) and not is_gap(0, at)), None)
    stops = [word.end() for word in re.finditer(r"\S+", header) if is_gap(word.end())]
    stops = [stop for stop in stops if all(line[stop - 1 : stop].strip() for line in body)]
    if first is None or len(stops) < 2 or stops[-1] != len(header.rstrip()) or not is_gap(stops[-1], 10**6):
        return []
    return [[line[a:b].strip() for a, b in pairwise([0, first, *stops])] if line.strip() else [] for line in lines]


def _underlined(lines: list[str], is_rule: list[bool]) -> Printout | None:
    """Each heading has a rule of its own, and two blanks or more part the columns."""
    at = is_rule.index(True)
    kept = ["" if rule or _SIZE.fullmatch(line) else line.strip() for line, rule in zip(lines, is_rule, strict=True)]
    count = len(lines[at].split())
    if at and kept[at - 1].startswith("EndNodes"):  # MATLAB's one heading for two columns
        kept[at - 1], count = kept[at - 1].replace("EndNodes", "source  target"), count + 1
    for gap in (r"\s{2,}(?![\s}])|\t", r"\s+"):
        rows = [list(map(_unquoted, re.split(gap, line))) if line else [] for line in kept]
        if count > 1 and all(len(row) in (0, count) for row in rows[at:]):
            rows = [[""] * (0 < len(row) == count - 1) + row for row in rows]
            return Printout("a table with underlined headings", as_csv(rows), CELLS, sum(map(any, rows[:at])) == 1)
    return None


def _barred_cells(line: str) -> list[str]:
    cells = [cell.strip().replace("\\|", "|") for cell in _BAR.split(line)]
    if len(cells) < 2:
        return []
    return list(map(_unquoted, cells[bool(_BAR.match(line.lstrip())) : -1 if not cells[-1] else None]))


def _latex_cells(line: str) -> list[str]:
    cells = re.split(r"(?<!\\)&", line.replace("\\hline", "").strip().removesuffix("\\\\"))
    return [re.sub(r"\\([&_%#$])", r"\1", cell.strip()) for cell in cells] if len(cells) > 1 else []


def _unquoted(cell: str) -> str:
    marked = _EMPHASIS.fullmatch(cell)
    return marked[marked.lastindex or 0] if marked else cell
