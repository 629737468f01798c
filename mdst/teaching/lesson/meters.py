"""Numbers beside a figure, such as the two sides of a lemma, and the panel that can stand in its place."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple


class Meter(NamedTuple):
    """A labelled bar."""

    label: str
    value: str
    share: float | None = None  # of the full width; None for no bar
    tone: Literal["plain", "bound", "good", "bad"] = "plain"  # a bound is an outline; good and bad get ✓ and ✗ too


@dataclass(frozen=True, eq=False)
class Panel:
    """A figure without a graph: a drawn argument (see drawing.py)."""

    title: str
    text: str
    picture: str


def side_by_side(*sides: tuple[str, float], bound: int | None = None) -> list[Meter]:
    """Labelled amounts on one scale. The one at place `bound` is a bound on the others."""
    longest = max(1e-9, *(amount for _, amount in sides))
    return [
        Meter(
            label,
            f"{round(amount, 2):,g}" if amount < 1e6 else f"{amount:,.0f}",
            max(0, amount) / longest,
            "bound" if place == bound else "plain",
        )
        for place, (label, amount) in enumerate(sides)
    ]
