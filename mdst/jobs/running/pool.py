"""The worker processes. They are kept warm and used again, and share the memory that the server does not need."""

from __future__ import annotations

import logging
from threading import Lock, Thread
from time import monotonic, sleep

from mdst.jobs.protocol import SLOW_FROM, Work
from mdst.jobs.running.machine import MB
from mdst.jobs.running.worker_handle import Worker

_SERVER_SHARE, _MOST_FOR_SERVER = 0.3, 500 * MB
_WARM_WORKER = 150 * MB
_MOST_KEPT = 250 * MB  # only ending a process gives all of its memory back
_MOST_CORES = 4
_SECONDS_OF_QUIET = 0.5


class Pool:
    def __init__(self, cores: int, memory: int) -> None:
        self._allowance = memory - min(_MOST_FOR_SERVER, int(memory * _SERVER_SHARE))
        self.budget = max(_WARM_WORKER, self._allowance - _WARM_WORKER)  # of one job; the rest serves everyone else
        self.cores = min(cores, _MOST_CORES)
        self.processes = max(2, min(self.cores + 2, self._allowance // _MOST_KEPT))
        self._idle: list[Worker] = []
        self._busy: dict[Worker, float] = {}  # since when
        self._lock = Lock()
        self._last_taken = monotonic()
        self._keeper: Thread | None = None

    def take(self) -> Worker:
        """The warmest. Give it back in any case."""
        with self._lock:
            self._last_taken = monotonic()
            self._sort_idle()
            worker = self._idle.pop() if self._idle else Worker(self.budget)
            self._busy[worker] = monotonic()
            return worker

    def give_back(self, worker: Worker) -> None:
        keep = worker.is_reusable and worker.memory() <= _MOST_KEPT
        if not keep:
            worker.close()
        with self._lock:
            del self._busy[worker]
            if keep:
                self._idle.append(worker)

    def is_overdrawn_by(self, worker: Worker) -> bool:
        """Whether it is past its budget, or the largest of workers that together have too much."""
        if (own := worker.memory()) > self.budget:
            return True
        with self._lock:
            busy, idle = [each.memory() for each in self._busy if each is not worker], self._idle[:]
        return own >= max(busy, default=0) and own + sum(busy) + sum(map(Worker.memory, idle)) > self._allowance

    def keep_warm(self, warm_up: Work[object]) -> None:
        """From now on, have workers waiting that have performed `warm_up`."""
        with self._lock:
            if self._keeper is None:
                self._keeper = Thread(target=self._keep, args=(warm_up,), daemon=True)
                self._keeper.start()

    def _keep(self, warm_up: Work[object]) -> None:
        while True:
            sleep(_SECONDS_OF_QUIET)
            try:
                self.tend(warm_up)
            except OSError:
                logging.getLogger(__name__).exception("a spare worker could not be started")

    def tend(self, warm_up: Work[object]) -> None:
        """One worker is warmed at a time, so that the others can take jobs, and none during a rush."""
        with self._lock:
            soon_back = any(monotonic() - since < SLOW_FROM for since in self._busy.values())
            if soon_back or monotonic() - self._last_taken < _SECONDS_OF_QUIET:
                return
            self._sort_idle()
            most = max(0, self.processes - len(self._busy))
            spares = min(max(2, self.cores), most)
            while len(self._idle) > spares:
                self._idle.pop(0).close()
            while len(self._idle) < spares:
                self._idle.insert(0, Worker(self.budget))
            if not self._idle or self._idle[0].is_warm:
                return
            worker = self._idle.pop(0)
            self._busy[worker] = monotonic()
        worker.begin(warm_up, lambda _: None)
        worker.ended.wait()
        worker.is_warm = True
        self.give_back(worker)
        if not worker.is_reusable:  # it would go the same way with the next
            sleep(60)

    def _sort_idle(self) -> None:
        for worker in [each for each in self._idle if not each.is_reusable]:
            self._idle.remove(worker)
            worker.close()
        self._idle.sort(key=lambda each: (each.is_warm, each.ready.is_set()))
