from mdst.jobs.running import queue as turns
from mdst.jobs.running.queue import Ticket, Turns


def test_the_shortest_of_those_that_wait_goes_first():
    queue, running, longer, shorter = Turns(cores=1, processes=1), Ticket(1), Ticket(4), Ticket(2)
    assert [queue.may_start(ticket) for ticket in (running, longer, shorter)] == [True, False, False]
    queue.leave(running)
    assert [queue.may_start(ticket) for ticket in (longer, shorter)] == [False, True]


def test_a_job_that_outlasts_its_estimate_gives_up_its_core_and_then_its_process(monkeypatch):
    clock = [0]
    monkeypatch.setattr(turns, "monotonic", lambda: clock[0])
    queue, first, second, third = Turns(cores=1, processes=2), Ticket(1), Ticket(1), Ticket(1)
    assert queue.may_start(first) and not queue.may_start(second)
    clock[0] = 6
    assert queue.may_start(second)
    clock[0] = 12
    assert not queue.may_start(third) and not first.must_yield
    clock[0] = 40
    assert not queue.may_start(third) and first.must_yield and not second.must_yield
    queue.leave(first)
    assert not queue.may_start(first) and queue.may_start(third)


def test_long_jobs_of_like_length_do_not_throw_each_other_out():
    queue, first, second = Turns(cores=1, processes=1), Ticket(300), Ticket(200)
    assert queue.may_start(first) and not queue.may_start(second) and not first.must_yield
