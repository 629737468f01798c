"""Lemmas 2 and 9: boundary sets, and the one that a stuck run provides."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.clean import CleanBound, clean_bounds, counted, shading_clean, stuck_run
from mdst.teaching.lesson.meters import Meter, side_by_side
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.narration.narration import pointers, rings
from mdst.trace.wording import agree, edges


def lower_bound() -> Chapter:
    stuck, end = stuck_run().first(ev.RunEnded), stuck_run().first(ev.Certified).event
    assert end.optimal
    bounds = clean_bounds(stuck.state)
    best = max(bound.value for bound in bounds)

    def sides(bound: CleanBound) -> list[Meter]:
        groups, size = len(bound.components), len(bound.boundary)
        return side_by_side((f"({groups} − 1) ÷ {size}", (groups - 1) / size), ("Δ* of this graph", end.bound), bound=1)

    def respond(level: int, ringed: int) -> Response:
        tried = replace(bounds[level], boundary=bounds[ringed].removed)
        if missed := [ends for ends in tried.leaving(stuck.state.graph) if not set(ends) & set(tried.boundary)]:
            text = (
                f"{edges(missed)} {agree(missed, 'leaves', 'leave')} a clean component without touching a ring. "
                "A tree could link the components that way, so this W proves nothing."
            )
            step = shading_clean(stuck, tried).saying(
                "Not a boundary set", text, edges=pointers(missed, "rejected"), rings=rings(tried.boundary)
            )
            claim, optimum = sides(tried)
            return Response(replace(step, meters=[claim._replace(tone="bad"), optimum]))
        return Response(replace(counted(stuck, tried), meters=sides(tried)), right=tried.value == best)

    figure = [replace(counted(stuck, bound), meters=sides(bound)) for bound in bounds]
    linked, levels = _linked(stuck, bounds[-1]), [str(bound.level) for bound in bounds]
    return Chapter(
        [*figure, linked],
        [
            Passage(
                "Lemma 2: take any disjoint groups of vertices, and a boundary set W for them. Then "
                "Δ* ≥ (groups − 1) ÷ |W|. Proof: shrink each group to a point. Any spanning tree still connects the "
                "points, so it has at least groups − 1 boundary edges, and some vertex of W has its share of them. "
                "The paper leaves unsaid that no group may be empty.",
                "Show this tree's boundary edges",
                linked,
            ),
            Passage(
                "Lemma 9: when a run has ended, take out layers 0 to i, for any i before the last. The clean "
                "components are groups for which layers 0 to i + 1 are a boundary set. Proof: an edge out of one "
                "starts unmarked, so by Lemma 4 it ends in a layer taken out, or in the next.",
                "Show it for i = 1",
                figure[1],
            ),
            Passage(
                f"Here the layer after {levels[-1]} is empty, so W stops growing. To bring the bound near k we need "
                "two things: about k clean components for each vertex taken out, and a W that is hardly larger than "
                "what was taken out. The next three chapters get both.",
                f"Show it for i = {levels[-1]}",
                figure[-1],
            ),
        ],
        lead="Now from one run to the whole algorithm. First, what does a stuck run prove? Call an edge that leaves a "
        "shaded group a **boundary edge**. If the ringed set W touches them all, then Δ* ≥ (groups − 1) ÷ **|W|**, "
        "where |W| is its size.",
        task=SliderTask(
            "Choose the groups and W. Find the highest bound that is really proved.",
            [Slider("Take out layers 0 to", levels), Slider("W is layers 0 to", levels)],
            respond,
        ),
    )


def _linked(stuck: Step, bound: CleanBound) -> Step:
    used = [ends for ends in bound.leaving(stuck.state.graph) if stuck.has_edge(ends)]
    step = shading_clean(stuck, bound).saying(
        f"{len(bound.components)} groups to link",
        f"T has {len(used)} boundary edges, and each touches one of the {len(bound.boundary)} ringed vertices. "
        f"No spanning tree can have fewer than {len(bound.components) - 1}.",
        rings=rings(bound.boundary),
    )
    sides = ("Boundary edges in T", len(used)), ("At least: groups − 1", len(bound.components) - 1)
    return replace(step, meters=side_by_side(*sides, bound=1))
