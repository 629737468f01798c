"""Which steps dim all that their narration does not point at."""

from __future__ import annotations

from mdst.trace.frames import Frame

# Their sentences are about the whole tree, or about the components that it falls into. A still is there to be clicked.
_ABOUT_EVERYTHING = {"Started", "Still", "ComponentsFound", "PassStarted", "NoImprovement", "BoundRaised", "Certified"}


def shades(frame: Frame) -> bool:
    """Whether the components are shaded. A step that dims has them only if it speaks of them."""
    return not dims(frame) or "component" in frame.narration.text


def dims(frame: Frame) -> bool:
    return frame.kind not in _ABOUT_EVERYTHING and not frame.narration.stuck
