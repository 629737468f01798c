"""Records a solve, in as much detail as a bounded recording can hold."""

from __future__ import annotations

from dataclasses import asdict, dataclass

from mdst.graph import Bools, Graph
from mdst.solver import events as ev
from mdst.solver.options import HighsAlone, Options
from mdst.solver.solve import Solution, solve_graph
from mdst.solver.state import Observer, State
from mdst.solver.structures.layers import Layers, Marks
from mdst.trace.excerpts import Excerpt, SeenLayers, ends_of, folded_swaps

LINES_UP_TO_VERTICES = 1_000
LINES_UP_TO_EDGES = 20_000
MOST_LINE_EVENTS = 6_000
MOST_ROUND_EVENTS = 1_000
FRAMES_A_RUN = 20
FOLDS_BEFORE_DOUBLING = 50

_BETWEEN_SEQUENCES = (ev.SequenceApplied, ev.Improved, ev.RoundEnded, ev.RunEnded, ev.DoublingTested)
_NOTHING = ev.Event()
_ALWAYS_KEPT = (
    *(ev.LocalSearchStarted, ev.BoundRaised, ev.Certified),
    *(ev.SettlingStarted, ev.LeafBlocksFound, ev.RotationsStarted, ev.Rotated, ev.RotationsEnded, ev.WeightsFound),
    *(ev.StillOpen, ev.ExactAsked, ev.ExactAnswered),
)


@dataclass(frozen=True, eq=False)
class Run:
    """All that a replay needs."""

    graph: Graph
    options: Options
    start_tree: Bools
    tree: Bools
    events: tuple[ev.Event, ...]

    @property
    def certificate(self) -> ev.Certified:
        last = self.events[-1]
        assert isinstance(last, ev.Certified)
        return last


class Recorder(Observer):
    """Keeps every line at first. As its budget runs out it keeps rounds and folded swaps, then the swaps alone.

    Whatever the budget, it keeps three moments in full: the first sequence, the longest, and getting stuck.
    """

    wants_swaps = True

    def __init__(self, watcher: Observer | None = None, moments: bool = True) -> None:
        """`watcher` decides when to stop."""
        self.events: list[ev.Event | Excerpt] = []
        self._watcher = watcher or Observer()
        self._wants_rounds, self._wants_moments = True, moments
        self._budget_ends = MOST_LINE_EVENTS
        self._pending: list[int] = []  # the four ends of each swap since the last fold
        self._swaps_a_fold = 1
        self._folds = 0
        self._under_way = self._longest = 0  # swaps in a sequence
        self._layers: SeenLayers | None = None  # of this round, until its first sequence
        self._moments: dict[str, int] = {}  # places among the events

    def begin(self, state: State) -> None:
        self._watcher.begin(state)
        self._graph = state.graph
        self.wants_lines = True
        if state.graph.n > LINES_UP_TO_VERTICES or state.graph.m > LINES_UP_TO_EDGES:
            self._lower_detail()

    def keep_going(self, state: State) -> bool:
        return self._watcher.keep_going(state)

    def layered(self, layers: Layers, marks: Marks) -> None:
        wanted = self._wants_moments and not self.wants_lines
        promising = layers.outcome != "found" or layers.h >= self._longest
        self._layers = SeenLayers.of(layers, marks) if wanted and promising else None

    def emit(self, event: ev.Event) -> None:
        if isinstance(event, ev.Swapped):
            self._under_way += 1
            if self.wants_lines:
                self.events.append(event)
            else:
                self._pending += event.added + event.removed
            return
        if isinstance(event, ev.SequenceApplied | ev.Improved):
            self._end_sequence(event)
        elif isinstance(event, ev.RunEnded) and self._layers and event.reason != "done":
            self._fold()
            self._keep("stuck", Excerpt(self._layers, (), event))
        elif self._wants_rounds or isinstance(event, _ALWAYS_KEPT):
            self._fold()
            if isinstance(event, ev.BoundRaised) and self._moments.get("stuck") == len(self.events) - 1:
                self._pass_on("proved", self._moments.pop("stuck"))
            self.events.append(event)
            if isinstance(event, ev.RunStarted) and not self.wants_lines:
                self._swaps_a_fold = max(1, event.excess // FRAMES_A_RUN)
        if self._wants_rounds and len(self.events) >= self._budget_ends and isinstance(event, _BETWEEN_SEQUENCES):
            self._lower_detail()

    def run(self, solution: Solution) -> Run:
        if "proved" in self._moments:
            self._pass_on("stuck", self._moments["proved"])
        parts = (item.in_full(self._graph) if isinstance(item, Excerpt) else [item] for item in self.events)
        events = tuple(event for part in parts for event in part if event is not _NOTHING)
        return Run(solution.graph, solution.options, solution.start_tree, solution.tree, events)

    def _end_sequence(self, event: ev.Event) -> None:
        length, self._under_way = self._under_way, 0
        if self.wants_lines:
            self.events.append(event)
        elif length > self._longest and self._wants_moments:
            ends = self._pending[-4 * length :]
            del self._pending[-4 * length :]
            self._fold()
            swaps = (ev.Swapped((u, v), (w, x)) for u, v, w, x in zip(*[iter(ends)] * 4, strict=True))
            self._keep("longest" if self._longest else "first", Excerpt(self._layers, tuple(swaps), event))
        elif len(self._pending) >= 4 * self._swaps_a_fold:
            self._fold()
        self._longest, self._layers = max(self._longest, length), None

    def _keep(self, moment: str, excerpt: Excerpt) -> None:
        self._pass_on(moment, len(self.events))
        self.events.append(excerpt)
        self._layers = None

    def _pass_on(self, moment: str, place: int) -> None:
        """The excerpt that was this moment until now shrinks to what the budget allows."""
        if moment in self._moments and isinstance(old := self.events[self._moments[moment]], Excerpt):
            brief = old.last if self._wants_rounds else _NOTHING
            self.events[self._moments[moment]] = folded_swaps(self._graph, ends_of(old.swaps)) if old.swaps else brief
        self._moments[moment] = place

    def _lower_detail(self) -> None:
        self._fold()
        self.events.append(ev.DetailLowered("rounds" if self.wants_lines else "outline"))
        self._wants_rounds, self.wants_lines = self.wants_lines, False
        self._budget_ends = len(self.events) + MOST_ROUND_EVENTS

    def _fold(self) -> None:
        if not self._pending:
            return
        self.events.append(folded_swaps(self._graph, self._pending))
        self._pending.clear()
        if not self._wants_rounds:
            self._folds += 1
            if self._folds % FOLDS_BEFORE_DOUBLING == 0:
                self._swaps_a_fold *= 2


def as_linked(options: Options, link_version: int) -> Options:
    """A link of version 1 leaves the exact method's last gap to HiGHS alone."""
    return HighsAlone(**asdict(options)) if link_version == 1 and options.method == "exact" else options


def record(graph: Graph, options: Options, watcher: Observer | None = None, link_version: int = 2) -> Run:
    """A link of version 1 counts steps as they were before long recordings kept their moments."""
    recorder = Recorder(watcher, moments=link_version > 1)
    return recorder.run(solve_graph(graph, as_linked(options, link_version), recorder))
