"""The sketch as text that can be typed: an edge or a lone vertex on each line, and a * after an edge of the tree."""

from __future__ import annotations

import re
from dataclasses import replace

from mdst.errors import InputError
from mdst.teaching.editor.sketch import MOST_EDGES, MOST_VERTICES, Link, Sketch, checked_name, placed
from mdst.view.content.drawn import drawn_positions

_BARE = r'[^\s"“”*,;>–—-]+'
_NAME = rf'"(?:[^"]|"")*"|“[^”]*”|{_BARE}'  # phones curl their quotes
_LINE = re.compile(rf"({_NAME})(?:(?:\s*(?:--?>?|[–—,;])\s*|\s+)({_NAME}))?\s*(\*)?")
_QUOTED_UP_TO = 30


def listed(sketch: Sketch) -> str:
    names = [name if re.fullmatch(_BARE, name) else '"' + name.replace('"', '""') + '"' for name in sketch.places]
    edges = sorted((sorted(sketch.number[end] for end in edge), edge in sketch.tree) for edge in sketch.edges)
    lines = [f"{names[u]} {names[v]}{' *' if chosen else ''}" for (u, v), chosen in edges]
    joined = {end for ends, _ in edges for end in ends}
    lines += [name for vertex, name in enumerate(names) if vertex not in joined]
    return "".join(f"{line}\n" for line in lines)


def from_list(text: str, before: Sketch) -> Sketch:
    """The sketch that the text describes. Vertices that `before` has stay where they are."""
    names: dict[str, None] = {}
    edges: set[Link] = set()
    tree: set[Link] = set()
    pieces: dict[str, set[str]] = {}  # of the tree so far
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line:
            continue
        try:
            ends, chosen = _read_line(line)
            edge = frozenset(ends)
            names |= dict.fromkeys(ends)
            if len(ends) == 2:
                edges.add(edge)
            if len(names) > MOST_VERTICES or len(edges) > MOST_EDGES:
                raise InputError(f"The editor holds at most {MOST_VERTICES} vertices and {MOST_EDGES} edges.")
            if chosen and edge not in tree:
                one, other = (pieces.get(end, {end}) for end in ends)
                if one == other:
                    raise InputError("This edge would close a cycle in the tree. Take away a *.")
                pieces |= dict.fromkeys(one | other, one | other)
                tree.add(edge)
        except InputError as error:
            shown = line if len(line) <= _QUOTED_UP_TO else f"{line[:_QUOTED_UP_TO]}…"
            raise InputError(f"Line {number} ({shown}): {error}") from None
    return replace(_laid_out(list(names), edges, before), edges=frozenset(edges), tree=frozenset(tree))


def _read_line(line: str) -> tuple[list[str], bool]:
    match = _LINE.fullmatch(" ".join(line.split()))
    if match is None:
        raise InputError('Write two names on a line, as in A B. A name with spaces or signs needs quotes: "New York".')
    ends = [checked_name(_unquoted(name)) for name in match.group(1, 2) if name]
    if len(set(ends)) < len(ends):
        raise InputError("An edge needs two different vertices.")
    if match[3] and len(ends) == 1:
        raise InputError("A * puts an edge in the tree, so it needs two names before it.")
    return ends, bool(match[3])


def _unquoted(name: str) -> str:
    if name[0] == '"':
        return name[1:-1].replace('""', '"')
    return name[1:-1] if name[0] == "“" else name


def _laid_out(names: list[str], edges: set[Link], before: Sketch) -> Sketch:
    kept = {name: point for name, point in before.places.items() if name in names}
    if not kept:
        graph = Sketch(dict.fromkeys(names, (0.0, 0.0)), frozenset(edges)).graph
        return Sketch(placed(names, drawn_positions(graph)), title=before.title)  # one spot counts as no positions
    sketch = Sketch(kept, frozenset(edge for edge in edges if edge <= kept.keys()), title=before.title)
    for name in names:
        if name not in kept:
            sketch = sketch.with_vertex(name, sketch.free_point())
    return sketch
