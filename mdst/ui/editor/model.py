"""One visitor's editor, and their last attempt to start its sketch afresh."""

from __future__ import annotations

from dataclasses import dataclass

from mdst.jobs.kinds.sketch import Loaded, LoadSketch
from mdst.jobs.running.job import Job
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.solver.options import Options
from mdst.teaching.editor.actions import Editor
from mdst.ui.commands.desk import desk, own
from mdst.ui.common.navigation import WATCH, go_to
from mdst.ui.common.session import session

Subject = Source | Upload | Recipe


def editor() -> Editor:
    return own("editor", Editor)


@dataclass
class Loading:
    subject: Subject | None = None
    job: Job[Loaded] | None = None
    problem: str = ""
    notices: tuple[str, ...] = ()
    too_large: bool = False

    def begin(self, subject: Subject) -> None:
        self.forget()
        self.subject, self.job = subject, desk().errands.begin(LoadSketch(subject))
        self.job.wait_if_light()
        self.collect()

    def collect(self) -> None:
        if self.job is None or not self.job.finished.is_set():
            return
        outcome, self.job = self.job.outcome, None
        if isinstance(outcome, str):
            self.subject, self.problem = None, outcome
        elif outcome.sketch is None:
            self.problem, self.too_large = outcome.too_large, True
        else:
            self.subject, self.notices = None, outcome.notices
            editor().start(outcome.sketch)

    def forget(self) -> None:
        if self.job:
            self.job.abandon()
        self.subject, self.job, self.problem, self.notices, self.too_large = None, None, "", (), False


def loading() -> Loading:
    return own("loading", Loading)


def run(subject: Subject | None) -> None:
    """Go to the Watch page, which also reports a run that fails."""
    if isinstance(subject, Upload):
        session().open(subject)
    elif subject is not None:
        session().show(subject, Options())
    loading().forget()
    go_to(WATCH)
