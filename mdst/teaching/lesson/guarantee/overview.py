"""Where part two is going: Theorem 1, and the map of its proof."""

from __future__ import annotations

from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.lemma_map import BOXES, drawn_map, name_of, numbers_in
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask

_LEMMAS = sorted((key for key in BOXES if numbers_in(key) and key != "theorem"), key=numbers_in)


def _posed(place: int) -> Panel:
    key = _LEMMAS[place]
    return Panel("The proof, without its arrows", f"{name_of(key)}: {BOXES[key].idea}", picture=drawn_map(key, False))


def _respond(place: int) -> Response:
    key = _LEMMAS[place]
    fed = " and ".join(map(name_of, BOXES[key].feeds))
    panel = Panel(name_of(key), f"{BOXES[key].idea} That feeds {fed}.", picture=drawn_map(key))
    return Response(panel, right="run-cost" in BOXES[key].feeds)


def overview() -> Chapter:
    whole = Panel(
        "The map of the proof", "Only the main arrows are drawn. A box opens its chapter.", picture=drawn_map()
    )
    return Chapter(
        [],
        [
            Passage(
                "The top row shows that a run works, and that its rounds go ever deeper. Depth is limited, so rounds "
                "are few. Then the map forks: every run brings progress or a proof. Progress can come only so often, "
                "which makes the algorithm fast. The proof, when it comes, shows that the tree is good.",
                "Show the map",
                whole,
            ),
            Passage(
                "Here log is to base 2, and **O** hides a constant factor. The lemmas use an eighth of the theorem's "
                "ε, so theirs is below 1/48."
            ),
        ],
        lead="**Theorem 1**: take **n** vertices, **m** edges and any **ε** between 0 and 1/6. The algorithm "
        '**ImprovedMDST** is good and fast: $$Δ ≤ (1 + ε)·Δ* + {576·log n}/{ε^2}$$ $$"time" = O(m·{log^7 n}/{ε^7})$$',
        task=SliderTask(
            "A run is fast only if it has few rounds. Which box will give that?",
            [Slider("Lemma", [", ".join(map(str, numbers_in(key))) for key in _LEMMAS])],
            _respond,
            posed=_posed,
        ),
    )
