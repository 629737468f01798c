"""Printable exercises on seeded graphs, as HTML or LaTeX."""

from __future__ import annotations

from numbers import Integral
from typing import Literal

from mdst.errors import InputError
from mdst.teaching.worksheet.as_html import as_html
from mdst.teaching.worksheet.as_tex import as_tex
from mdst.teaching.worksheet.choice import problems
from mdst.teaching.worksheet.document import document_of

MOST_EXERCISES = 40
_SEED_DIGITS = 20  # the seed is printed on every page
_WRITERS = {"html": as_html, "tex": as_tex}

__all__ = ["MOST_EXERCISES", "worksheet"]


def worksheet(kind: Literal["html", "tex"], seed: int, count: int, solutions: bool) -> str:
    """The whole file. Its exercises follow from `seed` alone, and a larger `count` only adds to them."""
    if kind not in _WRITERS:
        raise InputError(f"A worksheet is written as html or tex, not as “{kind}”.")
    if not _is_whole(seed) or abs(seed) >= 10**_SEED_DIGITS:
        raise InputError(f"The seed must be a whole number of up to {_SEED_DIGITS} digits.")
    if not _is_whole(count) or not 1 <= count <= MOST_EXERCISES:
        raise InputError(f"The count must be a whole number of exercises from 1 to {MOST_EXERCISES}, not {count!r}.")
    return _WRITERS[kind](document_of(problems(seed, count), seed, solutions))


def _is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)
