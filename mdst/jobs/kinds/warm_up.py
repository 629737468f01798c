"""What a spare worker does before its first job, so that no visitor waits for imports or for numba."""

from __future__ import annotations

import gc
from collections.abc import Callable
from dataclasses import dataclass

from mdst.comparison import warm_up
from mdst.jobs.kinds.solve import Task
from mdst.jobs.protocol import Status
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.upload import Upload
from mdst.solver.options import Options


@dataclass(frozen=True)
class WarmUp:
    seconds = 3.0

    def perform(self, report: Callable[[Status], None], cancelled: Callable[[], bool]) -> bool:
        warm_up(True)
        # The recipe is large enough to be recorded and laid out as large graphs are.
        for subject in (Upload(b"a,b\nb,c\nc,a\n", ""), Recipe("scale-free", 1500, 0, "")):
            Task(subject, Options()).perform(report, cancelled)
        gc.collect()
        gc.freeze()  # or every full collection would walk through all of numba
        return True
