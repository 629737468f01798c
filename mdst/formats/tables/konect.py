"""The comments at the top of an edge list: KONECT's "% bip unweighted" and "% m n1 n2", and SNAP's "# Directed"."""

import re

from mdst.formats.bytes import limits
from mdst.formats.common.collector import renumber
from mdst.formats.common.numbered import compare_edge_count
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.tables.count_line import add_declared_vertices

BANNER = re.compile(
    r"\s*%[ \t]*(?P<kind>sym|asym|bip)\b(?:[ \t]+\w+)?[ \t]*\n\s*"
    r"(?:%[ \t]*(?P<m>[0-9]{1,18})[ \t]+(?P<left>[0-9]{1,18})[ \t]+(?P<right>[0-9]{1,18})[ \t]*$)?",
    re.MULTILINE,
)
_SNAP_DIRECTED = re.compile(r"^[#%][ \t]*directed\b", re.IGNORECASE | re.MULTILINE)
_SNAP_SIZES = re.compile(r"^# Nodes: [0-9]+ Edges: ([0-9]{1,18})", re.MULTILINE)
_PLACE = "The % line of sizes"


def apply_banner(raw: RawGraph, head: str, two_mode: bool | None) -> None:
    banner = BANNER.match(head)
    if banner is None:
        raw.directed |= _SNAP_DIRECTED.search(head) is not None
        if sizes := _SNAP_SIZES.search(head):
            limits.check_edges(int(sizes[1]), "The # line of sizes")
        return
    raw.directed |= banner["kind"] == "asym"
    limits.check_edges(int(banner["m"] or 0), _PLACE)
    if banner["m"] and int(banner["m"]) > len(raw.ends) and not raw.weighted:
        compare_edge_count(raw, int(banner["m"]), len(raw.ends), _PLACE)
    left, right = int(banner["left"] or 0), int(banner["right"] or 0)
    if banner["kind"] == "bip" and two_mode is not False:
        _split_sides(raw, left, right)
    else:
        add_declared_vertices(raw, left, _PLACE)


def _split_sides(raw: RawGraph, *declared: int) -> None:
    """Each side of a bipartite file is numbered from 1, so "1 1" is no loop."""
    ids: list[str] = []
    for column, prefix in enumerate("LR"):
        kept, ends = renumber(raw.ends[:, column], len(raw.ids))
        side = RawGraph([raw.ids[vertex] for vertex in kept.tolist()], ends, notices=raw.notices)
        add_declared_vertices(side, declared[column], _PLACE)
        raw.ends[:, column] = ends + len(ids)
        ids += [prefix + id_ for id_ in side.ids]
    raw.ids, raw.is_two_mode = ids, True
    raw.notices.append(
        "The file is bipartite: the first column's vertices are named L1, L2, …, the second's R1, R2, …."
    )
