"""The glossary's words that the narration uses, each with a pattern that finds it in the narration's markup."""

from __future__ import annotations

import re

from mdst.view.glossary import GLOSSARY

# Python and JavaScript both read these. Of two that match at one place, the first counts.
_FORMS = {
    "augmenting sequence": "(?:[Aa]ugmenting )?sequences?",
    "relieve": "[Rr]elie(?:ve[sd]?|f)",
    "unmarked": "[Uu]nmark(?:ed)?",
    "marked": "[Mm]ark(?:ed|s)?(?! moments)",
    "tagged": "(?:un)?[Tt]ag(?:ged)?",
    "layer": r"[Ll]ayer(?:s|ing)?|B_[1-9]\d*",
    "run": "(?<!has )(?<!have )runs?(?! has too many)",
    "witness": "[Ww]itness",
    "d_k": r"d_k|d_\(k−1\)",
    "s": "s(?= =)",
    "Fürer and Raghavachari": "Fürer(?: and |–)Raghavachari",
}
_NOUNS = ("candidate", "round", "component", "piece", "large-step phase", "small-step phase")
_AS_THEY_ARE = (
    "Δ*",
    "Δ",
    "T",
    "k",
    "S_k",
    "B_0",
    "h",
    "ε",
    "c",
    "φ",
    "|N_i|",
    "NP-hard",
    "ImprovedMDST",
    "Theorem 1",
)

_MEANINGS = {term: meaning for terms in GLOSSARY.values() for term, meaning in terms.items()}
_PATTERNS = (
    _FORMS
    | {noun: f"[{noun[0].upper()}{noun[0]}]{noun[1:]}s?" for noun in _NOUNS}
    | {term: re.sub(r"[*|]", r"\\\g<0>", term) for term in _AS_THEY_ARE}
)

# A word stands alone: it is no part of another, nor a subscript, nor the Δ of Δ*.
DEFINITIONS = [
    {"term": term, "meaning": _MEANINGS[term], "pattern": rf"(?<![\w'])(?<!_\()(?:{pattern})(?![\w*])"}
    for term, pattern in _PATTERNS.items()
]
