"""The proof view: the witness W in the middle, and around it the numbered pieces that the graph falls into."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from itertools import groupby

import numpy as np

from mdst.graph import Bools, Edge, Ints
from mdst.trace.wording import count
from mdst.view.content.detours import detour
from mdst.view.content.diagram import Diagram, Link, Note, Shape
from mdst.view.content.step import Step

_WITNESS_ONE_BY_ONE = 6
_LABELLED_UP_TO_LINKS = 16
_PIECES_ONE_BY_ONE, _IN_ONE_RING, _LARGEST_ALONE = 48, 24, 5


def proof(step: Step) -> Diagram | None:
    """None where the step shows no witness. Every vertex is in exactly one shape."""
    graph, in_witness = step.graph, step.channels["witness"] > 0
    if not in_witness.any():
        return None
    diagram, shape_of = Diagram(), np.zeros(graph.n, dtype=np.int64)
    _draw_witness(step, diagram, np.flatnonzero(in_witness), shape_of)
    witness_shapes = range(len(diagram.shapes))

    at_witness = in_witness[graph.tails] | in_witness[graph.heads]
    piece = graph.components_of(~at_witness)
    first, sizes = np.unique(piece, return_index=True)[1], np.bincount(piece)
    pieces = np.flatnonzero(~in_witness[first])
    pieces = pieces[np.argsort(-sizes[pieces], kind="stable")]
    touching = np.isin(graph.component[first[pieces]], graph.component[in_witness])
    groups, apart = _grouped(pieces[touching], sizes), pieces[~touching]
    cut = np.flatnonzero(at_witness & (step.channels["tree"] > 0))
    start = 0.0
    if len(diagram.shapes) > 1 and len(groups) == touching.sum():
        groups, start = _round_the_witness(diagram, groups, piece, shape_of, in_witness, graph.pairs(cut))
    groups += [apart] * bool(len(apart))

    shape_of_piece, done = np.zeros(len(sizes), dtype=np.int64), 0
    for place, group in enumerate(groups):
        shape = _shape_of_group(group, sizes, first, done, sizes[pieces[touching]].max(initial=1))
        if group is apart:
            caption = f"{count(len(apart), 'other part')}\nof the graph"
            shape = shape._replace(text="…", size=1, caption=caption, stacked=True, tint=-1)
        # Many pieces stand in two rings, the outer ones in the gaps of the inner.
        angle = start + math.tau * place / len(groups)
        reach = 0.76 if len(groups) > _IN_ONE_RING and place % 2 else 1
        shape_of_piece[group] = diagram.add(
            shape, 500 + 470 * reach * math.cos(angle), 500 + 490 * reach * math.sin(angle)
        )
        done += len(group)
    shape_of = np.where(in_witness, shape_of, shape_of_piece[piece])

    ends = np.sort([shape_of[graph.tails[cut]], shape_of[graph.heads[cut]]], axis=0)
    pairs, times = np.unique(ends[0] * len(diagram.shapes) + ends[1], return_counts=True)
    for pair, edges in zip(pairs.tolist(), times.tolist(), strict=True):
        a, b = divmod(pair, len(diagram.shapes))
        if a != b:
            label = f"{edges:,} edges" * (len(pairs) <= _LABELLED_UP_TO_LINKS or diagram.shapes[b].stacked)
            link = Link(a, b, "bundle", label) if edges > 1 else Link(a, b, "tree")
            diagram.links.append(detour(diagram, link, witness_shapes))
    diagram.notes.append(Note(30, 0, count(int(touching.sum()), "piece")))
    return diagram


def _draw_witness(step: Step, diagram: Diagram, witness: Ints, shape_of: Ints) -> None:
    if len(witness) > _WITNESS_ONE_BY_ONE:
        alone = [vertex for vertex in step.named if vertex in witness][: _WITNESS_ONE_BY_ONE - 2]
    else:
        alone = witness.tolist()
    shapes = [step.shape_of(vertex, 1.5 if len(witness) == 1 else 1.1) for vertex in alone]
    if len(rest := np.setdiff1d(witness, alone)):
        caption = f"{len(rest):,} {'more ' * bool(alone)}in W"
        shapes.append(Shape(int(rest[0]), "witness", "…", 1.3, len(rest), caption, stacked=True))
    for place, shape in enumerate(shapes):
        angle, reach = math.tau * (place + 0.25) / len(shapes), len(shapes) > 1
        diagram.add(shape, 500 + 180 * reach * math.cos(angle), 500 + 200 * reach * math.sin(angle))
    shape_of[rest], shape_of[alone] = len(alone), np.arange(len(alone))


def _round_the_witness(
    diagram: Diagram, groups: list[Ints], piece: Ints, shape_of: Ints, in_witness: Bools, cut: list[Edge]
) -> tuple[list[Ints], float]:
    """Single pieces in the order of the witness's vertices that they hang from, and the angle at which to start."""
    pull: defaultdict[int, complex] = defaultdict(complex)
    for u, v in cut:
        w, other = (u, v) if in_witness[u] else (v, u)
        x, y = diagram.places[shape_of[w]]
        pull[int(piece[other])] += complex(x - 500, y - 500)
    angles = [cmath.phase(pull[int(group[0])]) for group in groups]
    order = np.argsort(angles, kind="stable").tolist()
    turn = sum(cmath.rect(1, angles[i] - math.tau * place / len(groups)) for place, i in enumerate(order))
    return [groups[i] for i in order], cmath.phase(turn)


def _grouped(pieces: Ints, sizes: Ints) -> list[Ints]:
    """One by one if they are few. Otherwise the largest, and then a group for each range of sizes."""
    alone = len(pieces) if len(pieces) <= _PIECES_ONE_BY_ONE else min(_LARGEST_ALONE, int((sizes[pieces] > 1).sum()))
    rest = pieces[alone:]
    ranges = np.where(sizes[rest] <= 4, sizes[rest], 3 + np.ceil(np.log(sizes[rest]) / np.log(4) - 1e-9))
    lengths = [len(list(run)) for _, run in groupby(ranges.tolist())]
    groups = np.split(rest, np.cumsum(lengths)[:-1]) if lengths else []
    return [*(pieces[place : place + 1] for place in range(alone)), *groups]


def _shape_of_group(group: Ints, sizes: Ints, first: Ints, done: int, largest: int) -> Shape:
    total, high, low = int(sizes[group].sum()), int(sizes[group[0]]), int(sizes[group[-1]])
    vertex = int(first[group[0]])
    if len(group) == 1:
        size = round(0.85 + 0.75 * math.sqrt((total - 1) / max(largest, 12)), 2)
        return Shape(vertex, "blob", f"#{done + 1}", size, total, f"{total:,} vertices" * (total > 1), tint=done)
    each = count(high, "vertex", "vertices") if high == low else f"{low:,}–{high:,} vertices"
    numbers = f"#{done + 1:,}–\n{done + len(group):,}"
    return Shape(vertex, "blob", numbers, 1.4, total, f"{len(group):,} pieces\nof {each}", stacked=True, tint=done)
