"""Chapters on being stuck as a proof. Both use one graph, whose layers run out without a candidate."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.clean import CleanBound, clean_bounds, counted, shading_clean, stuck_run
from mdst.teaching.lesson.steps import Step, snapshot
from mdst.teaching.lesson.tasks import ClickTask, Response, on_each_vertex
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.replay import NO_LAYER
from mdst.trace.wording import agree, count, edges, layers_to, name, names


def boundary_sets() -> Chapter:
    run = stuck_run()
    stuck = run.first(ev.RunEnded, reason="stuck")
    *_, bound, deepest = clean_bounds(stuck.state)
    clean, size = len(bound.components), len(bound.boundary)
    shaded = shading_clean(stuck, bound).saying(
        f"{clean} clean components",
        f"Without {layers_to(bound.level)}, the {clean} shaded components hold no marked vertex.",
    )
    next_layer = [vertex for vertex in bound.boundary if vertex not in bound.removed]
    ringed, further = counted(stuck, bound), counted(stuck, deepest)
    return Chapter(
        [*run.only(ev.LayerBuilt), stuck, shaded, ringed, further],
        [
            Passage(
                "That is no luck. An edge that leaves a clean component cannot end at an unmarked vertex of "
                "another, or it would be a candidate and the run would not be stuck. So it ends at a vertex that "
                f"we took out, or at a marked one, which is then in B_{bound.level + 1}: here {names(next_layer)}.",
                "Show the clean components",
                shaded,
            ),
            Passage(
                f"So {layers_to(bound.level + 1)} form a **boundary set** **W**: every edge out of a clean component "
                f"touches W. Any spanning tree needs at least {clean - 1} "
                f"such edges to link {clean} components, and W has only {size} vertices to share them. "
                f"One gets at least {clean - 1} ÷ {size}, rounded up, so Δ* ≥ {bound.value}. Being stuck is a "
                "proof, and the more components are clean, the stronger it is.",
                "Show the boundary set",
                ringed,
            ),
        ],
        Question(
            f"Take out B_{deepest.level} too: {len(deepest.components)} components are clean, and W stays the same. "
            "What bound follows?",
            str(deepest.value),
            near(deepest.value),
            f"{len(deepest.components) - 1} edges ÷ {len(deepest.boundary)} vertices, rounded up.",
        ),
        f"On this second network the layers run out with no candidate, at Δ = {stuck.state.delta}. Is the method "
        f"too weak, or is this tree nearly the best? Take out {layers_to(bound.level)}. A component with no marked "
        f"vertex is **clean**, and these {clean} are shaded.",
        _close_the_last_gap(shaded, bound),
    )


def _close_the_last_gap(shaded: Step, bound: CleanBound) -> ClickTask:
    leaving, shaded = bound.leaving(shaded.state.graph), shaded.without_notes()
    shaded.state.layer[shaded.state.layer > bound.level] = NO_LAYER  # the next layer is the answer

    def ring(vertex: int) -> Response:
        if any(vertex in component for component in bound.components):
            text = f"{name(vertex)} is inside a clean component. Look for where the way out ends."
            return Response(shaded.saying("That one is shaded", text, rings=rings(bound.removed)))
        guards, title = [*dict.fromkeys([*bound.removed, vertex])], "A way out remains"
        free = [ends for ends in leaving if not set(ends) & set(guards)]
        text = f"{edges(free)} {agree(free, 'leaves', 'leave')} a clean component without touching a ring."
        if not free:
            title, text = "No way out is left", f"Every edge out of a clean component touches {names(guards)}."
        return Response(shaded.saying(title, text, edges=pointers(free, "rejected"), rings=rings(guards)), not free)

    text = "Nearly every edge out of a shaded component, solid or dashed, touches a ringed vertex."
    start = shaded.saying(f"{len(bound.components)} clean components", text, rings=rings(bound.removed))
    return ClickTask(
        "Ring one more unshaded vertex, so that every edge out of a clean component touches a ring.",
        start,
        on_each_vertex(start, ring),
    )


def witness() -> Chapter:
    run = stuck_run()
    stuck, raised, end = run.first(ev.RunEnded), run.first(ev.BoundRaised), run.first(ev.Certified)
    best = max(clean_bounds(stuck.state), key=lambda bound: bound.value)
    papers, size, pieces = counted(stuck, best), len(raised.event.witness), raised.event.pieces
    bound = raised.event.bound
    *given, _ = raised.event.witness

    def without(taken: list[int]) -> Response:
        state = snapshot(raised.state)
        state.witness[:] = False
        state.witness[taken] = True
        parts = len(set(state.components()[~state.witness]))
        state.bound = -(-(parts + len(taken) - 1) // len(taken))
        text = (
            f"Linking {parts} pieces and {len(taken)} vertices takes {parts + len(taken) - 1} edges, each at a "
            f"hexagon. {parts + len(taken) - 1} ÷ {len(taken)}, rounded up, is {state.bound}."
        )
        step = replace(raised, state=state).saying(f"{count(parts, 'piece')}: Δ* ≥ {state.bound}", text)
        return Response(step, right=state.bound == bound)

    start = without(given).shown
    assert isinstance(start, Step)
    return Chapter(
        [papers, raised, end],
        [
            Passage(
                f"Without W = {names(raised.event.witness)} there are {pieces} pieces. Linking them and W takes "
                f"{pieces} + {size} − 1 edges, each at W. So Δ* ≥ {pieces + size - 1} "
                f"÷ {size}, rounded up: {bound}. We call W a **witness**. The layers told us which vertices to take.",
                "Show the pieces",
                raised,
                "proof",
            ),
            Passage(
                f"Clean components gave at best Δ* ≥ {best.value}. The argument is the same, the paper's Lemma 2. Only "
                "the count differs: this one takes in every piece, and the vertices of W too, so it is never weaker.",
                "Show the clean count",
                papers,
            ),
            Passage(
                f"Our tree has Δ = {end.event.degree}, so it is optimal, and you can check that without trusting the "
                "algorithm: cover W and count. Any W gives a true bound, but on some graphs none reaches Δ*.",
                "Show the verdict",
                end,
            ),
            Passage("That is how it works. You could go and practise now. Part two asks why it is good, and why fast."),
        ],
        lead="Forget the tree and the marks. Take a few vertices out of the graph, and it falls into **pieces**. "
        "Every spanning tree has to link them all through those few, so one of the few must be busy.",
        task=ClickTask(
            f"{names(given)} are out. Take out one more vertex, to prove Δ* ≥ {bound}.",
            start,
            on_each_vertex(start, lambda vertex: without([*dict.fromkeys([*given, vertex])])),
        ),
    )
