"""The Watch page's graph and options as a record, and the way back to the same moment."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from typing import Any
from uuid import uuid4

from mdst.formats import FORMATS, ReadOptions
from mdst.jobs.showing import Showing
from mdst.jobs.source import Source, Upload
from mdst.jobs.task import Task
from mdst.saved import fields
from mdst.saved.record import MOST_BYTES, pack, read_record, typed, unpack, write_record
from mdst.saved.run_file import write_run
from mdst.solver.options import Options
from mdst.trace.view_names import VIEWS
from mdst.ui.common.request import Request
from mdst.ui.common.session import Return, Session

_BYTES_AN_ITEM = 20  # of JSON, for a vertex or an edge; it spares writing out what could not be kept


@dataclass(frozen=True)
class GraphRecord:
    showing: Showing
    whole: str | None  # None if it is too large
    stub: str  # all but the graph, for where there is no room for it


def write_graph_record(showing: Showing, file: Upload | None) -> GraphRecord:
    """`file` is the one that the graph was read from."""
    source = showing.source
    stub = {
        "title": source.title,
        "options": fields.options_to_json(showing.options),
        "link_version": showing.link_version,
        "course": showing.course,
        "sha256": file and file.sha256,
        "reading": file and asdict(file.options),
    }
    subject = _subject(showing, file)
    return GraphRecord(showing, write_record(stub | subject) if all(subject.values()) else None, write_record(stub))


def _subject(showing: Showing, file: Upload | None) -> dict[str, Any]:
    source = showing.source
    fits = _BYTES_AN_ITEM * (source.graph.n + source.graph.m) <= MOST_BYTES
    if not showing.repeatable and not (file and showing.from_run_file):
        return {"file": fits and pack(write_run(showing.run, source.title))}
    if source.sample:
        return {"sample": source.sample}
    if file:
        return {"file": pack(file.data)} | ({"filename": file.filename} if file.filename else {})
    return {"graph": fits and pack(json.dumps(fields.graph_to_json(source.graph)).encode())}


def read_step_record(text: str) -> tuple[str, Request]:
    """The course of the run that it is a step of, and the step."""
    record = read_record(text)
    view = record["view"] if record["view"] in VIEWS else None
    return typed(record["course"], str), Request(uuid4().hex, max(0, min(typed(record["step"], int), 2**31)), view)


def read_graph_record(text: str, step: tuple[str, Request] | None) -> tuple[Source | Upload | None, Return]:
    """The graph, unless it was too large to keep, and the rest."""
    record = read_record(text)
    title, course = typed(record["title"], str), typed(record["course"], str)
    back = Return(
        title,
        Options(**record["options"]),
        typed(record["link_version"], int),
        course,
        step[1] if step and step[0] == course else None,
        record["sha256"],
        _read_options(**record["reading"]) if record["reading"] else ReadOptions(),
    )
    if "sample" in record:
        return Source.from_sample(record["sample"]), back
    if "file" in record:
        return Upload(unpack(record["file"]), typed(record.get("filename", ""), str), back.reading), back
    if "graph" in record:
        return Source(fields.graph_from_json(json.loads(unpack(record["graph"]))), title), back
    return None, back


def restore_graph(current: Session, text: str, step: tuple[str, Request] | None) -> None:
    subject, back = read_graph_record(text, step)
    if current.has_chosen:  # a link, opened before the browser had answered
        return
    if subject is None:
        current.awaited = back
    else:
        current.go_back(Task(subject, back.options, back.link_version), back)


def _read_options(format: Any, columns: Any, header: Any) -> ReadOptions:
    if format is not None and format not in FORMATS:
        raise ValueError("there is no such format")
    if columns is not None:
        one, other = (typed(column, str) for column in columns)
        columns = one, other
    return ReadOptions(format, columns, typed(header, bool, type(None)))
