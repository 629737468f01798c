"""One look for each idea, shared by the player and the exports.

The hues are Okabe and Ito's colour-blind-safe ones. Colour is never the only cue: each idea also has its own shape,
dash pattern or label.
"""

from __future__ import annotations

from typing import TypedDict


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


_HUES = {"high": "#c84e00", "marked": "#f2b632", "white": "#ffffff", "black": "#1b1e25"}
PALETTES = {
    "light": _HUES
    | {
        "paper": "#ffffff",
        "ink": "#262b36",
        "faint": "#98a0ad",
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
        "plain": "#2b313d",
        "path": "#7d7413",
        "blue": "#56b4e9",
        "green": "#1fc794",
        "red": "#ff8440",
        "witness": "#b8528f",
    },
}
LAYER_COLOURS = ["#c84e00", "#0072b2", "#007d5a", "#9c3d77", "#6b5b00"]
COMPONENT_TINTS = {
    "light": ["#d6eaf8", "#d5f0e3", "#f3dfec", "#fbe7cf", "#e2e0f6", "#e6ebcf", "#d3eeee"],
    "dark": ["#17334a", "#153a2e", "#3f2438", "#42301a", "#2b2a4d", "#32381b", "#163a3d"],
}

STROKES: dict[str, Stroke] = {
    "tree": {"colour": "ink", "width": 2.4, "dash": [], "legend": "tree edge"},
    "spare": {"colour": "faint", "width": 1.2, "dash": [4, 4], "legend": "non-tree edge"},
    "path": {"colour": "path", "width": 13, "dash": [], "legend": "tree path"},
    "layer": {"colour": "witness", "width": 2.4, "dash": [9, 3, 2, 3], "legend": "puts a vertex in a layer"},
    "candidate": {"colour": "blue", "width": 3, "dash": [3, 4], "legend": "candidate"},
    "numbered": {"colour": "blue", "width": 4, "dash": [10, 5], "legend": "edge (w_i, z_i)"},
    "rejected": {"colour": "red", "width": 2.2, "dash": [2, 5], "legend": "ruled out"},
    "added": {"colour": "green", "width": 5.5, "dash": [], "legend": "coming in"},
    "removed": {"colour": "red", "width": 4, "dash": [6, 6], "legend": "going out"},
}

SHAPES: dict[str, Shape] = {
    "plain": {"corners": 0, "turn": 0, "size": 1, "fill": "plain", "text": "ink", "legend": "vertex with its degree"},
    "high": {"corners": 4, "turn": 45, "size": 1.35, "fill": "high", "text": "white", "legend": "S_k: degree ≥ k"},
    "marked": {"corners": 4, "turn": 0, "size": 1.3, "fill": "marked", "text": "black", "legend": "marked"},
    "witness": {"corners": 6, "turn": 0, "size": 1.25, "fill": "witness", "text": "white", "legend": "witness W"},
}

LOOKS = {
    "palettes": PALETTES,
    "layerColours": LAYER_COLOURS,
    "componentTints": COMPONENT_TINTS,
    "strokes": STROKES,
    "shapes": SHAPES,
}
