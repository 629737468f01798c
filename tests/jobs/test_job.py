import os
import subprocess
import sys
import threading

import psutil
import pytest

from mdst.generators import FAMILIES
from mdst.jobs.kinds.solve import Task
from mdst.jobs.protocol import Doing
from mdst.jobs.running import job as job_module
from mdst.jobs.running import owner
from mdst.jobs.running.job import Job
from mdst.jobs.running.queue import Queue
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.site import IMPORT_FOLDER
from mdst.solver.options import Options
from mdst.solver.progress import Progress
from tests.browser.driving import edge_list
from tests.jobs.works import Deaf, LeavesAThread, Meddled, Meddler, Quick, Where, outcome, pid_of, until
from tests.solver.graphs import no_witness


def until_solving(job):
    while not (isinstance(job.status, Progress) and job.status.swaps):
        assert not job.finished.wait(0.01), job.outcome


def slow_job(present=lambda: True):
    """Fürer–Raghavachari needs minutes for this."""
    return Job(Task(Source(FAMILIES["wheel"].build(15_000), "wheel"), Options("furer-raghavachari")), present)


class TestJob:
    def test_gives_what_the_task_gives(self):
        wanted = Task(Upload(b"a b\na c\na d\nb c\nc d\n", "mine.txt"), Options())
        assert outcome(Job(wanted)).payload == wanted.perform(print, bool).payload

    def test_bad_input_gives_its_message(self):
        assert "empty" in outcome(Job(Task(Upload(b"\n", "empty.txt"), Options())))

    def test_cancelling_keeps_the_best_tree_so_far(self):
        job = slow_job()
        until_solving(job)
        job.cancel()
        certificate = outcome(job).run.certificate
        assert certificate.stopped
        assert 2 < certificate.degree < 14_999

    def test_an_abandoned_job_makes_way_for_the_next(self):
        job = slow_job()
        until_solving(job)
        job.abandon()
        job.finished.wait()
        assert outcome(Job(Task(Upload(b"a b\n", ""), Options()))).run.certificate.degree == 1

    def test_work_ends_when_its_owner_leaves_and_begins_again_when_they_return(self, visitor, monkeypatch):
        job = slow_job(visitor.is_set)
        until_solving(job)
        visitor.clear()
        monkeypatch.setattr(owner, "SECONDS_OF_GRACE", 0)
        until(lambda: job.status == Doing("Starting again"))
        assert busy_workers() == 0
        visitor.set()
        until_solving(job)
        visitor.clear()
        monkeypatch.setattr(owner, "SECONDS_TO_RETURN", 0)
        assert "lost its connection" in outcome(job)


@pytest.fixture
def visitor():
    present = threading.Event()
    present.set()
    return present


def busy_workers():
    return len(job_module._pool._busy)


def test_an_owner_may_be_away_for_a_moment_but_not_for_a_minute(visitor, monkeypatch):
    clock = [0]
    monkeypatch.setattr(owner, "monotonic", lambda: clock[0])
    mine = owner.Owner(visitor.is_set)
    visitor.clear()
    clock[0] = 10
    assert not mine.has_left
    clock[0] = 30
    assert mine.has_left


def test_abandoning_ends_work_that_does_not_listen():
    job = Job(Deaf())
    pid = pid_of(job)
    job.abandon()
    until(job.finished.is_set)
    assert not psutil.pid_exists(pid)


def test_a_worker_ends_with_its_server():
    script = (
        "import os; from tests.jobs.works import Deaf, pid_of; from mdst.jobs.running.job import Job;"
        "print(pid_of(Job(Deaf())), flush=True); os._exit(0)"
    )
    # The worker shares the server's standard error, which therefore stays open for as long as it lives.
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, cwd=IMPORT_FOLDER, timeout=60, check=True
    )
    assert int(done.stdout)


def test_a_short_job_goes_ahead_of_a_long_one_that_is_running(monkeypatch):
    monkeypatch.setattr(job_module, "_queue", Queue(cores=1, processes=2))
    long = Job(Deaf())
    try:
        first = pid_of(long)
        if os.name == "posix":
            until(lambda: psutil.Process(first).nice() >= 10)
        assert outcome(Job(Quick())) == [b""]
        assert pid_of(long) == first
    finally:
        long.abandon()
        long.finished.wait()


def test_a_worker_in_which_a_thread_goes_on_is_ended():
    assert not psutil.pid_exists(outcome(Job(LeavesAThread())))


def test_a_worker_is_used_again_also_after_bad_input_and_replaced_if_it_has_died():
    first = outcome(Job(Where()))
    outcome(Job(Task(Upload(b"\n", "empty.txt"), Options())))
    assert outcome(Job(Where())) == first != os.getpid()
    psutil.Process(first).kill()
    until(lambda: not psutil.pid_exists(first) or not any(worker.is_reusable for worker in job_module._pool._idle))
    assert outcome(Job(Where())) != first


def test_a_sample_does_not_stand_in_the_queue(monkeypatch):
    monkeypatch.setattr(job_module, "_queue", Queue(cores=0, processes=2))
    waiting = Job(Where())
    assert outcome(Job(Task(Source.from_sample("layers"), Options()))).source.sample == "layers"
    waiting.abandon()
    assert outcome(waiting) == "Stopped before there was a result."


def test_spare_workers_are_warmed_before_they_are_needed(pool, monkeypatch):
    monkeypatch.setattr("mdst.jobs.running.pool._SECONDS_OF_QUIET", 0)
    for _ in range(3):
        pool.tend(Where())
    assert [worker.is_warm for worker in pool._idle] == [True, True]
    assert outcome(Job(Where())) in [worker._pid for worker in pool._idle]


@pytest.mark.parametrize("subject", [Source.from_sample("layers"), Upload(edge_list(no_witness()).encode(), "")])
def test_the_time_limit_is_capped_and_the_visitor_is_told(subject):
    showing = Task(subject, Options("exact", time_limit=1e6)).perform(print, bool)
    assert showing.options.time_limit == showing.run.options.time_limit == 300
    assert "at most 300 seconds here, not 1,000,000" in showing.warning
    assert Task(subject, Options("exact", time_limit=300)).perform(print, bool).warning == ""


def test_work_may_cache_a_property_while_it_is_being_sent():
    work = Meddled(Meddler())
    work.meddler.holder = work
    assert outcome(Job(work)) == [b""]
