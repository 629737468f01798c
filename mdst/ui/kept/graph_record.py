"""The Watch page's graph and options as a record, and the way back to the same moment."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass
from typing import Any
from uuid import uuid4

from mdst.formats import FORMATS, ReadOptions
from mdst.jobs.kinds.solve import Task
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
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
    whole: str | None  # None if it is too large
    stub: str  # all but the graph, for where there is no room for it


def write_graph_record(current: Session) -> GraphRecord:
    """Of the graph that is being worked on, or else of the one on screen."""
    showing = current.showing
    task = current.job.work if current.job else Task(showing.source, showing.options, showing.link_version)
    subject, title = task.subject, task.subject.title
    if subject is showing.source and current.origin and not (current.job and showing.from_run_file):
        subject = current.origin
    file = subject if isinstance(subject, Upload) else None
    stub = {
        "title": title,
        "options": fields.options_to_json(task.options),
        "link_version": task.link_version,
        "course": None if current.job else showing.course,
        "link": current.request[1:] if current.job and current.request else None,
        "sha256": file and file.sha256,
        "reading": file and asdict(file.options),
    }
    if current.job or showing.repeatable or showing.from_run_file:
        graph = _subject_to_json(subject)
    else:
        graph = {"file": pack(write_run(showing.run, title)) if _may_fit(showing.source) else None}
    return GraphRecord(None if None in graph.values() else write_record(stub | graph), write_record(stub))


def _subject_to_json(subject: Source | Upload | Recipe) -> dict[str, Any]:
    if isinstance(subject, Upload):
        return {"file": pack(subject.read()) if subject.size <= MOST_BYTES else None, "filename": subject.filename}
    if isinstance(subject, Recipe):
        return {"recipe": [subject.family, subject.size, subject.seed]}
    if subject.sample:
        return {"sample": subject.sample}
    return {"graph": pack(json.dumps(fields.graph_to_json(subject.graph)).encode()) if _may_fit(subject) else None}


def _may_fit(source: Source) -> bool:
    return _BYTES_AN_ITEM * (source.graph.n + source.graph.m) <= MOST_BYTES


def read_step_record(text: str) -> tuple[str, Request]:
    """The course of the run that it is a step of, and the step."""
    record = read_record(text)
    return typed(record["course"], str), _request(record["step"], record["view"], record.get("scene"))


def read_graph_record(text: str, step: tuple[str, Request] | None) -> tuple[Source | Upload | Recipe | None, Return]:
    """The graph, unless it was too large to keep, and the rest."""
    record = read_record(text)
    title, course = typed(record["title"], str), typed(record["course"], str, type(None))
    linked = _request(*record["link"]) if record.get("link") else None
    back = Return(
        title,
        Options(**record["options"]),
        typed(record["link_version"], int),
        course,
        step[1] if step and step[0] == course else linked,
        record["sha256"],
        _read_options(**record["reading"]) if record["reading"] else ReadOptions(),
    )
    if "sample" in record:
        return Source.from_sample(record["sample"]), back
    if "recipe" in record:
        family, size, seed = record["recipe"]
        return Recipe(family, typed(size, int), typed(seed, int), title), back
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


def _request(step: Any, view: Any, scene: Any = None) -> Request:
    step, scene = max(0, min(typed(step, int), 2**31)), typed(scene, int, type(None))
    return Request(uuid4().hex, step, view if view in VIEWS else None, scene)


def _read_options(format: Any, columns: Any, header: Any, two_mode: Any = None, keep_zeros: Any = None) -> ReadOptions:
    if format is not None and format not in FORMATS:
        raise ValueError("there is no such format")
    if columns is not None:
        one, other = (typed(column, str) for column in columns)
        columns = one, other
    return ReadOptions(format, columns, *(typed(switch, bool, type(None)) for switch in (header, two_mode, keep_zeros)))
