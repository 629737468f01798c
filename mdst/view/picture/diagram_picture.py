"""Puts a diagram on the stage."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from mdst.view.content.diagram import Band, Diagram
from mdst.view.content.looks import SIZES
from mdst.view.picture.parts import Box, Picture, PlacedBand, PlacedShape, Room
from mdst.view.picture.places import diagram_on_stage, place_diagram


def diagram_picture(diagram: Diagram, names: Sequence[Hashable], room: Room) -> Picture:
    at, radius = place_diagram(diagram, room)
    shapes = [
        PlacedShape(
            index,
            *at[index],
            r=radius * shape.size,
            look=shape.look,
            text=shape.text,
            count=shape.count_,
            name=str(names[shape.vertex]) if shape.count_ == 1 and shape.vertex >= 0 and not shape.stacked else None,
            caption=shape.caption,
            needed=shape.look != "blob" or shape.stacked,
            stacked=shape.stacked,
            ringed=shape.ringed,
            layer=shape.layer,
            tagged=shape.tagged,
            tint=shape.tint,
            stubs=shape.stubs,
        )
        for index, shape in enumerate(diagram.shapes)
    ]
    return Picture(
        room,
        at,
        radius,
        stroke_scale=max(SIZES["shortestDash"], radius / SIZES["diagramStrokeRadius"]),
        name_size=max(SIZES["crowdedNameSize"], SIZES["diagramNameSize"] * radius),
        shapes=shapes,
        links=diagram.links,
        bands=[_across(band, room) for band in diagram.bands],
        notes=[(diagram_on_stage(x, y, room), text) for x, y, text in diagram.notes],
    )


def _across(band: Band, room: Room) -> PlacedBand:
    top, bottom = (diagram_on_stage(0, y, room)[1] for y in (band.top, band.bottom))
    return PlacedBand(_between(0, top, room.width, bottom), band.label, band.layer)


def _between(left: float, top: float, right: float, bottom: float) -> Box:
    return Box((left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2)
