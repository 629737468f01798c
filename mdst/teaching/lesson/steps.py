"""A real run as a list of steps, each with the state just after it, for chapters to pick from."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from mdst.graph import Edge, Graph
from mdst.samples import samples
from mdst.solver.events import Event
from mdst.solver.options import Options
from mdst.teaching.lesson.meters import Meter
from mdst.trace.folding import fold_rejections
from mdst.trace.narration import Narration, narrate, opening
from mdst.trace.pseudocode import Procedure
from mdst.trace.recorder import record
from mdst.trace.replay import NO_LAYER, TAGGED_EDGE, Replay
from mdst.view.story.scene import Role

E = TypeVar("E", bound=Event)
Wanted = TypeVar("Wanted", bound=Event)


@dataclass(frozen=True, eq=False)
class Step(Generic[E]):
    event: E
    state: Replay
    narration: Narration
    kind: str
    shaded: Collection[int] | None = None  # if given, only these vertices show their component
    meters: Sequence[Meter] = ()
    view: str = "drawn"
    roles: Mapping[int, Role] = field(default_factory=dict)  # a look and a word at a vertex, as in the story
    code: Procedure | None = None  # shown beside the caption, at the narration's line

    def saying(self, title: str, text: str, **pointing: Any) -> Step[E]:
        """The same moment under another caption. `pointing` is a Narration's path, edges and rings."""
        return replace(self, narration=Narration(title, text, **pointing), kind="Still", roles={})

    def casting(self, roles: Mapping[int, Role]) -> Step[E]:
        return replace(self, roles=roles)

    def has_edge(self, ends: Edge) -> bool:
        """Whether it is in the tree."""
        return bool(self.state.tree[self.state.graph.edge_ids(*ends)])

    def toggling(self, *edges: Edge) -> Step[E]:
        """What if these edges went in or out? The result need not be a tree."""
        state = snapshot(self.state)
        state.toggle(state.graph.edge_ids(*zip(*edges, strict=True)))
        return replace(self, state=state, kind="Still")

    def without_layers(self) -> Step[E]:
        """For a reader who has not met layers and tags yet."""
        state = snapshot(self.state)
        state.h = state.level = None
        state.layer[:], state.tagged[:], state.edge_notes = NO_LAYER, False, {}
        return replace(self, state=state, kind="Still")

    def without_notes(self) -> Step[E]:
        """No edge is picked out but those that the caption points at."""
        state = snapshot(self.state)
        state.edge_notes = {}
        return replace(self, state=state)

    def without_tags(self) -> Step[E]:
        state = snapshot(self.state)
        state.tagged[:] = False
        state.edge_notes = {edge: note for edge, note in state.edge_notes.items() if note != TAGGED_EDGE}
        return replace(self, state=state)

    def without_roles(self) -> Step[E]:
        """For a reader who has not met w_i and z_i yet."""
        edges = [pointer for pointer in self.narration.edges if pointer[2] != "numbered"]
        return replace(
            self, narration=replace(self.narration, edges=edges, rings=dict.fromkeys(self.narration.rings, ""))
        )

    def tree_only(self) -> Step[E]:
        """For a reader who has not met k and marks either."""
        step = self.without_layers().without_roles()
        step.state.k, step.state.marked[:], step.state.witness[:] = None, False, False
        return step


class Steps(list[Step[Any]]):
    @classmethod
    def of(cls, graph: Graph, options: Options) -> Steps:
        replay = Replay(record(graph, options))
        steps = cls([Step(Event(), snapshot(replay), opening(replay), "Started")])
        for event in fold_rejections(replay.run.events):
            replay.apply(event)
            if (narration := narrate(event, replay)) is not None:
                steps.append(
                    Step(event, snapshot(replay), _numbered_as_in_the_paper(narration, replay), type(event).__name__)
                )
        return steps

    @classmethod
    def of_sample(cls, key: str, options: Options | None = None) -> Steps:
        sample = samples()[key]
        return cls.of(sample.graph, options or sample.options)

    def every(self, kind: type[Wanted]) -> list[Step[Wanted]]:
        return [step for step in self if isinstance(step.event, kind)]

    def first(self, kind: type[Wanted], **fields: object) -> Step[Wanted]:
        """The first event of this kind whose fields have these values."""
        for step in self.every(kind):
            if all(getattr(step.event, key) == value for key, value in fields.items()):
                return step
        raise LookupError(f"this run has no {kind.__name__} with {fields}")

    def only(self, *kinds: type[Event]) -> Steps:
        return Steps(step for step in self if isinstance(step.event, kinds))

    def between(self, first: Step[Any], last: Step[Any]) -> Steps:
        return Steps(self[self.index(first) : self.index(last) + 1])


def _numbered_as_in_the_paper(narration: Narration, replay: Replay) -> Narration:
    """The chapters speak of edge i, (w_i, z_i), where the player counts swaps, which go last edge first."""
    if replay.h is None:
        return narration
    edges = [
        (w, z, look, str(replay.h + 2 - int(label)) if look == "numbered" else label)
        for w, z, look, label in narration.edges
    ]
    return replace(narration, edges=edges)


def snapshot(replay: Replay) -> Replay:
    return deepcopy(replay, {id(replay.run): replay.run, id(replay.graph): replay.graph})
