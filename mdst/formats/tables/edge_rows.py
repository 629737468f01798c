"""Edges from rows of cells, one edge a row, whether the rows come from delimited text or from a spreadsheet."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, islice
from operator import itemgetter

from mdst.errors import InputError
from mdst.formats.common.cells import is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.collector import Collector
from mdst.formats.common.evidence import lines_unexplained
from mdst.formats.common.phrases import Tally, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.count_line import without_count_line
from mdst.formats.tables.spellings import note_look_alikes
from mdst.formats.tables.table_plan import HEAD_ROWS, Row, TablePlan, plan_table
from mdst.graph import tree_flag

_TOTAL = re.compile(r"(?:grand |sub)?totals?:?|sum:?", re.IGNORECASE)
_BATCH_ROWS = 512  # few enough that the garbage collector rarely sees them


def read_table(rows: Iterable[Row], options: ReadOptions, place: Callable[[int], str]) -> RawGraph:
    """`rows` includes the blank ones, with "" for an empty cell. `place(i)` names the ith, from 0: "Row 7"."""
    rows = iter(rows)
    seen: list[Row] = []
    head: list[Row] = []
    indices: list[int] = []
    for row in rows:
        cells = [cell.strip() for cell in row]
        if not head and cells and cells[0].startswith(("#", "%")) and column_names.named_ends(cells):
            cells[0] = cells[0].lstrip("#% ")
        if any(cells) and not _is_comment(cells):
            head.append(cells)
            indices.append(len(seen))
        seen.append(row)
        if len(head) == HEAD_ROWS:
            break
    plan = plan_table(head, options, lambda i: place(indices[i]))
    if not plan.ends_are_known and options.format is None and looks_like_matrix(head[plan.start :]):
        raise InputError(
            f"{place(indices[plan.start])}: this looks like a matrix, not a table with one edge a row. "
            "If it is such a table, choose the two columns that hold the ends."
        )
    body = _Body(plan, place)
    index = indices[plan.start - 1] + 1 if plan.start else 0
    rest = chain(seen[index:], rows)
    while batch := list(islice(rest, _BATCH_ROWS)):
        if not body.add_plain_rows(batch):
            for offset, row in enumerate(batch):
                body.add_row([cell.strip() for cell in row], index + offset)
        index += len(batch)
    if plan.header is None and plan.start < len(head):
        first_rows = [[cell for cell in row if cell] for row in head[plan.start : plan.start + 3]]
        raw = without_count_line(body.edges, first_rows, place(indices[plan.start]), options.header, is_csv=True)
    else:
        raw = body.edges.raw_graph()
    raw.directed = _says_directed(plan, head[plan.start :])
    raw.notices[:0] = body.notices()
    plan.describe(raw)
    if raw.table:
        raw.table.lone_ends = body.lone_ends
    raw.clues += lines_unexplained(raw, body.lone) + body.cells_unexplained(raw)
    note_look_alikes(raw)
    if broken := next((name for name in raw.ids if "\n" in name), None):
        raw.notices.append(f"The name {quoted(broken)} runs over several lines. If it should not, check its quotes.")
    return raw


def looks_like_matrix(rows: Sequence[Row]) -> bool:
    """Numbers only, bar row names, with too many zeros or too much symmetry to be ends and weights."""
    if len(rows) < 2 or len({len(row) for row in rows}) > 1 or len(rows[0]) < 3:
        return False
    named = len({row[0] for row in rows}) == len(rows) and not any(is_number(row[0]) for row in rows)
    grid = [list(row[1:] if named else row) for row in rows]
    cells = [cell for row in grid for cell in row]
    if not all(is_number(cell) or not cell for cell in cells):
        return False
    if len(grid) == len(grid[0]) > 2 and grid == [list(column) for column in zip(*grid, strict=True)]:
        return all(not row[i].strip("0.") for i, row in enumerate(grid))
    return len(grid[0]) > 2 and len(rows) > 2 and set(cells) <= {"0", "1", "0.0", "1.0", ""}


def _is_comment(cells: Row) -> bool:
    """ "# a remark" is one, but "#python,#rust" is an edge and "#,from,to" a header."""
    first = cells[0]
    return first.startswith(("# ", "% ", "// ")) or (len(cells) == 1 and first.startswith(("#", "%", "//")))


def _says_directed(plan: TablePlan, rows: Sequence[Row]) -> bool:
    """Gephi's edge tables have a Type column."""
    kinds = [i for i, name in enumerate(plan.columns) if name.casefold() == "type"]
    return any(i < len(row) and row[i].casefold() == "directed" for i in kinds for row in rows)


class _Body:
    """The rows below the header."""

    def __init__(self, plan: TablePlan, place: Callable[[int], str]) -> None:
        self.edges = Collector()
        self._plan, self._place = plan, place
        self.lone, self._comments, self._endless, self._long, self._headers, self._totals = (Tally() for _ in range(6))
        self._long_names: set[str] = set()
        self.lone_ends: set[tuple[int, str]] = set()

    def add_plain_rows(self, rows: list[Row]) -> bool:
        """Add them all at once, unless one needs a closer look."""
        plan = self._plan
        widths = set(map(len, rows))
        if min(widths) <= max(plan.source, plan.target, plan.tree or 0, plan.weight or 0):
            return False
        if max(widths) > len(plan.columns) and any(any(row[len(plan.columns) :]) for row in rows):
            return False
        sources, targets = (list(map(str.strip, map(itemgetter(i), rows))) for i in (plan.source, plan.target))
        firsts = "".join(map(itemgetter(0), rows))
        if not (all(sources) and all(targets)) or any(mark in firsts for mark in ("# ", "% ", "// ")):
            return False
        if plan.header and plan.source < len(plan.header) and plan.header[plan.source] in sources:
            return False
        in_tree = None
        if plan.tree is not None:
            cells = list(map(itemgetter(plan.tree), rows))
            meaning = {cell: flag for cell in set(cells) if (flag := tree_flag(cell)) is not None}
            if not meaning.keys() >= set(cells):
                return False
            self.edges.marks.count_plain(len(cells))
            in_tree = list(map(meaning.__getitem__, cells))
        if plan.weight is not None:
            self.edges.weigh(list(map(itemgetter(plan.weight), rows)))
        self.edges.add_edges(sources, targets, in_tree)
        return True

    def add_row(self, cells: list[str], index: int) -> None:
        plan = self._plan
        if not any(cells):
            return
        if _is_comment(cells):
            return self._note(self._comments, cells, index)
        if plan.repeats_header(cells):
            return self._note(self._headers, cells, index)
        if any(cells[len(plan.columns) :]):
            self._note(self._long, cells, index)
            self._long_names.update(cells[len(plan.columns) :])
        cells = cells + [""] * (len(plan.columns) - len(cells))
        a, b = cells[plan.source], cells[plan.target]
        if a and b:
            flag = None if plan.tree is None else self.edges.marks.read(cells[plan.tree], lambda: self._place(index))
            if plan.weight is not None:
                self.edges.weigh([cells[plan.weight]])
            self.edges.add_edge(a, b, flag)
        elif _TOTAL.fullmatch(a or b) and any(map(is_number, cells)) and (a or b) not in self.edges:
            self._note(self._totals, cells, index)
        elif a or b:
            self.edges.add_vertex(a or b)
            self.lone_ends.add((0 if a else 1, a or b))
            self._note(self.lone, [a or b], index)
        else:
            self._note(self._endless, cells, index)

    def cells_unexplained(self, raw: RawGraph) -> list[Clue]:
        if self._endless.count > len(raw.ends):
            return [Clue(-4, *self._endless.notices("Neither end is filled in {}", "row"))]
        if self._long_names.isdisjoint(raw.ids) or all(map(is_number, self._long_names)):
            return []
        return [
            Clue(-4, *self._long.notices("Cells that name vertices were left out past the last column, in {}", "row"))
        ]

    def notices(self) -> list[str]:
        return [
            *self.lone.notices("Read {} with one end as a vertex without an edge", "row"),
            *self._endless.notices("Skipped {} with neither end filled in", "row"),
            *self._totals.notices("Skipped {} of totals", "row"),
            *self._comments.notices("Skipped {}", "comment"),
            *self._headers.notices("Skipped {}", "repeated header"),
            *self._long.notices("Ignored cells past the last column in {}; a name may need quotes", "row"),
        ]

    def _note(self, tally: Tally, cells: Row, index: int) -> None:
        # Finding a row's place can cost a pass over the file, and only the first is shown.
        tally.add(tally.first or f"{self._place(index).lower()}, {quoted(' '.join(cells))}")
