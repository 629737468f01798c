"""The Editor's sketch and tool as a record."""

from __future__ import annotations

import math

from mdst.saved.record import read_record, typed, write_record
from mdst.teaching.editor.sketch import Sketch

_FARTHEST = 1e9


def write_sketch_record(sketch: Sketch, tool: str) -> str | None:
    if not sketch.places:
        return None
    return write_record(
        {
            "title": sketch.title,
            "tool": tool,
            "places": [[name, *point] for name, point in sketch.places.items()],
            "edges": sorted(map(sorted, sketch.edges)),
            "tree": sorted(map(sorted, sketch.tree)),
        }
    )


def read_sketch_record(text: str) -> tuple[Sketch, str]:
    record = read_record(text)
    sketch = Sketch(title=typed(record["title"], str))
    for name, x, y in record["places"]:
        if not typed(name, str) or name in sketch.places or not math.hypot(x, y) < _FARTHEST:
            raise ValueError("a vertex has no name or place of its own")
        sketch = sketch.with_vertex(name, (x, y))
    for a, b in record["edges"]:
        if a == b or not {a, b} <= sketch.places.keys():
            raise ValueError("an edge does not join two vertices")
        sketch = sketch.with_edge(a, b)
    tree = frozenset(frozenset(ends) for ends in record["tree"])
    if not tree <= sketch.edges or Sketch(sketch.places, tree, tree).missing:
        raise ValueError("the tree is no forest of the graph")
    return Sketch(sketch.places, sketch.edges, tree, sketch.title), typed(record["tool"], str)
