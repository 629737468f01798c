"""Timing and tables for the benchmarks."""

from __future__ import annotations

import gc
from collections.abc import Callable
from time import perf_counter


def fastest(*contenders: Callable[[], object], repeats: int, clock: Callable[[], float] = perf_counter) -> list[float]:
    """Each contender's best time in seconds. They take turns, so that a busy spell hits them alike."""
    best = [float("inf")] * len(contenders)
    for _ in range(repeats):
        for index, contender in enumerate(contenders):
            gc.collect()
            began = clock()
            result = contender()
            best[index] = min(best[index], clock() - began)
            del result  # after the clock has stopped
    return best


def heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
