"""Keeps the tree view still over several steps. Slides cannot glide, so a tree borrows the layout of a similar one.

The edges that the lender lacks are strays: they may cross others, and bend around vertices. Where there would be too
many, the steps are split, and each part has a layout of its own.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdst.graph import Floats, Graph, Ints
from mdst.view.content.diagram import Link
from mdst.view.picture.geometry import control_point
from mdst.view.picture.parts import Picture
from mdst.view.picture.places import Places

_MOST_STRAYS = 30
_MOST_CROSSINGS_A_VERTEX = 0.5
_BENDS = (0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0.45, -0.45)
_CLEARANCE = 1.5  # radii


class Held(NamedTuple):
    places: Places
    lender: Ints  # the edges of the tree that they were made for


def held_layouts(graph: Graph, trees: dict[int, Ints], lay_out: Callable[[Ints], Places]) -> dict[int, Held]:
    """For each step of `trees`. Steps that share a layout get the same object."""
    steps = list(trees)
    if not steps:
        return {}
    distinct = list({tree.tobytes(): tree for tree in trees.values()}.values())
    best, least = None, math.inf
    for index in sorted({round(quarter * (len(distinct) - 1) / 4) for quarter in range(5)}):
        strays = [np.setdiff1d(tree, distinct[index], assume_unique=True) for tree in distinct]
        if max(map(len, strays)) <= _MOST_STRAYS:
            held = Held(lay_out(distinct[index]), distinct[index])
            at = np.array(held.places.at)
            worst = max(_crossings(graph, at, tree, own) for tree, own in zip(distinct, strays, strict=True))
            best, least = (held, worst) if worst < least else (best, least)
    if best and least <= _MOST_CROSSINGS_A_VERTEX * graph.n:
        return dict.fromkeys(steps, best)
    changes = [i for i in range(1, len(steps)) if not np.array_equal(trees[steps[i - 1]], trees[steps[i]])]
    cut = changes[len(changes) // 2]
    before, after = ({step: trees[step] for step in part} for part in (steps[:cut], steps[cut:]))
    return held_layouts(graph, before, lay_out) | held_layouts(graph, after, lay_out)


def _crossings(graph: Graph, at: Floats, tree: Ints, strays: Ints) -> int:
    """Of the strays with the tree's edges. Two strays count twice."""
    a, b = at[graph.tails[strays], None], at[graph.heads[strays], None]
    c, d = at[graph.tails[tree]], at[graph.heads[tree]]

    def side(p: Floats, q: Floats, r: Floats) -> Floats:
        return (q - p)[..., 0] * (r - p)[..., 1] - (q - p)[..., 1] * (r - p)[..., 0]

    return int(((side(a, b, c) * side(a, b, d) < 0) & (side(c, d, a) * side(c, d, b) < 0)).sum())


def with_strays_bent(picture: Picture, graph: Graph, lender: Ints) -> Picture:
    """An edge through a vertex would seem to end there. Whatever is drawn along an edge bends with it."""
    if not picture.roomy:
        return picture
    own = {frozenset(ends) for ends in zip(graph.tails[lender].tolist(), graph.heads[lender].tolist(), strict=True)}
    edges = ({frozenset(edge) for edge in picture.tree} | {frozenset(link[:2]) for link in picture.links}) - own
    bends = {edge: bend for edge in edges if (bend := _clearest_bend(picture, *sorted(edge)))}

    def bent(link: Link) -> Link:
        bend = bends.get(frozenset(link[:2]))
        return link._replace(bend=bend if link.a < link.b else -bend) if bend else link

    strays = [Link(u, v, "tree") for u, v in picture.tree if frozenset((u, v)) in bends]
    return replace(
        picture,
        links=[bent(link) for link in (*strays, *picture.links)],
        tree=[edge for edge in picture.tree if frozenset(edge) not in bends],
        tinted=[edge for edge in picture.tinted if frozenset(edge[:2]) not in bends],
        avoided=[edge for edge in picture.avoided if frozenset(edge) not in bends],
    )


def _clearest_bend(picture: Picture, u: int, v: int) -> float:
    at, share = np.array(picture.at), np.linspace(0, 1, 60)[:, None]
    others = np.delete(at, [u, v], axis=0)

    def clearance(bend: float) -> float:
        control = np.array(control_point(picture.at, Link(u, v, "tree", bend=bend)))
        curve = (1 - share) ** 2 * at[u] + 2 * share * (1 - share) * control + share**2 * at[v]
        if (curve < 0).any() or (curve > picture.room[:2]).any():
            return -1
        return float(np.linalg.norm(curve[:, None] - others, axis=2).min(initial=_CLEARANCE * picture.radius))

    return max(_BENDS, key=clearance)
