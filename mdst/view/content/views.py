"""The five views: which one suits a step, and what each holds there."""

from __future__ import annotations

from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view.content.close_up import close_up
from mdst.view.content.dead_ends import dead_ends
from mdst.view.content.diagram import Diagram
from mdst.view.content.layers import staircase
from mdst.view.content.proof import proof
from mdst.view.content.step import Step
from mdst.view.content.weighted import weighted

DIAGRAM_VIEWS: tuple[View, ...] = ("layers", "close-up", "proof")
# Where a chosen view has nothing to show, it shows the tree and says so.
NOTHING_TO_SHOW = {
    "layers": "This step has no layers, so here is the whole tree.",
    "proof": "This step has no witness, so here is the whole tree.",
}

_ABOUT_LAYERS = {"LayerBuilt", "LayersFolded", "ComponentsFound", "CandidatesFound", "PassStarted"}
_ABOUT_A_FEW = {"CandidatesSkipped", "EdgesCrossedOff", "EdgesRejected", "VertexTagged", "SequenceApplied"}


def suitable_view(frame: Frame, legible: bool) -> View:
    """A `legible` drawing stays until the proof, since a picture that holds still is the easiest to follow."""
    if frame.kind == "BoundRaised" or (frame.kind == "Certified" and frame.has_witness):
        return "proof"
    if frame.narration.dead_ends or frame.narration.weights:
        return "proof"
    if legible and frame.kind != "Certified":
        return "drawn"
    if frame.kind in _ABOUT_LAYERS or (frame.narration.stuck and frame.detailed):
        return "layers"
    return "close-up" if frame.narration.path or frame.kind in _ABOUT_A_FEW else "tree"


class Diagrams:
    """The diagrams of whichever step `step` has moved to."""

    def __init__(self, step: Step) -> None:
        self._step = step

    def of(self, view: View) -> Diagram | None:
        """None where the view shows the whole graph."""
        if view == "close-up":
            return close_up(self._step)
        if view == "layers":
            return staircase(self._step)
        if view != "proof":
            return None
        if self._step.narration.dead_ends:
            return dead_ends(self._step)
        if self._step.narration.weights:
            return weighted(self._step)
        if not self._step.frame.has_witness:
            return None
        return self._step.kept("proof", ("tree", "witness"), lambda: proof(self._step), tuple(self._step.named))
