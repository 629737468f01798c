"""A matrix melted into rows has a row for every pair, and says "no edge" with a weight of 0 or false."""

import numpy as np

from mdst.formats.common.doubt import Choice, Doubt
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.end_use import EndUse

_TELLING_SHARE = 0.2


def settle_zeros(raw: RawGraph, keep_zeros: bool | None) -> None:
    """Drop those rows if that is asked for, and offer it if the table speaks for it. Their vertices stay."""
    if keep_zeros:
        return
    if raw.weightless is None:
        raw.notices += ["No weight of 0 or false was found, so nothing was dropped."] * (keep_zeros is not None)
        return
    is_full = _lists_every_pair(raw)
    absent = raw.weightless.zero | (raw.weightless.missing & is_full)
    heading = raw.table.weight if raw.table else ""
    values = "0, false or missing" if (absent > raw.weightless.zero).any() else "0 or false"
    where = f"whose {quoted(heading) if heading else 'weight'} is {values}"
    noun = "row" if raw.table else "edge"
    if keep_zeros is not None:
        raw.ends, raw.in_tree = raw.ends[~absent], None if raw.in_tree is None else raw.in_tree[~absent]
        raw.notices.append(f"Dropped {counted(int(absent.sum()), noun)} {where}.")
        return
    links = absent[raw.ends[:, 0] != raw.ends[:, 1]]
    if not links.any() or links.all():
        return
    rows = f"{counted(int(absent.sum()), noun)} {where}"
    is_plain = raw.table is None or raw.table.weight_is_plain
    if is_full or (is_plain and links.mean() >= _TELLING_SHARE):
        dropped = Choice(f"it without those {noun}s", ReadOptions(keep_zeros=False))
        reason = f"The graph includes {rows}, but that may mean “no edge”, as it does in a matrix."
        raw.doubts.append(Doubt(reason, ReadOptions(keep_zeros=True), (dropped,)))
    elif is_plain:
        raw.notices.append(f"Kept {rows}.")


def _lists_every_pair(raw: RawGraph) -> bool:
    """Of the vertices, or of one from each column."""
    use = EndUse.of(raw)
    possible = use.left * use.right - use.shared * (use.shared + 1) // 2
    if use.fewer < 2 or use.rows < max(possible, 6):
        return False
    low, high = np.sort(raw.ends.astype(np.int64), axis=1).T
    return len(np.unique((low << 32 | high)[low != high])) >= possible
