"""The run as a newcomer meets it: scenes of one idea each, in plain words. docs/views.md has the storyboard."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mdst.graph import Graph, Ints
from mdst.trace.frames import Frame
from mdst.view.story.ending import ending
from mdst.view.story.opening import opening
from mdst.view.story.pace import paced
from mdst.view.story.plot import middle
from mdst.view.story.scene import Scene
from mdst.view.story.staging import Staging

_MOST_EDGES, _EDGES_A_VERTEX = 100_000, 3


class Story(NamedTuple):
    scenes: list[Scene]
    edges: Ints  # those that the picture of the whole graph has


def story_of(graph: Graph, frames: Sequence[Frame], legible: bool, most_vertices: int) -> Story:
    """A graph of more than `most_vertices` is never drawn whole."""
    staging = Staging(graph, frames, legible, graph.n <= most_vertices)
    drawn = min(graph.m, _MOST_EDGES, _EDGES_A_VERTEX * most_vertices) * staging.whole
    scenes = list(opening(staging, drawn))
    if graph.m:
        scenes += [*middle(staging), *ending(staging)]
    return Story(paced(scenes, graph.names), np.arange(drawn) * graph.m // max(1, drawn))
