"""The edges whose weight is 0, false or missing, which may be no edges at all."""

import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mdst.graph import Bools

_ZERO = r"[-+−]?(?=[.,]?0)0*+[.,]?0*+(?:e[-+]?\d++)?|f(?:alse|alsch|aux|also)?|no?"
_MISSING = r"nan?|n/a|<na>|null|none|inf|"
_IS_ZERO, _IS_MISSING = (re.compile(rf" *+(?:{words}) *+", re.IGNORECASE) for words in (_ZERO, _MISSING))
_ANY = re.compile(rf"\n(?![1-9]) *+(?:{_ZERO}|{_MISSING}) *+\n", re.IGNORECASE)


@dataclass
class Weightless:
    zero: Bools  # for each edge listed
    missing: Bools


class WeightMarks:
    def __init__(self) -> None:
        self._zero, self._missing = array("i"), array("i")

    def read(self, first: int, cells: Sequence[str]) -> None:
        """The weights of the records from `first` on."""
        if _ANY.search("\n".join(["", *cells, ""])):
            for records, pattern in ((self._zero, _IS_ZERO), (self._missing, _IS_MISSING)):
                found = set(filter(pattern.fullmatch, set(cells)))
                records.extend(record for record, cell in enumerate(cells, first) if cell in found)

    def among(self, records: np.ndarray) -> Weightless | None:
        if not (self._zero or self._missing):
            return None
        return Weightless(np.isin(records, self._zero), np.isin(records, self._missing))
