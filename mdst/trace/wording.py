"""The narration's markup, and the phrases that it is built from.

⟦7⟧ stands for the name of vertex 7, and x_i or x_(i+1) for a subscript. Names go in only after the markup has been
read, so nothing in a name is ever taken for markup.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Sequence

from mdst.graph import Edge, Graph

MARKUP = re.compile(r"⟦(\d+)⟧|(?<=\w)_(?:\(([^)]*)\)|([^\W_]+))")
_JOINT = re.compile(r"⟦(\d+)⟧–(?=⟦(\d+)⟧)")
_COMPOUND = re.compile(r"[\s\-‐-―−]")
_MOST_NAMED = 4


def name(vertex: int) -> str:
    return f"⟦{vertex}⟧"


def edge(ends: Edge) -> str:
    return f"{name(ends[0])}–{name(ends[1])}"


def dash_between(one: Hashable, other: Hashable) -> str:
    """Spaced where a name has parts of its own, so that Jon-Snow and Arya-Stark do not read as four names, or one."""
    return " – " if _COMPOUND.search(f"{one}{other}") else "–"


def with_names_apart(text: str, vertex_names: Sequence[Hashable]) -> str:
    """The same markup, with that dash in every edge."""
    return _JOINT.sub(
        lambda found: name(int(found[1])) + dash_between(vertex_names[int(found[1])], vertex_names[int(found[2])]), text
    )


def names(vertices: Sequence[int]) -> str:
    return _listing([name(vertex) for vertex in vertices[:_MOST_NAMED]], len(vertices))


def edges(pairs: Sequence[Edge], total: int = 0) -> str:
    return _listing([edge(ends) for ends in pairs[: _MOST_NAMED - 1]], total or len(pairs))


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def rounded_up(value: float) -> str:
    return f"{math.ceil(value):,}" if value < 1e12 else f"{value:.2e}"


def agree(items: Sequence[object], one: str, many: str) -> str:
    return one if len(items) == 1 else many


def shape_of(graph: Graph) -> str:
    return "tree" if graph.component_count <= 1 else "forest"


def layers_to(level: int) -> str:
    return "B_0" if level == 0 else "B_0 and B_1" if level == 1 else f"B_0 … B_{level}"


def render(
    text: str,
    vertex_names: Sequence[Hashable],
    plain: Callable[[str], str] = str,
    subscript: Callable[[str], str] = "_{}".format,
) -> str:
    """Fill in the names. `plain` escapes ordinary text and names for the target, and `subscript` writes a subscript."""
    parts, done, text = [], 0, with_names_apart(text, vertex_names)
    for found in MARKUP.finditer(text):
        parts.append(plain(text[done : found.start()]))
        parts.append(plain(str(vertex_names[int(found[1])])) if found[1] else subscript(found[2] or found[3] or ""))
        done = found.end()
    return "".join([*parts, plain(text[done:])])


def _listing(shown: list[str], total: int) -> str:
    if total > len(shown):
        shown = [*shown[:-1], f"{total - len(shown) + 1:,} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
