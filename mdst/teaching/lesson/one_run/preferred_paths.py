"""The link-cut tree: the solver's own preferred paths and weights, and what a query costs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

import numpy as np

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Panel, side_by_side
from mdst.teaching.lesson.one_run.probe import look_inside, touched_along_a_path
from mdst.teaching.lesson.one_run.runs import run_on
from mdst.teaching.lesson.steps import Step, snapshot
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_vertex
from mdst.trace.narration.narration import Pointer, pointers
from mdst.trace.wording import edge, name

LONG_PATH, QUERIES = 1000, 100


def write() -> Chapter:
    run = run_on("two-chains")
    inside, found, swap = look_inside(run), run.first(ev.SequenceFound), run.first(ev.Swapped)
    asked, picked = run.first(ev.SearchEntered, i=2), run.first(ev.VertexPicked, i=2)
    query, lightest, weights = asked.event.edge, picked.event.vertex, inside[asked].weights
    path, pointed = asked.state.path(*query), pointers([query], "candidate")

    def showing(step: Step, title: str, text: str, edges: list[Pointer], path: Sequence[int] = ()) -> Step:
        state, seen = snapshot(step.state), inside[step]
        state.level, state.edge_notes = None, {}  # shading and notes would bury the preferred paths
        preferred = [(u, v) for u, v in state.graph.pairs(state.tree) if seen.path_of[u] == seen.path_of[v]]
        roles = {vertex: f"weight {weight}" for vertex, weight in seen.weights.items()}
        return replace(step, state=state).saying(
            title, text, path=list(path), edges=pointers(preferred, "preferred") + edges, rings=roles
        )

    def costing(step: Step, shown: Step, walked: list[int]) -> Step:
        touched = ("Vertices touched", inside[step].touched)
        return replace(shown, meters=side_by_side(touched, ("Vertices on the path", len(walked))))

    start = showing(
        asked,
        f"A query for {edge(query)}",
        "The thick preferred paths are as the search's earlier query left them.",
        edges=pointed,
    )
    text = f"The query made the path of {edge(query)} one preferred path. Its lightest vertex is {name(lightest)}."
    answered = costing(picked, showing(picked, f"The answer is {name(lightest)}", text, edges=pointed), path)
    added, removed = swap.event.added, swap.event.removed
    before = showing(
        found,
        "Before the swap",
        "These are the preferred paths after the search's last query.",
        edges=pointers([added], "candidate"),
    )
    text = f"The cycle's path was made preferred, cut at {edge(removed)}, and linked again by {edge(added)}."
    changes = pointers([added], "added", "+") + pointers([removed], "removed", "−")
    swapped = costing(
        swap, showing(swap, "A swap: one cut and one link", text, edges=changes), found.state.path(*added)
    )

    def respond(vertex: int) -> Response:
        if vertex == lightest:
            return Response(answered, right=True)
        if vertex not in path:
            why = f"is not on the tree path of {edge(query)}"
        elif vertex in weights:
            why = f"weighs {weights[vertex]}, and the path has a lighter vertex"
        else:
            why = "is in no layer, so it is heavier than any vertex that is"
        return Response(showing(asked, "Not the lightest", f"{name(vertex)} {why}.", path=path, edges=pointed))

    return Chapter(
        [start, answered, before, swapped],
        [
            Passage(
                "By Corollary 5 the path has nothing from a layer before the wanted one, so the lightest vertex is "
                "the one to try. Tagging a vertex just makes it heavy. A query first splices preferred paths until "
                "one runs from end to end. That path is a search tree whose root knows the least weight.",
                "Show the query",
                answered,
            ),
            Passage(
                "A swap splices in the same way, then cuts one edge and links another. These paths, weights and "
                "counts are read from our solver. On so short a path the structure saves nothing: it handles each "
                "vertex that it touches several times over.",
                "Show a swap",
                swapped,
            ),
            Passage(
                "It pays on long paths. Sleator and Tarjan proved O(log n) time for each operation, but only "
                "amortised. One query can touch the whole tree. In doing so it reshapes the search trees, which makes "
                "later queries cheap.",
                f"Show a path of {LONG_PATH:,} vertices",
                _long_path(),
            ),
        ],
        lead="AugDFS(i) needs a vertex of layer i − 1 on a path that may be nearly n long. So each vertex of layer i "
        "weighs i, the rest are heavy, and a **link-cut tree** finds the lightest on any path. It keeps T divided "
        "into **preferred paths**. A vertex with no thick edge is such a path by itself.",
        task=ClickTask(
            f"Click the vertex that the query for {edge(query)} will return.", start, on_each_vertex(start, respond)
        ),
    )


def long_path_queries() -> list[Edge]:
    """From end to end, and then between random vertices."""
    pairs = np.random.default_rng(0).integers(LONG_PATH, size=(QUERIES - 1, 2)).tolist()
    return [(LONG_PATH - 1, 0), *((u, v) for u, v in pairs)]


def _long_path() -> Panel:
    queries = long_path_queries()
    touched, walked = touched_along_a_path(LONG_PATH, queries), [abs(u - v) + 1 for u, v in queries]
    return Panel(
        f"Vertices touched by a query, on a path of {LONG_PATH:,}",
        f"Our link-cut tree answered {QUERIES} queries: first from end to end, then between random vertices. The "
        "first is no better than walking. The average includes it.",
        side_by_side(
            ("First query: walking", walked[0]),
            ("First query: link-cut tree", touched[0]),
            ("Average: walking", round(fmean(walked))),
            ("Average: link-cut tree", round(fmean(touched))),
            ("log n, for scale", round(float(np.log2(LONG_PATH)))),
        ),
    )
