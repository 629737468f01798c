"""Chapters on marks and augmenting sequences."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.teaching.lesson.basics.model import THREE_SWAPS, TWO_SWAPS, K, run_on
from mdst.teaching.lesson.basics.procedures import MODIFY, following
from mdst.teaching.lesson.basics.trying import swaps_in_order
from mdst.teaching.lesson.chapter import Chapter, Passage, Question
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_vertex
from mdst.trace.narration.narration import rings
from mdst.trace.wording import edge, name, names


def marks() -> Chapter:
    run = run_on(TWO_SWAPS)
    aim, marked, done = run.first(ev.ChoseK), run.first(ev.Marked), _applied(run)
    k, (full,) = aim.event.k, marked.event.vertices
    swaps = run.every(ev.Swapped)
    hub = run.first(ev.SequenceFound).event.w0
    unmarked = [v for v in swaps[0].event.added if not done.state.marked[v]]
    asking = aim.saying(f"Aim: every degree below {k}", f"S_k holds {name(hub)}. No other vertex may join it.")
    aim = aim.saying(asking.narration.title, f"S_k holds only {name(hub)}, so d_k is its degree: {aim.state.d_k}.")

    def respond(vertex: int) -> Response:
        degree = aim.state.degree[vertex]
        if vertex == full:
            return Response(marked, right=True)
        why = "is in S_k already" if degree >= k else f"would have {degree + 1}, still below k = {k}"
        return Response(
            aim.saying(f"{name(vertex)} has degree {degree}", f"{name(vertex)} {why}.", rings=rings([vertex]))
        )

    return Chapter(
        [aim, marked, *swaps, done],
        [
            Passage(
                f"A vertex of degree k − 1 is full, so it is **marked**, and drawn as a diamond: {name(full)}. It may "
                "gain an edge only if it loses one first. The circles are **unmarked**, and sure to have room.",
                "Show the marks",
                marked,
            ),
            Passage(
                f"A mark stays for the whole run, even if the degree falls: {name(full)} drops to "
                f"{swaps[0].state.degree[full]} and is still a diamond. That wastes a little room, but the set of "
                "unmarked vertices can only shrink, so the algorithm need not keep looking back.",
                "Show a mark that stays",
                swaps[0],
            ),
            Passage(
                f"The degrees in S_k add up to **d_k**, at first {aim.state.d_k}. "
                "Progress means that d_k falls, even while Δ does not.",
                "Show the aim",
                aim,
            ),
        ],
        Question(
            "Which vertex will have gained a mark once both swaps are done?",
            name(hub),
            [name(vertex) for vertex in unmarked],
            f"{name(hub)} comes down to degree k − 1 = {k - 1}, so it is full too.",
        ),
        "The same corner, in the paper's words. A **run** has one aim: get every degree below a threshold **k**, here "
        f"{k}. The vertices that are too busy, of degree k or more, form the set **S_k**. They are drawn as squares.",
        ClickTask("Click the vertex that one more edge would push into S_k.", asking, on_each_vertex(asking, respond)),
    )


def augmenting() -> Chapter:
    run = run_on(THREE_SWAPS)
    taught = following(MODIFY, [*run.only(ev.SequenceFound, ev.Swapped), _applied(run)])
    found, *swaps, done = taught
    marked = run.first(ev.Marked)
    hub, chain = found.event.w0, found.event.edges
    middle, length = [w for w, _ in chain[:-1]], len(chain)
    change = done.state.degree[middle[0]] - found.state.degree[middle[0]]
    outcomes = {-1: "One lower", 0: "The same", 1: "One higher"}
    return Chapter(
        taught,
        [
            Passage(
                "A chain of swaps that ends by relieving a vertex of S_k is an "
                f"**augmenting sequence**. This one has length {length}. Call the vertex to relieve **w_0**, here "
                f"{name(hub)}, and edge number **i** of the chain **(w_i, z_i)**.",
                "Show the sequence",
                found,
            ),
            Passage(
                f"Edge 1 relieves w_0, but its end w_1 = {name(middle[0])} is marked. Edge 2 relieves w_1, and so on, "
                "until an edge has two unmarked ends. Every z_i is unmarked, so only one end of an edge ever needs "
                f"help. The swaps go last edge first, starting with {edge(chain[-1])}.",
                "Make the first swap",
                swaps[0],
            ),
            Passage(
                "Two more rules stop the swaps from spoiling each other: the edges share no vertex, and w_i lies on "
                "the cycle of edge i + 1 but of no later edge. Then d_k always falls, and no vertex joins S_k. Part "
                "two shows why.",
                "Show the result",
                done,
            ),
        ],
        Question(
            f"After all {length} swaps, how does the degree of {name(middle[0])} compare with before?",
            outcomes.pop(int(change)),
            list(outcomes.values()),
            f"{name(middle[0])} loses one edge and gains one. It only passes the relief along.",
        ),
        f"The corner grows again, and now {name(middle[1])} is full too. Making room can itself need room.",
        ClickTask(
            f"Relieve {name(hub)} by adding the {length} dashed edges. In which order does that work?",
            marked,
            swaps_in_order(marked, [step.without_roles() for step in run.every(ev.Swapped)], K - 1),
        ),
    )


def _applied(run: Steps) -> Step[ev.SequenceApplied]:
    step = run.first(ev.SequenceApplied)
    text = (
        f"{names(step.event.tagged)} has left S_k, and is marked because it is now full. "
        f"d_k has fallen from {step.state.d_k_before_sequence} to {step.state.d_k}."
    )
    return step.saying("Progress: d_k falls", text, line="mark", rings=rings(step.event.marked))
