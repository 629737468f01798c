"""Turns the narration's markup into spans, and measures and wraps them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import groupby

from mdst.trace.wording import MARKUP, with_names_apart
from mdst.view.export.figure.primitives import Medium, Span
from mdst.view.picture.label_sheet import quoted

SUBSCRIPT_SIZE = 0.72
_LONGEST_NAME = 24
# The font is the reader's, so widths (in ems) are estimates: Helvetica's, rounded up by groups.
_GROUPS = {0.29: " !',./:;I[]fijlt", 0.36: "()-r", 0.52: "Jcksvxyz", 0.8: "CDGHNOQRUwΔ+=−×÷≤≥≈", 1.0: "%@MWm∞—←→"}
_EMS = {character: width for width, group in _GROUPS.items() for character in group}
_BOLD_WIDENS = 1.12
_WIDEST = 1.3  # emoji, and boxed codes
_DIRECTION_CONTROLS = frozenset({"LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"})


@dataclass(frozen=True)
class MediumWithFont(Medium):
    """One that brings its own font, so that its text can be measured."""

    ems: Callable[[str, bool], float | None] = lambda _character, _bold: None  # None where the font lacks it


def printable(text: str) -> str:
    """With a visible sign for each character that XML or UTF-8 forbids, or that would upset the text around it."""
    return "".join(map(_printable, unicodedata.normalize("NFC", text)))


def _printable(character: str) -> str:
    unfit = unicodedata.category(character) in ("Cc", "Cs", "Zl", "Zp") or character in "\ufffe\uffff"
    return "\ufffd" if unfit or unicodedata.bidirectional(character) in _DIRECTION_CONTROLS else character


def name_span(name: Hashable) -> Span:
    return Span(quoted(printable(str(name)), _LONGEST_NAME), "name")


def spans_of(markup: str, names: Sequence[Hashable] = ()) -> list[Span]:
    spans, done, markup = [], 0, with_names_apart(markup, names)
    for found in MARKUP.finditer(markup):
        spans.append(Span(markup[done : found.start()]))
        spans.append(name_span(names[int(found[1])]) if found[1] else Span(found[2] or found[3] or "", "subscript"))
        done = found.end()
    return [span for span in [*spans, Span(markup[done:])] if span.text]


def width_of(spans: Sequence[Span], size: float, medium: Medium, bold: bool = False) -> float:
    return size * sum(
        _width(character, medium, bold) * (SUBSCRIPT_SIZE if kind == "subscript" else 1)
        for text, kind in spans
        for character in text
    )


def _width(character: str, medium: Medium, bold: bool) -> float:
    if isinstance(medium, MediumWithFont) and (measured := medium.ems(character, bold)) is not None:
        return measured
    return (_WIDEST if medium.lacks(character) else _ems(character)) * medium.widening * (_BOLD_WIDENS if bold else 1)


def _ems(character: str) -> float:
    if character in _EMS:
        return _EMS[character]
    if unicodedata.category(character) == "So" or character == "…":
        return _WIDEST
    if unicodedata.east_asian_width(character) in "WF":
        return 1.05
    if unicodedata.normalize("NFKD", character)[0].isascii():
        return 0.72 if character.isupper() else 0.57
    return 0.9 if character.isupper() else 0.7


def wrapped(spans: Sequence[Span], room: float, size: float, medium: Medium, bold: bool = False) -> list[list[Span]]:
    """Lines break at spaces, but not inside a name nor beside a sign such as ≥, unless that alone is too long."""
    words: list[list[Span]] = [[]]
    for text, kind in spans:
        first, *others = re.split(r"(?<![=≤≥≈+−×÷]) (?![=≤≥≈+−×÷–])", text) if kind == "plain" else [text]
        words[-1].append(Span(first, kind))
        words += [[Span(other)] for other in others]
    lines: list[list[Span]] = []
    for word in words:
        if lines and width_of(longer := [*lines[-1], Span(" "), *word], size, medium, bold) <= room:
            lines[-1] = longer
        else:
            lines += _broken(word, room, size, medium, bold)
    return [joined for line in lines if (joined := _joined(line))]


def _broken(word: list[Span], room: float, size: float, medium: Medium, bold: bool) -> list[list[Span]]:
    """Between its spans if that will do, and otherwise between letters."""
    lines: list[list[Span]] = [[]]
    for span in word:
        whole = width_of([span], size, medium, bold) <= room
        for part in [span] if whole else [Span(letter, span.kind) for letter in span.text]:
            if lines[-1] and width_of([*lines[-1], part], size, medium, bold) > room:
                lines.append([])
            lines[-1].append(part)
    return lines


def _joined(spans: list[Span]) -> list[Span]:
    groups = groupby((span for span in spans if span.text), key=lambda span: span.kind)
    return [Span("".join(span.text for span in group), kind) for kind, group in groups]
