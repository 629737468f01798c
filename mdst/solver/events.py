"""What the solver says as it works. Vertices are the graph's integers.

Run files store events under these class and field names, so a name that has been released must stay readable.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from mdst.graph import Edge

Vertices = tuple[int, ...]
Edges = tuple[Edge, ...]
Weights = tuple[tuple[int, int], ...]  # (vertex, weight), for the weights above 0
LeafBlocks = tuple[tuple[int, Vertices], ...]  # (cut vertex, the other members)
Phase = Literal["large", "small"]


@dataclass(frozen=True)
class Event:
    pass


@dataclass(frozen=True)
class ChoseK(Event):
    """The practical schedule, or the user, picked k."""

    k: int
    reason: Literal["user", "first", "kept", "halved", "capped", "bound", "again"]


@dataclass(frozen=True)
class RunStarted(Event):
    """AugSeqDegRed(k) begins. `excess` is how many edges S_k must lose to become empty."""

    k: int
    excess: int


@dataclass(frozen=True)
class Marked(Event):
    vertices: Vertices


@dataclass(frozen=True)
class LayerBuilt(Event):
    """B_index, and the edges (w, z) that put each w in it."""

    index: int
    vertices: Vertices
    edges: Edges


@dataclass(frozen=True)
class ComponentsFound(Event):
    """Each vertex's component in T minus B_0..B_level; -1 for the vertices of those layers.

    A long recording leaves `component` empty.
    """

    level: int
    component: Vertices


@dataclass(frozen=True)
class CandidatesFound(Event):
    """Layering stops at h, because these edges join unmarked vertices of different components."""

    h: int
    edges: Edges
    more: int = 0  # candidates that a long recording does not list


@dataclass(frozen=True)
class CandidatesSkipped(Event):
    """Candidates that, by their turn, have a marked end, lie in one component, or are known to meet only tags."""

    edges: Edges


@dataclass(frozen=True)
class SearchEntered(Event):
    """AugDFS(i, edge) is called: on a candidate where i = h + 1, and otherwise one layer further on."""

    i: int
    edge: Edge


@dataclass(frozen=True)
class VertexPicked(Event):
    """AugDFS(i) found an untagged vertex of B_(i-1) on its path."""

    i: int
    vertex: int


@dataclass(frozen=True)
class EdgesCrossedOff(Event):
    """Edges (w, z) leave w's list untried, because z is marked by now or has joined w's component."""

    edges: Edges


@dataclass(frozen=True)
class VertexTagged(Event):
    vertex: int


@dataclass(frozen=True)
class DeadEnd(Event):
    """AugDFS(i, edge) returns nothing, and the edge is tagged."""

    i: int
    edge: Edge


@dataclass(frozen=True)
class SequenceFound(Event):
    """The edges (w_1, z_1) … (w_h, z_h), and the vertex w_0 of S_k that they relieve."""

    w0: int
    edges: Edges


@dataclass(frozen=True)
class Swapped(Event):
    """`removed` is (w, x), where w is the vertex being relieved."""

    added: Edge
    removed: Edge


@dataclass(frozen=True)
class SequenceApplied(Event):
    """All swaps of a sequence are done: the vertices that this marked, and the B_0 vertices that it took below k."""

    marked: Vertices
    tagged: Vertices


@dataclass(frozen=True)
class RoundEnded(Event):
    h: int
    sequences: int
    layer_sizes: Vertices


@dataclass(frozen=True)
class RunEnded(Event):
    """AugSeqDegRed(k) returns: S_k is empty, the next layer is empty, or h has reached its limit.

    With `slow`, the limit is not the paper's: the practical schedule cut the run short, as its rounds achieved little.
    """

    k: int
    reason: Literal["done", "stuck", "limit"]
    layers: int
    slow: bool = False


@dataclass(frozen=True)
class PhaseTested(Event):
    """ImprovedMDST compares Δ with a phase's threshold."""

    phase: Phase
    threshold: float
    entered: bool


@dataclass(frozen=True)
class DoublingTested(Event):
    """The large-step phase runs at k only if d_(k-1) ≤ 2·d_k."""

    k: int
    d_below: int
    d_k: int
    passed: bool


@dataclass(frozen=True)
class PassStalled(Event):
    """A large-step pass changed nothing."""


@dataclass(frozen=True)
class PotentialWeighed(Event):
    """The small-step phase picks k. counts[j] is |N_(lowest+j)|."""

    k: int
    c: float
    lowest: int
    counts: tuple[int, ...]


@dataclass(frozen=True)
class ProgressTested(Event):
    """d_k before and after a run, which must remove the share `least` of it."""

    phase: Phase
    before: int
    after: int
    least: float
    passed: bool


@dataclass(frozen=True)
class LocalSearchStarted(Event):
    """Fürer–Raghavachari begins, by itself or to finish the practical schedule.

    With `sweeping`, a pass goes on after `Improved`, and keeps its marks and remembered edges. A vertex that has fallen
    to degree k − 1 is marked from then on, and one that has fallen below is not. The schedule may take over again.
    """

    finishing: bool
    sweeping: bool = False


@dataclass(frozen=True)
class PassStarted(Event):
    k: int
    marked: Vertices


@dataclass(frozen=True)
class Unblocked(Event):
    """The marked vertices on this edge's cycle could be relieved by it, so they count as having room."""

    edge: Edge
    vertices: Vertices


@dataclass(frozen=True)
class ImprovementFound(Event):
    """edges[i] will relieve relieved[i], in this order. The last vertex has degree Δ."""

    relieved: Vertices
    edges: Edges


@dataclass(frozen=True)
class Improved(Event):
    """All swaps of an improvement are done."""


@dataclass(frozen=True)
class NoImprovement(Event):
    k: int


@dataclass(frozen=True)
class SettlingStarted(Event):
    """The exact method takes over from the default run, which has left Δ* at `target` or 1 more."""

    target: int
    time_limit: float


@dataclass(frozen=True)
class LeafBlocksFound(Event):
    """One component has `count` leaf blocks, and `blocks` are the smallest three. No path covers them, so Δ* ≥ 3."""

    count: int
    blocks: LeafBlocks


@dataclass(frozen=True)
class RotationsStarted(Event):
    """This many rotations lead to a tree of degree `target`. A search that fails is not told."""

    target: int
    rotations: int


@dataclass(frozen=True)
class Rotated(Event):
    """A swap that adds (u, v), where u has room, and drops (w, x) from the cycle.

    Either w is v, whose degree then stays, or w had degree Δ. The number of vertices of degree Δ never rises.
    """

    added: Edge
    removed: Edge


@dataclass(frozen=True)
class RotationsEnded(Event):
    """Stands for the remaining `folded` rotations, perhaps none: the numbers of the edges that entered or left."""

    folded: int
    toggled: tuple[int, ...]


@dataclass(frozen=True)
class WeightsFound(Event):
    """If an edge costs the weights of its ends, the cheapest spanning tree costs `cheapest`.

    The weights add up to `total`, so Δ* ≥ ⌈cheapest / total⌉ = `bound`.
    """

    bound: int
    weights: Weights
    cheapest: int
    total: int


@dataclass(frozen=True)
class StillOpen(Event):
    """So many rotations found no tree, and so many sets of weights no proof. The tree is as it was."""

    rotations: int
    weighings: int


@dataclass(frozen=True)
class ExactAsked(Event):
    """HiGHS is asked. After `SettlingStarted`, it has only what is left of `time_limit`."""

    target: int
    time_limit: float


@dataclass(frozen=True)
class ExactAnswered(Event):
    """`toggled` numbers the edges that entered or left the tree. "unknown" is a time-out, unless HiGHS `failed`."""

    target: int
    outcome: Literal["found", "impossible", "unknown"]
    toggled: tuple[int, ...]
    failed: bool = False


@dataclass(frozen=True)
class BoundRaised(Event):
    """Removing `witness` leaves the graph in `pieces` components, which proves Δ* ≥ `bound`."""

    bound: int
    witness: Vertices
    pieces: int


@dataclass(frozen=True)
class Certified(Event):
    """The last event of every run, after the independent check."""

    degree: int
    bound: int
    witness: Vertices
    pieces: int
    proof: Literal["trivial", "witness", "solver"]
    stopped: bool  # by the user
    timed_out: bool = False  # the exact solver did
    # Where `proof` is "solver", one of these may let the bound be recounted all the same.
    leaf_blocks: LeafBlocks = ()
    weights: Weights = ()
    cheapest: int = 0  # the cost of the cheapest spanning tree under `weights`

    @property
    def optimal(self) -> bool:
        return self.degree == self.bound


@dataclass(frozen=True)
class SwapsFolded(Event):
    """Stands for `swaps` swaps in a long recording: the numbers of the edges that entered or left the tree."""

    swaps: int
    toggled: tuple[int, ...]


@dataclass(frozen=True)
class DetailLowered(Event):
    """From here on a recording keeps only rounds and swaps, or only swaps."""

    detail: Literal["rounds", "outline"]


@dataclass(frozen=True)
class DetailRaised(Event):
    """A long recording keeps the next moment in full. It lies in AugSeqDegRed(k), unless k is 0."""

    k: int
    marked: Vertices


@dataclass(frozen=True)
class LayersFolded(Event):
    """Stands for the building of B_first and the layers after it, in a moment with too many to show each."""

    first: int
    layers: tuple[Vertices, ...]


@dataclass(frozen=True)
class DetailRestored(Event):
    """That moment is over."""
