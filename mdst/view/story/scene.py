"""One idea, shown on a real step of the run."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from mdst.trace.narration.narration import Pointer
from mdst.trace.view_names import View
from mdst.view.content.diagram import Diagram

# Of the whole graph: all its edges; the tree without its numbers, or with them; the pieces that a witness leaves; or
# the first tree beside the last.
Shows = Literal["graph", "bare", "tree", "pieces", "both"]
Offer = Literal["", "settle", "sample"]  # a way on, where the player has the means

SAMPLE_WITH_A_CHAIN = "length-3"


class Role(NamedTuple):
    """How a vertex that the caption speaks of stands out."""

    look: str = "plain"
    label: str = ""
    gain: int = 0  # edges that are drawn at it, but not in the tree yet


@dataclass(frozen=True)
class Sight:
    """A scene's picture. Where it has roles or a path, all else is dimmed."""

    step: int
    view: View
    diagram: Diagram | None = None  # None where the whole graph is shown, as the fields below say
    shows: Shows = "tree"
    roles: dict[int, Role] = field(default_factory=dict)
    path: list[int] = field(default_factory=list)
    edges: list[Pointer] = field(default_factory=list)
    via: list[int] = field(default_factory=list)  # earlier steps, through which it runs to its own
    note: str = ""  # what it leaves out


@dataclass(frozen=True)
class Scene:
    idea: str  # a slide's title
    caption: str  # in the markup of `mdst.trace.wording`
    sight: Sight
    offer: Offer = ""
    optional: bool = False  # whether it gives way when time is short
    seconds: float = 0
