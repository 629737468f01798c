"""A legend of what is in the picture, drawn with the same marks. It follows legend.js."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from mdst.view.export import marks
from mdst.view.export.edges import WITNESS_EDGE_OPACITY, non_tree_edges, shows_spare_edges
from mdst.view.export.labels import Overlay
from mdst.view.export.primitives import Box, Line, Pen, Pill, Point, Primitive
from mdst.view.export.state import HUBS_DRAWN, State
from mdst.view.export.text import spans_of
from mdst.view.scene.looks import SHAPES, STROKES

SAMPLE_WIDTH = 24
Entry = tuple[str, Callable[[Point], list[Primitive]]]  # a caption, and its sample around a given centre


def legend_entries(state: State, overlay: Overlay) -> Iterator[Entry]:
    shapes = {state.shape_of(vertex) for vertex in state.drawn}
    for look, form in SHAPES.items():
        if look in shapes:
            numbered = look == "plain" and (state.radius >= marks.SMALLEST_WITH_DEGREE or not state.whole)
            caption = "vertex: size shows degree" if look == "plain" and not numbered else form["legend"]
            yield caption, partial(marks.shape, look, radius=7.5 if numbered else 6, text="2" if numbered else "")

    strokes = {"tree", *non_tree_edges(state), *(look for _, _, look, _ in state.scene.edges)}
    for look, stroke in STROKES.items():
        if look in strokes or (look == "path" and len(state.scene.path) > 1):
            yield stroke["legend"], partial(_stroke, marks.pen_for(look, 0.7))
    if state.witness.any():
        yield "tree edge at W", partial(_stroke, replace(marks.pen_for("tree", 0.7), opacity=WITNESS_EDGE_OPACITY))

    if "layer" in overlay.badges:
        yield "layer", partial(_badge, "B_1", marks.layer_colour(1))
    if "tagged" in overlay.badges:
        yield "tagged", partial(_badge, marks.TAG, marks.COLOURS["black"])
    if "piece" in overlay.badges:
        yield "piece left without W", partial(_badge, "#1", marks.SLATE)
    elif state.whole and state.component.any():
        yield _tint_caption(state), lambda at: [Pill(Box(*at, 11, 8), marks.TINTS[0])]
    if state.scene.rings:
        yield "in focus", lambda at: [marks.ring(at, 7, 2)]


def omissions(state: State, overlay: Overlay) -> str:
    """What the picture leaves out, so that a part does not pass for the whole."""
    graph, notes = state.graph, []
    if not state.whole:
        notes.append(
            f"Of {graph.n:,} vertices, any in focus or in W are drawn, and the {HUBS_DRAWN} busiest that have room."
        )
    if not shows_spare_edges(state) and (hidden := int((~state.tree).sum())):
        notes.append(f"Non-tree edges ({hidden:,}) are drawn only where the step is about them.")
    if len(overlay.named) < len(state.drawn):
        notes.append("Names are left out where there is no room.")
    return " ".join(notes)


def _tint_caption(state: State) -> str:
    level = state.frame.level
    if state.witness.any():
        return "piece left without W"
    return "component" if level is None else "component without B_0" + (f"…B_{level}" if level else "")


def _stroke(pen: Pen, at: Point) -> list[Primitive]:
    half = 11 - (0 if pen.dash else pen.width / 2)
    return [Line([(at[0] - half, at[1]), (at[0] + half, at[1])], pen)]


def _badge(markup: str, fill: str, at: Point) -> list[Primitive]:
    return marks.badge(Box(*at, 11, 8.5), spans_of(markup), fill)
