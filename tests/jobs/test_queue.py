import pytest

from mdst.jobs.running import queue as queue_module
from mdst.jobs.running.queue import Queue, Ticket


@pytest.fixture
def clock(monkeypatch):
    now = [0]
    monkeypatch.setattr(queue_module, "monotonic", lambda: now[0])
    return now


def joined(queue, *seconds):
    tickets = list(map(Ticket, seconds))
    for ticket in tickets:
        queue.join(ticket)
    return tickets


def test_quick_jobs_go_as_they_came_and_slow_ones_shortest_first():
    queue = Queue(cores=1, processes=2)
    left, order = joined(queue, 3, 1, 9, 5, 0.7, 0.2, 0.5), []
    while left:
        ticket = min((each for each in left if each.admitted.is_set()), key=lambda each: not each.quick)
        order.append(ticket.expected)
        left.remove(ticket)
        queue.leave(ticket)
    assert order == [1, 0.7, 0.2, 0.5, 3, 5, 9] and len(queue) == 0


def test_slow_jobs_leave_a_process_to_quick_ones():
    tickets = joined(Queue(cores=2, processes=3), 20, 20, 20, 0.1)
    assert [ticket.admitted.is_set() for ticket in tickets] == [True, True, False, True]


def test_a_job_that_outlasts_its_guess_gives_up_its_core_and_then_the_last_process(clock):
    queue = Queue(cores=1, processes=2)
    first, second, third = joined(queue, 1, 1, 1)
    first.begin()
    assert not second.admitted.is_set()
    clock[0] = 3
    queue.review()
    assert second.admitted.is_set()
    second.begin()
    clock[0] = 6
    queue.review()
    assert second.must_yield and not first.must_yield
    queue.leave(second)
    queue.join(second)
    assert third.admitted.is_set() and not second.admitted.is_set()


@pytest.mark.parametrize(("seconds", "yields"), [(200, False), (100, True)])
def test_a_very_long_job_gives_way_only_to_a_much_shorter_one(seconds, yields):
    first, second = joined(Queue(cores=1, processes=2), 300, seconds)
    assert not second.admitted.is_set() and first.must_yield == yields
