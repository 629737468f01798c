"""One visitor's graph and options. They outlive reruns and page switches, and a failed change leaves them alone."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from mdst.errors import InputError
from mdst.jobs.job import Job
from mdst.jobs.showing import Showing
from mdst.jobs.source import Source, Upload
from mdst.jobs.task import Task, solved_sample
from mdst.samples import samples
from mdst.saved.link import read_link
from mdst.solver.options import Options
from mdst.ui.common.player import Request
from mdst.view.payload import payload_id

_OF_ONE_METHOD = ("k", "epsilon", "large_step_threshold", "small_step_threshold", "time_limit")


class Solving(Job[Showing]):
    work: Task


@dataclass
class Session:
    showing: Showing
    job: Solving | None = None  # working on what is to be shown next
    file_id: str = ""  # of the last file taken from the uploader
    upload: Upload | None = None  # kept so that it can be read again another way
    columns: tuple[str, ...] = ()  # of that upload, if it is a table
    ends: list[str | None] = field(default_factory=lambda: [None, None])  # the two of them that the user has picked
    request: Request | None = None  # the step that a link asks for
    reported: dict[str, Any] = field(default_factory=dict)  # what the browser last said of the player
    has_watched: bool = False  # whether the first screen has been sent
    error: str = ""

    @property
    def view(self) -> dict[str, Any]:
        """The step and view on screen, if the browser has reported them for this replay."""
        return self.reported if self.reported.get("id") == payload_id(self.showing.payload) else {}

    def follow(self, query: dict[str, str]) -> None:
        try:
            link = read_link(query)
        except InputError as error:
            self.error = str(error)
            return
        source = Source.from_sample(link.graph) if isinstance(link.graph, str) else Source(link.graph, "Linked graph")
        self.show(source, link.options, link.version)
        self.request = None if self.error else Request(str(query), link.step, link.view)

    def choose_sample(self, key: str) -> None:
        self.show(Source.from_sample(key), samples()[key].options)

    def open(self, upload: Upload) -> None:
        if self.upload is None or upload.data is not self.upload.data:
            self.columns, self.ends = (), [None, None]
        self.upload = upload
        self._start(Task(upload, Options()))

    def change(self, **changes: Any) -> None:
        """Change some options. A new method drops the options that belonged to the old one."""
        task = self.job.work if self.job else Task(self.showing.source, self.showing.options)
        if changes.get("method", task.options.method) != task.options.method:
            changes = dict.fromkeys(_OF_ONE_METHOD) | changes
        try:
            self._start(replace(task, options=replace(task.options, **changes), link_version=2))
        except InputError as error:
            self.error = str(error)

    def show(self, source: Source, options: Options, link_version: int = 2) -> None:
        if source is not self.showing.source:
            self.upload = None
        self._start(Task(source, options, link_version))

    def collect(self) -> None:
        """Take over the job's outcome, if it has finished."""
        if self.job is None or not self.job.finished.is_set():
            return
        outcome, subject, self.job = self.job.outcome, self.job.work.subject, None
        if isinstance(outcome, str):
            self.error = f"{outcome} The graph on screen is unchanged."
            return
        self.showing = outcome
        if isinstance(subject, Upload):
            reading = outcome.source.reading
            self.upload, self.columns = (subject, reading.columns) if reading else (None, ())

    def _start(self, task: Task) -> None:
        if self.job:
            self.job.abandon()
        self.error, self.request, self.job = "", None, Solving(task)
        self.job.wait_if_light()
        self.collect()


def session() -> Session:
    if "session" not in st.session_state:
        first = next(iter(samples().values()))
        st.session_state.session = Session(solved_sample(first.key, first.options))
    return st.session_state.session
