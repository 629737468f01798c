"""The procedures that part one teaches, in its own words. A key lists the narration's lines that it stands for."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from mdst.teaching.lesson.steps import Step, Steps
from mdst.trace.pseudocode import Procedure

SWAP = Procedure(
    "A swap",
    {
        "pick": "pick a dashed edge whose ends have room",
        "cycle": "check that its cycle passes the busy vertex",
        "swap": "add it, and drop a cycle edge at that vertex",
    },
)
MODIFY = Procedure(
    "Applying a sequence",
    {
        "base": "for each edge (w_i, z_i), the last one first:",
        "swap": "  add it, and drop a cycle edge at w_(i−1)",
        "mark": "mark each vertex that has become full",
    },
)
LAYERING = Procedure(
    "Layering",
    {
        "first": "B_0 ← S_k;  h ← 0;  then repeat:",
        "components": "  split T into components without B_0 … B_h",
        "found": "  if an edge joins two, both ends unmarked: stop",
        "next": "  B_(h+1) ← marked vertices with an edge to an unmarked one in another component;  h ← h + 1",
    },
)
SEARCH = Procedure(
    "AugDFS(edge)",
    {
        "search": "follow the edge's tree path to the layer before",
        "base": "at B_0: success, if still in S_k (our repair)",
        "vertex": "for each untagged vertex of that layer on the path:",
        "descend": "  try AugDFS once on each edge that put it there",
        "tag": "  if none succeeds, tag the vertex",
        "fail": "otherwise fail: a dead end",
    },
)
RUN = Procedure(
    "AugSeqDegRed(k)",
    {
        "start": "mark the full vertices;  then, round after round:",
        "first next found": "  build the layers, and clear all tags",
        "base": "  for each candidate, look for a sequence by AugDFS",
        "swap": "    if there is one, make its swaps",
        "until": "until S_k is empty, or the layers give no candidate",
    },
)


def following(procedure: Procedure, steps: Iterable[Step]) -> Steps:
    """These steps, each beside its line of the procedure."""

    def beside(step: Step) -> Step:
        own = step.narration.line.split(".")[-1]
        line = next(key for key in procedure.lines if own in key.split())
        return replace(step, code=procedure, narration=replace(step.narration, line=line))

    return Steps(map(beside, steps))
