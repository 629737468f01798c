"""How a table of edges is to be read, judged from its first rows, and which other plans came close."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from mdst.errors import InputError
from mdst.formats.common.cells import is_count
from mdst.formats.common.clue import CLOSE, Clue
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.phrases import counted, listed, quoted
from mdst.formats.common.raw_graph import RawGraph, TableFacts
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.count_line import header_doubt, is_count_row
from mdst.formats.tables.end_columns import Column, Pair, columns_of, paired, rank_pairs, starts_a_path
from mdst.formats.tables.end_use import EndUse
from mdst.formats.tables.header_row import SURE, filled_width, find_header, further_header_points, is_default_header
from mdst.formats.tables.links import Evidence, evidence, link_clues, pairs_with_evidence
from mdst.formats.tables.spellings import merge_spellings_of_numbers
from mdst.formats.tables.vertex_table import add_vertices, find_vertex_table

Row = Sequence[str]
HEAD_ROWS = 500
_MOST_RIVALS = 3
_MOST_HEADER_ROWS = 4
_SKIPPED_FROM = 3  # points for a further header row; with fewer it is an edge, and doubted


@dataclass
class TablePlan:
    head: Sequence[Row]  # the rows that it was judged from
    start: int  # how many of them are above the edges
    header: Row | None
    columns: tuple[str, ...]
    cells: list[Column]  # of the head, below the header
    header_at: int
    source: int = 0
    target: int = 1
    tree: int | None = None
    weight: int | None = None  # the column in which 0 or false may mean that there is no edge
    rivals: list[Pair] = field(default_factory=list)  # other ends that fit about as well
    ends_are_known: bool = False  # named by the header or by the user
    is_chosen: bool = False  # by the user
    weighted: bool = False
    vertices: dict[str, str] = field(default_factory=dict)  # labels by id, from a table above the edges
    notices: list[str] = field(default_factory=list)
    clues: list[Clue] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def repeats_header(self, row: Row) -> bool:
        """As happens where files were joined. A row of numbers is an edge, even below the same numbers as headings."""
        return row == self.header and not all(map(is_count, row))

    def describe(self, raw: RawGraph, is_declared: bool = False) -> None:
        """Tell the graph that was read by this plan how it came about. A declared one says itself that it is one."""
        rows = list(self.head[: self.start + 6])
        if self.header:
            rows[self.header_at] = self.header
        ends = self.source, self.target
        is_declared |= bool(self.vertices) or (raw.preview.skipped > 0 and is_count_row(rows[self.start][1:]))
        raw.preview = Preview.of(rows, ends, self.start + raw.preview.skipped)
        raw.columns, raw.weighted, raw.table = self.columns, raw.weighted or self.weighted, self.facts()
        raw.vouched |= column_names.named_ends(self.columns) == ends
        raw.notices[:0] = self.notices
        if self.vertices:
            add_vertices(raw, self.vertices)
        merge_spellings_of_numbers(raw)
        lacking = (
            [] if is_declared or not len(raw.ends) else link_clues(self.cells, ends, EndUse.of(raw), raw.table.shown)
        )
        raw.clues += lacking + self.clues
        raw.doubts[:0] = self.doubts + self.doubts_about_ends(lacking)

    def facts(self) -> TableFacts:
        a, b = (self.cells[end].name or "" for end in (self.source, self.target))
        facts = TableFacts(self.shown((self.source, self.target)), (a, b))
        if self.weight is not None:
            column = self.cells[self.weight]
            facts.weight = "" if is_count(column.name or "") else column.name or ""
            is_alone = sum(bool(other.filled) and not other.counts_rows for other in self.cells) <= 3
            facts.weight_is_plain = _is_headed_as_weight(column) or (column.is_yes_or_no and is_alone)
        return facts

    def shown(self, pair: Pair) -> str:
        names = [self.cells[end].name for end in pair]
        shown = " and ".join(quoted(name) if name else str(end + 1) for name, end in zip(names, pair, strict=True))
        return shown if all(names) else f"columns {shown}"

    def doubts_about_ends(self, lacking: Sequence[Clue] = ()) -> list[Doubt]:
        """Where evidence is lacking for the ends that were taken, any pair that has some is a rival."""
        ends, rivals = (self.source, self.target), self.rivals
        if lacking and not self.is_chosen:
            better = [pair for pair in pairs_with_evidence(self.cells) if set(pair) != set(ends)]
            rivals = better if lacking[0].baseless else list(dict.fromkeys(better + rivals))
        choices = tuple(Choice(self._as_columns(pair), self._choosing(pair)) for pair in rivals[:_MOST_RIVALS])
        reason = f"The ends of each edge were taken from {self.shown(ends)}, but others fit about as well."
        return [Doubt(reason, self._choosing(ends), choices)] if rivals else []

    def _as_columns(self, pair: Pair) -> str:
        return f"columns {self.shown(pair).removeprefix('columns ')}"

    def _choosing(self, pair: Pair) -> ReadOptions:
        # A leading zero keeps a number from being taken for a column's name.
        names = [column.name for column in self.cells]
        a, b = (f"0{end + 1}" if str(end + 1) in names else str(end + 1) for end in pair)
        return ReadOptions(columns=(a, b))


def plan_table(rows: Sequence[Row], options: ReadOptions, place: Callable[[int], str]) -> TablePlan:
    """`rows` are stripped, and none is blank. `place(i)` names rows[i] for the user, as in "Line 3"."""
    top, vertices = (0, {}) if options.header is False else find_vertex_table(rows)
    titles, points = find_header(rows[top:], options)
    titles += top
    # A forced header made of counts is left for count_line, which may find isolated vertices in it.
    forced = bool(options.header and rows) and not _could_be_counts(rows[titles])
    has_header = forced or points > 0
    start = titles + has_header
    further = -SURE
    while has_header and start < min(len(rows), titles + _MOST_HEADER_ROWS):
        if (further := further_header_points(rows[start], rows[start + 1 :])) < _SKIPPED_FROM:
            break
        start += 1
    body = rows[start:]
    header = _aligned(rows[titles], body) if has_header else None
    width = max(2, max(map(filled_width, [header, *body[:1]] if header else body), default=2))
    names = [header[i] if header and i < len(header) else "" for i in range(width)]
    uses = Counter(names)
    titled = tuple(name if name and uses[name] == 1 else str(i + 1) for i, name in enumerate(names))
    columns = columns_of(body, names if header else [None] * width)
    plan = TablePlan(rows, start, header, titled, columns, titles, vertices=vertices)
    if vertices:
        plan.notices.append(f"The rows above {place(top).lower()} were read as a table of the vertices.")
    for index in range(top, titles):
        plan.notices.append(f"{place(index)} ({quoted(' '.join(rows[index]))}) was skipped as a title.")
    if header:
        plan.notices.append(f"{place(titles)} ({quoted(', '.join(filter(None, header)))}) was read as the header.")
        if points < CLOSE and options.header is None:
            plan.doubts.append(header_doubt(place(titles), header, "a header", taken=True))
    for index in range(titles + 1, start):
        plan.notices.append(f"{place(index)} ({quoted(', '.join(rows[index]))}) was skipped as more of the header.")
    if 0 < further < _SKIPPED_FROM:
        shown = f"{place(start)} ({quoted(', '.join(rows[start]))})"
        plan.clues.append(Clue(0, f"{shown} was read as an edge, but looks like a second header. If so, remove it."))
    _choose_ends(plan, columns, options)
    _explain_the_rest(plan, columns)
    return plan


def _could_be_counts(row: Row) -> bool:
    return is_count_row([cell for cell in row if cell]) and not is_default_header(row)


def _aligned(header: Row, body: Sequence[Row]) -> Row:
    """R and pandas give the column of row names no heading. Nor do people who add weights, at the other end."""
    if not body or len(header) < 2 or any(len(row) != len(header) + 1 for row in body):
        return header
    columns = columns_of(body, [None] * (len(header) + 1))
    first, last = columns[0], columns[-1]
    if len(first.values) < len(body) or (starts_a_path(columns) and not column_names.is_weight(header[-1])):
        return header
    if last.is_measured and len(header) == 2:
        return header
    unlike_names = not columns[1].values.isdisjoint(columns[2].values) and first.values.isdisjoint(columns[1].values)
    is_numbered = first.counts_rows or (first.numbers and (len(body) > 7 or not columns[1].is_numeric))
    return ["", *header] if is_numbered or unlike_names else header


def _choose_ends(plan: TablePlan, columns: list[Column], options: ReadOptions) -> None:
    names = [column.name or "" for column in columns]
    if options.columns is not None:
        plan.source, plan.target = _chosen_columns(options.columns, names, plan.columns)
        plan.ends_are_known = plan.is_chosen = True
        return
    (best, ends), *others = rank_pairs(columns)
    if any(column_names.is_tree(names[end]) or column_names.key(names[end]) == "weight" for end in ends):
        raise InputError(f"The header has {listed(names)}, but no two columns for the ends of an edge.")
    plan.rivals = [pair for points, pair in others if best - points < CLOSE]
    if plan.rivals and not evidence(columns, ends, EndUse.of(paired(columns[ends[0]], columns[ends[1]]))):
        levels = pairs_with_evidence(columns)
        if sure := next((pair for pair in plan.rivals if levels.get(pair) is Evidence.ENOUGH), None):
            ends, plan.rivals = sure, [ends, *(pair for pair in plan.rivals if pair != sure)]
    plan.source, plan.target = ends
    plan.ends_are_known = ends in column_names.headed_pairs(names)


def _explain_the_rest(plan: TablePlan, columns: list[Column]) -> None:
    ends = plan.source, plan.target
    rest = {i: column for i, column in enumerate(columns) if i not in ends and (column.name or column.filled)}
    plan.tree = next((i for i, column in rest.items() if column_names.is_tree(column.name or "")), None)
    weights = [
        i
        for i, column in rest.items()
        if (column_names.is_weight(column.name) if column.name else i == max(ends) + 1 and column.is_numeric)
    ]
    plan.weighted = bool(weights)
    if ignored := [plan.columns[i] for i in rest if i not in weights and i != plan.tree]:
        plan.notices.append(f"Ignored the column{'s' * (len(ignored) > 1)} {listed(ignored)}.")
    if column_names.named_ends([column.name or "" for column in columns]) != ends:
        further = [column for column in rest.values() if not column.describes_the_edge]
        plan.clues += _cells_left_over(further, columns[plan.source].values | columns[plan.target].values)
    plan.weight = _weight_column({i: column for i, column in rest.items() if i != plan.tree}, max(ends))


def _is_headed_as_weight(column: Column) -> bool:
    name = column.name or ""
    return column_names.is_weight(name) or (column_names.says_if_linked(name) and column.is_yes_or_no)


def _weight_column(rest: dict[int, Column], last_end: int) -> int | None:
    """One that says whether there is an edge, else one headed as a weight, else the first that holds numbers."""
    if headed := [i for i, column in rest.items() if _is_headed_as_weight(column)]:
        return min(headed, key=lambda i: column_names.is_weight(rest[i].name or ""))
    amounts = [
        i
        for i, column in rest.items()
        if (column.is_numeric or column.is_yes_or_no)
        and not column_names.is_no_amount(column.name or "")
        and (i > last_end or (column.name and not column.counts_rows))
    ]
    return min(amounts, key=lambda i: i < last_end, default=None)


def _cells_left_over(columns: list[Column], vertices: set[str]) -> list[Clue]:
    """Further cells that name vertices, or that come in any number, are neighbours rather than facts about an edge."""
    widths = [sum(map(bool, cells)) for cells in zip(*(column.cells for column in columns), strict=True)]
    is_ragged = len(set(widths)) > 2 or (len(set(widths)) == 2 and max(widths) - min(widths) > 1)
    cells = [cell for column in columns if is_ragged or not column.is_numeric for cell in column.filled]
    known = [cell for cell in cells if cell in vertices]
    if known and (2 * len(known) > len(cells) or (is_ragged and columns[0].name is None)):
        return [Clue(-4, f"Beside the two ends, {counted(len(known), 'cell')} that name vertices were left out.")]
    if is_ragged and columns[0].name is None:
        return [Clue(-2, "The rows differ in length, and only two cells of each were read.")]
    return []


def _chosen_columns(wanted: Sequence[str], names: list[str], titles: tuple[str, ...]) -> Pair:
    """By name, or else by number. Names that are numbers, as pandas gives them, count only if both are there."""
    wanted = [str(name).strip() for name in wanted]
    folded = [name.casefold() for name in names]
    by_name = all(name.casefold() in folded for name in wanted)
    ends = []
    for name in wanted:
        if is_count(name) and not by_name and 1 <= int(name) <= len(names):
            ends.append(int(name) - 1)
        elif name and name.casefold() in folded:
            ends.append(names.index(name) if name in names else folded.index(name.casefold()))
        else:
            raise InputError(f"There is no column {quoted(name)}. The columns are {listed(titles, most=20)}.")
    if len(ends) != 2 or ends[0] == ends[1]:
        raise InputError("Choose two different columns for the ends of the edges.")
    return ends[0], ends[1]
