"""Lemma 10: the rounds of a run build a triangle of layers."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.drawing import Canvas
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.one_run.probe import layers_by_round
from mdst.teaching.lesson.one_run.runs import OPTIONS, chains_up_to
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask

ROUNDS = range(4, 13)
_TIMES = 3
_LEFT, _TOP, _WIDE, _HIGH = 62, 22, 18, 14.5  # of the triangle, and of its boxes


def write() -> Chapter:
    built = layers_by_round(chains_up_to(ROUNDS[-1]), OPTIONS)
    totals, few = [0, *accumulate(built)], ROUNDS[0]
    enough = next(rounds for rounds in ROUNDS if totals[rounds] >= _TIMES * totals[few])

    def posed(place: int) -> Panel:
        canvas = _triangle(built[:few], ROUNDS[place])
        text = "Each box is one layer, built by one pass over the edges. Every round starts again from B_0."
        return Panel(f"{few} rounds build {totals[few]} layers", text, picture=canvas.svg())

    def respond(place: int) -> Response:
        rounds = ROUNDS[place]
        text = (
            f"{rounds / few:g} times the rounds, and {totals[rounds] / totals[few]:g} times the layers. "
            "The cost is the triangle's area, so it grows like the square of its side."
        )
        picture = _triangle(built[:rounds], rounds).svg()
        return Response(
            Panel(f"{rounds} rounds build {totals[rounds]} layers", text, picture=picture), rounds == enough
        )

    return Chapter(
        [],
        [
            Passage(
                "By Lemma 8 each row is longer than the last, and the limit on h caps its length. So the triangle "
                "fits in a square. That is Lemma 10: one run takes time"
                "$${O({log n}/{ε})}[rounds] · {O({log n}/{ε})}[layers] · {O(m)}[a layer] = O({m·log^2 n}/{ε^2})$$",
                "Show the square",
                _in_a_square(built),
            ),
            Passage(
                "The searches add little. Thanks to the tags, a round tries each edge once at most, and standard "
                "data structures make each try or swap cost O(log n) on average. So a round's searches cost "
                "no more than one row of the square."
            ),
            Passage(
                "It says that reading the edges outweighs the questions about tree paths. But each edge may raise "
                "such a question, and that is the dearer part. Counted as above, the lemma still holds.",
                folded="Where the paper counts differently",
            ),
        ],
        lead="Now add up a run. Building one layer takes a pass over all m edges. Here is a real run on a graph "
        "made to be slow: each round goes just one layer deeper.",
        task=SliderTask(
            f"After how many rounds has it first built at least {_TIMES} times as many layers as after {few}?",
            [Slider("Rounds", [*map(str, ROUNDS)])],
            respond,
            posed=posed,
        ),
    )


def _triangle(built: Sequence[int], rounds: int) -> Canvas:
    """A row for each round. Those beyond `built` are left open."""
    canvas = Canvas()
    for layer in range(min(3, max(built))):
        canvas.text(_LEFT + (layer + 0.45) * _WIDE, _TOP - 11, f"B_{layer}", "faint", size=11)
    canvas.text(_LEFT + 3.5 * _WIDE, _TOP - 11, "…", "faint", size=11)
    for row in range(rounds):
        canvas.text(_LEFT - 7, _TOP + (row + 0.42) * _HIGH, f"round {row + 1}", "faint", "end", size=11)
    for row in range(len(built), rounds):
        canvas.text(_LEFT + 0.45 * _WIDE, _TOP + (row + 0.42) * _HIGH, "?", "blue", size=11)
    for row, layers in enumerate(built):
        for layer in range(layers):
            canvas.box(_LEFT + layer * _WIDE, _TOP + row * _HIGH, _WIDE - 2.5, _HIGH - 2.5)
    return canvas


def _in_a_square(built: Sequence[int]) -> Panel:
    canvas, width, height = _triangle(built, len(built)), max(built) * _WIDE, len(built) * _HIGH
    canvas.box(_LEFT - 3, _TOP - 3, width + 3.5, height + 3.5, "ink", "dashed")
    canvas.text(_LEFT + width, _TOP - 11, "O(log n / ε) layers", anchor="end", bold=True)
    for line, words in enumerate(("O(log n / ε)", "rounds")):
        canvas.text(_LEFT + width - 6, _TOP + 40 + 14 * line, words, anchor="end", bold=True)
    text = "Each box costs O(m). No row is longer than the limit on h allows, and so there are no more rows than that."
    return Panel("Rounds × layers × edges", text, picture=canvas.svg())
