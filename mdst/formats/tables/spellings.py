"""One vertex spelled in two ways, as happens in tables that people keep."""

import re
import unicodedata

import numpy as np

from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph

_WHOLE_WITH_POINT = re.compile(r"-?[0-9]+\.0")
_WHOLE = re.compile(r"-?[0-9]+")
_MOST_NAMES_COMPARED = 20_000  # larger tables come from programs, which spell consistently


def merge_float_column(raw: RawGraph) -> None:
    """pandas writes a column of whole numbers as 1.0, 2.0 once it has an empty cell, and the other column as 1, 2."""
    if not len(raw.ends):
        return
    for floats, wholes in (raw.ends.T, raw.ends.T[::-1]):
        spelled = ((_WHOLE_WITH_POINT, floats), (_WHOLE, wholes))
        if all(pattern.fullmatch(raw.ids[vertex]) for pattern, column in spelled for vertex in column):
            example = raw.ids[floats[0]]
            number: dict[str, int] = {}
            merged = np.array([number.setdefault(id_.removesuffix(".0"), len(number)) for id_ in raw.ids])
            raw.ids, raw.ends = list(number), merged[raw.ends]
            raw.notices.append(
                f"One column has decimal points; {quoted(example)} was read as {example[:-2]}, and so on."
            )
            return


def note_look_alikes(raw: RawGraph) -> None:
    seen: dict[str, str] = {}
    for name in raw.ids[:_MOST_NAMES_COMPARED]:
        plain = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).removesuffix(".0").rstrip(".")
        first = seen.setdefault(plain.lstrip("0") if plain.isdigit() else plain, name)
        if first != name:
            raw.notices.append(
                f"Names that look alike, such as {quoted(first)} and {quoted(name)}, are different vertices."
            )
            return
