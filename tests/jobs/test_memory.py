"""With 1 GB for the server and its workers, as conftest.py sets it."""

import gzip
import pickle
import tracemalloc

import pytest

from mdst.errors import InputError
from mdst.jobs import packed
from mdst.jobs.kinds.sketch import LoadSketch
from mdst.jobs.kinds.solve import Task
from mdst.jobs.running import transfer
from mdst.jobs.running.job import Job
from mdst.jobs.running.machine import MB
from mdst.jobs.subjects import slim
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.upload import Upload
from mdst.saved.run_file import write_run
from mdst.solver.options import Options
from tests.jobs.works import Greedy, outcome, pid_of

PASTE = Upload(b"a b\nb c\nc a\n", "")


def complete_graph6(n):
    return b"~" + bytes(63 + (n >> shift & 63) for shift in (12, 6, 0)) + b"~" * (n * (n - 1) // 12) + b"\n"


SMALL_BUT_HUGE = {
    "dense.g6.gz": lambda: gzip.compress(complete_graph6(9000)),
    "rows.txt.gz": lambda: gzip.compress(b"1 2\n" * 10**6) * 100,
}


@pytest.mark.parametrize("name", SMALL_BUT_HUGE)
@pytest.mark.parametrize("kind", [lambda upload: Task(upload, Options()), LoadSketch], ids=["solve", "sketch"])
def test_a_small_file_of_a_huge_graph_is_refused_and_the_next_visitor_is_served(name, kind):
    refusal = outcome(Job(kind(Upload(SMALL_BUT_HUGE[name](), name))))
    assert "more memory" in refusal and "mdst solve" in refusal
    assert outcome(Job(Task(PASTE, Options()))).run.certificate.degree == 2


def test_the_server_ends_a_worker_that_no_limit_of_the_system_holds(pool, monkeypatch):
    job = Job(Greedy(200))
    pid_of(job)
    monkeypatch.setattr(pool, "budget", 150 * MB)
    assert "more memory" in outcome(job)


def test_of_jobs_that_are_too_large_together_only_the_largest_ends():
    smaller = Job(Greedy(300))
    pid_of(smaller)
    assert "more memory" in outcome(Job(Greedy(430)))
    assert not smaller.finished.is_set()
    smaller.abandon()
    smaller.finished.wait()


def test_a_large_result_takes_little_of_the_servers_heap_and_can_be_worked_on_again():
    tracemalloc.start()
    try:
        showing = outcome(Job(Task(Recipe("grid", 250 * 250, 0, "Grid"), Options())))
        assert showing.source.graph.component_count == 1 and showing.course and showing.link_version
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 4 * MB
    again = outcome(Job(Task(showing.source, Options())))
    assert (again.payload, write_run(again.run, "")) == (showing.payload, write_run(showing.run, ""))


def test_all_visitors_together_have_only_so_much_unpacked(monkeypatch):
    monkeypatch.setattr(packed, "_unpacked", packed._Unpacked())
    monkeypatch.setattr(packed, "_MOST_UNPACKED", 2500)
    texts = [letter * 1000 for letter in "abcd"]
    held = list(map(packed.Packed, texts))
    assert [each.get() for each in held] == texts
    assert [each.value for each in held] == [None, None, *texts[2:]]
    assert held[0].get() == texts[0]


@pytest.mark.parametrize("kind", [packed.PackedList, packed.PackedNames])
def test_what_is_packed_reads_as_the_list_did(kind):
    items = ["", "Zürich", "\udc80", "😀", *map(str, range(5000))]
    found = pickle.loads(pickle.dumps(kind(items)))
    assert (list(found), found[-1], found[1], found[30:70:3]) == (items, items[-1], items[1], items[30:70:3])
    with pytest.raises(IndexError):
        found[len(items)]


def test_a_graph_beyond_what_pages_can_work_on_is_refused_also_from_a_run_file(monkeypatch):
    run_file = Upload(write_run(Task(PASTE, Options()).perform(print, bool).run, ""), "run.json")
    monkeypatch.setattr(slim, "MOST_EDGES", 2)
    for upload in (PASTE, run_file):
        with pytest.raises(InputError, match=r"3 edges.*mdst solve"):
            Task(upload, Options()).perform(print, bool)


def test_an_outcome_of_too_many_objects_is_not_sent():
    with pytest.raises(InputError, match="mdst solve"):
        transfer.pack(list(range(2_000_000)))
