"""Works out which view a step gets, and its picture. It keeps whatever the next step can use again."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mdst.errors import InputError
from mdst.graph import Floats, Graph, Ints
from mdst.trace.frames import Frame
from mdst.trace.view_names import VIEWS, View
from mdst.view.content.diagram import Diagram
from mdst.view.content.drawn import HEIGHT, WIDTH, drawn_positions, fit, is_legible
from mdst.view.content.looks import SIZES
from mdst.view.content.step import Step, check_step
from mdst.view.content.tree import Plot, plots
from mdst.view.content.views import NOTHING_TO_SHOW, Diagrams, suitable_view
from mdst.view.picture.diagram_picture import diagram_picture
from mdst.view.picture.focus import scene_focus, step_focus
from mdst.view.picture.held_tree import Held, held_layouts, with_strays_bent
from mdst.view.picture.parts import Picture, Room
from mdst.view.picture.places import Places, place_drawn, place_tree
from mdst.view.picture.whole_picture import whole_picture
from mdst.view.story import Story, story_of
from mdst.view.story.scene import Sight


class Shot(NamedTuple):
    step: int
    view: View  # the one that is really shown
    diagram: Diagram | None  # None where that is the whole graph
    excuse: str  # for showing another view than the chosen one


class Shots:
    """Steps may come in any order, but are quickest in a rising one."""

    def __init__(self, graph: Graph, frames: Sequence[Frame], room: Room, positions: Floats | None = None) -> None:
        self._graph, self._frames, self._room = graph, frames, room
        self._moved = None if positions is None else _in_the_box(positions, graph)
        self._tree: tuple[int, Places] | None = None
        self._held: dict[int, Held] = {}
        self._rewind()

    def choose(self, step: int, view: View | None = None) -> Shot:
        """Without a `view`, the one that suits the step."""
        if view is not None and view not in VIEWS:
            raise InputError(f"There is no view “{view}”. The views are {', '.join(VIEWS)}.")
        self._move_to(step)
        view = view or suitable_view(self._step.frame, self._legible)
        diagram = self._diagrams.of(view)
        excuse = "" if diagram else NOTHING_TO_SHOW.get(view, "")
        return Shot(step, "tree" if excuse else view, diagram, excuse)

    def picture(self, shot: Shot) -> Picture:
        if shot.diagram:
            return diagram_picture(shot.diagram, self._graph.names, self._room)
        self._move_to(shot.step)
        drawn = shot.view == "drawn"
        focus, held = step_focus(self._step, drawn), None if drawn else self._held.get(shot.step)
        places = self._drawn_places if drawn else held.places if held else self._tree_places()
        picture = whole_picture(self._step, places, self._room, drawn, focus)
        return with_strays_bent(picture, self._graph, held.lender) if held else picture

    def story(self, most_vertices: int) -> Story:
        return story_of(self._graph, self._frames, self._legible, most_vertices)

    def of_sight(self, sight: Sight, step: int, edges: Ints) -> Picture:
        """A scene's picture, at its own step or another. `edges` are those that stand for the graph."""
        if sight.diagram:
            return diagram_picture(sight.diagram, self._graph.names, self._room)
        self._move_to(step)
        drawn, focus = sight.view == "drawn", scene_focus(self._step, sight)
        places = self._drawn_places if drawn else self._tree_places()
        return whole_picture(self._step, places, self._room, drawn, focus, edges if sight.shows == "graph" else None)

    def hold_tree_still(self, steps: Sequence[int]) -> set[int]:
        """Returns those of the steps at which the tree view's places change all the same."""

        def lay_out(edges: Ints) -> Places:
            return place_tree(self._graph, np.isin(np.arange(self._graph.m), edges), self._plots, self._room)

        trees: dict[int, Ints] = {}
        for step in steps:
            self._move_to(step)
            trees[step] = np.flatnonzero(self._step.channels["tree"])
        self._held = held_layouts(self._graph, trees, lay_out)
        return {step for before, step in pairwise(steps) if self._held[step] is not self._held[before]}

    def _rewind(self) -> None:
        self._step = Step(self._graph, self._frames)
        self._diagrams = Diagrams(self._step)

    def _move_to(self, step: int) -> None:
        check_step(self._frames, step)
        if step < self._step.number:
            self._rewind()
        self._step.move_to(step)

    def _tree_places(self) -> Places:
        version = self._step.changed_at["tree"]
        if self._tree is None or self._tree[0] != version:
            self._tree = version, place_tree(self._graph, self._step.channels["tree"] > 0, self._plots, self._room)
        return self._tree[1]

    @cached_property
    def _plots(self) -> list[Plot]:
        return plots(self._graph)

    @cached_property
    def _positions(self) -> Floats:
        return drawn_positions(self._graph)

    @cached_property
    def _legible(self) -> bool:
        return self._graph.n <= SIZES["allShapesUpTo"] and is_legible(self._graph, self._positions)

    @cached_property
    def _drawn_places(self) -> Places:
        # Rounded as they are for the player, so that a close call between two places for a label goes the same way.
        return place_drawn(self._positions.round(2) if self._moved is None else self._moved, self._room)


def _in_the_box(positions: Floats, graph: Graph) -> Floats:
    """Shrunk to fit, if vertices have been dragged out of it."""
    points = np.asarray(positions, dtype=np.float64)
    if points.size != 2 * graph.n or not np.isfinite(points).all():
        raise InputError(f"The positions must be a finite x and y for each of the {graph.n:,} vertices.")
    points = points.reshape(graph.n, 2)
    return points if ((points >= 0) & (points <= [WIDTH, HEIGHT])).all() else fit(points)
