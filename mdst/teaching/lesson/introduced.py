"""What a figure may show: no mark, value or legend entry comes before the glossary's term for it."""

from __future__ import annotations

import re
from collections.abc import Collection

from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.terms import TERMS
from mdst.view.content.looks import CAPTIONS, SHAPES, STROKES

_LEGEND_NEEDS = {
    SHAPES["high"]["legend"]: "S_k",
    SHAPES["marked"]["legend"]: "marked",
    SHAPES["witness"]["legend"]: "witness",
    STROKES["candidate"]["legend"]: "candidate",
    STROKES["numbered"]["legend"]: "augmenting sequence",
    STROKES["layer"]["legend"]: "layer",
    STROKES["preferred"]["legend"]: "preferred path",
    CAPTIONS["layer"]: "layer",
    CAPTIONS["component"]: "component",
    CAPTIONS["tagged"]: "tagged",
    CAPTIONS["piece"]: "piece",
}
_FIRST_LESSON = [SHAPES["plain"]["legend"], STROKES["tree"]["legend"], STROKES["spare"]["legend"]]
_SELF_EXPLAINING = [CAPTIONS["ringed"], SHAPES["busiest"]["legend"], STROKES["carried"]["legend"]]
# These stand above a figure only while its words use them.
_VALUES = {"Δ*": r"Δ\*", "h": r"(?<![a-zA-Z'])h\b", "d_k": r"d_k"}


def known_by(key: str) -> set[str]:
    """The terms of this chapter and of those before it."""
    keys = list(TERMS)
    return {term for earlier in keys[: keys.index(key) + 1] for term in TERMS[earlier]}


def as_known(step: Step, known: Collection[str]) -> Step:
    """The same step, without the marks that the reader has not met."""
    if "k" not in known:
        return step.tree_only()
    if "w_0" not in known:
        step = step.without_roles()
    if "layer" not in known:
        return step.without_layers()
    return step if "tagged" in known else step.without_tags()


def values_for(words: str, known: Collection[str]) -> list[str]:
    used = [symbol for symbol, pattern in _VALUES.items() if re.search(pattern, words.replace("**", ""))]
    return [symbol for symbol in ("Δ", "k", *used) if symbol in known]


def unlisted(known: Collection[str]) -> list[str]:
    """The legend's captions that come too early, or that the reader no longer needs."""
    early = [caption for caption, term in _LEGEND_NEEDS.items() if term not in known]
    return early + _SELF_EXPLAINING + _FIRST_LESSON * ("swap" in known)
