import pytest

from mdst.jobs.running import job
from mdst.jobs.running.machine import MB
from mdst.jobs.running.pool import Pool
from mdst.jobs.running.queue import Queue


@pytest.fixture(autouse=True)
def pool(monkeypatch):
    """Each test has workers of its own, on a machine of two cores and 1 GB."""
    pool = Pool(2, 1024 * MB)
    monkeypatch.setattr(job, "_pool", pool)
    monkeypatch.setattr(job, "_queue", Queue(pool.cores, pool.processes))
    yield pool
    for worker in (*pool._idle, *pool._busy):
        worker.close()
