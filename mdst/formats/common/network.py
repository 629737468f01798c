"""Nodes and edges that refer to each other by id, gathered in any order."""

import math
import re
from array import array
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from mdst.formats.bytes import limits
from mdst.formats.common.phrases import Tally, counted, quoted
from mdst.formats.common.positions import coordinate
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.tree_marks import TreeMarks
from mdst.formats.common.weight_marks import WeightMarks

Point = tuple[float, float]
_UNSEEN = re.compile(r"\x1b\[[0-9;]*m|\x00")  # terminal colours and padding
_AXES = (("x", "y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"), ("long", "lat"))


class Network:
    def __init__(self) -> None:
        self.directed = self.weighted = False
        self.notices: list[str] = []
        self.labels: dict[str, str] = {}
        self.positions: dict[str, Point] = {}
        self.groups: set[str] = set()  # nodes that are frames around others
        self._nodes: dict[str, None] = {}
        self._number: dict[str, int] = {}  # of the ids that edges name
        self._ends = array("i")
        self._flags = bytearray()
        self._has_tree = False
        self._marks, self._weights = TreeMarks(), WeightMarks()
        self._repeated = Tally()

    def __contains__(self, id_: str) -> bool:
        return id_ in self._nodes

    @property
    def edge_count(self) -> int:
        return len(self._flags)

    def add_node(self, id_: str, label: str = "", position: Point | None = None) -> None:
        if id_ in self._nodes:
            self._repeated.add(quoted(id_))
        self._nodes[id_] = None
        limits.check_vertices(len(self._nodes))
        self.describe(id_, label, position)

    def describe(self, id_: str, label: str, position: Point | None) -> None:
        if label := " ".join(_UNSEEN.sub("", label).split()):
            self.labels[id_] = label
        if position is not None:
            self.positions[id_] = position

    def add_edge(self, a: str, b: str, values: Mapping[str, Any], place: Callable[[], str]) -> None:
        """`values` are the edge's attributes, by lower-case name."""
        flag = False
        if values.get("tree") is not None:
            self._has_tree = True
            word = "[…]" if isinstance(values["tree"], list | dict) else str(values["tree"])
            flag = self._marks.read(word, place)
        if "weight" in values or "value" in values:
            self.weighted, weight = True, values.get("weight", values.get("value"))
            if isinstance(weight, str | int | float):
                self._weights.read(self.edge_count, [str(weight)])
        number = self._number
        self._ends.extend((number.setdefault(a, len(number)), number.setdefault(b, len(number))))
        self._flags.append(flag)
        limits.check_edges(len(self._flags))

    def raw_graph(self) -> RawGraph:
        notices = self.notices + self._repeated.notices("Merged {} into an earlier one with the same id", "node")
        named = [id_ if id_ in self._nodes or id_.strip() not in self._nodes else id_.strip() for id_ in self._number]
        undeclared = [id_ for id_ in named if id_ not in self._nodes]
        if undeclared and self._nodes:
            tally = Tally(len(undeclared), quoted(undeclared[0]))
            notices += tally.notices("Added {} that edges name but the file does not declare", "node")
        if frames := self.groups.intersection(self._nodes).difference(named):
            notices.append(f"Left out {counted(len(frames), 'group frame')} without edges.")
        ids = [id_ for id_ in self._nodes if id_ not in frames] + undeclared
        vertex = {id_: index for index, id_ in enumerate(ids)}
        if "" in vertex and "" not in self.labels:
            self.labels[""] = "(empty)"
            notices.append("The vertex with an empty id was named “(empty)”.")
        ends = np.array([vertex[id_] for id_ in named], dtype=np.int32)[np.array(self._ends)].reshape(-1, 2)
        raw = RawGraph(ids, ends, directed=self.directed, weighted=self.weighted, notices=notices, vouched=True)
        raw.weightless = self._weights.among(np.arange(len(ends)))
        if self._has_tree:
            raw.in_tree = np.frombuffer(self._flags, dtype=bool)
            self._marks.settle(raw)
        if self.labels:
            raw.labels = [self.labels.get(id_, "") for id_ in ids]
        if self.positions:
            raw.positions = np.array([self.positions.get(id_, (math.nan, math.nan)) for id_ in ids])
        return raw


def by_lower_case(values: Mapping[str, Any]) -> dict[str, Any]:
    """Any case will do for a key, but "Source" or "ID" beside "source" or "id" is just another attribute."""
    return {key.lower(): value for key, value in values.items() if key.islower() or key.lower() not in values}


def position_in(values: Mapping[str, Any]) -> Point | None:
    """From a node's attributes, by lower-case name."""
    for x, y in _AXES:
        if x in values and y in values:
            return _number(values[x]), _number(values[y])
    pair = values.get("pos", values.get("position"))
    if isinstance(pair, dict):
        pair = [pair.get("x"), pair.get("y")]
    elif isinstance(pair, str):
        pair = pair.strip("()[]! ").replace(",", " ").split()
    return (_number(pair[0]), _number(pair[1])) if isinstance(pair, list) and len(pair) > 1 else None


def flipped(position: Point | None) -> Point | None:
    """Drawing programs count y downwards."""
    return None if position is None else (position[0], -position[1])


def first_of_several(count: int) -> list[str]:
    return [f"The file holds {count:,} graphs; the first was read."] * (count > 1)


def _number(value: object) -> float:
    return coordinate(str(value)) if isinstance(value, str | int | float) else math.nan
