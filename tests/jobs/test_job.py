import os
import subprocess
import sys
import threading
import tomllib

import psutil
import pytest

from benchmarks.hard_graph import petersen_necklace
from mdst.generators import FAMILIES
from mdst.jobs.kinds import solve as task
from mdst.jobs.kinds.solve import Task
from mdst.jobs.protocol import Doing
from mdst.jobs.running import job as job_module
from mdst.jobs.running import owner
from mdst.jobs.running.job import Job
from mdst.jobs.running.queue import Turns
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.site import IMPORT_FOLDER, ROOT
from mdst.solver.options import Options
from mdst.solver.progress import Progress
from tests.browser.driving import edge_list
from tests.jobs.works import Deaf, Meddled, Meddler, Quick, pid_of, until
from tests.solver.graphs import no_witness


def outcome(job):
    job.finished.wait()
    return job.outcome


def until_solving(job):
    while not (isinstance(job.status, Progress) and job.status.swaps):
        assert not job.finished.wait(0.01), job.outcome


@pytest.fixture(params=["thread", "process"])
def either_way(request, monkeypatch):
    monkeypatch.setattr(task, "_HEAVY_FROM_ITEMS", 0 if request.param == "process" else 10**9)


def slow_job(present=lambda: True):
    """Fürer–Raghavachari needs minutes for this."""
    return Job(Task(Source(FAMILIES["wheel"].build(15_000), "wheel"), Options("furer-raghavachari")), present)


@pytest.mark.usefixtures("either_way")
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
        assert workers() == []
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


def workers():
    return [child for child in psutil.Process().children() if "mdst.jobs.running.worker_main" in child.cmdline()]


def test_an_owner_may_be_away_for_a_moment_but_not_for_a_minute(visitor, monkeypatch):
    clock = [0]
    monkeypatch.setattr(owner, "monotonic", lambda: clock[0])
    mine = owner.Owner(visitor.is_set)
    visitor.clear()
    clock[0] = 10
    assert not mine.has_left
    config = tomllib.loads((ROOT / ".streamlit" / "config.toml").read_text(encoding="utf-8"))
    clock[0] = 55 - 2 * config["server"]["websocketPingInterval"]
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


@pytest.mark.parametrize("processes", [2, 1])
def test_a_short_job_goes_ahead_of_a_long_one_that_is_running(monkeypatch, processes):
    monkeypatch.setattr(job_module, "_turns", Turns(cores=1, processes=processes))
    long = Job(Deaf())
    try:
        first = pid_of(long)
        if os.name == "posix":
            until(lambda: psutil.Process(first).nice() >= 10)
        assert outcome(Job(Quick())) == [b""]
        assert (pid_of(long) == first) == (processes == 2)  # it begins again only if it had to make room
    finally:
        long.abandon()
        long.finished.wait()


def test_highs_is_not_left_running_on_a_small_hard_graph():
    graph = petersen_necklace(20)
    work = Task(Source.from_upload(Upload(edge_list(graph).encode(), "")), Options("exact", time_limit=200))
    assert not work.heavy
    job = Job(work)
    until(workers)
    job.abandon()
    job.finished.wait()
    assert workers() == []
    until(lambda: "HiGHS" not in {thread.name for thread in threading.enumerate()})


def test_an_easy_question_for_highs_needs_no_process():
    source = Source.from_upload(Upload(edge_list(no_witness()).encode(), ""))
    assert not Task(source, Options("exact")).proves_hard()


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
