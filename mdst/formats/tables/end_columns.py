"""Which two columns of a table hold the ends of its edges? Every pair competes, on the first rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise

from mdst.formats.common.cells import MISSING, is_fraction, is_number
from mdst.formats.common.clue import total
from mdst.formats.common.collector import Collector
from mdst.formats.common.evidence import edge_clues
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.tables import column_names

Row = Sequence[str]
Pair = tuple[int, int]
_MOST_COLUMNS = 8  # besides those that the header names as ends
_YES_OR_NO = frozenset({"0", "1", "true", "false", "t", "f", "yes", "no", "y", "n", "wahr", "falsch"})
_WHOLE = re.compile(r"[0-9]{1,18}(?:\.0+)?|[0-9](?:\.[0-9]+)?[eE]\+0[0-9]")
_DATE = re.compile(r"\d{4}[-/]\d\d?(?:[-/]\d\d?(?:[T ].*)?)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}(?: .*)?|\d\d?:\d\d(?::\d\d)?")
_YEAR_OR_UNIX_TIME = re.compile(r"(?:1[5-9]|20)\d\d(?:\.0)?|1\d{9}(?:\d{3})?")


@dataclass
class Column:
    name: str | None  # None in a table without a header
    cells: list[str]

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @cached_property
    def values(self) -> set[str]:
        return set(self.filled)

    @cached_property
    def is_numeric(self) -> bool:
        numbers = sum(map(is_number, self.filled))
        return numbers > 0 and numbers >= 0.9 * sum(cell not in ("NA", "NaN", "nan") for cell in self.filled)

    @cached_property
    def is_measured(self) -> bool:
        """Fractions and dates."""
        odd = sum(is_fraction(cell) or _DATE.fullmatch(cell) is not None for cell in self.filled)
        return 4 * odd > len(self.filled)

    @cached_property
    def could_be_times(self) -> bool:
        return 2 * sum(map(bool, map(_YEAR_OR_UNIX_TIME.fullmatch, self.filled))) > len(self.filled)

    @cached_property
    def is_constant(self) -> bool:
        return len(self.values) == 1 < len(self.filled)

    @cached_property
    def numbers(self) -> list[int]:
        """Empty unless every cell is a whole number."""
        return [int(float(cell)) for cell in self.cells] if all(map(_WHOLE.fullmatch, self.cells)) else []

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """Of a numeric column."""
        numbers = [float(cell.replace(",", ".").replace("−", "-")) for cell in self.values if is_number(cell)]
        return min(numbers), max(numbers)

    @cached_property
    def is_yes_or_no(self) -> bool:
        return bool(self.values) and all(
            cell.lower() in MISSING or cell.lower().removesuffix(".0") in _YES_OR_NO for cell in self.values
        )

    @cached_property
    def counts_rows(self) -> bool:
        """0, 1, 2, ..., or what is left of that after some rows were dropped."""
        steps = [b - a for a, b in pairwise(self.numbers)]
        return bool(steps) and min(steps) > 0 and (len(steps) > 5 or (max(steps) == 1 and self.numbers[0] < 2))

    @property
    def describes_the_edge(self) -> bool:
        return self.name is not None and column_names.describes_the_edge(self.name)


def columns_of(body: Sequence[Row], names: Sequence[str | None]) -> list[Column]:
    return [Column(name, [row[i] if i < len(row) else "" for row in body]) for i, name in enumerate(names)]


def rank_pairs(columns: Sequence[Column]) -> list[tuple[float, Pair]]:
    """Each plausible pair with its points, best first."""
    names = [column.name or "" for column in columns]
    named = column_names.headed_pairs(names)
    if not named and "0" in names and "1" in names and names[0] != "0":  # pandas' own, beside an index
        named = {(names.index("0"), names.index("1")): 6}
    used = [i for i, column in enumerate(columns) if column.filled or column.name][:_MOST_COLUMNS]
    pairs = [*named, *(pair for pair in combinations(used, 2) if pair not in named and pair[::-1] not in named)]
    if len(pairs) < 2:
        return [(0, pairs[0] if pairs else (0, 1))]
    scored = [(named.get(pair, 0) + _points(columns, pair, pair in named), pair) for pair in pairs]
    return sorted(scored, key=lambda entry: -entry[0])


def starts_a_path(columns: Sequence[Column]) -> bool:
    """In "1 2 w", "2 3 w", "3 4 w" the first column counts the rows and yet holds vertices."""

    def follows(a: Column, b: Column) -> bool:
        return bool(a.numbers and b.numbers) and all(
            y == x + 1 for x, y in zip(a.numbers[:-1], b.numbers, strict=False)
        )

    return follows(columns[0], columns[1]) and not (len(columns[0].cells) > 3 and follows(columns[1], columns[2]))


def paired(a: Column, b: Column) -> RawGraph:
    edges, both = Collector(), _filled_pairs(a, b)
    edges.add_edges([x for x, _ in both], [y for _, y in both])
    return edges.raw_graph()


def is_interval(a: Column, b: Column) -> bool:
    return _cost_of_interval(a, _filled_pairs(a, b)) > 0


def _filled_pairs(a: Column, b: Column) -> list[tuple[str, str]]:
    return [(x, y) for x, y in zip(a.cells, b.cells, strict=True) if x and y]


def _points(columns: Sequence[Column], pair: Pair, is_named: bool) -> float:
    a, b = columns[pair[0]], columns[pair[1]]
    ends = paired(a, b).ends
    points = total(edge_clues(ends)) - 3 * (1 - len(ends) / max(len(a.cells), 1))
    points += _likeness(a, b)
    if is_named:
        return points - _cost_of_interval(a, _filled_pairs(a, b))
    points -= sum(4 for column in (a, b) if column.describes_the_edge and not _are_ids_of(column, b))
    if a.counts_rows:
        points -= _cost_of_counter(columns, pair)
    return points - sum(_cost_of_passing(columns, i, a) for i in range(pair[1]) if i != pair[0])


def _likeness(a: Column, b: Column) -> float:
    """The two ends are things of one kind, and a name that is at one end turns up at the other."""
    shared = len(a.values & b.values)
    if a.is_measured or b.is_measured:
        return 0 if a.is_measured and b.is_measured and shared else -5
    if a.is_numeric != b.is_numeric:
        return -4.5 if a.is_constant or b.is_constant else -1.5
    if a.is_numeric:  # numbers coincide by chance
        return shared / len(a.values | b.values) - 3 * (a.could_be_times != b.could_be_times and len(a.cells) > 2)
    return 4 + shared / min(len(a.values), len(b.values)) if shared else 0


def _cost_of_interval(first: Column, rows: list[tuple[str, str]]) -> float:
    """ "start" and "end", or "from" and "to", may say when an edge holds."""
    if not column_names.could_be_interval(first.name or "") or not (first.is_numeric or first.is_measured):
        return 0
    is_ordered = all((len(x), x) <= (len(y), y) for x, y in rows) or first.is_measured
    is_start = "start" in column_names.key(first.name or "")
    if first.could_be_times or first.is_measured:
        return 16 if is_ordered or is_start else 0
    return 4 * (is_ordered and is_start)


def _are_ids_of(column: Column, other: Column) -> bool:
    """As in "id, name, parent id"."""
    return column_names.key(column.name or "") == "id" and column_names.refers_to_a_row(other.name or "")


def _cost_of_counter(columns: Sequence[Column], pair: Pair) -> float:
    """A tree may list each vertex once, in order, beside its parent. Other counters only number the rows."""
    counter, other = columns[pair[0]], columns[pair[1]]
    if _are_ids_of(counter, other):
        return -3
    if pair == (0, 1) and starts_a_path(columns):
        return 0
    if not other.numbers:
        return 1
    if all(child > parent for child, parent in zip(counter.numbers, other.numbers, strict=True)):
        return 0.25
    highest = max(number for column in columns[pair[0] + 1 : pair[0] + 3] for number in column.numbers or other.numbers)
    return 3 if highest < counter.numbers[-1] - 1 else 0.25


def _cost_of_passing(columns: Sequence[Column], index: int, end: Column) -> float:
    """The ends come first, so a column before them needs an explanation."""
    column = columns[index]
    if not column.filled:
        return 0
    is_counter = column.counts_rows and index == 0 and not starts_a_path(columns)
    is_tag = column.is_constant and not column.is_numeric and (index > 0 or end.is_numeric)
    is_time = column.could_be_times and not end.could_be_times
    if is_counter or is_tag or is_time or column.is_measured or column.describes_the_edge:
        return 0.5
    if end.is_numeric:
        return 4.5 if column.is_numeric else 3
    return 1 if column.is_numeric else 2
