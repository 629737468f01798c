"""What a graph says about the reading that made it. A wrong reading leaves the same marks, whatever its format."""

import re
from collections.abc import Container, Iterator, Sequence

import numpy as np

from mdst.formats.common.cells import MISSING, is_fraction, is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.phrases import Tally, counted, listed, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.graph import Bools, Ints

_MOST_EDGES = 20_000
_MOST_NAMES = 1000  # from either end of the file
_HEADINGS = frozenset(
    spell(word) + colon
    for word in "source target from to id label name node nodes vertex vertices edge edges links arcs end eof".split()  # noqa: SIM905
    for spell in (str.lower, str.title, str.upper)
    for colon in ("", ":")
)
_NEVER_NAMES = frozenset({"NULL", "NaN", "N/A", "#N/A", "<NA>", "\\N"})
_SYNTAX = re.compile(r"^[!-/:-@\[-`{-~]+$|[-=]>|<-|[:;,=]$|^[^/?]+=|</?\w+>|[\[{(]['\"\[{]|^['\"].*['\"]:")
_BRACKETS = (("(", ")"), ("[", "]"), ("{", "}"))


def graph_clues(raw: RawGraph) -> list[Clue]:
    return [*edge_clues(raw.ends[:_MOST_EDGES]), *_recurrence_clues(raw), *_name_clues(raw)]


def edge_clues(ends: Ints) -> Iterator[Clue]:
    """Loops and repeats count against a reading. Every edge given once from either end is no accident."""
    a, b = ends.astype(np.int64).T
    if loops := int(np.count_nonzero(a == b)):
        alarm = f"Of {counted(len(a), 'edge')}, {loops:,} are loops." if 3 * loops > len(a) and loops > 2 else ""
        yield Clue(-min(2.5, 0.75 + 5 * loops / len(a)), alarm)
    forward, backward = np.sort((a << 32 | b)[a < b]), np.sort((b << 32 | a)[a > b])
    distinct = len(np.union1d(forward, backward))
    if distinct == len(forward) and np.array_equal(forward, backward):
        yield symmetry(distinct)
    elif distinct:
        yield Clue(-1.5 * (1 - distinct / (len(a) - loops)))


def symmetry(edge_count: int) -> Clue:
    return Clue(min(5.0, 0.75 * edge_count))


def lines_unexplained(raw: RawGraph, lone: Tally) -> list[Clue]:
    """A list of edges may name a few vertices on their own. Many such lines, or a sentence, mean something else."""
    if not lone.count or raw.vouched or not len(raw.ends):
        return []
    isolated = np.flatnonzero(np.bincount(raw.ends.ravel(), minlength=len(raw.ids)) == 0)
    share = min(lone.count, len(isolated)) / len(raw.ids)
    is_odd = (len(isolated) > 2 and share > 1 / 3) or (lone.count > len(raw.ends) and lone.count > len(raw.ids))
    if not any(" " in raw.ids[vertex] for vertex in np.unique(raw.ends[:_MOST_NAMES])):
        is_odd |= any(" " in raw.ids[vertex] for vertex in isolated[:_MOST_NAMES])
    return [Clue(-3 * share, "".join(lone.notices("No edge was found in {}", "line")) * is_odd)]


def stands_alone(raw: RawGraph) -> Bools:
    """For each edge: does neither of its ends recur?"""
    once = np.bincount(raw.ends.ravel(), minlength=len(raw.ids)) == 1
    return once[raw.ends[:, 0]] & once[raw.ends[:, 1]]


def is_list_of_names(name: str, names: Container[str]) -> bool:
    """ "b;c" where b is a vertex. Commas and blanks are common inside names, so it takes more of them."""
    if name.startswith("("):
        return False
    parts = [part.strip(" '\"") for part in re.split(r"[,;|]", name.strip("[]{}"))]
    known = sum(part != name and part in names for part in parts)
    if ": " in name and name.partition(": ")[0] in names:
        return True
    return known > (0 if re.search(r"[;|]|^[\[{]", name) else 1)


def _recurrence_clues(raw: RawGraph) -> Iterator[Clue]:
    if not len(raw.ends):
        if len(raw.ids) > 1 and not raw.vouched:
            yield Clue(-3, "No edge was found.")
        return
    alone = stands_alone(raw)
    yield Clue(-2 * float(alone.mean()))
    if headings := _HEADINGS.intersection(raw.ids):
        vertices = [raw.ids.index(name) for name in headings]
        is_heading = np.isin(raw.ends, vertices)
        rows = raw.ends[is_heading.all(axis=1) & alone]
        isolated = [] if raw.vouched else np.setdiff1d(vertices, raw.ends[is_heading]).tolist()
        if stray := [raw.ids[vertex] for vertex in [*rows.ravel().tolist(), *isolated]]:
            yield Clue(-2, f"What look like headings were read as vertices: {listed(stray)}.")


def _name_clues(raw: RawGraph) -> Iterator[Clue]:
    names = raw.ids if len(raw.ids) <= 2 * _MOST_NAMES else raw.ids[:_MOST_NAMES] + raw.ids[-_MOST_NAMES:]
    known, words = set(names), [name for name in names if not is_number(name)]
    lists = _if_common([name for name in words if is_list_of_names(name, known)], names)
    spaced = [name for name in words if " " in name and known.issuperset(name.split())]
    if lists := lists or (spaced if len(spaced) > 1 and 5 * len(spaced) > len(names) else []):
        yield Clue(-5, f"{quoted(lists[0])} was read as one vertex, but looks like more than one name.")
    among_numbers = 3 * len(words) < len(names)
    if missing := [word for word in words if word in _NEVER_NAMES or (among_numbers and word.lower() in MISSING)]:
        yield Clue(-1, f"{quoted(missing[0])} was read as a vertex, but looks like a missing value.")
    if raw.vouched:
        return
    if syntax := _if_common([name for name in words if _has_syntax(name)], names):
        yield Clue(-3, f"{quoted(syntax[0])} was read as a vertex, but looks like a piece of some other format.")
    else:
        yield from _odd_ones_out(raw, names, words)
    fractions = [name for name in names if is_fraction(name)]
    if len(fractions) > 1 and 4 * len(fractions) > len(names):
        yield Clue(-3, f"Numbers such as {quoted(fractions[0])} were read as vertices, but look like measurements.")


def _odd_ones_out(raw: RawGraph, names: list[str], words: list[str]) -> Iterator[Clue]:
    """A word among numbers, or a number among words, that the edges have little use for."""
    numbers = [name for name in names if is_number(name)]
    few, many = sorted((words, numbers), key=len)
    if not 0 < len(few) <= 4 or 3 * len(few) >= len(many):
        return
    uses = np.bincount(raw.ends.ravel(), minlength=len(raw.ids))
    if odd := [name for name in few if uses[raw.ids.index(name)] <= (few is words)]:
        kind = "numbers" if few is words else "names"
        yield Clue(-2, f"The vertices are {kind}, except {listed(odd)}, which may be no vertex at all.")


def _if_common(odd: list[str], names: Sequence[str]) -> list[str]:
    """Among hundreds of real names, a few are odd."""
    return odd if 50 * len(odd) >= len(names) else []


def _has_syntax(name: str) -> bool:
    unbalanced = any(name.count(opening) != name.count(closing) for opening, closing in _BRACKETS)
    return unbalanced or name.count('"') % 2 == 1 or _SYNTAX.search(name) is not None
