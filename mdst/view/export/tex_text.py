"""Any text as ASCII LaTeX that needs no package, and only fonts that every TeX has."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from mdst.view.export.figure.primitives import Span

_MATHS = {
    **dict(zip("αβγδεϵζηθικλμνξπρςστυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ", [
        "alpha", "beta", "gamma", "delta", "varepsilon", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
        "mu", "nu", "xi", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "varphi", "phi", "chi", "psi", "omega",
        "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi", "Omega",
    ], strict=True)),
    "≤": "leq", "≥": "geq", "≠": "neq", "≈": "approx", "×": "times", "÷": "div", "·": "cdot", "±": "pm",
    "⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil", "←": "leftarrow", "→": "rightarrow", "ℓ": "ell",
    "∈": "in", "∉": "notin", "∪": "cup", "∩": "cap", "⊆": "subseteq", "∖": "setminus", "∅": "emptyset", "∞": "infty",
    "√": "surd", "∑": "Sigma", "µ": "mu",
}  # fmt: skip
_LETTERS = {
    "ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l", "Ł": "L", "ı": "i",
    "…": "dots", "–": "textendash", "—": "textemdash", "‘": "textquoteleft", "’": "textquoteright",
    "“": "textquotedblleft", "”": "textquotedblright", "¡": "textexclamdown", "¿": "textquestiondown",
}  # fmt: skip
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327", "`'^~=u.\"rHvdc", strict=True)
)
_TYPEWRITER = r"\usefont{OT1}{cmtt}{m}{n}"
_SPELLINGS = {
    **{character: rf"\ensuremath{{\{name}}}" for character, name in _MATHS.items()},
    **{character: rf"{{\{name}}}" for character, name in _LETTERS.items()},
    # By number, these are neither special, nor active under babel, nor part of a ligature.
    **{character: rf"{{\char{ord(character)}}}" for character in "#$%&'`!?:;-"},
    # The text font has other signs in these places.
    **{character: rf"{{{_TYPEWRITER}\char{ord(character)}}}" for character in '\\{}<>|_^~"'},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο\u00a0\u2009\u202f", "ABEZHIKMNOPTXo~~~", strict=True)),
    "Δ": r"{\char1}",  # the text font's own, to match the letters beside it
    "−": r"\ensuremath{-}",
}


def tex(text: str) -> str:
    return "".join(_spelling(character) or _boxed_code(character) for character in text)


def tex_spans(spans: Sequence[Span]) -> str:
    return "".join(rf"\textsubscript{{{tex(text)}}}" if kind == "subscript" else tex(text) for text, kind in spans)


def lacks(character: str) -> bool:
    return _spelling(character) is None


@lru_cache(maxsize=4096)
def _spelling(character: str) -> str | None:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if " " <= character <= "~":
        return character
    form = unicodedata.decomposition(character).partition(" ")[0]
    if form in ("<super>", "<sub>") and not any(map(lacks, plain := unicodedata.normalize("NFKC", character))):
        return rf"\text{form[1:-1]}script{{{tex(plain)}}}"
    base, *accents = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        dotless = base in "ij" and unicodedata.combining(accents[0]) == 230  # the accent goes above
        return "\\" + _ACCENTS[accents[0]] + ("{\\" if dotless else "{") + base + "}"
    return None


def _boxed_code(character: str) -> str:
    """The code point in two rows, so that names in other scripts can still be told apart."""
    code = f"{ord(character):04X}" if ord(character) <= 0xFFFF else f"{ord(character):06X}"
    rows = rf"\hbox{{{code[: len(code) // 2]}}}\kern1.5pt\hbox{{{code[len(code) // 2 :]}}}"
    digits = rf"\scalebox{{0.55}}{{{_TYPEWRITER}\vbox{{\offinterlineskip{rows}}}}}"
    return rf"{{\fboxsep=0.7pt\fboxrule=0.3pt\kern0.5pt\fbox{{{digits}}}\kern0.5pt}}"
