"""Lower Δ yourself: swap edges by hand, then compare with the solver and its bound."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from mdst.graph import Bools, Edge
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.exercises import fresh
from mdst.teaching.exercises.exercise import Exercise, Move, Worked, ordered
from mdst.teaching.exercises.rounds import events_of
from mdst.trace.frames import Frame, build_frames
from mdst.trace.narration.narration import Narration, pointers, rings
from mdst.trace.narration.proof import forced
from mdst.trace.recorder import record
from mdst.trace.still import still
from mdst.trace.wording import agree, count, edge, name, names


class LowerDelta(Exercise):
    """Moves come in pairs: an edge that enters the tree, then one that leaves."""

    title = "Lower Δ yourself"
    task = (
        "Solid edges form a spanning tree, and **Δ** is the most that meet at one vertex. Get Δ as low as you can by "
        "**swaps**: click a dashed edge to add it, then an edge of the cycle that it closes to drop that one."
    )
    check_label = "Compare with the solver"
    sample_ks = dict.fromkeys(("h-grows", "one-swap", "length-2", "layers", "star-to-path", "fork", "witness"))
    fresh_graph = staticmethod(fresh.with_room_to_improve)

    @property
    def swaps(self) -> list[tuple[Edge, Edge]]:
        clicked = [move.edge for move in self.moves if move.edge]
        return list(zip(clicked[::2], clicked[1::2], strict=False))

    @property
    def entering(self) -> Edge | None:
        return self.moves[-1].edge if len(self.moves) % 2 else None

    @property
    def tree(self) -> Bools:
        tree = self.run.start_tree.copy()
        for added, dropped in self.swaps:
            tree[self.graph.edge_ids(*added)], tree[self.graph.edge_ids(*dropped)] = True, False
        return tree

    @property
    def delta(self) -> int:
        return int(self.graph.degrees(self.tree).max())

    @property
    def solved(self) -> bool:
        return self.delta <= self.run.certificate.degree

    def pick_vertex(self, vertex: int) -> None:
        self._say("Click an edge", f"A swap trades one edge for another, and {name(vertex)} is a vertex.")

    def pick_edge(self, ends: Edge) -> None:
        ends, entering = ordered(ends), self.entering
        if not self.tree[self.graph.edge_ids(*ends)]:
            if entering:
                self.undo()
            if ends != entering:
                self._play(Move(edge=ends))
        elif entering is None:
            self._say("Add an edge first", f"Dropping {edge(ends)} now would cut the tree in two.", ends)
        elif set(ends) <= set(self._path(entering)):
            self._play(Move(edge=ends))
        else:
            why = f"Dropping {edge(ends)} would cut the tree in two, and leave the cycle as it is."
            self._say("That edge is not on the cycle", why, ends)

    def _judge(self) -> Narration:
        return self._compare()

    def _hints(self) -> list[Narration]:
        swap = self.next_swap()
        if swap is None:
            return []
        relieved, degree, path = swap.removed[0], self.graph.degrees(self.tree), self._path(swap.added)
        text = (
            f"With {edge(swap.added)} in, drop {edge(swap.removed)} from the highlighted cycle. That takes "
            f"{name(relieved)} from degree {degree[relieved]} to {degree[relieved] - 1}."
        )
        both = [*pointers([swap.added], "added", "+"), *pointers([swap.removed], "removed", "−")]
        whole_swap = Narration("", text, path=path, edges=both, rings=rings([relieved]))
        entering = pointers([self.entering] if self.entering else [], "added", "+")
        if self.entering == ordered(swap.added):
            text = f"To relieve {name(relieved)}, drop one of its own edges, such as {edge(swap.removed)}."
            return [Narration("", text, path=path, edges=entering), whole_swap]
        why = "has the largest degree"
        if degree[relieved] < self.delta:
            why = "is full, and must make room before a later swap can give it an edge"
        text = f"{name(relieved)} {why}. Add {edge(swap.added)}: its cycle passes {name(relieved)}."
        shown = pointers([swap.added], "candidate") + entering
        return [Narration("", text, edges=shown, rings=rings([relieved])), whole_swap]

    def next_swap(self) -> ev.Swapped | None:
        """What the solver would do first from the user's tree."""
        if self.solved:
            return None
        graph = replace(self.graph, given_tree=self.tree)
        for options in (Options(k=self.delta), Options("furer-raghavachari")):
            if swaps := events_of(ev.Swapped, record(graph, options).events):
                return swaps[0]
        return None

    def frame(self) -> Frame:
        proof, narration = self.run.certificate, self.remark
        comparison = self._compare()
        if narration is None and self.solved and self.entering is None:
            narration = comparison
        if narration is not None and narration.text == comparison.text:
            return still(self.graph, self.tree, narration, bound=proof.bound, witness=proof.witness)
        full = np.flatnonzero(self.graph.degrees(self.tree) == self.delta - 1).tolist()
        return still(self.graph, self.tree, narration or self._prompt(), k=self.delta, marked=full)

    def worked(self) -> Worked:
        guide = "The solver starts from the same tree as you did. Press play, or step with the arrow keys."
        return Worked(build_frames(self.run), 0, guide)

    def _path(self, ends: Edge) -> list[int]:
        return self.graph.path_along(self.tree, *ends)

    def _say(self, title: str, text: str, wrong: Edge | None = None) -> None:
        prompt = self._prompt() if self.entering else Narration("", "")
        then = "Click an edge of the highlighted path." if self.entering else "Click a dashed edge to add it."
        shown = prompt.edges + pointers([wrong] if wrong else [], "rejected", "✕")
        self.remark = Narration(title, f"{text} {then}", path=prompt.path, edges=shown)

    def _prompt(self) -> Narration:
        if entering := self.entering:
            text = (
                f"{edge(entering)} closes a cycle with the highlighted tree path. Click an edge of that path to drop "
                f"it: both its ends lose a degree. To change your mind, click {edge(entering)} again."
            )
            return Narration(
                "Now drop an edge", text, path=self._path(entering), edges=pointers([entering], "added", "+")
            )
        busiest = np.flatnonzero(self.graph.degrees(self.tree) == self.delta).tolist()
        aim = (
            f"Δ is {self.delta}, at {names(busiest)}. To relieve {agree(busiest, 'it', 'one of them')}, add a dashed "
            "edge whose cycle passes through it."
        )
        if self.delta - 1 in self.graph.degrees(self.tree):
            aim += " A marked vertex is full: one more edge would bring it up to Δ."
        if not self.swaps:
            return Narration("Add an edge", f"A vertex shows its degree, the number of its tree edges. {aim}")
        added, dropped = self.swaps[-1]
        after = self.graph.degrees(self.tree)
        before = after - np.bincount(added, minlength=self.graph.n) + np.bincount(dropped, minlength=self.graph.n)
        title = "Δ falls" if after.max() < before.max() else "Δ rises" if after.max() > before.max() else "Δ stays"
        changes = ", ".join(f"{name(v)} {before[v]} → {after[v]}" for v in np.flatnonzero(after != before).tolist())
        text = f"{edge(added)} came in and {edge(dropped)} went out: {changes}. {aim}"
        return Narration(f"Swap {len(self.swaps)}: {title}", text)

    def _compare(self) -> Narration:
        proof, start = self.run.certificate, int(self.graph.degrees(self.run.start_tree).max())
        solver_swaps = len(events_of(ev.Swapped, self.run.events))
        text = (
            f"From Δ = {start}, you reached {self.delta} in {count(len(self.swaps), 'swap')}. "
            f"The solver reaches {proof.degree} in {count(solver_swaps, 'swap')}. No tree goes below {proof.bound}: "
        )
        if proof.witness:
            text += forced(self.graph, proof.witness, proof.pieces)
        else:
            text += "connecting three or more vertices takes one of degree 2 or more."
        if not self.solved:
            return Narration(f"Not yet: Δ can go down to {proof.degree}", f"{text} Click a dashed edge to carry on.")
        return Narration(f"Right: Δ = {self.delta} {'is optimal' if self.delta == proof.bound else 'is as good'}", text)
