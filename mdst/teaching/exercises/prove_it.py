"""Prove it: pick a witness, and see the pieces and the bound that it gives."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mdst.graph import Edge, Graph
from mdst.solver.bounds.witness import trivial_bound
from mdst.solver.state import Bound
from mdst.teaching.exercises import fresh
from mdst.teaching.exercises.exercise import Exercise, Move, Worked, chosen_vertices
from mdst.trace.frames import Frame, build_frames
from mdst.trace.narration.narration import Narration, rings
from mdst.trace.still import still
from mdst.trace.wording import count, edge, name, names


def bound_from(graph: Graph, witness: Sequence[int]) -> Bound:
    if not witness:
        return Bound(0)
    pieces = graph.induced(~np.isin(np.arange(graph.n), witness)).component_count
    needed = pieces + len(witness) - graph.component_count
    return Bound(-(-needed // len(witness)), tuple(witness), pieces)


class ProveIt(Exercise):
    title = "Prove it"
    task = (
        "This is the solver's final tree. Show that no spanning tree has a lower Δ: click a few vertices, the "
        "**witness**, whose removal leaves so many pieces that every tree must give a witness vertex a high degree."
    )
    sample_ks = dict.fromkeys(("witness", "layers", "dead-end", "two-phases", "karate"))
    fresh_graph = staticmethod(fresh.with_witness)

    @property
    def bound(self) -> Bound:
        return bound_from(self.graph, chosen_vertices(self.moves))

    @property
    def solved(self) -> bool:
        return self.bound.value >= self.run.certificate.bound

    def pick_vertex(self, vertex: int) -> None:
        self._play(Move(vertex=vertex))

    def pick_edge(self, ends: Edge) -> None:
        self.remark = Narration("Click a vertex", f"A witness is made of vertices, and {edge(ends)} is an edge.")

    def _judge(self) -> Narration:
        bound, target, size = self.bound, self.run.certificate.bound, len(self.bound.witness)
        if self.solved:
            return self._prompt()
        if not size:
            return Narration(
                "Not yet: W is empty", "Click a vertex to put it in the witness W. A busy one is a good start."
            )
        enough = (target - 2) * size + self.graph.component_count + 1
        text = (
            f"To prove Δ* ≥ {target}, a witness of {count(size, 'vertex', 'vertices')} must leave at least {enough} "
            f"pieces, and yours leaves {bound.pieces}. Every vertex of W shares the load, so one that splits off "
            "few pieces weakens the proof. Click a vertex again to put it back."
        )
        return Narration(f"Not yet: W proves only Δ* ≥ {bound.value}", text)

    def _hints(self) -> list[Narration]:
        answer, chosen = self.run.certificate.witness, self.bound.witness
        text = "Try vertices that the solver could not relieve, since the graph may leave no way round them. "
        text += f"Its own witness has {count(len(answer), 'vertex', 'vertices')}"
        if extra := [vertex for vertex in chosen if vertex not in answer]:
            first = Narration("", f"{text}, and does without {names(extra)}.", rings=rings(extra))
        else:
            missing = next(vertex for vertex in answer if vertex not in chosen)
            first = Narration("", f"{text}, and includes {name(missing)}.", rings=rings([missing]))
        text = (
            f"Take out {', '.join(map(name, answer))} and nothing else. The graph then falls into "
            f"{count(self.run.certificate.pieces, 'piece')}, which is enough."
        )
        return [first, Narration("", text, rings=rings(answer))]

    def frame(self) -> Frame:
        bound = self.bound
        proved = max(bound.value, trivial_bound(self.graph).value)
        return still(self.graph, self.run.tree, self.remark or self._prompt(), bound=proved, witness=bound.witness)

    def worked(self) -> Worked:
        frames = build_frames(self.run)
        guide = "This is the solver's witness; others may prove as much. Step back to see how it got here."
        return Worked(frames, len(frames) - 1, guide)

    def _prompt(self) -> Narration:
        bound, proof = self.bound, self.run.certificate
        if not bound.witness:
            text = (
                f"This tree has Δ = {proof.degree}, and Δ* is the lowest Δ that any spanning tree has. Click a vertex "
                "to put it in the witness W, and see what pieces the graph falls into without it. Dashed edges hold "
                "a piece together too, since another tree could use them."
            )
            return Narration(f"Prove that Δ* ≥ {proof.bound}", text)
        size, parts = len(bound.witness), self.graph.component_count
        needed = bound.pieces + size - parts
        text = (
            f"Without W = {names(bound.witness)}, the graph is in {count(bound.pieces, 'piece')}. To join "
            f"{count(bound.pieces, 'piece')} and {count(size, 'vertex', 'vertices')}, any spanning tree needs "
            f"{bound.pieces} + {size} − {parts} = {count(needed, 'edge')}, and each of them touches W. So some vertex "
            f"of W has at least {needed} ÷ {size}, rounded up: {bound.value}."
        )
        if not self.solved:
            return Narration(f"So far: Δ* ≥ {bound.value}", f"{text} The aim is {proof.bound}.")
        end = "so it is optimal" if bound.value == proof.degree else f"within {proof.degree - bound.value} of optimal"
        return Narration(f"Right: Δ* ≥ {bound.value}", f"{text} This tree has Δ = {proof.degree}, {end}.")
