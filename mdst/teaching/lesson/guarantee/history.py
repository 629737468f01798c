"""The work before and after the paper, on the graph that tells its method from the older one."""

from __future__ import annotations

from mdst.graph import Edge
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson.basics.trying import already_in_tree
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Click, ClickTask, Response, on_each_edge
from mdst.trace.narration.local_search import planned
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import agree, edge, name, names


def history() -> Chapter:
    ours, older = Steps.of_sample("fork"), Steps.of_sample("fork", Options("furer-raghavachari"))
    stuck, found, improved = ours.first(ev.RunEnded), older.first(ev.ImprovementFound), older.first(ev.Improved)
    both_full, swaps = found.event.edges[-1], older.between(found, improved).every(ev.Swapped)
    made = [
        _after(step, step.event, [later.event.added for later in swaps[place + 1 :]])
        for place, step in enumerate(swaps)
    ]
    start = stuck.tree_only().saying(f"Stuck at Δ = {stuck.state.delta}", "No augmenting sequence exists here.")
    return Chapter(
        [stuck, *older.between(older.first(ev.PassStarted), found), *made, improved],
        [
            Passage(
                f"An augmenting sequence makes room at only one end of an edge. Both ends of {edge(both_full)} are "
                "marked, so it is never a candidate and puts neither end in a layer. You made room at both: a tree "
                "of swaps, where the paper has a chain.",
                "Show the stuck run",
                stuck,
            ),
            Passage(
                "Before: **Fürer and Raghavachari** (1994) do what you did, and reach "
                f"{improved.state.delta} here. They always get within 1 of Δ*, but in time about m·n, ignoring powers "
                "of log n. Duan, He and Zhang (arXiv 1712.09166) gave up some accuracy for near-linear time.",
                "Show the older method",
                found,
            ),
            Passage(
                "After: the paper is no longer the best known. In 2026 Bhattacharya, Farokhnejad and Wang got within 1 "
                "of Δ* in time about m·n^(3/4), also by blocking flow (arXiv 2602.23448). With Saranurak, they report "
                "about (1 + ε)·Δ* + 1 in near-linear time (arXiv 2607.11413)."
            ),
        ],
        lead="What did the paper give up for its speed? Its run is stuck on this tree, and yet you can do better. A "
        f"vertex of degree {start.state.delta - 1} is full.",
        task=ClickTask(
            f"Add edges one by one to relieve {names(found.event.relieved[-1:])}, never at a full vertex.",
            start,
            _in_any_order(start, [step.event for step in swaps], start.state.delta - 1),
        ),
    )


def _after(step: Step, swap: ev.Swapped, waiting: list[Edge]) -> Step:
    relieved = swap.removed[0]
    return step.saying(
        f"{name(relieved)} is down to degree {step.state.degree[relieved]}",
        f"{edge(swap.added)} came in and {edge(swap.removed)} went out. Now Δ = {step.state.delta}.",
        edges=pointers([swap.added], "added") + pointers([swap.removed], "removed") + planned(waiting, step.state),
    )


def _in_any_order(at: Step, swaps: list[ev.Swapped], full_from: int) -> dict[Click, Response]:
    def respond(ends: Edge) -> Response:
        if at.has_edge(ends):
            return already_in_tree(at, ends)
        full = [end for end in ends if at.state.degree[end] >= full_from]
        swap = next((swap for swap in swaps if set(swap.added) == set(ends)), None)
        if swap and not full:
            after, rest = at.toggling(swap.added, swap.removed), [other for other in swaps if other is not swap]
            later = _in_any_order(after, rest, full_from) if rest else {}
            return Response(_after(after, swap, []), right=not rest, then=later)
        if swap:
            title, text = "No room yet", f"{names(full)} {agree(full, 'is', 'are')} full. Make room there first."
        else:
            title, text = "That goes backwards", f"{edge(ends)} has just gone out, to make room."
        path = at.state.path(*ends)
        return Response(at.saying(title, text, path=path, edges=pointers([ends], "rejected"), rings=rings(full)))

    return on_each_edge(at, respond)
