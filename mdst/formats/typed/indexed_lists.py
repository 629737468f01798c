"""Lists of neighbours that go by position: in [[1, 2], [0], [0]] the first list belongs to vertex 0."""

import json
import re

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import fold_directions, numbered_ids
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables.text_rows import is_comment, is_sampled_whole

_NESTED = re.compile(r"(?:\s++|(?://|#)[^\n]*+)*+(?:[\w<> ]{1,60}= *)?(?=[\[{]\s*+[\[{][\"\d\s,.\[\](){}]*+;?\s*$)")
_AS_JSON = str.maketrans("(){}", "[][]", ';"')
_NOT_LISTS = "The file is not a list of neighbours for each vertex, by number, such as [[1, 2], [0], [0]]."


def _lists(source: InputFile) -> tuple[list[list[int]], bool]:
    """The lists, and whether each neighbour came with a weight."""
    if not (opening := _NESTED.match(source.text)):
        rows = [line.replace(",", " ").split() for line in source.text.rstrip().split("\n") if not is_comment(line)]
        if not all(is_count(cell) for row in rows for cell in row):
            raise InputError(_NOT_LISTS)
        return [list(map(int, row)) for row in rows], False
    try:
        lists = json.loads(re.sub(r",(?=\s*+\])|\.0\b", "", source.text[opening.end() :].translate(_AS_JSON)))
    except (ValueError, RecursionError):
        raise InputError(_NOT_LISTS) from None
    if not all(isinstance(row, list) for row in lists):
        raise InputError(_NOT_LISTS)
    weighted = any(lists) and all(isinstance(item, list) and len(item) == 2 for row in lists for item in row)
    lists = [[item[0] for item in row] for row in lists] if weighted else lists
    if not all(isinstance(item, int) and item <= len(lists) for row in lists for item in row):
        raise InputError(_NOT_LISTS)
    return lists, weighted


def _graph(lists: list[list[int]]) -> RawGraph:
    """Vertices count from 0, unless a neighbour has the number that only counting from 1 gives."""
    neighbours = np.array([item for row in lists for item in row], dtype=np.int64)
    first = int(neighbours.max(initial=0) == len(lists))
    if len(neighbours) and not first <= neighbours.min() <= neighbours.max() < first + len(lists):
        raise InputError(f"There are {len(lists):,} lists, so no neighbour can be number {neighbours.max():,}.")
    owners = np.repeat(np.arange(len(lists)), list(map(len, lists)))
    raw = RawGraph(numbered_ids(len(lists), first), np.column_stack([owners, neighbours - first]), vouched=True)
    raw.notices.append(f"The first list was read as the neighbours of vertex {first}, and so on.")
    fold_directions(raw)
    return raw


def _sniff(source: InputFile) -> Fit:
    nested = _NESTED.match(source.head) is not None
    if not nested and not (source.head and is_sampled_whole(source)):
        return Fit.NO
    try:
        lists, weighted = _lists(source)
        raw = _graph(lists)
    except InputError:
        return Fit.NO
    if any(len(set(row)) < len(row) for row in lists) or (raw.ends[:, 0] == raw.ends[:, 1]).any():
        return Fit.POSSIBLE if nested and len(set(map(len, lists))) > 2 else Fit.NO
    is_symmetric = 2 * len(raw.ends) == sum(map(len, lists)) > 0
    if not nested:
        return Fit.POSSIBLE if is_symmetric and len(lists) > 3 else Fit.NO
    if weighted or set(map(len, lists)) not in ({2}, {3}):
        return Fit.MARKED
    return Fit.LIKELY if is_symmetric else Fit.NO  # they could be edges


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    lists, weighted = _lists(source)
    raw = _graph(lists)
    raw.weighted = weighted
    return raw


FORMAT = Format("Neighbour lists by position", (), _sniff, _read)
