"""The lesson's terms by chapter, and which definition a symbol or a lemma's number leads to.

A folder of chapters may have terms of its own: `TERMS = {key: {term: meaning}}` in its __init__.py. One that
view/glossary.py has too moves to that chapter, and an empty meaning keeps the glossary's.
"""

from __future__ import annotations

import re

from mdst.teaching.lesson import CONTENTS, FOLDERS
from mdst.teaching.lesson.lemmas import LEMMAS
from mdst.teaching.lesson.markup import SYMBOL, Lookup
from mdst.view.glossary import GLOSSARY


def _by_chapter() -> dict[str, dict[str, str]]:
    homes: dict[str, tuple[str, str]] = {}
    for source in (GLOSSARY, *(getattr(folder, "TERMS", {}) for folder in FOLDERS)):
        for key, terms in source.items():
            homes |= {term: (key, meaning or homes[term][1]) for term, meaning in terms.items()}
    return {key: {term: meaning for term, (home, meaning) in homes.items() if home == key} for key in CONTENTS}


TERMS = _by_chapter()
MEANINGS = {term: meaning for terms in TERMS.values() for term, meaning in terms.items()} | {
    lemma.name: lemma.says for lemma in LEMMAS.values()
}


def lookup_in(key: str) -> Lookup:
    """Finds, as a place in MEANINGS, any lemma and the symbols that have been introduced by this chapter."""
    numbers = {term: number for number, term in enumerate(MEANINGS)}
    known = {lemma.name: numbers[lemma.name] for lemma in LEMMAS.values()}
    for earlier in list(CONTENTS)[: list(CONTENTS).index(key) + 1]:
        for term in TERMS[earlier]:
            symbols = term.strip("()").split(", ") if ", " in term else [term]
            for symbol in filter(re.compile(SYMBOL).fullmatch, symbols):
                known[symbol] = known[_family(symbol)] = numbers[term]
    return lambda term: known.get(term, known.get(_family(term)))


def _family(symbol: str) -> str:
    """d_k defines d_(k−1) too, and B_0 every layer."""
    return "".join(symbol.partition("_")[:2])
