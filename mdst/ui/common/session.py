"""One visitor's graph and options. They outlive reruns and page switches, and a failed change leaves them alone."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, cast
from uuid import uuid4

from mdst.errors import InputError
from mdst.formats import Reading, ReadOptions
from mdst.jobs.kinds.solve import Task, solved_sample
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.jobs.running.job import Job
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.samples import samples
from mdst.saved.link import read_link
from mdst.solver.options import Options
from mdst.ui.commands.desk import desk, own
from mdst.ui.common.request import Request

_OF_ONE_METHOD = ("k", "epsilon", "large_step_threshold", "small_step_threshold", "time_limit")


class Solving(Job[Showing | Reading]):
    work: Task


@dataclass(frozen=True)
class Return:
    """What leads from a graph back to the moment at which the visitor left it."""

    title: str
    options: Options
    link_version: int
    course: str | None  # None if it had not been solved yet
    request: Request | None
    sha256: str | None  # of the file that it was read from
    reading: ReadOptions


@dataclass
class Session:
    showing: Showing
    job: Solving | None = None  # working on what is to be shown next
    origin: Upload | Recipe | None = None  # of the graph on screen
    has_chosen: bool = False  # whether any graph or option has been asked for
    returning: Return | None = None  # while the job works on the graph of an earlier session
    awaited: Return | None = None  # to a graph that was too large to keep
    upload: Upload | None = None  # kept so that it can be read again another way
    unsolved: Reading | None = None  # of that upload, while the visitor is asked whether it is a graph at all
    columns: tuple[str, ...] = ()  # of that upload, if it is a table
    ends: list[str | None] = field(default_factory=lambda: [None, None])  # the two of them that the user has picked
    request: Request | None = None  # the step that a link asks for
    going_on: Request | None = None  # where the viewer was, while the job settles the run on screen
    reported: dict[str, Any] = field(default_factory=dict)  # what the browser last said of the player
    has_watched: bool = False  # whether the first screen has been sent
    followed: dict[str, str] | None = None  # the link that the address still holds
    error: str = ""
    begin: Callable[[Task], Job[Showing | Reading]] = Job

    @property
    def view(self) -> dict[str, Any]:
        """The step and view on screen, if the browser has reported them for this replay."""
        return self.reported if self.reported.get("id") == self.showing.payload_id else {}

    @property
    def shows_upload(self) -> bool:
        """Whether the graph on screen is a reading of the last file."""
        return isinstance(self.origin, Upload) and self.origin.same_file(self.upload)

    def follow(self, query: dict[str, str] | None) -> None:
        """Once, although the browser repeats its address until it hears that the link has been taken from it."""
        before, self.followed = self.followed, query
        if query is None or query == before:
            return
        try:
            link = read_link(query)
        except InputError as error:
            self.error = str(error)
            return
        source = Source.from_sample(link.graph) if isinstance(link.graph, str) else Source(link.graph, "Linked graph")
        self.show(source, link.options, link.version)
        self.request = None if self.error else Request(str(query), link.step, link.view, link.scene)

    def choose_sample(self, key: str) -> None:
        self.show(Source.from_sample(key), samples()[key].options)
        if samples()[key].every_step:
            self.request = Request(uuid4().hex, 0)

    def open(self, upload: Upload) -> None:
        if not upload.same_file(self.upload):
            self.columns, self.ends = (), [None, None]
        self.upload, back = upload, self.awaited
        if back and back.sha256 == upload.sha256:
            self.go_back(Task(replace(upload, options=back.reading), back.options, back.link_version), back)
        else:
            self._start(Task(upload, Options(), asks_first=True))

    def read_with(self, options: ReadOptions) -> None:
        if self.upload:
            self.open(replace(self.upload, options=self.upload.options.overridden_by(options)))
            self._pick_ends(options)

    def keep_reading(self, keep: ReadOptions) -> None:
        """Settle the doubt for good. A graph that is on screen already need not be solved again."""
        source = self.showing.source
        if self.unsolved:
            self.read_with(keep)
        elif source.reading and not self.job:
            self.showing = replace(self.showing, source=replace(source, reading=replace(source.reading, doubts=())))
            if isinstance(self.origin, Upload):
                self.upload = self.origin = replace(self.origin, options=self.origin.options.overridden_by(keep))
                self._pick_ends(keep)

    def go_back(self, task: Task, back: Return) -> None:
        if isinstance(task.subject, Upload):
            self._pick_ends(task.subject.options)
        self._start(task, back)

    def change(self, **changes: Any) -> None:
        """Change some options. A new method drops the options that belonged to the old one."""
        task = self.job.work if self.job else Task(self.showing.source, self.showing.options)
        if changes.get("method", task.options.method) != task.options.method:
            changes = dict.fromkeys(_OF_ONE_METHOD) | changes
        try:
            self._start(replace(task, options=replace(task.options, **changes), link_version=2))
        except InputError as error:
            self.error = str(error)

    def settle(self) -> None:
        """Solve the run on screen exactly, and go on from the step and view that the visitor is at."""
        before, view = self.showing.options, self.view
        dropped: dict[str, Any] = dict.fromkeys(_OF_ONE_METHOD)
        if before.method == "practical":  # the exact run begins as this one only with the same ε
            del dropped["epsilon"]
        task = Task(self.showing.source, replace(before, method="exact", **dropped))
        self._start(task, going_on=Request(uuid4().hex, view.get("step", 0), view.get("view"), view.get("scene", 0)))

    def show(self, source: Source | Recipe, options: Options, link_version: int = 2) -> None:
        if source is not self.showing.source:
            self.upload = None
        self._start(Task(source, options, link_version))

    def stop(self) -> None:
        if self.job:
            self.job.cancel()

    def collect(self) -> None:
        """Take over the job's outcome, if it has finished."""
        if self.job is None or not self.job.finished.is_set():
            return
        outcome, subject, self.job = self.job.outcome, self.job.work.subject, None
        back, self.returning = self.returning, None
        if isinstance(outcome, str) and back:
            self.error = f"“{back.title}” could not be opened again. {outcome} This is the first sample instead."
            return
        if isinstance(outcome, str):
            self.error = f"{outcome} The graph on screen is unchanged."
            return
        if isinstance(outcome, Reading):
            self.unsolved, self.columns = outcome, outcome.columns
            return
        if subject is not self.showing.source:
            self.origin = None if isinstance(subject, Source) else subject
        elif self.showing.from_run_file:
            self.origin = None
        if self.going_on:
            self.request = self.going_on._replace(step=outcome.step_after(self.showing, self.going_on.step))
        self.showing, self.awaited = outcome, None
        if back and back.course in (None, outcome.course):
            self.request = back.request
        elif back and back.request:
            self.error = "Solving this graph again gave other steps than before, so the replay starts from step 0."
        if isinstance(subject, Upload):
            reading = outcome.source.reading
            self.upload, self.columns = (subject, reading.columns) if reading else (None, ())

    def _pick_ends(self, options: ReadOptions) -> None:
        if options.columns:
            self.ends = [number.lstrip("0") for number in options.columns]

    def _start(self, task: Task, back: Return | None = None, going_on: Request | None = None) -> None:
        if self.job:
            self.job.abandon()
        self.error, self.request, self.unsolved, self.job = "", None, None, cast(Solving, self.begin(task))
        self.has_chosen, self.returning, self.going_on = True, back, going_on
        self.job.wait_if_light()
        self.collect()


def session() -> Session:
    first = next(iter(samples().values()))
    return own("session", lambda: Session(solved_sample(first.key, first.options), begin=desk().errands.begin))
