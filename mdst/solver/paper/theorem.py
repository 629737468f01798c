"""The constants of ImprovedMDST and Theorem 1. Logarithms are to base 2."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

DEFAULT_EPSILON = 0.1


@dataclass(frozen=True)
class Theorem:
    n: int
    epsilon: float = DEFAULT_EPSILON  # Theorem 1's

    @property
    def inner_epsilon(self) -> float:
        """The pseudocode's ε. The floor only keeps its powers within floating point."""
        return max(self.epsilon / 8, 1e-90)

    @property
    def log_n(self) -> float:
        return math.log2(max(self.n, 2))

    @property
    def large_step_threshold(self) -> float:
        return 10 * self.log_n**2 / self.inner_epsilon**3

    @property
    def small_step_threshold(self) -> float:
        return 9 * self.log_n / self.inner_epsilon**2

    @property
    def least_progress(self) -> float:
        """The share of d_k that a run must remove."""
        return self.inner_epsilon**2 / (2 * self.log_n)

    @property
    def c(self) -> float:
        """The base of the potential φ."""
        return 2 * (math.log(max(self.n, 2)) / math.log1p(self.inner_epsilon) + 2)

    def first_large_k(self, delta: int) -> int:
        """(1 − 2ε)Δ + 1. Rounded down, it still exceeds (1 − 2ε)Δ, which is all that the analysis uses."""
        return min(delta, math.floor((1 - 2 * self.inner_epsilon) * delta) + 1)

    def guarantee(self, optimum: float) -> float:
        """The highest Δ that Theorem 1 allows."""
        return (1 + self.epsilon) * optimum + self.small_step_threshold


def log_weights(c: float, lowest: int, counts: Sequence[int]) -> dict[int, float]:
    """log₁₀ of cⁱ·|N_i| for each degree i that occurs, where counts[0] is |N_lowest|. The powers would overflow."""
    return {i: i * math.log10(c) + math.log10(count) for i, count in enumerate(counts, start=lowest) if count}


def heaviest(weights: dict[int, float]) -> int:
    """The small-step phase's k."""
    return max(weights, key=lambda i: (weights[i], i))
