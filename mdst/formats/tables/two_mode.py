"""The two columns may hold different things under the same ids, so that user 5 is not item 5."""

import numpy as np

from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.collector import renumber
from mdst.formats.common.doubt import Choice, Doubt
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.end_use import EndUse

_IDS_LOOKED_AT = 100


def settle_modes(raw: RawGraph, two_mode: bool | None) -> None:
    """Keep the columns apart if that is asked for, and offer it if the table speaks for it."""
    if raw.is_two_mode:
        return
    if raw.table is None:
        raw.notices += ["Two-mode was ignored, because this file is not a table."] * bool(two_mode)
    elif two_mode:
        _keep_apart(raw, _kinds(raw.table.headings), raw.table.lone_ends)
    elif two_mode is None and _may_be_two_kinds(raw, raw.table.headings):
        example = raw.ids[np.intersect1d(*raw.ends.T)[0]]
        one, other = (quoted(f"{kind} {example}") for kind in _kinds(raw.table.headings))
        reason = f"The two columns may number different things, but {one} and {other} were read as one vertex."
        apart = Choice("the columns as two kinds of vertex", ReadOptions(two_mode=True))
        raw.doubts.append(Doubt(reason, ReadOptions(two_mode=False), (apart,)))


def _kinds(headings: tuple[str, str]) -> tuple[str, str]:
    for one, other in (map(column_names.without_id, headings), headings):
        if one != other and all(name and not is_number(name) for name in (one, other)):
            return one, other
    return "left", "right"


def _may_be_two_kinds(raw: RawGraph, headings: tuple[str, str]) -> bool:
    """A name in both columns is one thing. A number need not be, and then 5 meets 5 as often as any other."""
    if not all(any(map(str.isdigit, id_)) for id_ in raw.ids[:_IDS_LOOKED_AT]) or raw.labels:
        return False
    if column_names.named_ends(headings) or column_names.are_of_one_kind(*headings):
        return False
    use = EndUse.of(raw)
    if not use.shared or use.loops == use.vertices == use.shared:  # a square matrix has its whole diagonal
        return False
    if all(map(column_names.says_nothing, headings)):
        return use.loops > 0 and _are_numbered_apart(raw, use)
    return use.loops > 0 or any(map(column_names.names_a_thing, headings)) or _are_numbered_apart(raw, use)


def _are_numbered_apart(raw: RawGraph, use: EndUse) -> bool:
    """Each column counts its own things from the same start, and one stops early."""
    if not (3 <= use.fewer <= 0.8 * use.vertices and use.rows > use.vertices and all(map(is_count, raw.ids))):
        return False
    numbers = np.array(list(map(int, raw.ids)))[raw.ends]
    lowest, highest = numbers.min(axis=0), numbers.max(axis=0)
    return bool(lowest[0] == lowest[1] and (0.9 * (highest - lowest + 1) <= (use.left, use.right)).all())


def _keep_apart(raw: RawGraph, kinds: tuple[str, str], lone_ends: set[tuple[int, str]]) -> None:
    """Vertex v becomes 2v in the first column and 2v + 1 in the second."""
    names = raw.labels or raw.ids
    lone = [2 * v + side for v, id_ in enumerate(raw.ids) for side in (0, 1) if (side, id_) in lone_ends]
    isolated = np.flatnonzero(np.bincount(raw.ends.ravel(), minlength=len(raw.ids)) == 0).tolist()
    lone += [2 * v for v in isolated if (1, raw.ids[v]) not in lone_ends]
    listed = (2 * raw.ends + np.array([0, 1])).ravel()
    kept, ends = renumber(np.concatenate([listed, np.array(lone, dtype=listed.dtype)]), 2 * len(raw.ids))
    sides = [divmod(vertex, 2) for vertex in kept.tolist()]
    raw.labels = [f"{kinds[side]} {names[vertex] or raw.ids[vertex]}" for vertex, side in sides]
    raw.ids = ["LR"[side] + raw.ids[vertex] for vertex, side in sides]
    raw.ends, raw.is_two_mode = ends[: len(listed)].reshape(-1, 2), True
    raw.notices.append(f"The columns were kept apart, as {quoted(kinds[0] + ' …')} and {quoted(kinds[1] + ' …')}.")
