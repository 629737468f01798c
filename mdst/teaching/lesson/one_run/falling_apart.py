"""Definition 2 and Lemma 3: what goes wrong if a later edge's cycle passes through w_i."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.one_run.runs import OPTIONS, run_on
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import edge, name


def write() -> Chapter:
    tempted = run_on("shortcut")
    shortcut = tempted.first(ev.SequenceFound)
    run = Steps.of(_without(shortcut.state.graph, shortcut.event.edges[0]), OPTIONS)
    found, done = run.first(ev.SequenceFound), run.first(ev.SequenceApplied)
    result = f"d_k has gone from {found.state.d_k} to {done.state.d_k}, and T is still a spanning tree."
    moments: list[Step] = [
        found,
        *run.every(ev.Swapped),
        done.saying("Progress", result, rings=rings([found.event.w0])),
    ]
    kept = [step.without_layers() for step in moments]
    plan = _Plan(tempted.first(ev.Marked), found.event.w0, found.event.edges[0])
    return Chapter(
        kept,
        [
            Passage(
                "So a sequence has a rule: w_i lies on the path of edge i + 1, and of no later edge. A swap whose "
                "cycle misses w_i leaves w_i between the same vertices. So when its turn comes, w_i is still on the "
                "cycle that is to relieve it.",
                "Step through a sequence that keeps the rule",
                kept[0],
            ),
            Passage(
                "Now count. The edges share no vertex, so each marked end gains one edge and loses at least one, "
                "each unmarked end gains at most one, and w_0 only loses. That is Lemma 3: T stays a tree, "
                "Δ does not rise, and"
                '$$"new " d_k < d_k, " and new " S_k ⊆ S_k$$',
                "Show the result",
                kept[-1],
            ),
            Passage(
                "Its proof marks only a z_i that becomes full. Others can become full too, such as w_0, and our "
                "solver marks them all. The rule is in its Definition 2, which calls the length h.",
                folded="What the paper leaves unsaid",
            ),
        ],
        lead="All progress comes from sequences. But each is planned on one tree, and its first swap changes that "
        f"tree. Here edge 1 is to relieve {name(plan.w0)}, which is on its tree path **ρ**. First, some edge 2 must "
        f"relieve {name(plan.w1)}.",
        task=ClickTask(
            "Wreck the plan. Choose edge 2, and then the edges to drop, so that T falls apart.",
            plan.start,
            on_each_edge(plan.start, plan.adding),
        ),
    )


class _Plan:
    """The reader's three clicks: edge 2, the edge dropped at w_1, and the edge dropped at w_0."""

    def __init__(self, at: Step, w0: int, first: Edge) -> None:
        self.w0, self.w1, self.first = w0, first[0], first
        self._roles, self._edge_1 = {w0: "w_0", self.w1: "w_1"}, pointers([first], "numbered", "1")
        text = f"The yellow path of edge 1 passes {name(w0)}. But {name(self.w1)} is marked, and needs room first."
        self.start = at.saying("The plan", text, path=at.state.path(*first), edges=self._edge_1, rings=self._roles)

    def adding(self, second: Edge) -> Response:
        if self.start.has_edge(second):
            return already_in_tree(self.start, second)
        path = self.start.state.path(*second)
        pointing = {"path": path, "edges": self._edge_1 + pointers([second], "numbered", "2"), "rings": self._roles}
        if set(second) == set(self.first):
            return Response(self.start.saying("That is edge 1", "Pick another dashed edge.", edges=self._edge_1))
        if self.w1 not in path:
            text = f"The cycle of {edge(second)} misses {name(self.w1)}, so it makes no room for edge 1."
            return Response(self.start.saying("That helps nobody", text, **pointing))
        if self.w0 not in path:
            text = f"This cycle misses {name(self.w0)}. Whichever edge it drops, edge 1 still relieves {name(self.w0)}."
            return Response(self.start.saying("That one is safe", text, **pointing))
        text = f"This cycle passes {name(self.w0)} too. Now click one of its two edges at {name(self.w1)}, to drop it."
        added = self.start.saying(f"Edge 2 is {edge(second)}", text, **pointing)
        return Response(added, then=on_each_edge(added, lambda dropped: self._relieving_w1(added, second, dropped)))

    def _relieving_w1(self, at: Step, second: Edge, dropped: Edge) -> Response:
        if not (self.w1 in dropped and at.has_edge(dropped) and set(dropped) <= set(at.narration.path)):
            return _asking_again(at, f"Click a yellow edge at {name(self.w1)}.")
        swapped = at.toggling(second, dropped)
        path = swapped.state.path(*self.first)
        if self.w0 in path:
            text = f"Without {edge(dropped)}, edge 1's path would still pass {name(self.w0)}. Drop the other edge."
            return Response(
                at.saying(
                    "A lucky choice",
                    text,
                    path=at.narration.path,
                    edges=at.narration.edges + pointers([dropped], "removed"),
                )
            )
        text = f"Edge 1's path now misses {name(self.w0)}. Carry on regardless: click a tree edge at {name(self.w0)}."
        moved = swapped.saying("The path has moved", text, path=path, edges=self._edge_1, rings=self._roles)
        return Response(moved, then=on_each_edge(moved, lambda last: self._relieving_w0(moved, last)))

    def _relieving_w0(self, at: Step, dropped: Edge) -> Response:
        if not (self.w0 in dropped and at.has_edge(dropped)):
            return _asking_again(at, f"Click a solid edge at {name(self.w0)}.")
        broken = at.toggling(self.first, dropped)
        part = broken.state.graph.components_of(broken.state.tree)
        shown = broken.saying(
            "T has fallen apart",
            f"Edge 1 closed the yellow cycle, and {edge(dropped)} was not on it. The ringed part is cut off from it.",
            path=[*at.narration.path, at.narration.path[0]],
            edges=pointers([dropped], "removed", "−"),
            rings=rings(np.flatnonzero(part != part[self.w1]).tolist()),
        )
        return Response(shown, right=True)


def _asking_again(at: Step, text: str) -> Response:
    return Response(replace(at, narration=replace(at.narration, title="Not that one", text=text)))


def _without(graph: Graph, ends: Edge) -> Graph:
    assert graph.given_tree is not None
    kept = np.arange(graph.m) != graph.edge_ids(*ends)
    return replace(graph.spanning(kept), given_tree=graph.given_tree[kept])
