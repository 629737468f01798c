"""Pick the next layer: carry out Layering by hand, until a candidate edge stops it."""

from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.teaching.exercises import fresh
from mdst.teaching.exercises.exercise import Exercise, Move, Worked, chosen_vertices, ordered
from mdst.teaching.exercises.rounds import deepest_round
from mdst.trace.frames import Frame
from mdst.trace.narration.narration import Narration, pointers, rings
from mdst.trace.still import still
from mdst.trace.wording import agree, count, edge, layers_to, name, names

_LAYER_ACCEPTED = Move()


class NextLayer(Exercise):
    title = "Pick the next layer"
    task = (
        "The first **layer** holds the vertices that must lose an edge. Each later one holds the **marked** (full) "
        "vertices that could relieve the layer before, if only they had room. Build the layers one by one."
    )
    sample_ks: ClassVar = {"layers": 4, "length-2": 4, "length-3": 4, "dead-end": 4, "h-grows": 4}
    fresh_k = fresh.K
    fresh_graph = staticmethod(fresh.with_layers)

    def __init__(self, graph: Graph, k: int | None = None) -> None:
        super().__init__(graph, k)
        self.round = deepest_round(self.run)

    @property
    def level(self) -> int:
        """The last layer that is on the board."""
        return self.moves.count(_LAYER_ACCEPTED)

    @property
    def chosen(self) -> list[int]:
        since = max((at for at, move in enumerate(self.moves) if move == _LAYER_ACCEPTED), default=0)
        return chosen_vertices(self.moves[since:])

    @property
    def solved(self) -> bool:
        return any(move.edge for move in self.moves)

    @property
    def _next(self) -> ev.LayerBuilt | None:
        return self.round.layers[self.level + 1] if self.level + 1 < len(self.round.layers) else None

    def pick_vertex(self, vertex: int) -> None:
        if not self.solved:
            self._play(Move(vertex=vertex))

    def pick_edge(self, ends: Edge) -> None:
        if self.solved:
            return
        if self._next is None and ordered(ends) in map(ordered, self.round.candidates):
            self._play(Move(edge=ends))
            return
        text = f"{self._why_no_candidate(ends)} A candidate joins two components, and both its ends are unmarked."
        shown = pointers([ends], "rejected", "✕")
        self.remark = Narration("Not yet: that is no candidate", text, edges=shown, rings=rings(self.chosen))

    def _judge(self) -> Narration | None:
        if self.solved:
            return self._prompt()
        layer, chosen = self._next, self.chosen
        if layer is None:
            text = (
                "Before it builds a layer, Layering looks for a candidate: a dashed edge between two components with "
                "both ends unmarked. There is one now, so it stops. Click that edge."
            )
            return Narration(f"Not yet: there is no B_{self.level + 1}", text, rings=rings(chosen))
        if extra := [vertex for vertex in chosen if vertex not in layer.vertices]:
            return self._why_outside(extra[0])
        if missing := len(layer.vertices) - len(chosen):
            so_far = f"{names(chosen)} {agree(chosen, 'belongs', 'belong')} in B_{layer.index}. " if chosen else ""
            text = (
                f"{so_far}Look at each marked vertex outside the layers: does a dashed edge lead from it to an "
                "unmarked vertex of another shaded component?"
            )
            return Narration(f"Not yet: {count(missing, 'vertex', 'vertices')} missing", text, rings=rings(chosen))
        self._play(_LAYER_ACCEPTED)
        return None

    def _hints(self) -> list[Narration]:
        component = self.round.components[self.level]
        crossing = [(u, v) for u, v in self.graph.pairs() if -1 != component[u] != component[v] != -1]
        text = (
            f"Only {', '.join(map(edge, crossing))} {agree(crossing, 'joins', 'join')} two components, so look at the "
            "ends. If both are unmarked, the edge is a candidate. If one is marked, that end goes in the next layer, "
            "unless some edge is a candidate. If both are marked, the edge is of no use."
        )
        first = Narration("", text, rings=rings(self.chosen))
        if (layer := self._next) is None:
            found = self.round.candidates[0]
            text = f"Both ends of {edge(found)} are unmarked, so it is a candidate and Layering stops. Click it."
            return [first, replace(first, text=text, edges=pointers([found], "candidate"))]
        w, z = layer.edges[0]
        one = (
            f"There is no candidate yet. {edge((w, z))} leads from marked {name(w)} to unmarked {name(z)}, so "
            f"{name(w)} is in B_{layer.index}. That layer has {count(len(layer.vertices), 'vertex', 'vertices')}."
        )
        hints = [first, replace(first, text=one, edges=pointers([(w, z)], "layer"))]
        if len(layer.vertices) > 1:
            text = f"B_{layer.index} is {', '.join(map(name, layer.vertices))}. Choose just those, and press Check."
            hints.append(replace(first, text=text, edges=pointers(layer.edges, "layer")))
        return hints

    def frame(self) -> Frame:
        at, layers = self.round.position, self.round.layers_to(self.level)
        narration = self.remark or self._prompt()
        return still(at.graph, at.tree, narration, k=at.k, marked=at.marked, layers=layers, level=self.level)

    def worked(self) -> Worked:
        steps = self.round.steps(ev.LayerBuilt)[1:] + self.round.steps(ev.CandidatesFound)
        guide = "This is the solver's answer to the question that you are on. Step on to see the rest of the round."
        return Worked(self.round.frames, steps[self.level], guide)

    def _prompt(self) -> Narration:
        level, layer = self.level, self.round.layers[self.level]
        if self.solved and (found := self.moves[-1].edge):
            text = (
                f"{edge(found)} joins two components, and both its ends have room. Its cycle passes B_{level}, so a "
                f"swap there can start a chain of {count(level + 1, 'swap')}, one for each layer, that ends at B_0."
            )
            path, shown = self.round.position.path(found), pointers([found], "candidate")
            return Narration(f"Right: Layering stops at h = {level}", text, path=path, edges=shown)
        question = (
            f"Without {layers_to(level)}, the tree falls into the shaded components. If a dashed edge joins two of "
            "them with both ends unmarked, it is a candidate and Layering stops: click it. If not, click every marked "
            "vertex with a dashed edge to an unmarked vertex of another component, then press Check."
        )
        narration = Narration(f"Is there a layer B_{level + 1}?", question, rings=rings(self.chosen))
        if self.chosen:
            return replace(narration, text=f"{question} Chosen: {names(self.chosen)}.")
        if level:
            text = f"B_{level} is {names(layer.vertices)}. {question}"
            return Narration(f"B_{level} is right. What comes next?", text)
        first = f"B_0 holds every vertex of degree k = {self.round.position.k} or more: {names(layer.vertices)}."
        return replace(narration, text=f"{first} {question}{self.round.position.note_on_marks}")

    def _layer_of(self, vertex: int) -> int | None:
        return next((i for i, layer in enumerate(self.round.layers_to(self.level)) if vertex in layer), None)

    def _why_no_candidate(self, ends: Edge) -> str:
        if self.round.position.in_tree(ends):
            return f"{edge(ends)} is in the tree already."
        for end in ends:
            if (layer := self._layer_of(end)) is not None:
                return f"{name(end)} is in B_{layer}, so it belongs to no component."
        if marked := [end for end in ends if end in self.round.position.marked]:
            return f"{names(marked)} {agree(marked, 'is', 'are')} marked, and may not gain an edge yet."
        return f"Both ends of {edge(ends)} lie in one component, so its cycle misses every layer."

    def _why_outside(self, vertex: int) -> Narration:
        at, component, who = self.round.position, self.round.components[self.level], name(vertex)
        spare = []
        if (layer := self._layer_of(vertex)) is not None:
            why = f"{who} is already in B_{layer}, and no vertex is in two layers."
        elif vertex not in at.marked:
            why = f"{who} is unmarked. It has room already, so it needs no relief."
        else:
            spare = [(vertex, z) for z in self.graph.neighbours(vertex).tolist() if not at.in_tree((vertex, z))]
            reasons = [
                f"{name(z)} is in B_{self._layer_of(z)}"
                if component[z] < 0
                else f"{name(z)} is in the same component"
                if component[z] == component[vertex]
                else f"{name(z)} is marked too"
                for _, z in spare
            ]
            why = (
                f"{who} is marked, but it also needs a dashed edge to an unmarked vertex of another component, and "
                f"{', and '.join(reasons) or 'it has no dashed edge at all'}."
            )
        return Narration(
            f"Not yet: {who} is not in B_{self.level + 1}",
            f"{why} Click it again to drop it.",
            edges=pointers(spare, "rejected", "✕"),
            rings=rings(self.chosen),
        )
