"""The map of part two: which lemmas feed which, on the ways to "good" and to "fast"."""

from __future__ import annotations

from typing import NamedTuple

from mdst.teaching.lesson.drawing import Canvas, Point, Tone
from mdst.teaching.lesson.lemmas import LEMMAS


class Box(NamedTuple):
    label: str
    branch: str
    centre: Point
    feeds: tuple[str, ...]
    idea: str  # in the words of part one


BOXES = {
    "modification": Box(
        "swaps fit", "One run", (40, 17), ("blocking",), "The swaps of a sequence leave a better tree."
    ),
    "blocking": Box(
        "blocking", "One run", (127, 17), ("aug-dfs", "boundary"), "The layers stay in the way all through a round."
    ),
    "aug-dfs": Box("the search", "One run", (213, 17), ("h-rises",), "What the search returns really is a sequence."),
    "h-rises": Box("h rises", "One run", (300, 17), ("run-cost",), "Each round needs more layers than the last."),
    "run-cost": Box("one run", "Fast", (300, 72), ("budget",), "One run takes near-linear time."),
    "phases": Box("choose k", "Both", (196, 127), ("clean-count", "budget"), "Run again and again, while that pays."),
    "budget": Box("all runs", "Fast", (300, 182), ("theorem",), "There are few runs."),
    "boundary": Box("a bound", "Good", (127, 72), ("clean-count",), "Many clean components force a high Δ*."),
    "components": Box("components", "Good", (40, 72), ("clean-count",), "Busy vertices leave many components."),
    "clean-count": Box("most clean", "Good", (83, 127), ("two-layers",), "After little progress, most are clean."),
    "two-layers": Box("Δ near Δ*", "Good", (83, 182), ("theorem",), "So after little progress, Δ is close to Δ*."),
    "theorem": Box("good, fast", "Both", (196, 182), (), "The tree is good, and it is found fast."),
}
# Chapters without a box of their own, and the box that each belongs to.
GUESTS = {"potential": "phases", "union-find": "run-cost", "link-cut": "run-cost", "history": "theorem"}

_TONES: dict[str, Tone] = {"One run": "ink", "Good": "green", "Fast": "blue", "Both": "witness"}
_HALF_WIDTH, _HALF_HEIGHT = 38, 16


def numbers_in(key: str) -> list[int]:
    return [lemma.number for lemma in LEMMAS.values() if lemma.chapter == key]


def name_of(key: str) -> str:
    match numbers_in(key):
        case []:
            return "Two phases"
        case [only]:
            return LEMMAS[only].name
        case several:
            kinds = {LEMMAS[number].name.split()[0] for number in several}
            if len(kinds) > 1:
                return ", ".join(LEMMAS[number].name for number in several)
            return f"Lemmas {', '.join(map(str, several))}"


def route(key: str) -> str:
    """A chapter's box in a line, between the boxes that feed it and those that it feeds."""
    home = GUESTS.get(key, key)
    before = [other for other, box in BOXES.items() if home in box.feeds]
    sides = [_short(*before), _short(*BOXES[home].feeds)]
    return f"{BOXES[home].branch}: " + " → ".join(filter(None, [sides[0], f"**{name_of(home)}**", sides[1]]))


def _short(*keys: str) -> str:
    numbers = sorted(number for key in keys for number in numbers_in(key))
    return name_of("theorem") if "theorem" in keys else ", ".join(map(str, numbers))


def drawn_map(here: str = "", arrows: bool = True) -> str:
    """Each box opens its chapter."""
    canvas = Canvas()
    for key, box in BOXES.items():
        (x, y), tone, chosen = box.centre, _TONES[box.branch], key == GUESTS.get(here, here)
        for fed in box.feeds if arrows else ():
            canvas.line(_rim(box, BOXES[fed]), _rim(BOXES[fed], box), tone="faint", arrow=True)
        with canvas.opening(key, f"{name_of(key)}: {box.label}"):
            corner = (x - _HALF_WIDTH, y - _HALF_HEIGHT)
            canvas.box(*corner, 2 * _HALF_WIDTH, 2 * _HALF_HEIGHT, tone, "solid" if chosen else "tint")
            ink: Tone = "paper" if chosen else "ink"
            canvas.text(x, y - 7, _short(key) or name_of(key), ink, size=11, bold=True)
            canvas.text(x, y + 7, box.label, ink, size=11)
    canvas.text(20, 154, "Good", "green", bold=True)
    canvas.text(322, 127, "Fast", "blue", bold=True)
    return canvas.svg()


def _rim(box: Box, towards: Box) -> Point:
    """Where the line between their centres leaves the box."""
    (x, y), (other_x, other_y) = box.centre, towards.centre
    share = 1 / max(abs(other_x - x) / _HALF_WIDTH, abs(other_y - y) / _HALF_HEIGHT)
    return x + share * (other_x - x), y + share * (other_y - y)
