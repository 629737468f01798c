"""The opening chapter: the problem, and what the paper achieves."""

from __future__ import annotations

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.basics.model import WHOLE, run_on
from mdst.teaching.lesson.basics.trying import already_in_tree, busiest, traded
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import pointers
from mdst.trace.wording import edge, name
from mdst.view.story.scene import Role


def problem() -> Chapter:
    run = run_on(WHOLE)
    start, proof = busiest(run[0]), run.first(ev.Certified).event
    graph, (hub,), best = start.state.graph, start.roles, proof.degree
    assert proof.bound == best
    trades = [traded(step, f"Δ = {step.state.delta}") for step in run.every(ev.Swapped)]
    end = run.first(ev.Certified).saying(
        f"Δ = Δ* = {best}",
        f"The same machines are connected, and none has more than {best} cables. No tree does better.",
    )
    lone = graph.names.index("D")
    return Chapter(
        [start, *trades, end],
        [
            Passage(
                f"With that cable at {name(hub)}, Δ would be {start.state.delta}. Yet a few trades bring it down to "
                f"{best}. That is this network's **Δ***: the lowest Δ of any spanning tree.",
                "Show the best tree",
                end,
            ),
            Passage(
                "Finding Δ* is **NP-hard**: even Δ* = 2 asks for a path through every vertex. A method of 1994 gets "
                "within 1 of Δ*, but its time grows like vertices times edges."
            ),
            Passage(
                "The paper's time is **near-linear**: it grows little faster than the number of edges. Name a margin, "
                "say 10%. Its Δ is at most that much above Δ*, plus an extra that grows only with the **log** of "
                "the network's size. Part two states this exactly."
            ),
            Passage(
                "That extra is large, so the promise is about huge networks, but the idea works on small ones too. We "
                "will find it in one corner of this network, and then grow back to the whole.",
                "Show where we start",
                start,
            ),
        ],
        Question(
            f"The first tree has {start.state.tree.sum()} edges. How many has the best?",
            str(end.state.tree.sum()),
            [str(end.state.tree.sum() - (start.state.delta - best)), str(graph.m)],
            "Every spanning tree has one edge fewer than it has vertices. Load can be moved, but never removed.",
        ),
        "Cable machines together with no loop, and you have a spanning tree **T**. A machine's **degree** is its "
        "number of cables. Each takes a port and a copy of every broadcast, so we want the largest degree, **Δ**, low. "
        "Duan, He and Zhang's paper gets close to the best Δ in near-linear time.",
        _connect_the_last(start, hub, lone),
    )


def _connect_the_last(whole: Step, hub: int, lone: int) -> ClickTask:
    text = f"The solid edges have no loop, but {name(lone)} is cut off. Dashed edges are cables that you could add."
    start = whole.toggling((hub, lone)).saying("Not a spanning tree yet", text).casting({lone: Role(label="cut off")})

    def respond(ends: Edge) -> Response:
        if start.has_edge(ends):
            return already_in_tree(start, ends)
        if loop := start.state.path(*ends):
            text = f"{edge(ends)} closes a loop with the yellow path, and {name(lone)} is still cut off."
            return Response(start.saying("A loop", text, path=loop, edges=pointers([ends], "rejected")))
        after = start.toggling(ends)
        right = after.state.delta == start.state.delta
        verdict = "stays" if right else f"has risen, at {name(hub)}, to"
        text = f"All are connected, with no loop. Δ {verdict} {after.state.delta}."
        return Response(after.saying("A spanning tree", text, edges=pointers([ends], "added", "+")), right)

    return ClickTask(
        f"Click a dashed edge that connects {name(lone)} without raising Δ.", start, on_each_edge(start, respond)
    )
