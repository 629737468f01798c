"""How far a solve has come, for the app and the terminal."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic

from mdst.solver.state import Forecast, Observer, State

_SECONDS_BETWEEN_REPORTS = 0.2
_LONG_FROM_SECONDS = 10
_FIRST_LINE_AFTER_SECONDS = 5
_MOST_SECONDS_BETWEEN_LINES = 600
_UNITS = {"days": 86_400, "hours": 3_600, "minutes": 60, "seconds": 1}


@dataclass(frozen=True)
class Progress:
    start_degree: int
    degree: int
    bound: int
    swaps: int
    forecast: Forecast | None = None  # once the paper's small steps have begun, if they take long
    spent: float = 0.0  # seconds since then

    def __str__(self) -> str:
        fall = f"Δ {self.start_degree:,} → {self.degree:,}"
        if not (forecast := self.forecast):
            return f"{fall}, bound {self.bound:,}, {self.swaps:,} swaps"
        # The trial counts as one more degree, so the pace measured since then soon outweighs it.
        pace = (self.spent + forecast.seconds_a_degree) / (forecast.first - self.degree + 1)
        return f"{fall} in small steps, about {duration(pace * (self.degree - forecast.last))} left"

    @property
    def share(self) -> float:
        """Of the way from the first Δ to the bound. On a logarithmic scale, since each halving takes about as long."""
        if forecast := self.forecast:  # but small steps all take about as long
            return min(1.0, (forecast.first - self.degree) / (forecast.first - forecast.last))
        if self.start_degree <= self.bound:
            return 1.0
        return math.log(self.start_degree / self.degree) / math.log(self.start_degree / self.bound)


class Watcher(Observer):
    """Reports progress a few times a second, and stops the solve once `cancelled` says so."""

    def __init__(self, report: Callable[[Progress], None], cancelled: Callable[[], bool]) -> None:
        self._report = report
        self._cancelled = cancelled
        self._next_report = 0.0
        self._small_steps_began: float | None = None

    def begin(self, state: State) -> None:
        self._start_degree = state.tree.max_degree

    def keep_going(self, state: State) -> bool:
        now = monotonic()
        forecast = state.forecast if state.forecast and state.forecast.seconds >= _LONG_FROM_SECONDS else None
        if forecast and self._small_steps_began is None:
            self._small_steps_began = self._next_report = now
        if now >= self._next_report:
            self._next_report = now + _SECONDS_BETWEEN_REPORTS
            spent = 0.0 if self._small_steps_began is None else now - self._small_steps_began
            degree = state.tree.max_degree
            self._report(Progress(self._start_degree, degree, state.bound.value, state.swaps, forecast, spent))
        return not self._cancelled()


class Bulletins:
    """Words for a log: why the small steps will take long, before they start, and then a line ever more seldom."""

    def __init__(self, say: Callable[[str], None], advice: str) -> None:
        self._say, self._advice = say, advice
        self._next_line: float | None = None

    def announce(self, progress: Progress) -> None:
        if (forecast := progress.forecast) and self._next_line is None:
            self._next_line = _FIRST_LINE_AFTER_SECONDS
            self._say(
                f"The paper's small steps will take about {duration(forecast.seconds)}, unless they get stuck sooner. "
                f"They lower Δ from {forecast.first:,} to {forecast.last:,} one degree at a time, and each degree "
                f"costs a pass over the whole graph. {self._advice}"
            )

    def follow(self, progress: Progress) -> None:
        self.announce(progress)
        if self._next_line is not None and progress.spent >= self._next_line:
            self._next_line = progress.spent + min(progress.spent, _MOST_SECONDS_BETWEEN_LINES)
            self._say(str(progress))


def duration(seconds: float) -> str:
    """In the largest unit of which there are two."""
    for unit, length in _UNITS.items():
        if seconds >= 2 * length:
            return f"{seconds / length:,.0f} {unit}"
    return "a second"
