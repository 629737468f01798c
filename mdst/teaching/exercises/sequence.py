"""Build an augmenting sequence. The marking is the paper's definition, so every valid sequence passes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.teaching.exercises import fresh
from mdst.teaching.exercises.exercise import Exercise, Move, Worked, ordered
from mdst.teaching.exercises.rounds import Position, deepest_round
from mdst.trace.frames import Frame
from mdst.trace.narration.narration import Narration, Pointer, pointers, rings
from mdst.trace.still import still
from mdst.trace.wording import agree, edge, name, names

Condition = Literal["empty", "non-tree", "disjoint", "room", "start", "link", "apart", "overlong", "unfinished"]
RULES: dict[Condition, str] = {
    "empty": "a sequence needs an edge",
    "non-tree": "every edge must be new to the tree",
    "disjoint": "no two edges may share a vertex",
    "room": "every edge needs an end with room",
    "start": "the first cycle must pass S_k",
    "link": "each edge must relieve the marked end of the one before",
    "apart": "later cycles must avoid earlier vertices",
    "overlong": "every edge but the last needs a marked end",
    "unfinished": "the last edge needs room at both ends",
}


@dataclass(frozen=True)
class Fault:
    condition: Condition
    text: str
    index: int = 0  # of the edge at fault
    vertices: Sequence[int] = ()


def mark(at: Position, chain: Sequence[Edge]) -> ev.SequenceFound | Fault:
    """The sequence with each edge turned to (w_i, z_i), or the first condition that fails along it.

    A vertex of S_k has no room, so it never counts as unmarked.
    """
    if not chain:
        return Fault("empty", "Click a dashed edge whose cycle passes a vertex of S_k.")
    turned = [(v, u) if v in at.marked else (u, v) for u, v in chain]
    starts = [vertex for vertex in at.path(turned[0]) if vertex in at.s_k]  # the vertices that can still be w_0
    for i, ends in enumerate(turned):
        if fault := _fault_at_ends(at, turned, i) or _fault_on_path(at, turned, i, starts):
            return fault
        if i:
            starts = [vertex for vertex in starts if vertex not in at.path(ends)]
        w, last = ends[0], i == len(turned) - 1
        if last and w in at.marked:
            text = (
                f"So far, so good, but {name(w)} is marked: it may gain {edge(ends)} only if it loses an edge first. "
                f"Go on with an edge whose cycle passes {name(w)}. If there is none, this is a dead end."
            )
            return Fault("unfinished", text, i, [w])
        if not last and w not in at.marked:
            text = f"Both ends of {edge(ends)} have room, so the sequence is complete there. Drop the edges after it."
            return Fault("overlong", text, i, ends)
    return ev.SequenceFound(starts[0], tuple(turned))


def _fault_at_ends(at: Position, chain: list[Edge], i: int) -> Fault | None:
    ends = chain[i]
    if at.in_tree(ends):
        return Fault("non-tree", f"{edge(ends)} is in the tree already. Only a dashed edge can be added.", i)
    for earlier in chain[:i]:
        if shared := [end for end in ends if end in earlier]:
            text = f"{edge(earlier)} and {edge(ends)} meet at {names(shared)}, which would gain two edges."
            return Fault("disjoint", text, i, shared)
    if high := [end for end in ends if end in at.s_k]:
        text = f"{edge(ends)} ends at {names(high)} in S_k, which must lose edges and may never gain one."
        return Fault("room", f"{text} An end has room if it is neither marked nor in S_k.", i, high)
    if at.marked.issuperset(ends):
        text = f"Both ends of {edge(ends)} are marked, and the next swap can make room at only one of them."
        return Fault("room", text, i, ends)
    return None


def _fault_on_path(at: Position, chain: list[Edge], i: int, starts: list[int]) -> Fault | None:
    path, cycle = at.path(chain[i]), f"The cycle of {edge(chain[i])}"
    if i == 0:
        text = f"{cycle} misses {names(at.s_k)}, so no swap on it takes an edge off S_k."
        return None if starts else Fault("start", text, i, at.s_k)
    if (w := chain[i - 1][0]) not in path:
        text = f"{name(w)} is marked, and needs room for {edge(chain[i - 1])}. {cycle} misses it, so cannot relieve it."
        return Fault("link", text, i, [w])
    for j, waiting in enumerate([starts, *([w] for w, _ in chain[: i - 1])][:i]):
        if set(waiting) <= set(path):
            text = (
                f"{cycle} also passes {names(waiting)}, which edge {j + 1} is there to relieve. Swaps go last edge "
                f"first, so this one could reroute the cycle of edge {j + 1} before its turn. Try {edge(chain[i])} "
                f"as edge {j + 1} instead."
            )
            return Fault("apart", text, i, waiting)
    return None


class BuildSequence(Exercise):
    title = "Build an augmenting sequence"
    task = (
        "An **augmenting sequence** is a chain of swaps that relieves a vertex of degree k or more. Each edge but "
        "the last has exactly one marked end, which the next edge relieves. Click its dashed edges in order, then "
        "press Check. Any valid sequence counts."
    )
    sample_ks: ClassVar = {"dead-end": 4, "length-2": 4, "length-3": 4, "layers": 4, "h-grows": 4}
    fresh_k = fresh.K
    fresh_graph = staticmethod(fresh.with_layers)

    def __init__(self, graph: Graph, k: int | None = None) -> None:
        super().__init__(graph, k)
        self.round = deepest_round(self.run)

    @property
    def chain(self) -> list[Edge]:
        """A second click on an edge drops it."""
        chain: list[Edge] = []
        for ends in (move.edge for move in self.moves if move.edge):
            chain = [other for other in chain if other != ends] if ends in chain else [*chain, ends]
        return chain

    @property
    def solved(self) -> bool:
        return self.moves[-1:] == [Move()]

    def pick_vertex(self, vertex: int) -> None:
        text = f"A sequence is made of edges, and {name(vertex)} is a vertex. Click a dashed edge."
        self.remark = Narration("Click an edge", text, edges=_numbered(self.chain))

    def pick_edge(self, ends: Edge) -> None:
        if self.round.position.in_tree(ends):
            text = f"{edge(ends)} is in the tree already. Click only the dashed edges that come in."
            self.remark = Narration("Click a dashed edge", text, edges=_numbered(self.chain))
        else:
            self._play(Move(edge=ordered(ends)))

    def _judge(self) -> Narration | None:
        verdict, chain = self._verdict(), self.chain
        if isinstance(verdict, Fault):
            shown = _numbered(chain)
            if chain and verdict.condition not in ("unfinished", "overlong"):
                shown[verdict.index] = (*chain[verdict.index], "rejected", str(verdict.index + 1))
            path = self.round.position.path(chain[verdict.index]) if chain else []
            title = f"Not yet: {RULES[verdict.condition]}"
            return Narration(title, verdict.text, path=path, edges=shown, rings=rings(verdict.vertices))
        if self.solved:
            return self._prompt()
        self._play(Move())
        return None

    def _hints(self) -> list[Narration]:
        """The layers, and then one more edge of the solver's sequence each time."""
        found = self.round.sequence
        text = f"The layers are now on show. A shortest sequence has length {len(found.edges)}, one edge a layer. "
        if len(found.edges) > 1:
            text += f"Edge 1 can start at {name(found.edges[0][0])} in B_1 and relieve {name(found.w0)}. "
        text += "Each edge's cycle passes the layer before, and the last edge has room at both ends."
        hints = [Narration("", text, edges=_numbered(self.chain), rings=rings([found.w0]))]
        for i, (w, z) in enumerate(found.edges):
            relieved = found.edges[i - 1][0] if i else found.w0
            text = f"Edge {i + 1} can be {edge((w, z))}: its cycle passes {name(relieved)}. "
            if i + 1 < len(found.edges):
                text += f"{name(w)} is marked, so the cycle of the next edge must pass it."
            else:
                text += "Both its ends have room, so it is the last. Choose just these edges, and press Check."
            path, shown = self.round.position.path((w, z)), pointers(found.edges[: i + 1], "candidate")
            hints.append(Narration("", text, path=path, edges=shown, rings=rings([relieved])))
        return hints

    def frame(self) -> Frame:
        at, narration = self.round.position, self.remark or self._prompt()
        hinting = any(narration.text == hint.text for hint in self._hints())
        layers = [layer.vertices for layer in self.round.layers] if hinting else []
        return still(at.graph, at.tree, narration, k=at.k, marked=at.marked, layers=layers)

    def worked(self) -> Worked:
        guide = "This is the solver's sequence; yours may differ. Step on to see its swaps, or back to see the search."
        return Worked(self.round.frames, self.round.steps(ev.SequenceFound)[0], guide)

    def _verdict(self) -> ev.SequenceFound | Fault:
        """The swaps happen last edge first, so clicking the edges in that order is right too."""
        backwards = mark(self.round.position, self.chain[::-1])
        return mark(self.round.position, self.chain) if isinstance(backwards, Fault) else backwards

    def _prompt(self) -> Narration:
        at, chain = self.round.position, self.chain
        if self.solved and isinstance(found := self._verdict(), ev.SequenceFound):
            return self._praise(found)
        rules = (
            "The cycle of edge 1 must pass S_k. If an edge has a marked (full) end, the cycle of the next must pass "
            "that end, to make room there, but not the vertices that earlier edges relieve. The last edge has both "
            "ends unmarked. No two edges share a vertex."
        )
        if not chain:
            aim = f"S_k, the vertices of degree k = {at.k} or more, holds {names(at.s_k)}."
            cycle = "A dashed edge closes a cycle with the tree, and can relieve any vertex that the cycle passes."
            title = f"Relieve {agree(at.s_k, name(at.s_k[0]), 'a vertex of S_k')}"
            return Narration(title, f"{aim} {cycle} {rules}{at.note_on_marks}")
        text = f"{edge(chain[-1])} closes a cycle with the highlighted path. Go on, or press Check. {rules}"
        return Narration(f"Edge {len(chain)}", text, path=at.path(chain[-1]), edges=_numbered(chain))

    def _praise(self, found: ev.SequenceFound) -> Narration:
        relieved = [found.w0, *(w for w, _ in found.edges)]
        links = [f"{edge(ends)} relieves {name(w)}" for ends, w in zip(found.edges, relieved, strict=False)]
        length, shortest = len(found.edges), len(self.round.sequence.edges)
        text = f"Swaps go last edge first: {', then '.join(links[::-1])}. No vertex rises to degree k. "
        text += "No sequence is shorter." if length == shortest else f"The solver takes a shortest one, of {shortest}."
        narration = Narration(f"Right: a sequence of length {length}", text, edges=_numbered(found.edges))
        return replace(narration, rings=rings(relieved[:-1]))


def _numbered(chain: Sequence[Edge]) -> list[Pointer]:
    return [(u, v, "numbered", str(i)) for i, (u, v) in enumerate(chain, 1)]
