"""How the names in two columns recur, which is all that a table's body says about what it means."""

from dataclasses import dataclass

import numpy as np

from mdst.formats.common.cells import MISSING
from mdst.formats.common.raw_graph import RawGraph

_MOST_COMPARED = 20_000
_BUSIEST = 10


@dataclass(frozen=True)
class EndUse:
    rows: int
    left: int  # different names in the first column
    right: int
    shared: int  # names in both
    loops: int
    repeats: float  # the share of the first rows that give an earlier pair again, in the same order

    @classmethod
    def of(cls, raw: RawGraph) -> "EndUse":
        """Rows with NULL or the like at an end link nothing, and do not count."""
        uses = np.bincount(raw.ends.ravel(), minlength=len(raw.ids))
        busiest = np.argsort(-uses)[:_BUSIEST].tolist()
        missing = [vertex for vertex in busiest if raw.ids[vertex].lower() in MISSING]
        a, b = (raw.ends[~np.isin(raw.ends, missing).any(axis=1)] if missing else raw.ends).astype(np.int64).T
        left, right = (np.bincount(column, minlength=len(raw.ids)) > 0 for column in (a, b))
        pairs = a[:_MOST_COMPARED] << 32 | b[:_MOST_COMPARED]
        return cls(
            rows=len(a),
            left=int(left.sum()),
            right=int(right.sum()),
            shared=int((left & right).sum()),
            loops=int((a == b).sum()),
            repeats=1 - len(np.unique(pairs)) / len(pairs) if len(pairs) else 0,
        )

    @property
    def vertices(self) -> int:
        return self.left + self.right - self.shared

    @property
    def fewer(self) -> int:
        return min(self.left, self.right)

    @property
    def could_connect(self) -> bool:
        return self.rows * (1 - self.repeats) >= self.vertices - 1.5
