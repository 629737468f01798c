"""One look for each idea, and every number that the player and the exports share. The player is sent them.

The hues are Okabe and Ito's colour-blind-safe ones. Colour is never the only cue: each idea also has its own shape,
dash pattern or label.
"""

from __future__ import annotations

from typing import TypedDict

from mdst.view.content.diagram import SIDE


class Stroke(TypedDict):
    colour: str  # a key of the palette
    width: float
    dash: list[float]
    legend: str


class Shape(TypedDict):
    corners: int  # 0 for a circle
    turn: float  # degrees
    size: float  # relative to a plain vertex
    fill: str
    text: str
    legend: str


_HUES = {"high": "#c84e00", "marked": "#f2b632", "white": "#ffffff", "black": "#1b1e25", "slate": "#55607a"}
PALETTES = {
    "light": _HUES
    | {
        "paper": "#ffffff",
        "ink": "#262b36",
        "faint": "#98a0ad",
        "pale": "#cfd4dc",
        "plain": "#eef1f5",
        "path": "#f7e967",
        "blue": "#0072b2",
        "green": "#008a63",
        "red": "#c84e00",
        "witness": "#9c3d77",
    },
    "dark": _HUES
    | {
        "paper": "#0e1117",
        "ink": "#dfe4ec",
        "faint": "#6b7484",
        "pale": "#454d5c",
        "plain": "#2b313d",
        "path": "#7d7413",
        "blue": "#56b4e9",
        "green": "#1fc794",
        "red": "#ff8440",
        "witness": "#b8528f",
    },
}
_DIM = 0.3


def _dimmed(colour: str, paper: str) -> str:
    mixed = (
        round(_DIM * a + (1 - _DIM) * b) for a, b in zip(*map(bytes.fromhex, (colour[1:], paper[1:])), strict=True)
    )
    return f"#{bytes(mixed).hex()}"


DIMMED_PALETTES = {
    theme: {key: _dimmed(colour, palette["paper"]) for key, colour in palette.items()}
    for theme, palette in PALETTES.items()
}
LAYER_COLOURS = ["#c84e00", "#0072b2", "#007d5a", "#9c3d77", "#6b5b00"]
COMPONENT_TINTS = {
    "light": ["#d6eaf8", "#d5f0e3", "#f3dfec", "#fbe7cf", "#e2e0f6", "#e6ebcf", "#d3eeee"],
    "dark": ["#1f4463", "#1c4d3d", "#55304b", "#584023", "#3a3868", "#434b24", "#1d4e52"],
}

STROKES: dict[str, Stroke] = {
    "tree": {"colour": "ink", "width": 2.4, "dash": [], "legend": "tree edge"},
    "edge": {"colour": "ink", "width": 1.8, "dash": [], "legend": "edge"},
    "carried": {"colour": "red", "width": 3.2, "dash": [], "legend": "tree edge at this vertex"},
    "context": {"colour": "faint", "width": 1.3, "dash": [], "legend": "tree edge"},
    "route": {"colour": "ink", "width": 2.4, "dash": [2, 5], "legend": "tree path of several edges"},
    "bundle": {"colour": "pale", "width": 4.5, "dash": [], "legend": "several tree edges"},
    "spare": {"colour": "faint", "width": 1.2, "dash": [4, 4], "legend": "non-tree edge"},
    "path": {"colour": "path", "width": 13, "dash": [], "legend": "tree path"},
    "layer": {"colour": "witness", "width": 2.4, "dash": [9, 3, 2, 3], "legend": "puts a vertex in a layer"},
    "candidate": {"colour": "blue", "width": 3.6, "dash": [4, 3], "legend": "candidate"},
    "numbered": {"colour": "blue", "width": 4, "dash": [10, 5], "legend": "edge of the sequence"},
    "rejected": {"colour": "red", "width": 2.2, "dash": [2, 5], "legend": "ruled out"},
    "preferred": {"colour": "witness", "width": 7, "dash": [], "legend": "preferred path"},
    "planned": {"colour": "green", "width": 3, "dash": [9, 5], "legend": "can come in once there is room"},
    "added": {"colour": "green", "width": 5.5, "dash": [], "legend": "coming in"},
    "cheapest": {"colour": "blue", "width": 2.4, "dash": [], "legend": "cheapest tree's edge, with its cost"},
    "removed": {"colour": "red", "width": 4, "dash": [6, 6], "legend": "going out"},
}

SHAPES: dict[str, Shape] = {
    "plain": {"corners": 0, "turn": 0, "size": 1, "fill": "plain", "text": "ink", "legend": "vertex with its degree"},
    "busiest": {"corners": 0, "turn": 0, "size": 1, "fill": "high", "text": "white", "legend": "degree Δ"},
    "high": {"corners": 4, "turn": 45, "size": 1.35, "fill": "high", "text": "white", "legend": "S_k: degree ≥ k"},
    "marked": {"corners": 4, "turn": 0, "size": 1.3, "fill": "marked", "text": "black", "legend": "marked"},
    "witness": {"corners": 6, "turn": 0, "size": 1.25, "fill": "witness", "text": "white", "legend": "witness W"},
    "deadEnd": {"corners": 8, "turn": 22.5, "size": 1.25, "fill": "slate", "text": "white", "legend": "dead end"},
    "weighted": {"corners": 5, "turn": -90, "size": 1.42, "fill": "witness", "text": "white", "legend": "has weight w"},
    "blob": {"corners": 0, "turn": 0, "size": 1, "fill": "paper", "text": "ink", "legend": "several vertices"},
}

# Lengths are in pixels at the usual size of type.
_STAGE: dict[str, float] = {
    "usualWidth": 800,
    "usualHeight": 520,
    "margin": 30,  # around the whole graph
    "marginOfWidth": 0.055,  # at most
    "mostStretch": 1.9,  # of a drawing, to suit the stage's shape
    "largestRadius": 17,
    "radiusOfWidth": 0.03,  # at most, so that a narrow stage has room for names
    "radiusOfGap": 0.33,  # to the nearest vertex, for the lower quartile of the vertices
    "gapsMeasuredUpTo": 300,  # vertices
    "radiusOfSpacing": 0.14,  # beyond that: of the side of the square that each vertex has to itself
    "roomyRadius": 8,  # from here on every vertex shows its degree, badges and name
    "alwaysRoomyUpTo": 25,  # vertices
    "degreeRadius": 6.5,  # the least that holds a number
    "dotRadius": 2.8,  # below it a vertex has no outline
    "fullStrokeRadius": 12,  # strokes thin out as vertices shrink below it
    "allShapesUpTo": 1000,  # vertices in view; beyond that only the hubs and the vertices in focus are shapes
    "thinnestStroke": 0.35,
    "thinnestPointer": 0.6,
    "shortestDash": 0.7,
    "swelling": 1.25,  # of a small vertex, for the square root of its degree
    "largestSwollen": 5.5,  # too small for a number
    "smallestBusyDot": 0.7,
    "largestBusyDot": 2.5,
    "busyDot": 1.8,  # of the radius
    "hubRadiusADigit": 4.2,
    "smallestHub": 8,
    "largestHub": 17,
    "hubsNamed": 6,
    "allNamesUpTo": 60,  # vertices in view
    "longestName": 20,  # characters
    "widthANameLetter": 28,  # a narrow stage cuts names shorter
    "edgesAvoidedUpTo": 200,  # vertices; in a larger graph, names pay no heed to edges
    "edgesTintedUpTo": 200,  # edges; in a larger graph, only the tree's are tinted
    "mostNotedEdges": 40,  # more would bury the tree
    "mostNumberedComponents": 16,
    "witnessEdgeOpacity": 0.22,
    "dimOpacity": 0.2,  # of an edge between two dimmed vertices,
    "halfLitOpacity": 0.5,  # and of one at a single one
    "sideBySideFrom": 1.3,  # the stage's width in heights; on a narrower one, before stands above after
    "halfHeading": 16,
    "pointerBend": 0.14,  # in the tree view, where a straight edge could run along a row
    "diagramSide": SIDE,
    "diagramMarginOfHeight": 1 / 6,  # at most
    "diagramMarginX": 0.09,  # of the stage's width
    "diagramMarginY": 46,
    "diagramRadius": 0.052,  # of the stage's shorter side
    "diagramFill": 0.86,  # of the gap between two shapes
    "diagramStrokeRadius": 17,  # at which a diagram's strokes have their usual width
    "bandOpacity": 0.14,
}

# Mostly in a shape's radius.
_SHAPE: dict[str, float] = {
    "tintWidth": 2.2,
    "tintRadius": 1.65,
    "ringRadius": 1.35,
    "ringGap": 3,  # pixels further out
    "ringWidth": 2.5,  # pixels
    "crowdedRingWidth": 1.5,
    "outline": 1 / 9,
    "blobOutline": 1 / 18,
    "thinnestOutline": 0.6,  # pixels
    "thickestOutline": 2.2,
    "blobHalfWidth": 0.9,
    "blobHalfHeight": 0.75,
    "blobCorner": 0.5,
    "stackOffset": 0.13,
    "stubReach": 1.85,
    "stubWidth": 0.55,  # of a tree edge's
    "stubSpread": 0.4,  # radians
    "mostStubs": 24,
    "blobTextSize": 0.68,  # of a vertex's
    "textFit": 2.7,  # for one character; a longer text shares it
    "textHeight": 1.5,  # likewise for one line
    "largestText": 1.3,
    "textDrop": 0.05,  # of its size, since digits have no descenders
}

_LABEL: dict[str, float] = {
    "blobCaptionSize": 0.88,  # of a name's
    "noteSize": 1.15,
    "bandLabelSize": 1.25,  # of a badge's
    "longestInlineName": 6,  # characters; after a longer name its role goes on a line of its own
    "leading": 1.14,
    "nameSize": 15,
    "crowdedNameSize": 12,
    "diagramNameSize": 0.72,  # of the radius
    "badgeSize": 8.5,  # half its height
    # In that half.
    "badgeText": 1.5,
    "badgePadding": 0.35,
    "badgeShiftX": 0.8,
    "badgeShiftY": 0.5,
    # In a shape's radius.
    "badgeReach": 0.87,
    "nameReach": 1.2,
    "ringedNameReach": 1.55,
    "obstacleReach": 0.85,
    "diagonalReach": 0.72,  # of a name's reach
    "labelGap": 1,  # pixels, from a shape or the stage's side
    "namePadding": 2,
    "clearlyNearer": 4,  # than to any other shape
    "blockingCosine": 0.8,  # between an edge and the side that it takes from a name
    "edgeLabelStep": 0.1,  # of its length, between the places tried
    "halo": 1 / 3.5,  # of the type's size
}

# The legend's samples.
_SAMPLE: dict[str, float] = {
    "sampleWidth": 24,
    "sampleHeight": 18,
    "sampleVertex": 7.5,
    "sampleShape": 6,
    "sampleBlob": 10,
    "sampleRing": 7,
    "sampleRingWidth": 2,
    "sampleReach": 10,  # half the width of a stroke or a badge
    "sampleBadge": 8,
    "sampleStroke": 0.7,
    "sampleStub": 6.5,
}
SIZES = _STAGE | _SHAPE | _LABEL | _SAMPLE

TREE = {
    "usualAspect": 1.6,  # of the stage, for sharing it among components
    "ringsAtLeast": 1.05,  # a tree is drawn in rings up to this mean depth,
    "ringsPerDoubling": 0.25,  # or this much for each doubling of its size
    "ringsByArea": 0.65,  # how far a ring's radius follows the vertices within it, rather than its depth
    "ringEvenness": 0.15,  # how far vertices leave their wedges to spread evenly
    "ringCrowding": 0.6,  # more draws leaves back sooner
    "mostTiers": 6,  # of leaves that are drawn back
    "tierDepth": 0.6,
    "runUp": 0.5,  # the power of a level's size that sets its distance from the next
    "folding": 0.75,  # more makes more laps
    "ribbonSwerve": 3,  # the steepest slope of an edge
    "turnLength": 0.6,  # of a quarter turn, in its outer radius
    "verge": 0.06,  # left free on each side of a lap
}

PACE = {"secondsAWord": 60 / 200, "shortestLook": 1.0}  # for Play

CAPTIONS = {
    "numeral": "a name",
    "component": "component",
    "piece": "piece of the graph without W",
    "hidden": "other edges not drawn",
    "stubs": "its other tree edges",
    "layer": "layer",
    "tagged": "tagged",
    "ringed": "in focus",
}

LOOKS = {
    "palettes": PALETTES,
    "dimmedPalettes": DIMMED_PALETTES,
    "pace": PACE,
    "layerColours": LAYER_COLOURS,
    "componentTints": COMPONENT_TINTS,
    "strokes": STROKES,
    "shapes": SHAPES,
    "sizes": SIZES,
    "tree": TREE,
    "captions": CAPTIONS,
}
