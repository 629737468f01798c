"""Does a table list links at all? Any two columns make a graph, so it takes evidence that they are meant to."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations

from mdst.formats.common.clue import NO_LINKS, Clue
from mdst.formats.common.phrases import counted
from mdst.formats.tables import column_names
from mdst.formats.tables.end_columns import Column, Pair, is_interval, paired
from mdst.formats.tables.end_use import EndUse

_LITTLE = 2  # columns left over
_TOO_FEW_TO_TELL = 3  # rows
_MOST_CATEGORIES = 10
_MOST_COLUMNS = 40


class Evidence(IntEnum):
    NONE = 0
    SOME = 1
    ENOUGH = 2


@dataclass(frozen=True)
class _Ends:
    a: Column
    b: Column
    use: EndUse
    left_over: int  # other columns that nothing explains
    is_bare: bool  # their headings say nothing against their being ends

    @property
    def headings(self) -> tuple[str, str]:
        return self.a.name or "", self.b.name or ""

    @property
    def are_things(self) -> bool:
        return all(map(column_names.names_a_thing, self.headings))

    @property
    def is_lean(self) -> bool:
        return self.left_over <= _LITTLE

    @property
    def is_tight(self) -> bool:
        return self.use.could_connect and self.use.repeats < 0.1


def link_clues(columns: Sequence[Column], pair: Pair, use: EndUse, shown: str) -> list[Clue]:
    """`shown` names the pair for the user."""
    found = evidence(columns, pair, use)
    if found is Evidence.ENOUGH:
        return []
    if found is Evidence.NONE:
        return [NO_LINKS]
    if 4 * use.shared < use.fewer:
        why = f"they have {'few names' if use.shared else 'no name'} in common"
    elif (left_over := _left_over(columns, pair)) > _LITTLE:
        why = f"that leaves {counted(left_over, 'column')} unexplained"
    else:
        why = "what they have in common may be chance"
    return [Clue(0, f"Each row was read as a link between {shown}, but {why}. This may be a list of things instead.")]


def pairs_with_evidence(columns: Sequence[Column]) -> dict[Pair, Evidence]:
    """Those that draw on the same names, wherever they stand in the table. The likeliest comes first."""
    found = []
    for pair in combinations(range(min(len(columns), _MOST_COLUMNS)), 2):
        a, b = columns[pair[0]], columns[pair[1]]
        if 4 * len(a.values & b.values) >= min(len(a.values), len(b.values)) and not (a.is_measured or b.is_measured):
            use = EndUse.of(paired(a, b))
            if use.shared and 2 * use.loops < use.rows and (level := evidence(columns, pair, use)):
                found.append((level, use.shared / use.vertices, pair))
    return {pair: level for level, _, pair in sorted(found, key=lambda entry: (-entry[0], -entry[1]))}


def evidence(columns: Sequence[Column], pair: Pair, use: EndUse) -> Evidence:
    """Enough: the header names two ends, or the two draw on the same names and little else is left over."""
    a, b = columns[pair[0]], columns[pair[1]]
    naming = column_names.headed_pairs([column.name or "" for column in columns]).get(pair, 0)
    is_bare = bool(naming) or all(map(column_names.says_nothing, (a.name, b.name)))
    if naming and is_interval(a, b):
        naming, is_bare = 0, use.could_connect
    ends = _Ends(a, b, use, _left_over(columns, pair), is_bare)
    if (a.is_measured or b.is_measured) and not column_names.is_source(a.name or ""):
        return _some_if(use.shared > 0 and ends.is_tight and not ends.left_over)
    if naming >= column_names.PLAINLY or (naming >= column_names.FAIRLY and (use.shared > 0 or ends.is_lean)):
        return Evidence.ENOUGH
    if all(column_names.without_id(heading) != heading for heading in ends.headings) and use.could_connect:
        return Evidence.ENOUGH if ends.is_lean else Evidence.SOME  # user_id and item_id
    if is_bare and ends.is_lean and use.rows <= _TOO_FEW_TO_TELL:
        return Evidence.ENOUGH
    same_names = _draw_on_the_same_names(ends)
    if 2 * use.loops > use.rows > 2 * _TOO_FEW_TO_TELL or _lists_things(a, b, use, same_names):
        return Evidence.NONE
    return _of_one_kind(ends, len(columns)) if same_names else _of_two_kinds(ends)


def _of_one_kind(ends: _Ends, width: int) -> Evidence:
    use, is_numeric = ends.use, ends.a.is_numeric
    if use.fewer <= _MOST_CATEGORIES and use.repeats > 0.5:  # grades, classes, yes and no; or a log of a few people
        if ends.is_bare and not ends.left_over and 10 * use.loops <= use.rows:
            return Evidence.ENOUGH
        return _some_if(not is_numeric and use.shared > 3)
    if is_numeric and any(map(column_names.is_measure, ends.headings)):
        return _some_if(ends.is_tight and width == 2)
    is_simple = ends.is_tight and 2 * use.shared >= max(use.left, use.right) and 50 * use.loops <= use.rows
    if ends.is_lean or (is_simple and column_names.are_of_one_kind(*ends.headings)):
        return Evidence.ENOUGH
    return _some_if(not is_numeric or ends.are_things or is_simple)


def _of_two_kinds(ends: _Ends) -> Evidence:
    """With no names in common the rows may still hold together, as actors and films do, or a star."""
    use = ends.use
    if ends.is_bare and not (ends.left_over or use.repeats):
        return Evidence.ENOUGH if use.could_connect else Evidence.SOME
    if ends.are_things and use.could_connect:
        return Evidence.ENOUGH if ends.is_lean and ends.is_tight else Evidence.SOME
    are_names = not any(column.is_numeric or column.describes_the_edge for column in (ends.a, ends.b))
    return _some_if(ends.is_tight and not ends.left_over and (are_names or ends.is_bare))


def _some_if(holds: bool) -> Evidence:
    return Evidence.SOME if holds else Evidence.NONE


def _left_over(columns: Sequence[Column], pair: Pair) -> int:
    """Without a heading, the column after the ends passes for a weight, and so does a lone one with any."""
    rest = [
        column
        for i, column in enumerate(columns)
        if i not in pair and column.filled and not (column.describes_the_edge or column.counts_rows)
    ]
    return len(rest) - (bool(rest) and rest[0].is_numeric and (rest[0].name is None or len(rest) == 1))


def _lists_things(a: Column, b: Column, use: EndUse, same_names: bool) -> bool:
    """Each thing has one row, and beside it stands a fact about it. A tree's list of parents has that shape too."""
    if same_names and any(column_names.is_role(column.name or "") for column in (a, b)):
        return False
    for thing, fact, things, facts in ((a, b, use.left, use.right), (b, a, use.right, use.left)):
        if things < 0.95 * use.rows:
            continue
        is_id = thing.name is not None and (thing.describes_the_edge or column_names.names_a_thing(thing.name))
        if not same_names:
            if facts > 1 and (thing is a or is_id or facts == things):
                return True
        elif fact.is_numeric and (is_id or (thing is a and 5 * facts <= things >= use.vertices)):
            return True
    return False


def _draw_on_the_same_names(ends: _Ends) -> bool:
    """Measurements coincide by chance. Ids fill their range, or are too far apart to coincide."""
    a, b, use = ends.a, ends.b, ends.use
    are_ids = (ends.is_bare or ends.are_things) and ends.is_lean
    if not use.shared:
        return False
    if not (a.is_numeric and b.is_numeric):
        return use.fewer <= use.shared * (20 if are_ids else 4 if use.could_connect else 2)
    is_knit = 4 * use.shared >= use.fewer
    if not are_ids:
        return is_knit and use.could_connect
    span = max(a.bounds[1], b.bounds[1]) - min(a.bounds[0], b.bounds[0]) + 1
    is_beyond_chance = use.shared > 3 * use.left * use.right / span + (span < 10_000)
    return span <= 2 * use.vertices or is_beyond_chance or (is_knit and 4 * use.rows >= 3 * use.vertices)
