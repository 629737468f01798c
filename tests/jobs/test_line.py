from dataclasses import dataclass, field
from threading import Event

import pytest

from mdst.jobs.kinds.solve import Task
from mdst.jobs.running import job as job_module
from mdst.jobs.running.job import Job, light_jobs
from mdst.jobs.running.light_queue import Line
from mdst.jobs.subjects.source import Source
from mdst.solver.options import Options
from tests.jobs.works import until


@dataclass(eq=False)
class Held:
    """Light work that lasts until it is let go."""

    began: Event = field(default_factory=Event)
    let_go: Event = field(default_factory=Event)
    heavy, seconds = False, 0.1

    def proves_hard(self):
        return False

    def perform(self, report, cancelled):
        self.began.set()
        return self.let_go.wait(60)


@pytest.fixture
def line_up(monkeypatch):
    jobs = []

    def three(seconds_a_turn):
        monkeypatch.setattr(job_module, "_line", Line(seconds_a_turn))
        for _ in range(3):
            jobs.append(Job(Held()))
            until(lambda: light_jobs() == len(jobs))
        return jobs

    yield three
    for job in jobs:
        job.work.let_go.set()


def test_light_jobs_take_turns_in_order(line_up):
    jobs = line_up(seconds_a_turn=600)
    for place, job in enumerate(jobs):
        assert job.work.began.wait(60)
        assert not any(later.work.began.is_set() for later in jobs[place + 1 :])
        job.work.let_go.set()
    until(lambda: light_jobs() == 0)


def test_a_slow_one_holds_up_nobody_for_long(line_up):
    first, _, last = line_up(seconds_a_turn=0.01)
    assert last.work.began.wait(30) and not first.finished.is_set()


def test_one_that_is_abandoned_in_the_line_never_begins(line_up):
    first, second, third = line_up(seconds_a_turn=600)
    second.abandon()
    first.work.let_go.set()
    assert third.work.began.wait(30) and not second.work.began.is_set()


def test_a_sample_does_not_stand_in_line(line_up):
    first, *_ = line_up(seconds_a_turn=600)
    assert Job(Task(Source.from_sample("layers"), Options())).finished.wait(30) and not first.finished.is_set()
