"""What every procedure of one solve shares: the tree, the best bound, the counters and whoever is watching."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from mdst.graph import Bools, Graph
from mdst.solver.events import Event, LeafBlocks, Weights
from mdst.solver.structures.kernels import Kernels
from mdst.solver.structures.layers import Layers, Marks
from mdst.solver.structures.tree import Tree


@dataclass(frozen=True)
class Bound:
    value: int
    witness: tuple[int, ...] = ()
    pieces: int = 0
    by_solver: bool = False  # the exact method, which may have left leaf blocks or weights to show for it
    leaf_blocks: LeafBlocks = ()
    weights: Weights = ()
    cheapest: int = 0


@dataclass(frozen=True)
class Forecast:
    """The paper's small steps are about to take Δ from `first` to `last`, unless they get stuck."""

    first: int
    last: int
    seconds_a_degree: float

    @property
    def seconds(self) -> float:
        return (self.first - self.last) * self.seconds_a_degree


class Stopped(Exception):
    """The observer asked to stop. The tree is a spanning tree whenever this is raised."""


class Observer:
    """Watches nothing. The solver builds only the events that an observer asks for."""

    wants_lines = False  # every line of the pseudocode
    wants_swaps = False  # each swap, and the end of each sequence

    def begin(self, state: State) -> None:
        """Called once, with the starting tree."""

    def emit(self, event: Event) -> None:
        pass

    def layered(self, layers: Layers, marks: Marks) -> None:
        """Layering has returned. The recorder keeps a few rounds of a run that is too large for events of each."""

    def keep_going(self, state: State) -> bool:
        """Asked often, and never in the middle of a sequence."""
        return True


@dataclass
class State:
    graph: Graph
    tree: Tree
    kernels: Kernels
    observer: Observer
    bound: Bound
    forecast: Forecast | None = None
    timed_out: bool = False
    highs_failed: bool = False
    swaps: int = 0
    edges_scanned: int = 0
    sequence_lengths: dict[int, int] = field(default_factory=lambda: defaultdict(int))

    @property
    def gap(self) -> int:
        """How far Δ is above the proved bound."""
        return self.tree.max_degree - self.bound.value

    def checkpoint(self) -> None:
        if not self.observer.keep_going(self):
            raise Stopped

    def trial(self, graph: Graph, edges: Bools, bound: Bound) -> State:
        """For work that may be thrown away."""
        return State(graph, Tree(graph, edges, self.kernels), self.kernels, OnTheSide(self), bound)

    def adopt(self, trial: State) -> None:
        """Take a trial's run for this one. No event tells of it."""
        self.tree, self.bound, self.swaps = trial.tree, trial.bound, trial.swaps
        self.edges_scanned, self.sequence_lengths = trial.edges_scanned, trial.sequence_lengths

    def use(self, kernels: Kernels) -> None:
        """Only between rounds, as a round's structures keep the kernels that they were built with."""
        self.kernels = kernels
        self.tree.use(kernels)


class OnTheSide(Observer):
    """Watches a trial: it shows nothing, but stops when the real solve is asked to."""

    def __init__(self, real: State) -> None:
        self.real = real

    def keep_going(self, state: State) -> bool:
        return self.real.observer.keep_going(self.real)
