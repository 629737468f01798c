"""What a reader found in a file, and the last step that all formats share: making a simple graph of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.common.clue import Clue
from mdst.formats.common.doubt import Doubt, Preview
from mdst.formats.common.phrases import DIRECTION_DROPPED, WEIGHTS_IGNORED, counted, quoted
from mdst.formats.common.positions import complete_positions
from mdst.formats.common.weight_marks import Weightless
from mdst.graph import Bools, Floats, Graph, Ints


@dataclass
class TableFacts:
    """Of a file with one edge a row."""

    shown: str  # the two end columns, for the user: "“from” and “to”", "columns 1 and 2"
    headings: tuple[str, str]  # theirs, or ""
    weight: str = ""  # the heading of the column that RawGraph.weightless is about
    weight_is_plain: bool = True  # it is headed as a weight, or only says yes and no
    lone_ends: set[tuple[int, str]] = field(default_factory=set)  # names alone in a row, each after its side, 0 or 1


@dataclass
class RawGraph:
    """Loops and repeats are still in."""

    ids: list[str]  # unique
    ends: Ints  # one row (a, b) for each edge listed, as positions in `ids`
    in_tree: Bools | None = None  # for each row of `ends`
    labels: Sequence[str] | None = None  # for each id; may repeat, and "" means none
    positions: Floats | None = None  # for each id (x, y) with y up; NaN where unknown
    directed: bool = False
    weighted: bool = False
    weightless: Weightless | None = None
    is_two_mode: bool = False
    table: TableFacts | None = None
    columns: tuple[str, ...] = ()
    notices: list[str] = field(default_factory=list)
    vouched: bool = False  # the file itself says that these are edges, as a header "source,target" does
    clues: list[Clue] = field(default_factory=list)  # what only the reader saw: counts met, cells left unexplained
    doubts: list[Doubt] = field(default_factory=list)
    preview: Preview = field(default_factory=Preview)

    def check(self) -> None:
        if not self.ids:
            raise InputError("The file holds no vertices and no edges.")
        limits.check_vertices(len(self.ids))
        limits.check_edges(len(self.ends))

    def same_graph(self, other: "RawGraph") -> bool:
        if len(self.ids) != len(other.ids) or set(self.ids) != set(other.ids):
            return False
        number = {id_: vertex for vertex, id_ in enumerate(self.ids)}
        renumbered = np.array([number[id_] for id_ in other.ids])[other.ends]
        mine, theirs = (Graph.build(self.ids, ends[:, 0], ends[:, 1]) for ends in (self.ends, renumbered))
        return np.array_equal(mine.tails, theirs.tails) and np.array_equal(mine.heads, theirs.heads)

    def finish(self) -> tuple[Graph, list[str]]:
        self.check()
        notices = self.notices + [DIRECTION_DROPPED] * self.directed + [WEIGHTS_IGNORED] * self.weighted
        names = self.ids if self.labels is None else _unique_names(self.ids, self.labels, notices)
        positions = None if self.positions is None else complete_positions(self.positions, self.ends, notices)
        in_tree = self.in_tree
        if in_tree is not None and not in_tree.any():
            in_tree = None
            notices += ["No edge is marked as a tree edge, so the file gives no starting tree."] * bool(len(self.ends))
        a, b = self.ends.T
        graph = Graph.build(names, a, b, in_tree, positions)
        loops = int(np.count_nonzero(a == b))
        if loops:
            notices.append(f"Removed {counted(loops, 'loop')} (an edge from a vertex to itself).")
        if repeats := len(a) - loops - graph.m:
            notices.append(f"Removed {counted(repeats, 'repeated edge')} (the same two ends, in either order).")
        return graph, notices


def _unique_names(ids: list[str], labels: Sequence[str], notices: list[str]) -> list[str]:
    """A vertex whose label is taken gets its id added: "Springfield", "Springfield (17)"."""
    names = [label or id_ for id_, label in zip(ids, labels, strict=True)]
    taken, seen, renamed = set(names), set(), []
    for vertex, name in enumerate(names):
        if name in seen:
            while names[vertex] in taken:
                names[vertex] += f" ({ids[vertex]})"
            taken.add(names[vertex])
            renamed.append(names[vertex])
        seen.add(name)
    if renamed:
        notices.append(
            f"Added the id to {counted(len(renamed), 'repeated label')}, as in {quoted(renamed[0])}, "
            "to keep the vertices apart."
        )
    return names
