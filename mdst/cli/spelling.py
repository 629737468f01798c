"""Spells out the symbols that a terminal's encoding lacks, as a legacy Windows code page lacks Δ and →."""

from __future__ import annotations

import codecs
import io
import sys

_SPELLED = {
    "Δ": "Delta", "ε": "epsilon", "φ": "phi", "∞": "infinity",
    "→": "->", "←": "<-", "↔": "<->", "⇒": "=>", "≤": "<=", "≥": ">=", "≠": "!=",
    "−": "-", "–": "-", "—": "-", "×": "x", "·": "*", "…": "...",
    "“": '"', "”": '"', "‘": "'", "’": "'", "²": "^2", "³": "^3", "₂": "2", "³¹": "^31",
}  # fmt: skip


def spell_out_missing_symbols() -> None:
    codecs.register_error("mdst-spell-out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="mdst-spell-out")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Any other letter is from a vertex's name, and an escape keeps two such names apart."""
    assert isinstance(error, UnicodeEncodeError)
    text, start = error.object, error.start
    for symbol in (text[start : start + 2], text[start]):
        if symbol in _SPELLED:
            return _SPELLED[symbol], start + len(symbol)
    return ascii(text[start])[1:-1], start + 1
