"""How long Play stays on each scene."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace

from mdst.trace.wording import render
from mdst.view.content.looks import PACE
from mdst.view.story.scene import Scene

_WHOLE_STORY = 117  # seconds, which leaves a slow machine time to paint within two minutes
_LONGEST_LOOK = 3


def paced(scenes: list[Scene], names: Sequence[Hashable]) -> list[Scene]:
    """Each gets the time to read it, and an equal share of what is left to look."""
    reading = [len(render(scene.caption, names).split()) * PACE["secondsAWord"] for scene in scenes]
    look = min(_LONGEST_LOOK, (_WHOLE_STORY - sum(reading)) / len(scenes))
    spare = next((scene for scene in scenes if scene.optional), None)
    if look < PACE["shortestLook"] and spare:
        return paced([scene for scene in scenes if scene is not spare], names)
    look = max(look, PACE["shortestLook"])
    return [replace(scene, seconds=round(seconds + look, 2)) for scene, seconds in zip(scenes, reading, strict=True)]
