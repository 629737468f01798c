"""The labels placed so far, and the search for room for one more."""

from __future__ import annotations

import math
import re
from collections.abc import Callable

from mdst.trace.wording import shortened
from mdst.view.content.looks import SIZES
from mdst.view.picture.geometry import ROUNDING, edge_angles
from mdst.view.picture.parts import Box, Label, Picture, PlacedShape, Point

Measure = Callable[[str, float, bool], float]  # the width of a text, at a size, bold or not

_SIDES = [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)]
_SIDES_IN_ROWS = [(-1, 0), (1, 0), *_SIDES[:2], *_SIDES[4:]]  # a name stays in its band
_CORNERS = [(1, -1), (-1, -1), (1, 1), (-1, 1)]
_LOWERED = str.maketrans("0123456789k", "₀₁₂₃₄₅₆₇₈₉ₖ")


def is_numeral(name: str) -> bool:
    return re.fullmatch(r"[-+]?[0-9.,]+", name) is not None


def quoted(name: str, longest: int) -> str:
    """Shortened. A bare number is a degree, so a name that is a number wears quotes."""
    return f"“{shortened(name, longest)}”" if is_numeral(name) else shortened(name, longest)


class LabelSheet:
    def __init__(self, picture: Picture, measure: Measure) -> None:
        self.labels: list[Label] = []
        self._picture, self._measure = picture, measure
        self._obstacles = [s for s in picture.shapes if s.text or (picture.roomy and s.r >= SIZES["degreeRadius"])]
        self._badge_size = SIZES["badgeSize"] * max(picture.room.zoom, picture.name_size / SIZES["nameSize"])

    def pill(
        self,
        places: list[Point],
        markup: str,
        fill: str,
        scale: float = 1,
        always: bool = True,
        owner: PlacedShape | None = None,
    ) -> None:
        """The best of the `places` comes first."""
        text, half_height = _with_subscripts(markup), scale * self._badge_size
        size = SIZES["badgeText"] * half_height
        half_width = max(half_height, self._measure(text, size, True) / 2 + SIZES["badgePadding"] * half_height)
        if box := self._room_among([Box(x, y, half_width, half_height) for x, y in places], always, owner):
            self.labels.append(Label(box, [text], size, True, fill))

    def badge(self, shape: PlacedShape, markup: str, fill: str) -> None:
        out = SIZES["badgeReach"] * shape.r + SIZES["labelGap"]
        across, down = (out + SIZES[shift] * self._badge_size for shift in ("badgeShiftX", "badgeShiftY"))
        places = [(shape.x + dx * across, shape.y + dy * down) for dx, dy in _CORNERS]
        self.pill(places, markup, fill, always=self._picture.roomy, owner=shape)

    def note(self, at: Point, text: str, size: float) -> None:
        lines = text.split("\n")
        if box := self._room_among([Box(*at, *self._halves(lines, size, True))], always=True):
            self.labels.append(Label(box, lines, size, True))

    def name(self, shape: PlacedShape) -> None:
        """With its caption."""
        picture = self._picture
        if shape.name is None and (picture.whole or not shape.caption):
            return
        longest = int(min(SIZES["longestName"], picture.room.width / SIZES["widthANameLetter"]))
        name, caption = quoted(shape.name or "", longest), _with_subscripts(shape.caption)
        inline = caption.startswith("=") and min(longest, len(shape.name or "")) <= SIZES["longestInlineName"]
        lines = [line for line in ([f"{name} {caption}"] if inline else [name, *caption.split("\n")]) if line]
        bold = shape.ringed or shape.look == "witness"
        size = picture.name_size * (SIZES["blobCaptionSize"] if shape.look == "blob" else 1)
        choices = self._beside(shape, *self._halves(lines, size, bold))
        clear = [box for box in choices if picture.bands or self._clearly_belongs(box, shape)]
        if box := self._room_among(clear + choices if shape.needed else clear, shape.needed):
            self.labels.append(Label(box, lines, size, bold, shape=shape))

    def _beside(self, shape: PlacedShape, half_width: float, half_height: float) -> list[Box]:
        """A box on each side, first on those where no edge leaves."""
        reach = shape.r * SIZES["stubReach" if shape.stubs else "ringedNameReach" if shape.ringed else "nameReach"]
        angles, boxes = edge_angles(self._picture, shape), []

        def blocked(side: tuple[int, int]) -> bool:
            return any(math.cos(angle - math.atan2(side[1], side[0])) > SIZES["blockingCosine"] for angle in angles)

        for dx, dy in sorted(_SIDES_IN_ROWS if self._picture.bands else _SIDES, key=blocked):
            out = (reach + SIZES["labelGap"]) * (SIZES["diagonalReach"] if dx and dy else 1)
            x, y = shape.x + dx * (out + half_width), shape.y + dy * (out + half_height)
            boxes.append(Box(x, y, half_width, half_height))
        return boxes

    def _halves(self, lines: list[str], size: float, bold: bool) -> tuple[float, float]:
        widest = max((self._measure(line, size, bold) for line in lines), default=0)
        return widest / 2 + SIZES["namePadding"], SIZES["leading"] * size * len(lines) / 2

    def _clearly_belongs(self, box: Box, shape: PlacedShape) -> bool:
        """A name between two shapes could be taken for either's."""

        def gap(to: PlacedShape) -> float:
            across, down = abs(to.x - box.x) - box.half_width, abs(to.y - box.y) - box.half_height
            return math.hypot(max(0, across), max(0, down)) - to.r

        least = gap(shape) + SIZES["clearlyNearer"]
        return all(other is shape or gap(other) > least for other in self._obstacles)

    def _room_among(self, choices: list[Box], always: bool, owner: PlacedShape | None = None) -> Box | None:
        """The first free one, moved onto the stage; with `always`, else the least covered. It may touch its `owner`."""
        room, reach, gap = self._picture.room, SIZES["obstacleReach"], SIZES["labelGap"]
        taken = [Box(s.x, s.y, reach * s.r, reach * s.r) for s in self._obstacles if s is not owner]
        taken += [label.box for label in self.labels]
        best, least = None, math.inf
        for choice in choices:
            box = choice._replace(
                x=max(choice.half_width + gap, min(room.width - choice.half_width - gap, choice.x)),
                y=max(choice.half_height, min(room.height - choice.half_height, choice.y)),
            )
            covered = sum(_overlap(box, other) for other in taken)
            if covered < ROUNDING:
                return box
            if covered < least - ROUNDING:
                best, least = box, covered
        return best if always else None


def _overlap(a: Box, b: Box) -> float:
    across, down = a.half_width + b.half_width - abs(a.x - b.x), a.half_height + b.half_height - abs(a.y - b.y)
    return max(0, across) * max(0, down)


def _with_subscripts(text: str) -> str:
    return re.sub(r"_([0-9]+|k)", lambda found: found[1].translate(_LOWERED), text)
