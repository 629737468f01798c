"""Does a table list links at all? Any two columns make a graph, so it takes evidence that they are meant to."""

from collections.abc import Sequence
from enum import IntEnum
from itertools import combinations

from mdst.formats.common.clue import NO_LINKS, Clue
from mdst.formats.common.phrases import counted
from mdst.formats.tables import column_names
from mdst.formats.tables.end_columns import Column, Pair, is_interval, paired
from mdst.formats.tables.end_use import EndUse

_LITTLE = 2  # columns that nothing explains
_TOO_FEW_TO_TELL = 3  # rows
_MOST_CATEGORIES = 10
_MOST_COLUMNS = 40


class Evidence(IntEnum):
    NONE = 0
    SOME = 1
    ENOUGH = 2


def link_clues(columns: Sequence[Column], pair: Pair, use: EndUse, shown: str) -> list[Clue]:
    """`shown` names the pair for the user."""
    found = evidence(columns, pair, use)
    if found is Evidence.ENOUGH:
        return []
    if found is Evidence.NONE:
        return [NO_LINKS]
    if not use.shared:
        why = "they have no name in common"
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
    headings = a.name or "", b.name or ""
    naming = column_names.headed_pairs([column.name or "" for column in columns]).get(pair, 0)
    left_over = _left_over(columns, pair)
    is_lean = left_over <= _LITTLE
    if (a.is_measured or b.is_measured) and not column_names.is_source(headings[0]):
        return _some_if(use.shared > 0 and use.could_connect and not (left_over or use.repeats))
    is_named = naming >= column_names.PLAINLY or (naming >= column_names.FAIRLY and (use.shared > 0 or is_lean))
    if is_named and not is_interval(a, b):
        return Evidence.ENOUGH
    if all(column_names.without_id(heading) != heading for heading in headings) and use.could_connect:
        return Evidence.ENOUGH if is_lean else Evidence.SOME  # user_id and item_id
    is_bare = bool(naming) or all(map(column_names.says_nothing, (a.name, b.name)))
    if is_bare and is_lean and use.rows <= _TOO_FEW_TO_TELL:
        return Evidence.ENOUGH
    are_things = all(map(column_names.names_a_thing, headings))
    same_names = _draw_on_the_same_names(a, b, use, are_ids=(is_bare or are_things) and is_lean)
    if _lists_things(a, b, use, same_names):
        return Evidence.NONE
    if same_names and use.fewer <= _MOST_CATEGORIES and use.repeats > 0.5:  # grades, classes, yes and no
        if is_bare and not left_over:
            return Evidence.ENOUGH
        return _some_if(not a.is_numeric and use.shared > 3)
    is_tight = use.could_connect and use.repeats < 0.1
    if not same_names:  # yet the rows may hold together, between things of two kinds or as a star
        if (is_bare and not (left_over or use.repeats)) or (are_things and is_lean and is_tight):
            return Evidence.ENOUGH if use.could_connect else Evidence.SOME
        are_names = not any(column.is_numeric or column.describes_the_edge for column in (a, b))
        return _some_if((are_things and use.could_connect) or (is_tight and not left_over and (are_names or is_bare)))
    if a.is_numeric and any(map(column_names.is_measure, headings)):
        return _some_if(is_tight and len(columns) == 2)
    if is_lean:
        return Evidence.ENOUGH
    is_simple = is_tight and 2 * use.shared >= max(use.left, use.right) and 50 * use.loops <= use.rows
    return _some_if(not a.is_numeric or are_things or is_simple)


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


def _draw_on_the_same_names(a: Column, b: Column, use: EndUse, are_ids: bool) -> bool:
    """Measurements coincide by chance. Ids fill their range, or are too far apart to coincide."""
    if not use.shared:
        return False
    if not (a.is_numeric and b.is_numeric):
        return use.fewer <= use.shared * (20 if are_ids or use.could_connect else 2)
    is_knit = 4 * use.shared >= use.fewer
    if not are_ids:
        return is_knit and use.could_connect
    span = max(a.bounds[1], b.bounds[1]) - min(a.bounds[0], b.bounds[0]) + 1
    is_beyond_chance = use.shared > 3 * use.left * use.right / span + (span < 10_000)
    return span <= 2 * use.vertices or is_beyond_chance or (is_knit and 4 * use.rows >= 3 * use.vertices)
