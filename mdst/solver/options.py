"""The choices that define a run. The same graph and options always give the same run."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral, Real
from typing import ClassVar

from mdst.errors import InputError

METHODS = ("practical", "paper", "furer-raghavachari", "exact")
LOWEST_K = 3
DEFAULT_TIME_LIMIT = 20.0
STARTS = ("bfs", "dfs", "random", "given")
_ONLY_FOR = {"large_step_threshold": "paper", "small_step_threshold": "paper", "time_limit": "exact"}


@dataclass(frozen=True)
class Options:
    method: str = "practical"
    epsilon: float | None = None
    k: int | None = None
    start: str | None = None
    seed: int = 0
    largest_component: bool = False
    large_step_threshold: float | None = None
    small_step_threshold: float | None = None
    time_limit: float | None = None
    highs_alone: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise InputError(f"Unknown method {self.method!r}. Choose one of: {', '.join(METHODS)}.")
        if self.start is not None and self.start not in STARTS:
            raise InputError(f"Unknown starting tree {self.start!r}. Choose one of: {', '.join(STARTS)}.")
        if self.epsilon is not None and not (isinstance(self.epsilon, Real) and 0 < self.epsilon < 1 / 6):
            raise InputError(f"epsilon must lie strictly between 0 and 1/6 (about 0.1667), not {self.epsilon!r}.")
        if self.k is not None and not (isinstance(self.k, Integral) and LOWEST_K <= self.k < 2**31):
            raise InputError(f"k must be a whole number from 3 (no tree goes below degree 2) to 2³¹, not {self.k!r}.")
        if not (isinstance(self.seed, Integral) and self.seed >= 0):
            raise InputError(f"seed must be a whole number, 0 or more, not {self.seed!r}.")
        for name, method in _ONLY_FOR.items():
            value, words = getattr(self, name), name.replace("_", " ")
            if value is not None and not (isinstance(value, Real) and 0 <= float(value) < math.inf):
                raise InputError(f"The {words} must be a number, 0 or more, not {value!r}.")
            if value is not None and self.method != method:
                raise InputError(f"A {words} applies only to the method {method}, not to {self.method}.")
        if self.k is not None and self.method not in ("practical", "paper"):
            raise InputError(f"k runs the paper's AugSeqDegRed once, so it cannot go with the method {self.method}.")

    @property
    def overrides_thresholds(self) -> bool:
        return self.large_step_threshold is not None or self.small_step_threshold is not None


class HighsAlone(Options):
    """Runs `exact` with HiGHS alone, as it ran when the first links were made. No user can choose this."""

    highs_alone = True
