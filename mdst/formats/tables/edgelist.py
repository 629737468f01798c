"""One edge a line, its ends separated by blanks: SNAP, KONECT, networkx's write_edgelist and the like."""

import re
from collections.abc import Sequence
from dataclasses import replace

from mdst.errors import InputError
from mdst.formats.bytes.input_file import COMMENT_MARKS, InputFile
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.collector import Collector
from mdst.formats.common.evidence import lines_unexplained
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import Tally, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names, konect
from mdst.formats.tables.count_line import is_count_row, without_count_line
from mdst.formats.tables.edge_rows import looks_like_matrix
from mdst.formats.tables.header_row import usual_width
from mdst.formats.tables.table_plan import HEAD_ROWS, Row, TablePlan, plan_table
from mdst.formats.typed import arrows

# A quoted name, a tuple as networkx writes a grid's vertices, or a word.
_FIELD = re.compile(r""""([^"]*+)"(?!\S)|'([^']*+)'(?!\S)|(\([^()]*+\)(?!\S)|\S+)""")
_MARKS = ("#", "%", "//", '"', "'", "(", "{")
_MARKED_FIELD = re.compile(r"""(?<!\S)(?:[#%"'({]|//)""")
_ATTRIBUTES = re.compile(r"""\s\{(?=\}|['"])""")
_TREE_ATTRIBUTE = re.compile(r"""['"]tree['"]\s*:\s*(?:np\.\w+\(|np\.)?['"]?([^,}'")_]*)""")
_WEIGHT_ATTRIBUTE = re.compile(r"""['"]weight['"]\s*+:\s*+(?:np\.\w+\()?+(?![1-9])([^,}\s)]+)""")


def _split(line: str) -> tuple[list[str], str]:
    """A line's fields without its comment, and networkx's {...} column."""
    if not _MARKED_FIELD.search(line):
        return line.split(), ""
    attributes = ""
    if opening := _ATTRIBUTES.search(line):
        line, attributes = line[: opening.start()], line[opening.start() + 1 :].strip()
    fields: list[str] = []
    for double, single, word in _FIELD.findall(line):
        # As the second end, "#rust" is a name.
        if word in COMMENT_MARKS or (word.startswith(COMMENT_MARKS) and len(fields) != 1):
            return fields, attributes if len(fields) > 1 else ""
        if field := word or double.strip() or single.strip():
            fields.append(field)
    return fields, attributes


def _not_an_edge(fields: Row, width: int) -> bool:
    """Past the usual columns there may be a weight, and nothing else."""
    extra = fields[width:]
    return len(extra) > 1 or not all(map(is_number, extra))


def _first_stray_row(rows: Sequence[Row]) -> int | None:
    """The first row that makes the file look like prose or adjacency lists, rather than a list of edges."""
    width = usual_width(rows)
    some_are_pairs = any(len(row) == 2 for row in rows)
    for index, row in enumerate(rows):
        words = sum(not is_number(cell) for cell in row[2:])
        if _not_an_edge(row, width) or words > 2 or (words > 1 and len(rows) < 3):
            return index
        # Where some rows have a third word and some none, it is a neighbour or part of a name.
        if words and some_are_pairs:
            return index
    return None


class _Body:
    """The lines below the header."""

    def __init__(self, plan: TablePlan, width: int, strict: bool) -> None:
        self.edges = Collector()
        self.has_attributes = self.has_dicts = self.weighted = self._has_edge = False
        self._plan, self._width, self._strict = plan, width, strict
        self.lone, self._commented, self._headers = Tally(), Tally(), Tally()

    def add_plain_block(self, block: str) -> bool:
        """Add all its lines at once, if they have the usual number of fields and nothing else."""
        plan, step = self._plan, self._width + 1
        if plan.tree is not None or max(plan.source, plan.target, plan.weight or 0) >= self._width:
            return False
        if "{" in block:
            self.has_dicts |= " {}\n" in block
            block = block.replace(" {}\n", "\n")
        if any(mark in block for mark in _MARKS) and _MARKED_FIELD.search(block):
            return False
        lines = block.count("\n")
        fields = block.replace("\n", " \0 ").split()  # decoded text has no NUL of its own
        if len(fields) != lines * step or fields[self._width :: step].count("\0") != lines:
            return False
        if plan.header and plan.header[-1] in fields:
            return False
        if plan.weight is not None:
            self.edges.weigh(fields[plan.weight :: step])
        self.edges.add_edges(fields[plan.source :: step], fields[plan.target :: step])
        self._has_edge = True
        return True

    def add_line(self, line: str, number: int) -> None:
        plan = self._plan
        fields, attributes = _split(line)
        if not fields:
            if line[1:2].isalnum() and len(line.split()) == self._width:
                self._commented.add(f"line {number}, {quoted(line)}")
            return
        if plan.repeats_header(fields):
            return self._headers.add(f"line {number}")
        if len(fields) == 1:
            if self._has_edge or not is_count(fields[0]):  # at the top, count_line speaks for it
                self.lone.add(f"line {number}, {quoted(line)}")
            return self.edges.add_vertex(fields[0])
        if len(fields) <= max(plan.source, plan.target):
            raise InputError(f"Line {number}: {quoted(line)} has no column {max(plan.source, plan.target) + 1}.")
        if len(fields) > self._width:
            if self._strict and _not_an_edge(fields, self._width):
                raise _stray_error(number, fields)
            self.weighted |= len(self.edges) > 0 and is_number(fields[-1])
        flag = None
        self.has_dicts |= bool(attributes)
        if plan.weight is not None:
            self.edges.weigh(fields[plan.weight : plan.weight + 1])
        elif weight := _WEIGHT_ATTRIBUTE.search(attributes):
            self.edges.weigh([weight[1]])
        if plan.tree is not None:
            flag = self.edges.marks.read("".join(fields[plan.tree : plan.tree + 1]), lambda: f"Line {number}")
        elif len(attributes) > 2:
            tree = _TREE_ATTRIBUTE.search(attributes)
            flag = self.edges.marks.read(tree[1], lambda: f"Line {number}") if tree else None
            weighted = "'weight'" in attributes
            self.weighted |= weighted
            self.has_attributes |= attributes.count(":") > weighted + bool(tree)
        self.edges.add_edge(fields[plan.source], fields[plan.target], flag)
        self._has_edge = True

    def notices(self) -> list[str]:
        return [
            *self.lone.notices("Read {} with one name as a vertex without an edge", "line"),
            *self._commented.notices(
                "Skipped {} that could be an edge; quote a name that starts with # or %", "comment"
            ),
            *self._headers.notices("Skipped {}", "repeated header"),
            *["Edge attributes in {…} were ignored."] * self.has_attributes,
        ]


def _stray_error(number: int, fields: Row) -> InputError:
    return InputError(
        f"Line {number}: {quoted(' '.join(fields))} has {len(fields)} fields, where an edge has two names and "
        "perhaps a weight. Put names with spaces in quotes, or choose the two columns that hold the ends."
    )


def _edge_rows(rows: Sequence[Row]) -> Sequence[Row]:
    """The rows without a first one that may hold counts."""
    return rows[1:] if len(rows) > 1 and is_count_row(rows[0]) else rows


def _sniff(source: InputFile) -> Fit:
    if konect.BANNER.match(source.head):
        return Fit.CERTAIN
    lines = [_split(line) for line in source.sample]
    rows = [fields for fields, _ in lines if fields]
    if not rows:
        return Fit.LAST_RESORT if source.head else Fit.NO
    if all(attributes.endswith("}") and len(fields) == 2 for fields, attributes in lines):
        return Fit.MARKED
    if looks_like_matrix(rows) or _has_empty_cells(source.sample):
        return Fit.LAST_RESORT
    rows = rows[len(rows) // 4 :]  # past any title
    # A separator outside quotes and tuples means a table, as does a tab between names with spaces or by an empty cell.
    bare = [re.sub(r'"[^"]*+"|\([^()]*+\)|(?<=\d),(?=\d+$)', "_", line) for line in source.sample[-len(rows) :]]
    if any(_is_tabbed_row(line) for line in source.sample) or 2 * sum(map(_has_separator, bare)) > len(bare):
        return Fit.LAST_RESORT
    if any(column_names.named_ends(fields) for fields, _ in lines[:3] if 0 <= len(rows[-1]) - len(fields) <= 1):
        return Fit.LIKELY
    if 2 * sum(len(row) > 1 for row in rows) < len(rows) or _first_stray_row(_edge_rows(rows)) is not None:
        return Fit.LAST_RESORT
    return Fit.LIKELY


def _has_separator(line: str) -> bool:
    return re.search(r"[,;|]", line.split(" #")[0]) is not None


def _is_tabbed_row(line: str) -> bool:
    cells = [cell.strip() for cell in line.split("#")[0].rstrip().split("\t")]
    spaced = any(" " in cell and not all(map(is_number, cell.split())) for cell in cells[:2])
    return len(cells) > 1 and (spaced or (not cells[0] and bool(column_names.named_ends(cells))))


def _has_empty_cells(lines: list[str]) -> bool:
    """Where every row has as many tabs, two in a row enclose an empty cell. Otherwise they only line names up."""
    gaps = ["\t\t" in line for line in lines]
    return any(gaps) and not all(gaps) and len({line.count("\t") for line in lines}) == 1


def _commented_header(line: str) -> list[str]:
    """ "# source target tree", as numpy writes it. Without a tree column it says nothing that is needed."""
    fields = line.lstrip("#% ").split()
    return fields if any(map(column_names.is_tree, fields[2:3])) and column_names.named_ends(fields[:2]) else []


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    if options.format and not options.columns and arrows.FORMAT.sniff(source) is Fit.MARKED:
        return arrows.FORMAT.read(source, options)
    if konect.BANNER.match(source.head) and options.header is None:
        options = replace(options, header=False)
    numbers: list[int] = []
    head: list[Row] = []
    for number, line in source.lines():
        if fields := _split(line)[0] or ([] if head else _commented_header(line)):
            numbers.append(number)
            head.append(fields)
            if len(head) == HEAD_ROWS:
                break
    plan = plan_table(head, options, lambda index: f"Line {numbers[index]}")
    first_rows = head[plan.start :]
    rows = _edge_rows(first_rows) if plan.header is None else first_rows
    strict = options.columns is None and options.format is None
    if strict and not plan.ends_are_known and (looks_like_matrix(rows) or looks_like_matrix(first_rows)):
        raise InputError(f"Line {numbers[-len(rows)]}: this looks like a matrix, not a list with one edge a line.")
    if strict and plan.header is None and plan.source == 0 and (stray := _first_stray_row(rows)) is not None:
        raise _stray_error(numbers[stray - len(rows)], rows[stray])

    body = _Body(plan, len(plan.header) if plan.header else usual_width(rows), strict)
    for first, block in source.blocks(numbers[plan.start - 1] if plan.start else 0):
        if not body.add_plain_block(block):
            for number, line in enumerate(block[:-1].split("\n"), first):
                body.add_line(line, number)
    if plan.header is None and first_rows:
        raw = without_count_line(body.edges, first_rows[:3], f"Line {numbers[plan.start]}", options.header)
    else:
        raw = body.edges.raw_graph()
    raw.weighted = body.weighted
    raw.notices[:0] = body.notices()
    plan.describe(raw, is_declared=body.has_dicts or konect.BANNER.match(source.head) is not None)
    raw.clues += lines_unexplained(raw, body.lone)
    konect.apply_banner(raw, source.head, options.two_mode)
    return raw


FORMAT = Format("Edge list", (".txt", ".edges", ".edgelist", ".el", ".edge", ".ncol"), _sniff, _read)
