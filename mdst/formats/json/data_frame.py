"""A table or matrix in JSON, in each orientation that pandas' to_json and to_dict have, and R's jsonlite."""

import re
from typing import Any

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.json.json_syntax import opens_with_an_object, parse
from mdst.formats.matrices.adjacency import read_matrix
from mdst.formats.tables import column_names
from mdst.formats.tables.edge_rows import read_table

_GRAPH_KEYS = re.compile(r'"(?:nodes|vertices|links|edges|arcs|elements|relationships)"\s*+:\s*+[\[{]', re.IGNORECASE)
_PLAIN_RECORD = re.compile(r'\s*+\[?\s*+\{(?=[^{}\[]*?"source"\s*+:)[^{}\[]*?"target"\s*+:[^{}\[]*+\}')
Table = tuple[list[str], list[str], list[list[Any]]]  # the names of the columns, those of the rows, and the rows


def _are(kind: type, values: Any) -> bool:
    return bool(values) and all(isinstance(value, kind) for value in values)


def _table(document: Any) -> Table | None:
    if isinstance(document, dict) and isinstance(data := document.get("data"), list):
        if isinstance(names := document.get("columns"), list) and _are(list, data):
            index = document.get("index")
            return list(map(str, names)), list(map(str, index)) if isinstance(index, list) else [], data
        document = data
    if isinstance(document, list):
        return _of_records([], document)
    if not isinstance(document, dict):
        return None
    members = list(document.values())
    if _are(list, members) and len(set(map(len, members))) == 1:
        return list(document), [], list(map(list, zip(*members, strict=True)))
    if not _are(dict, members) or any(member.keys() != members[0].keys() for member in members):
        return None
    # Where rows and columns are both numbered, the rows are the many.
    if all(map(is_count, document)) and (not any(map(is_count, members[0])) or len(members[0]) < len(members)):
        return _of_records(list(document), members)
    return list(document), list(members[0]), [[member[key] for member in members] for key in members[0]]


def _of_records(index: list[str], records: list[Any]) -> Table | None:
    if not _are(dict, records):
        return None
    names = list(dict.fromkeys(key for record in records for key in record))
    return (names, index, [list(map(record.get, names)) for record in records]) if len(names) < 1000 else None


def _is_matrix(table: Table) -> bool:
    names, index, rows = table
    values = [value for row in rows[:100] for value in row]
    if len(rows) != len(names) or not all(isinstance(value, int | float | None) for value in values):
        return False
    return (set(names) == set(index) and len(names) > 2) or (not index and len(names) > 2 and set(values) == {0, 1})


def _sniff(source: InputFile) -> Fit:
    if not opens_with_an_object(source) or _PLAIN_RECORD.match(source.head) or _GRAPH_KEYS.search(source.head):
        return Fit.NO
    try:
        document = parse(InputFile(source.data)).content
    except InputError:
        return Fit.NO
    table = _table(document)
    if table is None or len(table[0]) < 2 or not table[2] or any(isinstance(v, list | dict) for v in table[2][0]):
        return Fit.NO
    names, index, rows = table
    if _is_matrix(table) or isinstance(document, list) or "data" in document:
        return Fit.CERTAIN
    # What is left could be neighbours by vertex, but then the keys would turn up among them.
    cells = {str(value) for row in rows for value in row}
    if column_names.headed_pairs(names) and cells.isdisjoint(names):
        return Fit.CERTAIN
    if index:
        is_numbered = all(map(is_count, index)) and (index[0] == "0" or not all(map(is_count, names)))
        return Fit.NO if not is_numbered else Fit.CERTAIN if len(rows) > 1 else Fit.POSSIBLE
    repeats = any(len(set(map(str, column))) < len(rows) for column in zip(*rows, strict=True))
    return Fit.CERTAIN if repeats and len(rows) > 2 else Fit.POSSIBLE if cells.isdisjoint(names) else Fit.NO


def is_table(source: InputFile) -> bool:
    return _sniff(source) is Fit.CERTAIN


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    document = parse(source)
    if (table := _table(document.content)) is None:
        raise InputError("The JSON is not a table: neither a list of records nor columns of the same length.")
    names, index, rows = table
    names = list(map(document.name, names))
    cells = [["" if isinstance(value, list | dict | None) else document.name(value) for value in row] for row in rows]
    if _is_matrix(table) and options.columns is None:
        labelled = [[document.name(name), *row] for name, row in zip(index or names, cells, strict=False)]
        return read_matrix([["", *names], *labelled], ReadOptions(header=True), lambda row: f"Row {row}")
    chosen = ReadOptions("json-table", options.columns, header=True)
    return read_table([names, *cells], chosen, lambda row: f"Row {row}" if row else "The list of keys")


FORMAT = Format("Table in JSON", (".json",), _sniff, _read)
