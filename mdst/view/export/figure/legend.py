"""A legend of what is in the picture, drawn with the same marks. It repeats player/panels/legend.js."""

from __future__ import annotations

from collections.abc import Iterator

from mdst.view.content.looks import CAPTIONS, SHAPES, SIZES, STROKES
from mdst.view.export.figure.marks import COLOURS, label_marks, pen_for, ring, shape_marks
from mdst.view.export.figure.primitives import Line, Primitive
from mdst.view.picture.label_sheet import is_numeral
from mdst.view.picture.labels import layer_colour
from mdst.view.picture.parts import Box, Label, Picture, PlacedShape

Entry = tuple[str, list[Primitive]]  # a caption, and its sample around the origin


def legend_entries(picture: Picture, labels: list[Label]) -> Iterator[Entry]:
    shapes = picture.shapes
    looks = {shape.look for shape in shapes}
    if any(shape.text.isdigit() for shape in shapes):
        yield SHAPES["plain"]["legend"], _shape("plain", SIZES["sampleVertex"], "2")
    if any(label.shape and is_numeral(label.shape.name or "") for label in labels):
        yield CAPTIONS["numeral"], _label("“7”")
    for look, form in SHAPES.items():
        if look in looks - {"plain", "blob"}:
            yield form["legend"], _shape(look, SIZES["sampleShape"])
    if any(shape.tint >= 0 for shape in shapes):
        yield CAPTIONS["piece" if "witness" in looks else "component"], _shape("blob", SIZES["sampleBlob"], "#1", 0)
    if any(shape.text == "…" for shape in shapes):
        yield SHAPES["blob"]["legend"], _shape("blob", SIZES["sampleBlob"], "…")
    yield from _strokes(picture)
    if picture.busy_dots and not looks & {"high", "busiest"}:
        yield SHAPES["busiest"]["legend"], _shape("busiest", SIZES["sampleShape"])
    if any(shape.layer >= 0 for shape in shapes):
        yield CAPTIONS["layer"], _label("B₁", layer_colour(1))
    if any(shape.tagged for shape in shapes):
        yield CAPTIONS["tagged"], _label("×", COLOURS["black"])
    if any(shape.ringed for shape in shapes):
        yield CAPTIONS["ringed"], [ring((0, 0), SIZES["sampleRing"], SIZES["sampleRingWidth"])]


def _strokes(picture: Picture) -> Iterator[Entry]:
    looks, reach = {link.look for link in picture.links}, SIZES["sampleReach"]
    for look, stroke in STROKES.items():
        if look in looks or (look == "tree" and picture.whole):
            hidden = f" ({picture.edges_hidden:,} {CAPTIONS['hidden']})" * (look == "tree" and picture.edges_hidden > 0)
            yield stroke["legend"] + hidden, [Line([(-reach, 0), (reach, 0)], pen_for(look, SIZES["sampleStroke"]))]
    if any(shape.stubs for shape in picture.shapes):
        reach, pen = SIZES["sampleStub"], pen_for("tree", SIZES["stubWidth"])
        yield CAPTIONS["stubs"], [Line([(-reach, 0), (reach, y)], pen) for y in (-reach, 0, reach)]


def _shape(look: str, radius: float, text: str = "", tint: int = -1) -> list[Primitive]:
    return list(shape_marks(PlacedShape(0, 0, 0, radius, look, text, tint=tint)))


def _label(text: str, fill: str = "") -> list[Primitive]:
    box = Box(0, 0, SIZES["sampleReach"], SIZES["sampleBadge"])
    return list(label_marks(Label(box, [text], SIZES["badgeText"] * box.half_height, True, fill)))
