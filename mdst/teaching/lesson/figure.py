"""Turns any selection of steps into a replay for the player."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from mdst.teaching.lesson.chapter import Chapter
from mdst.teaching.lesson.introduced import as_known, known_by, unlisted, values_for
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask
from mdst.trace.frames import Camera, Frame, channels_at
from mdst.view.content.dimming import dims
from mdst.view.payload import player_payload


def replay_of(steps: Sequence[Step], chapter: Chapter, key: str) -> dict[str, Any]:
    """The player's replay, as a reader sees it who has come as far as this chapter."""
    known = known_by(key)
    frames = frames_of([as_known(step, known) for step in steps])
    replay = json.loads(player_payload(steps[0].state.graph, frames))
    asked, awaiting = f"{chapter.lead} {chapter.task.prompt if chapter.task else ''}", _awaiting_a_click(chapter)
    for step, frame, entry in zip(steps, frames, replay["frames"], strict=True):
        told = step.narration
        entry["values"] = values_for(f"{asked} {told.title} {told.text}", known)
        entry["roles"] = list(step.roles.items())
        entry["dims"] = step not in awaiting and _points_at_a_part(step, frame)
        entry["line"] = f"{step.code.title}.{told.line.split('.')[-1]}" if step.code else ""
    return replay | {
        "pseudocode": {step.code.title: step.code._asdict() for step in steps if step.code},
        "lesson": {"unlisted": unlisted(known), "views": "witness" in known},
    }


def _awaiting_a_click(chapter: Chapter) -> list[object]:
    """Dimming would hide what is to be clicked, or give it away."""
    task = chapter.task
    if not isinstance(task, ClickTask):
        return []
    return [task.start, *(response.shown for response in task.all_responses() if not response.right)]


def _points_at_a_part(step: Step, frame: Frame) -> bool:
    """A caption of our own over shaded components, or one with only rings, is about the whole tree."""
    if frame.kind != "Still":
        return dims(frame)
    shaded = frame.level is not None or frame.has_witness
    return not shaded and bool(frame.narration.path or frame.narration.edges or step.roles)


def frames_of(steps: Sequence[Step]) -> list[Frame]:
    """Steps need not be consecutive, so each is taken whole and then compared with the one before."""
    graph = steps[0].state.graph
    before, frames = channels_at(graph, [], 0), []
    for step in steps:
        narration = replace(step.narration, working=[])  # the chapter's text does the arithmetic
        whole = Camera(step.state).take(step.kind, narration, np.flatnonzero(step.state.tree))
        now = channels_at(graph, [whole], 0)
        if step.shaded is not None:
            now["component"][~np.isin(np.arange(graph.n), list(step.shaded))] = 0
        masks = {channel: now[channel] ^ before[channel] for channel in now}
        changes = {channel: (np.flatnonzero(mask), mask[mask != 0]) for channel, mask in masks.items() if mask.any()}
        frames.append(replace(whole, changes=changes))
        before = now
    return frames
