"""Packs the whole lesson for the browser. The shape is declared in player/lesson/types.js."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from mdst.graph import Graph
from mdst.teaching.lesson import CONTENTS, PARTS, SIDE_TRIPS, chapter
from mdst.teaching.lesson.chapter import Chapter
from mdst.teaching.lesson.figure import replay_of
from mdst.teaching.lesson.lemma_map import BOXES, GUESTS, drawn_map, route
from mdst.teaching.lesson.markup import html
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, Shown, SliderTask
from mdst.teaching.lesson.terms import MEANINGS, TERMS, lookup_in
from mdst.view.predictions import click_key


@cache
def lesson_payload() -> str:
    parts = [{"title": title, "keys": list(entries)} for title, entries in PARTS.items()]
    chapters = {key: _chapter(key) for key in CONTENTS}
    definitions = [[html(term), html(meaning)] for term, meaning in MEANINGS.items()]
    return json.dumps({"parts": parts, "chapters": chapters, "definitions": definitions}, separators=(",", ":"))


class _Reels:
    """Sorts what a chapter shows into replays: its figure, which can be stepped through, and stills by graph."""

    def __init__(self, written: Chapter, linked: Callable[[str], str]) -> None:
        self._reels: dict[Graph | None, list[Step]] = {None: list(written.figure)}
        self._names, self._linked = written.names, linked

    def place(self, shown: Shown, view: str = "", still: bool = False) -> dict[str, Any]:
        if isinstance(shown, Panel):
            return {
                "title": html(shown.title, self._names),
                "text": self._linked(shown.text),
                "picture": shown.picture,
            }
        key = shown.state.graph if still or shown not in self._reels[None] else None
        if shown not in (steps := self._reels.setdefault(key, [])):
            steps.append(shown)
        return {"reel": list(self._reels).index(key), "step": steps.index(shown), "view": view or shown.view}

    def meters(self, shown: Step) -> list[list[Any]]:
        names = shown.state.graph.names
        return [
            [html(label, names), html(value, names), share and round(min(1, share), 3), tone]
            for label, value, share, tone in shown.meters
        ]

    def packed(self, written: Chapter, key: str) -> list[dict[str, Any] | None]:
        return [
            {
                "replay": replay_of(steps, written, key),
                "views": [step.view for step in steps],
                "meters": [self.meters(step) for step in steps],
            }
            if steps
            else None
            for steps in self._reels.values()
        ]


def _chapter(key: str) -> dict[str, Any]:
    written = chapter(key)
    linked = partial(html, names=written.names, lookup=lookup_in(key))
    reels, names, question = _Reels(written, linked), written.names, written.question
    passages = [
        {
            "html": f"<p>{linked(passage.text)}</p>",
            "folded": html(passage.folded, names),
            "button": html(passage.button, names),
            "place": passage.step and reels.place(passage.step, passage.view),
        }
        for passage in written.passages
    ]
    return {
        "title": CONTENTS[key].title,
        "sideTrip": key in SIDE_TRIPS,
        "map": {"route": html(route(key)), "picture": drawn_map(key)} if key in BOXES | GUESTS else None,
        "lead": linked(written.lead),
        "task": written.task and _task(written.task, reels, linked),
        "passages": passages,
        "question": question
        and {
            "text": linked(question.text),
            "choices": [html(choice, names) for choice in question.choices],
            "right": question.choices.index(question.right),
            "why": linked(question.why),
        },
        "glossary": [[html(term), html(meaning)] for term, meaning in TERMS[key].items()],
        "reels": reels.packed(written, key),
    }


def _task(task: ClickTask | SliderTask, reels: _Reels, linked: Callable[[str], str]) -> dict[str, Any]:
    responses = list(task.all_responses())

    def clicks(wanted: Any) -> dict[str, int]:
        return {click_key(click): responses.index(response) for click, response in wanted.items()}

    def packed(response: Response) -> dict[str, Any]:
        return {
            "place": reels.place(response.shown, still=True),
            "right": response.right,
            "then": clicks(response.then),
        }

    content = {"prompt": linked(task.prompt), "responses": [*map(packed, responses)]}
    if isinstance(task, ClickTask):
        return content | {"start": reels.place(task.start, still=True), "clicks": clicks(task.responses)}
    sliders = [[html(label), [*map(html, values)], start] for label, values, start in task.sliders]
    posed = task.posed and [reels.place(task.posed(*places), still=True) for places in task.positions()]
    return content | {"sliders": sliders, "posed": posed, "asBars": task.as_bars}
