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
from mdst.trace.wording import agree, count, edges


def lower_bound() -> Chapter:
    stuck, end = stuck_run().first(ev.RunEnded), stuck_run().first(ev.Certified).event
    assert end.optimal and stuck.event.reason == "stuck"
    bounds = clean_bounds(stuck.state)
    best = max(bound.value for bound in bounds)

    def sides(bound: CleanBound) -> list[Meter]:
        groups, size = len(bound.components), len(bound.boundary)
        return side_by_side((f"({groups} − 1) ÷ {size}", (groups - 1) / size), ("Δ* of this graph", end.bound), bound=1)

    def posed(level: int, ringed: int) -> Step:
        groups, guards = len(bounds[level].components), bounds[ringed].removed
        title = f"{count(groups, 'group')}, and |W| = {len(guards)}"
        text = "Does every edge that leaves a shaded group touch a ring, also those outside T?"
        return shading_clean(stuck, bounds[level]).saying(title, text, rings=rings(guards))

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
                "Proof: shrink each group to a point. Any spanning tree still connects the points, so it has at least "
                "groups − 1 boundary edges, and some vertex of W has its share of them.",
                "Show this tree's boundary edges",
                linked,
            ),
            Passage(
                "Lemma 9: after a run, take out layers 0 to i, short of the last. As groups take the clean "
                "components, and as W layers 0 to i + 1. An edge out of a group starts unmarked, so by Lemma 4 it "
                f"ends in W. Here the last layer is B_{len(bounds)}, which is empty.",
                "Show it for i = 0",
                figure[0],
            ),
            Passage("No group may be empty.", folded="What the paper leaves unsaid"),
        ],
        lead="Now for “good”. Take disjoint groups of vertices. A **boundary edge** leads from a group to another, or "
        "to the rest. Lemma 2: if the **|W|** vertices of W touch every such edge, then $$Δ* ≥ {groups − 1}/{|W|}$$",
        task=SliderTask(
            "Choose the shaded groups and the ringed W that prove the most.",
            [Slider("Take out layers 0 to", levels), Slider("W is layers 0 to", levels)],
            respond,
            posed=posed,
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
