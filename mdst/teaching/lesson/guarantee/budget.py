"""Lemmas 11 and 12: each phase as three nested loops, whose factors multiply."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.drawing import Canvas, Tone
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask

_POWERS = range(4, 10)


class Loop(NamedTuple):
    """How often it turns, as powers of log n and of 1/ε."""

    label: str
    why: str
    logs: int
    epsilons: int


_RUN = Loop("One run", "m × these (Lemma 10)", 2, 2)
LARGE = (Loop("Sweeps", "each cuts Δ by the share ε", 1, 1), Loop("Runs in a sweep", "until d_k is gone", 2, 2), _RUN)
SMALL = (
    Loop("Values of Δ", "below the large steps", 2, 3),
    Loop("Runs until Δ falls", "until φ shrinks n-fold", 3, 2),
    _RUN,
)


def _total(loops: Sequence[Loop]) -> tuple[int, int]:
    return sum(loop.logs for loop in loops), sum(loop.epsilons for loop in loops)


def _order(logs: int, epsilons: int) -> str:
    return f"{{log^{logs} n}}/{{ε^{epsilons}}}".replace("^1", "")


def _multiplied(loops: Sequence[Loop], *labels: str) -> str:
    factors = (f"{_order(loop.logs, loop.epsilons)}[{label}]" for loop, label in zip(loops, labels, strict=True))
    return f"$${'·'.join(factors)}·m = {_order(*_total(loops))}·m$$"


def _nested(loops: Sequence[Loop], label: str, total: tuple[int, int], hidden: Loop | None = None) -> str:
    """A dot for each factor, so that multiplying is counting."""
    canvas = Canvas()

    def factors(y: float, powers: tuple[int, int], left: float = 250) -> None:
        tones: tuple[Tone, Tone] = ("blue", "red")
        for row, (power, tone, what) in enumerate(zip(powers, tones, ("log n", "1/ε"), strict=True)):
            canvas.text(left - 10, y + 15 * row, what, tone, "end", size=11)
            for place in range(power):
                canvas.dot(left + 14 * place, y + 15 * row, 5, tone)

    for depth, loop in enumerate(loops):
        left, top = 2 + 12 * depth, 2 + 44 * depth
        canvas.box(left, top, 336 - 24 * depth, 150 - 50 * depth, "faint", "outline" if depth < 2 else "tint")
        canvas.text(left + 8, top + 14, loop.label, anchor="start", bold=True)
        canvas.text(left + 8, top + 29, loop.why, "faint", "start", size=11)
        if loop is hidden:
            canvas.text(257, top + 22, "?", size=20, bold=True)
        else:
            factors(top + 14, (loop.logs, loop.epsilons))
    canvas.text(10, 178, label, anchor="start", bold=True)
    factors(170, total, 208)
    return canvas.svg()


def _posed(*places: int) -> Panel:
    guess = _POWERS[places[0]], _POWERS[places[1]]
    text = "A dot is a factor. A run removes about the share ε² ÷ log²n of φ, which can halve only log n times."
    return Panel("The small steps", text, picture=_nested(SMALL, "Your budget: m times", guess, hidden=SMALL[1]))


def _guessed(*places: int) -> Response:
    guess = _POWERS[places[0]], _POWERS[places[1]]
    faults = [
        f"Too {'few' if offered < spent else 'many'} factors of {what}."
        for what, offered, spent in zip(("log n", "1/ε"), guess, _total(SMALL), strict=True)
        if offered != spent
    ]
    text = f"{' '.join(faults)} Halving φ takes about log²n ÷ ε² runs. Nested loops multiply, so the dots add up."
    title = "That is not the cost" if faults else "That is just the cost"
    return Response(Panel(title, text.strip(), picture=_nested(SMALL, "Your budget: m times", guess)), not faults)


def budget() -> Chapter:
    large = Panel(
        "The large steps",
        "Each try removes about the share ε² ÷ log n of d_k, which can halve only about log n times.",
        picture=_nested(LARGE, "In all: m times", _total(LARGE)),
    )
    return Chapter(
        [],
        [
            Passage(
                f"Lemma 12 is that product, for the small steps: {_multiplied(SMALL, 'values of Δ', 'runs', 'a run')}"
            ),
            Passage(
                f"Lemma 11 does the same for the large steps, which cost less: "
                f"{_multiplied(LARGE, 'sweeps', 'runs', 'a run')}",
                "Show the large steps",
                large,
            ),
        ],
        lead="Each phase is three nested loops. We count their turns without constant factors.",
        task=SliderTask(
            "Work out the middle loop, and set the cost of the whole phase.",
            [Slider(f"Power of {what}", [str(power) for power in _POWERS]) for what in ("log n", "1/ε")],
            _guessed,
            posed=_posed,
        ),
    )
