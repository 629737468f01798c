"""The link-cut tree: the solver's own preferred paths and weights, and what a query costs."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean

import numpy as np

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.drawing import Canvas
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.one_run.probe import look_inside, touched_along_a_path
from mdst.teaching.lesson.one_run.runs import at_level, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_edge
from mdst.trace.narration.narration import Pointer, pointers
from mdst.trace.wording import edge, name

LONG_PATH, QUERIES = 1000, 100


def write() -> Chapter:
    run = run_on("chain")
    inside, found, swap = look_inside(run), run.first(ev.SequenceFound), run.first(ev.Swapped)
    asked, picked = run.first(ev.SearchEntered, i=2), run.first(ev.VertexPicked, i=2)
    query, (added, removed) = asked.event.edge, (swap.event.added, swap.event.removed)
    path, pointed = asked.state.path(*query), pointers([query], "numbered", "2")

    def preferred(step: Step) -> list[Edge]:
        path_of = inside[step].path_of
        return [(u, v) for u, v in step.state.graph.pairs(step.state.tree) if path_of[u] == path_of[v]]

    def showing(step: Step, title: str, text: str, edges: list[Pointer], path: Sequence[int] = ()) -> Step:
        roles = {vertex: f"weight {weight}" for vertex, weight in inside[step].weights.items() if vertex in path}
        return at_level(step, None).saying(
            title, text, path=list(path), edges=pointers(preferred(step), "preferred") + edges, rings=roles
        )

    start = showing(asked, f"A query for {edge(query)}", "The thick edges are as the last query left them.", pointed)
    answered = showing(
        picked,
        f"The answer is {name(picked.event.vertex)}",
        f"The path of {edge(query)} is now one preferred path, and {name(picked.event.vertex)} is its lightest vertex.",
        pointed,
        path,
    )
    before = showing(found, "Before the swap", "The search is over.", pointers([added], "candidate"))
    swapped = showing(
        swap,
        "A swap: one cut and one link",
        f"The cycle's path was made preferred, cut at {edge(removed)}, and linked again by {edge(added)}.",
        pointers([added], "added", "+") + pointers([removed], "removed", "−"),
    )

    def respond(ends: Edge) -> Response:
        shared = len(set(ends) & set(path))
        if ends not in preferred(asked):
            why = "is on no preferred path now. Pick a thick edge"
        elif shared == 1:
            assert ends not in preferred(picked)
            return Response(answered, right=True)
        else:
            why = "is on the yellow path, so it stays" if shared else "does not touch the yellow path, so it could stay"
        return Response(showing(asked, "Not that one", f"{edge(ends)} {why}.", pointed, path))

    return Chapter(
        [start, answered, before, swapped],
        [
            Passage(
                "Each preferred path is kept as a search tree whose root knows its lightest vertex. Let a vertex of "
                "B_i weigh i, and all others, and the tagged, be heavy. By Corollary 5, the lightest is the one to "
                "try. A swap splices paths in the same way, then cuts and links.",
                "Show a swap",
                swapped,
            ),
            Passage(
                "One query can touch the whole tree. But it reshapes the search trees, which makes later ones cheap. "
                "Sleator and Tarjan proved that an operation takes amortised time"
                "$$O(log n)$$",
                f"Show {QUERIES} queries on a long path",
                _long_path(),
            ),
        ],
        lead="The search needs a layer's vertex on a tree path that may be nearly n long. A **link-cut tree** finds it "
        "without walking. It divides T into **preferred paths**, which share no vertex. A query makes its own path "
        "one of them.",
        task=ClickTask(
            f"Click a thick edge that the query for {edge(query)} must take out of its preferred path.",
            start,
            on_each_edge(start, respond),
        ),
    )


def long_path_queries() -> list[Edge]:
    """From end to end, and then between random vertices."""
    pairs = np.random.default_rng(0).integers(LONG_PATH, size=(QUERIES - 1, 2)).tolist()
    return [(LONG_PATH - 1, 0), *((u, v) for u, v in pairs)]


def _long_path() -> Panel:
    queries = long_path_queries()
    touched, walked = touched_along_a_path(LONG_PATH, queries), fmean(abs(u - v) + 1 for u, v in queries)
    canvas, left, floor, step, scale = Canvas(), 38, 178, 2.9, 168 / LONG_PATH
    right = left + step * QUERIES
    for place, vertices in enumerate(touched):
        canvas.line((left + step * place, floor), (left + step * place, floor - scale * vertices), tone="blue")
    for vertices in (0, LONG_PATH // 2, LONG_PATH):
        canvas.text(left - 5, floor - scale * vertices, f"{vertices:,}", "faint", "end", size=11)
    canvas.line((left, floor - scale * walked), (right, floor - scale * walked), tone="red", dashed=True)
    canvas.text(right, floor - scale * walked - 9, f"walking: {walked:.0f} on average", "red", "end")
    canvas.text(right, floor - 24, f"link-cut tree: {fmean(touched):.0f} on average", "blue", "end")
    canvas.text((left + right) / 2, floor + 12, "one query after another", "faint", size=11)
    return Panel(
        f"Vertices touched, on a path of {LONG_PATH:,}",
        f"The first query, from end to end, touches {touched[0]:,}. The others join random vertices.",
        picture=canvas.svg(),
    )
