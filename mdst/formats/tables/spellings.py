"""One vertex spelled in two ways, as happens in tables that people keep."""

import re
import unicodedata
from collections.abc import Callable

import numpy as np

from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph

_WHOLE_WITH_POINT = re.compile(r"-?[0-9]+\.0")
_SCIENTIFIC = re.compile(r"-?[0-9]\.[0-9]{6,18}e\+[01][0-9]")
_WHOLE = re.compile(r"-?[0-9]+")
_MOST_NAMES_COMPARED = 20_000  # larger tables come from programs, which spell consistently


def merge_spellings_of_numbers(raw: RawGraph) -> None:
    """numpy saves 1 as 1.000000000000000000e+00. pandas writes 1.0 in a column with an empty cell, else 1."""
    if not len(raw.ends) or raw.labels:
        return
    if all(map(_SCIENTIFIC.fullmatch, raw.ids)) and all(float(id_).is_integer() for id_ in raw.ids):
        return _respell(raw, raw.ids[0], lambda id_: str(int(float(id_))))
    for floats, wholes in (raw.ends.T, raw.ends.T[::-1]):
        spelled = ((_WHOLE_WITH_POINT, floats), (_WHOLE, wholes))
        if all(pattern.fullmatch(raw.ids[vertex]) for pattern, column in spelled for vertex in column):
            return _respell(raw, raw.ids[floats[0]], lambda id_: id_.removesuffix(".0"))


def _respell(raw: RawGraph, example: str, plain: Callable[[str], str]) -> None:
    number: dict[str, int] = {}
    merged = np.array([number.setdefault(plain(id_), len(number)) for id_ in raw.ids])
    raw.ids, raw.ends = list(number), merged[raw.ends]
    raw.notices.append(f"Whole numbers have decimal points; {quoted(example)} was read as {plain(example)}, and so on.")


def note_look_alikes(raw: RawGraph) -> None:
    seen: dict[str, str] = {}
    for name in raw.ids[:_MOST_NAMES_COMPARED]:
        plain = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).removesuffix(".0").rstrip(".")
        plain = str(int(float(plain))) if re.fullmatch(r"[0-9](?:\.[0-9]+)?e\+0[0-9]", plain) else plain
        first = seen.setdefault(plain.lstrip("0") if plain.isdigit() else plain, name)
        if first != name:
            raw.notices.append(
                f"Names that look alike, such as {quoted(first)} and {quoted(name)}, are different vertices."
            )
            return
