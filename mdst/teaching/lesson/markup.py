"""The lesson's text as HTML: the narration's markup, with **bold** for a new term and ^(…) for a power.

$$…$$ displays a formula (see formula.py). Symbols and the numbers of lemmas lead to their definitions by themselves.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from html import escape

from mdst.teaching.lesson.formula import mathml
from mdst.trace.wording import render, with_names_apart

# Given a symbol or "Lemma 4", the number of its definition, if it has one.
Lookup = Callable[[str], int | None]

SYMBOL = r"\|[A-Z](?:_\w)?\||(?:log|[A-Za-zΑ-ω]\*?)(?:_(?:\([^)]*\)|[^\W_]+))?"
_CITED = r"(?P<kind>Lemma|Corollary|Theorem)s? \d+(?:(?:,| and| or| to) \d+)*"
_DEFINED = re.compile(rf"<b>.*?</b>|<[^>]*>|{_CITED}|(?<![\w'’])(?P<symbol>{SYMBOL})(?![A-Za-z*])")


def html(text: str, names: Sequence[Hashable] = (), lookup: Lookup = lambda _: None) -> str:
    def tap(term: str) -> str:
        number = lookup(term)
        return "" if number is None else f' class="mdst-defined" role="button" tabindex="0" data-term="{number}"'

    parts = re.split(r"\s*\$\$(.+?)\$\$\s*", text)
    return "".join(mathml(part, tap) if place % 2 else _words(part, names, tap) for place, part in enumerate(parts))


def _words(text: str, names: Sequence[Hashable], tap: Callable[[str], str]) -> str:
    marked_up = re.sub(r"⟦\d+⟧", r"<bdi>\g<0></bdi>", escape(with_names_apart(text, names), quote=False))
    marked_up = re.sub(r"\*\*(.+?\*?)\*\*", r"<b>\1</b>", marked_up)
    marked_up = _with_taps(re.sub(r"\^\(([^)]*)\)", r"<sup>\1</sup>", marked_up), tap)
    marked_up = re.sub(r" ([=≥≤÷+−→/]|&[lg]t;) ", "\u00a0\\1\u00a0", marked_up)  # keeps a formula on one line
    return render(marked_up, [escape(str(name)) for name in names], subscript="<sub>{}</sub>".format)


def _with_taps(marked_up: str, tap: Callable[[str], str]) -> str:
    """Only a term's first use gets one, or the text would be all underlines."""
    seen = {""}

    def tapped(words: str, term: str) -> str:
        if (attributes := tap(term)) in seen:
            return words
        seen.add(attributes)
        return f"<span{attributes}>{words}</span>"

    def replaced(found: re.Match[str]) -> str:
        if kind := found["kind"]:
            return re.sub(r"(?:[A-Z]\w+ )?(\d+)", lambda cited: tapped(cited[0], f"{kind} {cited[1]}"), found[0])
        return tapped(found[0], found[0]) if found["symbol"] else found[0]

    return _DEFINED.sub(replaced, marked_up)
