"""A bar that loses slices from its right end, which is magnified below it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from mdst.teaching.lesson.drawing import Canvas, Tone

_LEFT, _RIGHT = 4, 336
_MAGNIFIED = 0.2  # of the bar
_TONES: tuple[Tone, ...] = ("blue", "witness", "red")


class Slice(NamedTuple):
    label: str
    size: str
    share: float


def sliced_bar(whole: str, rest: str, slices: Sequence[Slice], allowed: Slice) -> str:
    canvas, width = Canvas(), _RIGHT - _LEFT
    canvas.text(_LEFT, 8, whole, anchor="start", bold=True)
    canvas.polygon((_RIGHT - width * _MAGNIFIED, 42), (_RIGHT, 42), (_RIGHT, 68), (_LEFT, 68), tone="faint")
    for top, height, scale in ((18, 24, width), (68, 34, width / _MAGNIFIED)):
        canvas.box(_LEFT, top, width, height, "green")
        edge: float = _RIGHT
        for lost, tone in zip(slices, _TONES, strict=True):
            edge -= lost.share * scale
            if lost.share:
                canvas.box(edge, top, lost.share * scale, height, tone, "solid")
    canvas.text(_LEFT + 8, 30, rest, anchor="start")
    limit = _RIGHT - allowed.share * width / _MAGNIFIED
    canvas.line((limit, 68), (limit, 116), dashed=True)
    canvas.line((limit, 110), (_RIGHT, 110), arrow=True)
    canvas.text(_RIGHT, 122, f"{allowed.label} {allowed.size}", anchor="end", bold=True)
    for row, (lost, tone) in enumerate(zip(slices, _TONES, strict=True)):
        y = 146 + 21 * row
        canvas.box(_LEFT, y - 6, 12, 12, tone, "solid")
        canvas.text(_LEFT + 20, y, lost.label, anchor="start")
        canvas.text(_RIGHT, y, lost.size, tone, "end", bold=True)
    return canvas.svg()
