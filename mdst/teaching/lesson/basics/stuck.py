"""Chapters on being stuck as a proof. Both use one graph, whose layers run out without a candidate."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.clean import clean_bounds, counted, shading_clean, stuck_run
from mdst.teaching.lesson.steps import snapshot
from mdst.trace.wording import count, layers_to, name, names


def boundary_sets() -> Chapter:
    run = stuck_run()
    stuck = run.first(ev.RunEnded, reason="stuck")
    *_, bound, deepest = clean_bounds(stuck.state)
    clean, size = len(bound.components), len(bound.boundary)
    shaded = shading_clean(stuck, bound).saying(
        f"{clean} clean components",
        f"Without {layers_to(bound.level)}, the {clean} shaded components hold no marked vertex.",
    )
    ringed, further = counted(stuck, bound), counted(stuck, deepest)
    return Chapter(
        [*run.only(ev.LayerBuilt), stuck, shaded, ringed, further],
        [
            Passage(
                f"Sometimes the layers run out with no candidate. This run is stuck at Δ = {stuck.state.delta}. Is the "
                "method too weak, or is this tree nearly the best? The layers themselves tell us.",
                "Show the stuck run",
                stuck,
            ),
            Passage(
                f"Take out {layers_to(bound.level)}. A component with no marked vertex is **clean**, and {clean} are. "
                "An edge of the graph that leaves one cannot end at an unmarked vertex, or it would be a candidate. "
                f"So it ends at a vertex that we took out, or at a marked one, which is then in B_{bound.level + 1}.",
                "Show the clean components",
                shaded,
            ),
            Passage(
                f"So {layers_to(bound.level + 1)} form a **boundary set** **W**: every edge out of a clean component "
                f"touches W. Any spanning tree needs at least {clean - 1} "
                f"such edges to link {clean} components, and W has only {size} vertices to share them. "
                f"One gets at least {clean - 1} ÷ {size}, rounded up, so Δ* ≥ {bound.value}. That is the paper's "
                "bound.",
                "Show the boundary set",
                ringed,
            ),
        ],
        Question(
            f"Take out B_{deepest.level} too: {len(deepest.components)} components are clean, and W stays the same. "
            "What bound follows? The last step shows it.",
            str(deepest.value),
            near(deepest.value),
            f"{len(deepest.components) - 1} edges ÷ {len(deepest.boundary)} vertices, rounded up.",
        ),
    )


def witness() -> Chapter:
    run = stuck_run()
    stuck, raised, end = run.first(ev.RunEnded), run.first(ev.BoundRaised), run.first(ev.Certified)
    best = max(clean_bounds(stuck.state), key=lambda bound: bound.value)
    papers, size, pieces = counted(stuck, best), len(raised.event.witness), raised.event.pieces
    needed, bound = pieces + size - 1, raised.event.bound
    top = run.first(ev.LayerBuilt).event.vertices[0]
    alone = snapshot(raised.state)
    alone.witness[:], alone.bound = False, stuck.state.bound
    alone.witness[top] = True
    few = len(set(alone.components()[~alone.witness]))
    single = replace(raised, state=alone).saying(
        f"Only {name(top)} removed", f"Dashed edges count too, so the graph falls into only {count(few, 'piece')}."
    )
    return Chapter(
        [single, papers, raised, end],
        [
            Passage(
                f"The paper's count gives at best Δ* ≥ {best.value} here. It leaves out that the vertices of W must be "
                "linked into the tree as well. This app counts them too, which is never weaker.",
                "Show the paper's bound",
                papers,
            ),
            Passage(
                f"Forget the tree and the marks. Remove W = {names(raised.event.witness)} from the graph itself, and "
                f"it falls into {pieces} **pieces**. Linking {pieces} pieces and {size} vertices takes {pieces} + "
                f"{size} − 1 = {needed} edges, and each touches W. So Δ* ≥ {needed} ÷ {size}, rounded up: {bound}.",
                "Show the pieces",
                raised,
            ),
            Passage(
                f"We call W a **witness**. Our tree has Δ = {end.event.degree}, so it is the best possible, and you "
                "can check that without trusting the algorithm: cover W and count. Any W gives a true bound, but on "
                "some graphs none reaches Δ*.",
                "Show the verdict",
                end,
            ),
        ],
        Question(
            f"The figure's first step removes {name(top)} alone. What bound does that witness prove?",
            str(few),
            [str(few + 1), str(stuck.state.degree[top])],
            f"({few} pieces + 1 − 1) ÷ 1. The layers are what tell us which other vertices to remove.",
        ),
    )
