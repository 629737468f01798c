"""Bends links round the shapes in their way. An edge that runs behind a vertex reads as two edges at it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mdst.view.content.diagram import Diagram, Link

_BENDS = np.array(sorted(range(-12, 13), key=abs)) / 20  # the gentlest first
_SHARES = np.linspace(0, 1, 33)
_WIDTHS = (1.0, 1.6)  # of the stage, in its heights, on a phone and on a projector
_CLEARANCE = 120  # from a shape's centre, in thousandths of that height


def detour(diagram: Diagram, link: Link, obstacles: Sequence[int]) -> Link:
    """With the gentlest bend that clears these shapes, or else the one that keeps farthest from them."""
    others = [shape for shape in obstacles if shape not in (link.a, link.b)]
    if not others:
        return link
    bulge, gaps = 1 - 2j * _BENDS[:, None] * (1 - _SHARES), np.full(len(_BENDS), float(_CLEARANCE))
    for width in _WIDTHS:
        at = np.array(diagram.places) @ [width, 1j]
        curves = at[link.a] + (at[link.b] - at[link.a]) * _SHARES * bulge
        gaps = np.minimum(gaps, np.abs(curves[..., None] - at[others]).min(axis=(1, 2)))
    return link._replace(bend=float(_BENDS[gaps.argmax()]))
