"""The solver's state, rebuilt from its events alone."""

from __future__ import annotations

import numpy as np

from mdst.graph import Bools, Edge, Ints
from mdst.solver import events as ev
from mdst.solver.bounds.witness import trivial_bound
from mdst.trace.folding import EdgesRejected
from mdst.trace.recorder import Run
from mdst.trace.rooted import Rooted
from mdst.trace.wording import shape_of

NO_LAYER = NO_COMPONENT = -1
LAYER_EDGE, TAGGED_EDGE = 1, 2  # the notes on an edge; 0 is none
_MOST_LEVELS_KEPT = 4


def _by_first_vertex(labels: Ints, removed: Bools) -> Ints:
    """Named by their first vertex, components keep their colour while others merge."""
    first = np.full(len(labels), len(labels))
    np.minimum.at(first, labels, np.arange(len(labels)))
    return np.where(removed, NO_COMPONENT, first[labels])


class Replay:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.graph = graph = run.graph
        self.tree = run.start_tree.copy()
        self.degree = graph.degrees(self.tree)
        self.start_degree = self.delta
        self.bound = trivial_bound(graph).value
        self.detailed = True  # whether marks, layers and tags are known
        self.k: int | None = None
        self.h: int | None = None
        self.level: int | None = None  # the components on show are those of T minus B_0..B_level
        self.marked = np.zeros(graph.n, dtype=bool)
        self.tagged = np.zeros(graph.n, dtype=bool)
        self.witness = np.zeros(graph.n, dtype=bool)
        self.layer = np.full(graph.n, NO_LAYER)
        self.edge_notes: dict[int, int] = {}
        self.calls: dict[int, Edge] = {}  # the edge of each AugDFS(i) that is under way
        self.sequence: ev.SequenceFound | None = None
        self.improvement: ev.ImprovementFound | None = None
        self.local_search = False  # whether Fürer–Raghavachari has taken over
        self.sweeping = False  # whether its passes go on after an improvement
        self.settling: ev.SettlingStarted | None = None
        self.rotations: ev.RotationsStarted | None = None
        self.rotated = 0  # of those, one by one so far
        self.in_pass = False  # of Fürer–Raghavachari, whose components leave out S_k and the marked vertices
        self.d_k_before_sequence = 0
        self.swaps = 0
        self._k_outside_moment: int | None = None
        self._top_of_pass = self.marked.copy()  # S_k when the pass began
        self._just_unmarked: ev.Vertices = ()
        self._rooted: Rooted | None = None
        self._components: dict[bytes, Ints] = {}  # of this tree, by the vertices taken out
        self.toggled: Ints = np.empty(0, dtype=np.int64)  # the edges that the last event moved in or out

    @property
    def delta(self) -> int:
        return int(self.degree.max(initial=0))

    @property
    def d_k(self) -> int:
        return 0 if self.k is None else int(self.degree[self.degree >= self.k].sum())

    @property
    def shape(self) -> str:
        """What to call T."""
        return shape_of(self.graph)

    @property
    def search_procedure(self) -> str:
        """The local search's name in the pseudocode."""
        return "sweep" if self.sweeping else "furer-raghavachari"

    def with_degree_at_least(self, degree: int) -> list[int]:
        """Busiest first."""
        found = np.flatnonzero(self.degree >= degree)
        return found[np.argsort(-self.degree[found], kind="stable")].tolist()

    def components(self) -> Ints:
        """The pieces that touch the witness if one is on show, else the components of the current level."""
        graph = self.graph
        if self.witness.any():
            removed = self.witness | ~np.isin(graph.component, graph.component[self.witness])
            return _by_first_vertex(graph.components_of(~removed[graph.tails] & ~removed[graph.heads]), removed)
        if self.in_pass:
            removed = self.marked | (self.degree >= (self.k or 0))
            removed[list(self._just_unmarked)] = True  # so that the edge is seen to join what is about to merge
        elif self.level is not None:
            removed = (self.layer != NO_LAYER) & (self.layer <= self.level)
        else:
            return np.full(graph.n, NO_COMPONENT)
        if (question := removed.tobytes()) not in self._components:  # a search goes to and fro between a few levels
            if len(self._components) >= _MOST_LEVELS_KEPT:
                self._components.clear()
            self._components[question] = _by_first_vertex(self._rooted_tree().tops_without(removed), removed)
        return self._components[question]

    def path(self, u: int, v: int) -> list[int]:
        return self._rooted_tree().path(u, v)

    def _rooted_tree(self) -> Rooted:
        self._rooted = self._rooted or Rooted(self.graph, self.tree)
        return self._rooted

    def apply(self, event: ev.Event) -> None:
        self.toggled = self.toggled[:0]
        self.witness[:], self._just_unmarked = False, ()
        if isinstance(event, ev.LocalSearchStarted):
            self.local_search, self.sweeping = True, event.sweeping
        elif isinstance(event, ev.ChoseK) or (isinstance(event, ev.DetailRaised) and event.k):
            self.local_search = self.sweeping = False
        match event:
            case ev.ChoseK(k=k) | ev.RunStarted(k=k) | ev.DoublingTested(k=k) | ev.PotentialWeighed(k=k):
                self._end_run()
                self.k = k
            case ev.Improved() if self.sweeping and self.k:
                self.marked = (self.marked | self._top_of_pass) & (self.degree == self.k - 1)
                self._top_of_pass &= self.degree == self.k
                self.improvement, self.in_pass = None, True
            case ev.SettlingStarted():
                self._end_run()
                self.k, self.settling = None, event
            case ev.RotationsStarted():
                self.rotations = event
            case ev.LeafBlocksFound():
                self.bound = 3
            case ev.WeightsFound(bound=bound):
                self.bound = bound
            case ev.PhaseTested() | ev.LocalSearchStarted() | ev.Improved() | ev.ExactAsked():
                self._end_run()
                self.k = None
            case ev.PassStarted(k=k, marked=marked):
                self._end_run()
                self.k, self.in_pass, self._top_of_pass = k, True, self.degree == k
                self.marked[list(marked)] = True
            case ev.Unblocked(vertices=vertices):
                self.marked[list(vertices)] = False
                self._just_unmarked = vertices
            case ev.ImprovementFound():
                self.improvement = event
            case ev.ExactAnswered(target=target, outcome=outcome, toggled=toggled):
                self.bound = target + 1 if outcome == "impossible" else self.bound
                self.toggle(np.array(toggled, dtype=np.int64))
            case ev.Marked(vertices=vertices):
                self.marked[list(vertices)] = True
            case ev.LayerBuilt(index=index, vertices=vertices, edges=edges):
                if index == 0:
                    self._end_round()
                self.h = index
                self.layer[list(vertices)] = index
                self._note(edges, LAYER_EDGE)
            case ev.ComponentsFound(level=level):
                self.level = level
            case ev.CandidatesSkipped():
                self.calls, self.level = {}, self.h
            case ev.SearchEntered(i=i, edge=edge):
                self._return_to(i + 1)
                self.calls[i], self.level = edge, i - 1
            case ev.EdgesCrossedOff(edges=edges):
                self.level = int(self.layer[edges[0][0]]) - 1
                self._return_to(self.level + 2)
                self._note(edges, TAGGED_EDGE)
            case ev.VertexPicked(i=i):
                self._return_to(i)
                self.level = i - 1
            case ev.VertexTagged(vertex=vertex):
                self.level = int(self.layer[vertex]) - 1
                self._return_to(self.level + 2)
                self.tagged[vertex] = True
            case ev.DeadEnd(i=i, edge=edge):
                self._return_to(i + 1)
                self.level = i - 1
                self._note((edge,), TAGGED_EDGE)
            case EdgesRejected(i=i, dead=dead, spoilt=spoilt):
                self._return_to(i + 1)
                self.level = i - 1
                self._note(dead + spoilt if self.calls else dead, TAGGED_EDGE)
            case ev.SequenceFound():
                self.sequence, self.calls, self.d_k_before_sequence = event, {}, self.d_k
                self.level = self.h
            case ev.Swapped(added=added, removed=removed) | ev.Rotated(added=added, removed=removed):
                self.rotated += isinstance(event, ev.Rotated)
                self.in_pass, rooted = False, self._rooted
                self.swaps += 1
                if self.sequence and self.h is not None:
                    self.level = self.sequence.edges.index(added)
                self.toggle(self._ids((added, removed)))
                if rooted:
                    rooted.swap(added, removed)
                    self._rooted = rooted
                self.edge_notes.pop(int(self.toggled[0]), None)
            case ev.SequenceApplied(marked=marked, tagged=tagged):
                self.marked[list(marked)] = True
                self.tagged[list(tagged)] = True
                self.level = self.h
            case ev.RoundEnded(h=h):
                self.calls, self.h = {}, h
                self.level = h if self.detailed else None
            case ev.RunEnded(reason="done"):
                self._end_round()
            case ev.SwapsFolded(swaps=swaps, toggled=toggled) | ev.RotationsEnded(folded=swaps, toggled=toggled):
                self.h = self.h if self.detailed else None
                self.swaps += swaps
                self.toggle(np.array(toggled, dtype=np.int64))
            case ev.DetailLowered(detail=detail):
                self._end_run()
                self.detailed = False
                self.k = self.k if detail == "rounds" else None
            case ev.DetailRaised(k=k, marked=marked):
                self.detailed, self._k_outside_moment, self.k = True, self.k, k or None
                self.marked[:] = False
                self.marked[list(marked)] = True
            case ev.LayersFolded(first=first, layers=layers):
                for self.h, layer in enumerate(layers, first):
                    self.layer[list(layer)] = self.level = self.h
            case ev.DetailRestored():
                self._end_run()
                self.detailed, self.k = False, self._k_outside_moment
            case ev.BoundRaised(bound=bound, witness=witness) | ev.Certified(bound=bound, witness=witness):
                self._end_run()
                self.bound, self.k = bound, None
                self.witness[list(witness)] = True

    def _ids(self, edges: ev.Edges) -> Ints:
        ends = np.array(edges, dtype=np.int64).reshape(-1, 2)
        return self.graph.edge_ids(ends[:, 0], ends[:, 1])

    def _note(self, edges: ev.Edges, note: int) -> None:
        self.edge_notes.update(dict.fromkeys(self._ids(edges).tolist(), note))

    def toggle(self, edges: Ints) -> None:
        self.tree[edges] ^= True
        change = np.where(self.tree[edges], 1, -1)
        np.add.at(self.degree, self.graph.tails[edges], change)
        np.add.at(self.degree, self.graph.heads[edges], change)
        self.toggled, self._rooted, self._components = edges, None, {}

    def _return_to(self, i: int) -> None:
        self.calls = {depth: edge for depth, edge in self.calls.items() if depth >= i}

    def _end_round(self) -> None:
        self.h = self.level = self.sequence = None
        self.layer[:] = NO_LAYER
        self.tagged[:] = False
        self.edge_notes, self.calls = {}, {}

    def _end_run(self) -> None:
        self._end_round()
        self.marked[:] = False
        self.improvement, self.in_pass = None, False
