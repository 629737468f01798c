"""Finds room for a picture's names, captions and badges. One that would cover another is left out, unless needed."""

from __future__ import annotations

from mdst.view.content.looks import LAYER_COLOURS, PALETTES, SIZES, STROKES
from mdst.view.picture.geometry import along_link
from mdst.view.picture.label_sheet import LabelSheet, Measure
from mdst.view.picture.parts import Label, Picture

_FROM_THE_MIDDLE = (0, -1, 1, -2, 2)
_COLOURS = PALETTES["light"]  # white type needs the darker hues in either theme


def layer_colour(layer: int, otherwise: str = _COLOURS["slate"]) -> str:
    return LAYER_COLOURS[layer % len(LAYER_COLOURS)] if layer >= 0 else otherwise


def place_labels(picture: Picture, measure: Measure) -> list[Label]:
    sheet, shapes = LabelSheet(picture, measure), picture.shapes
    for box, label, layer in picture.bands:
        sheet.pill([(0, box.y)], label, layer_colour(layer), SIZES["bandLabelSize"])
    for at, text in picture.notes:
        sheet.note(at, text, SIZES["noteSize"] * picture.name_size)
    for link in picture.links:
        if link.label:
            places = [along_link(picture.at, link, 0.5 + steps * SIZES["edgeLabelStep"]) for steps in _FROM_THE_MIDDLE]
            colour = "slate" if link.look == "bundle" else STROKES[link.look]["colour"]
            sheet.pill(places, link.label, _COLOURS[colour], always=picture.roomy and link.look != "bundle")
    for shape in (shape for shape in shapes if not shape.dimmed):
        if shape.tagged:
            sheet.badge(shape, "×", _COLOURS["black"])
        if shape.layer >= 0:
            sheet.badge(shape, f"B_{shape.layer}", layer_colour(shape.layer))
    for shape in shapes:
        if shape.needed:
            sheet.name(shape)
    for shape in shapes:
        if shape.number:
            sheet.badge(shape, f"#{shape.number}", _COLOURS["slate"])
    for shape in shapes:
        if not shape.needed:
            sheet.name(shape)
    return sheet.labels
