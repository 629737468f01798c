"""A drawn argument: inline SVG in the theme's colours, for a figure that is no graph.

    canvas = Canvas()
    canvas.box(20, 40, 120, 30, "blue")
    canvas.text(80, 55, "d_(k−1)")
    Panel("A title", "A caption, which also speaks for the picture.", picture=canvas.svg())

A slider's `respond` draws one for each position. A unit is about a pixel on a phone, so keep text at size 11 or more.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from typing import Literal

Tone = Literal["ink", "faint", "blue", "green", "red", "witness", "paper"]
Fill = Literal["tint", "solid", "outline", "dashed"]
Point = tuple[float, float]

WIDTH, HEIGHT = 340, 200


class Canvas:
    """x runs to the right and y downwards. What is drawn later lies on top."""

    def __init__(self, height: float = HEIGHT) -> None:
        self._height = height
        self._parts: list[str] = []

    def box(self, x: float, y: float, width: float, height: float, tone: Tone = "blue", fill: Fill = "tint") -> None:
        self._add("rect", f"{tone} {fill}", x=x, y=y, width=width, height=height, rx=2)

    def dot(self, x: float, y: float, radius: float = 4, tone: Tone = "ink", fill: Fill = "solid") -> None:
        self._add("circle", f"{tone} {fill}", cx=x, cy=y, r=radius)

    def polygon(self, *corners: Point, tone: Tone = "blue", fill: Fill = "tint") -> None:
        self._add("polygon", f"{tone} {fill}", points=_listed(corners))

    def line(self, *points: Point, tone: Tone = "ink", dashed: bool = False, arrow: bool = False) -> None:
        self._add("polyline", f"{tone} {'dashed' if dashed else 'outline'}", points=_listed(points))
        if arrow:
            before, tip = (complex(*point) for point in points[-2:])
            back = (before - tip) / abs(before - tip)
            head = [tip, tip + back * (5 + 2j), tip + back * (5 - 2j)]
            self.polygon(*((corner.real, corner.imag) for corner in head), tone=tone, fill="solid")

    def text(
        self,
        x: float,
        y: float,
        words: str,
        tone: Tone = "ink",
        anchor: Literal["start", "middle", "end"] = "middle",
        size: float = 12,
        bold: bool = False,
    ) -> None:
        """One line, with its middle at height y. It may hold subscripts and ^(…)."""
        self._parts.append(
            f'<text class="{tone}{" bold" * bold}" x="{x:.4g}" y="{y + 0.35 * size:.4g}" font-size="{size:g}" '
            f'text-anchor="{anchor}">{_with_scripts(escape(words), size)}</text>'
        )

    @contextmanager
    def opening(self, key: str, label: str) -> Iterator[None]:
        """What is drawn within is a link to this chapter."""
        self._parts.append(f'<g role="link" tabindex="0" aria-label="{escape(label)}" data-opens="{key}">')
        yield
        self._parts.append("</g>")

    def svg(self) -> str:
        return f'<svg viewBox="0 0 {WIDTH} {self._height:g}">{"".join(self._parts)}</svg>'

    def _add(self, tag: str, classes: str, **attributes: float | str) -> None:
        written = (f'{name}="{v if isinstance(v, str) else format(v, ".4g")}"' for name, v in attributes.items())
        self._parts.append(f'<{tag} class="{classes}" {" ".join(written)}/>')


def _listed(points: tuple[Point, ...]) -> str:
    return " ".join(f"{x:.4g},{y:.4g}" for x, y in points)


def _with_scripts(words: str, size: float) -> str:
    """By dy, since Firefox has no baseline-shift."""

    def shifted(found: re.Match[str]) -> str:
        down = size * (0.25 if found[1] == "_" else -0.35)
        script = f'<tspan dy="{down:.3g}" font-size="{0.78 * size:.3g}">{found[2] or found[3]}</tspan>'
        return f'{script}<tspan dy="{-down:.3g}">\u200b</tspan>'

    return re.sub(r"([_^])(?:\(([^)]*)\)|([^\W_]+))", shifted, words)
