"""Turns any selection of steps into frames for the player."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mdst.teaching.lesson.steps import Step
from mdst.trace.frames import Camera, Frame, channels_at


def frames_of(steps: Sequence[Step]) -> list[Frame]:
    """Steps need not be consecutive, so each is taken whole and then compared with the one before."""
    graph = steps[0].state.graph
    before, frames = channels_at(graph, [], 0), []
    for step in steps:
        # The chapter's text stands in for the pseudocode, which uses symbols ahead of their chapters.
        narration = replace(step.narration, line="", working=[])
        whole = Camera(step.state).take(step.kind, narration, np.flatnonzero(step.state.tree))
        now = channels_at(graph, [whole], 0)
        if step.shaded is not None:
            now["component"][~np.isin(np.arange(graph.n), list(step.shaded))] = 0
        masks = {channel: now[channel] ^ before[channel] for channel in now}
        changes = {channel: (np.flatnonzero(mask), mask[mask != 0]) for channel, mask in masks.items() if mask.any()}
        frames.append(replace(whole, changes=changes))
        before = now
    return frames
