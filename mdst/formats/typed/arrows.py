"""Edges as people type them: a-b, a -> b, a -- b -- c, (1, 2), [(1,2),(2,3)], several to a line or one."""

import re
from dataclasses import dataclass
from itertools import pairwise

from mdst.errors import InputError
from mdst.formats.bytes.input_file import COMMENT_MARKS, InputFile
from mdst.formats.common.cells import NUMBER, is_number
from mdst.formats.common.collector import Collector
from mdst.formats.common.evidence import lines_unexplained
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.phrases import Tally, quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.typed import bracketed_pairs

_ARROW = re.compile(r"<?-{1,3}>|<?={1,2}>|<-{1,3}|-{2,3}|[→←↔⟶⇒—]|(?<=\s)[-–−](?=\s)")
_HYPHEN = re.compile(r"(?<=[^-–−\s])[-–−]")
_PLAIN_ARROW = re.compile(r"[-=]>|<-|--|[→←↔⟶⇒]")  # unlike a dash, never part of a name
_SEPARATOR = re.compile(r"[,;|\t]")
_DIRECTED = re.compile(r"(?<![-<=])[-=]{1,3}>|<-{1,3}(?![->])|[→←⟶⇒]")
_QUOTED = re.compile(r'"([^"]*+)"|“([^“”]*+)”|(?<!\w)\'([^\']*+)\'(?!\w)')
_PLACEHOLDER = re.compile(r"\0(\d+)\0")
_BULLET = re.compile(r"^(?:[-*•]|\d+[.)])\s+(?=\S+\s*[-–—<→=])")
_LEAD_IN = re.compile(r"^\w[\w ]{0,30}(?::|=(?!=?>))\s*[\[{]?|^[\[{]")
_COMMENT = re.compile(r"\s(?:#|//)\s.*")
_MARKED_WEIGHT = re.compile(rf"(?:[:=]\s*{NUMBER}|\s\(\s*{NUMBER}\s*\)|\s\[[^\[\]]*+\])$")
_BARE_WEIGHT = re.compile(rf"\s{NUMBER}$")
_WEIGHTED_PAIR = re.compile(rf"(\w+) (\w+): *{NUMBER}")  # a b: 3


@dataclass(slots=True)
class _Walk:
    """Names joined by arrows. One name alone is a vertex."""

    line: int
    names: list[str]


def _joins(item: str) -> list[str]:
    """An arrow outranks a hyphen, so "Jean-Luc -> Marie" has two names."""
    parts = _ARROW.split(item)
    return [part.strip() for part in (parts if len(parts) > 1 else _HYPHEN.split(item))]


def _without_trimmings(line: str) -> str:
    """Without a comment, a bullet, or a lead-in such as "Edges:" or "E = {"."""
    line = _BULLET.sub("", _COMMENT.sub("", line).strip())
    lead_in = _LEAD_IN.match(line)
    if lead_in is None or len(_joins(rest := line[lead_in.end() :])) == 1:
        return line
    return rest.rstrip("]}") if lead_in[0].endswith(("[", "{")) else rest


def _walks_in(line: str) -> tuple[list[list[str]], bool]:
    """The walks on one line, and whether it had weights."""
    hidden: list[str] = []

    def hide(match: re.Match[str]) -> str:
        hidden.append(match[match.lastindex or 0])
        return f"\0{len(hidden) - 1}\0"

    line = _without_trimmings(_QUOTED.sub(hide, line))
    if pair := _WEIGHTED_PAIR.fullmatch(line):
        return [[pair[1], pair[2]]], True
    walks, weighted = [], False
    for piece in re.split(r"[,;]", line):
        item, weights = _MARKED_WEIGHT.subn("", piece.strip())
        weighted |= bool(weights)
        words = [_joins(word) for word in item.split()]
        if len(words) > 1 and all(len(names) > 1 and all(names) for names in words):
            walks += words  # "a-b b-c"
        elif words:
            walks.append(_joins(item))
    if hidden:
        walks = [[_PLACEHOLDER.sub(lambda at: hidden[int(at[1])], name) for name in names] for names in walks]
    return walks, weighted


def _drop_bare_weights(edges: list[_Walk]) -> bool:
    """In "a-b 3" the 3 is a weight, but not in "Room 1 - Room 3" or "Hall - Room 1, Hall - Room 3"."""
    if not edges or not all(_BARE_WEIGHT.search(w.names[-1]) and not _BARE_WEIGHT.search(w.names[0]) for w in edges):
        return False
    lasts = [_BARE_WEIGHT.sub("", walk.names[-1]).strip() for walk in edges]
    if 2 * len({(walk.names[0], last) for walk, last in zip(edges, lasts, strict=True)}) <= len(edges):
        return False
    for walk, last in zip(edges, lasts, strict=True):
        walk.names[-1] = last
    return True


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    if bracketed_pairs.fits(source.sample):
        return bracketed_pairs.read(source)
    walks: list[_Walk] = []
    is_run = bool(_run_of_pairs(source.sample))
    notices: list[str] = []
    weighted, fans = False, Tally()
    for number, line in source.lines():
        if line.lstrip().startswith(COMMENT_MARKS):
            continue
        found, has_weights = (_run_of_pairs([line]), False) if is_run else _walks_in(line)
        if is_run and line.strip() and not found:
            raise InputError(f"Line {number}: {quoted(line)} is not a list of pairs like the first line.")
        weighted |= has_weights
        if not all(map(all, found)):
            raise InputError(f"Line {number}: {quoted(line)} has an edge with a missing end.")
        if len(found) > 1 and len(found[0]) == 2 and all(len(names) == 1 for names in found[1:]):
            if len(found) == 2 and is_number(found[1][0]) and not is_number(found[0][0]):
                found, weighted = found[:1], True
            elif _ARROW.search(line):
                found[1:] = [[found[0][0], name] for (name,) in found[1:]]
                fans.add(f"line {number}, {quoted(line)}")
        walks += [_Walk(number, names) for names in found]
    joined = [walk for walk in walks if len(walk.names) > 1]
    weighted |= _drop_bare_weights(joined)
    if joined and (options.header or (options.header is None and _is_header(joined))):
        notices.append(f"Line {joined[0].line} was skipped as a header.")
        walks = [walk for walk in walks if walk.line != joined[0].line]

    edges, lone, paths = Collector(), Tally(), Tally()
    known = {name for walk in joined for name in walk.names}
    spaced_names = any(" " in name for name in known)
    for walk in walks:
        name, words = walk.names[0], walk.names[0].split()
        if len(walk.names) > 1:
            for a, b in pairwise(walk.names):
                edges.add_edge(a, b)
            if len(walk.names) > 2:
                paths.add(f"line {walk.line}")
        elif len(words) == 2 and not spaced_names and not known.isdisjoint(words):
            edges.add_edge(words[0], words[1])
        elif joined and walk.line < joined[0].line and name not in known and (len(words) > 1 or name.endswith(":")):
            notices.append(f"Line {walk.line} ({quoted(name)}) was skipped as a title.")
        else:
            edges.add_vertex(name)
            lone.add(f"line {walk.line}, {quoted(name)}")
    raw = edges.raw_graph()
    raw.weighted, raw.directed = weighted, _DIRECTED.search(source.text) is not None
    raw.clues += lines_unexplained(raw, lone)
    raw.notices += [
        *notices,
        *lone.notices("Read {} that nothing joins as a vertex without an edge", "name"),
        *paths.notices("Read {} such as a-b-c as a path; quote a name that has a hyphen", "chain"),
        *fans.notices("Read {} such as a -> b, c as edges from the first name to each of the others", "line"),
    ]
    return raw


def _is_header(joined: list[_Walk]) -> bool:
    first = joined[0].names
    if len(first) != 2 or len(first[0]) == 1 or column_names.named_ends(first) is None:
        return False
    return len(joined) > 1 and all(set(first).isdisjoint(walk.names) for walk in joined[1:])


def _run_of_pairs(lines: list[str]) -> list[list[str]]:
    """A single line such as "1 2, 2 3" or "1,2; 2,3" or "1,2 2,3"; else empty."""
    for between, within in (("[,;]", None), (";", ","), (r"\s+", ",")) if len(lines) == 1 else ():
        pairs = [[name.strip() for name in item.split(within)] for item in re.split(between, lines[0].strip(" ,;"))]
        if all(len(pair) == 2 and all(map(str.isalnum, pair)) for pair in pairs):
            names = {name for pair in pairs for name in pair}
            if len(pairs) > 2 or (len(pairs) == 2 and (len(names) < 4 or all(map(is_number, names)))):
                return pairs
    return []


def _sniff(source: InputFile) -> Fit:
    if _run_of_pairs(source.sample):
        return Fit.MARKED
    if source.sample and all(_WEIGHTED_PAIR.fullmatch(line.strip()) for line in source.sample):
        return Fit.LIKELY
    if bracketed_pairs.fits(source.sample):
        return bracketed_pairs.fit(source.sample)
    lines = [_without_trimmings(_QUOTED.sub("q", line[:2000])) for line in source.sample]
    lines = [line for line in lines if re.search(r"\W", line)]  # a lone name says nothing
    if any(column_names.named_ends(_SEPARATOR.split(line)) for line in lines[:20]):
        return Fit.NO
    joined = [line for line in lines if len(_joins(re.split(r"[,;|]", line)[0])) > 1]
    if not joined or 2 * len(joined) < len(lines):
        return Fit.NO
    if 2 * sum(bool(_PLAIN_ARROW.search(line)) for line in joined) >= len(joined):
        return Fit.MARKED
    return _fit_of_dashes(joined)


def _fit_of_dashes(lines: list[str]) -> Fit:
    """Is "a-b, b-c" two edges, or one between hyphenated names? Names come back whole; edges share only their ends."""
    sides = [_joins(line) for line in lines]
    one_dash_each = all(len(names) == 2 for names in sides) and not any(map(_SEPARATOR.search, lines))
    # "New York-Boston", "Boston-Salem": split at blanks, these would not all be pairs.
    if one_dash_each and len({len(line.split()) for line in lines}) > 1 and _chained(sides):
        return Fit.MARKED
    rows = [[cell for cell in _cells(line) if cell] for line in lines]
    if any(not row or is_number(row[0]) for row in rows):  # "1 2 1e-3"
        return Fit.NO
    rows = [[cell for cell in row if not is_number(cell.strip("()"))] for row in rows]
    if 2 * sum(len(row) == 1 for row in rows) > len(rows):
        return Fit.MARKED
    cells = [cell for row in rows for cell in row]
    halves = [_joins(cell) for cell in cells]
    if len(rows) == 1 and len(cells) > 2 and 2 * sum(len(names) > 1 for names in halves) > len(cells):
        return Fit.MARKED
    if any(len(names) != 2 for names in halves):
        return Fit.POSSIBLE
    if len({len(row) for row in rows}) > 1:
        return Fit.MARKED
    return Fit.LIKELY if len(rows) == 1 or (_chained(halves) and len(set(cells)) == len(cells)) else Fit.POSSIBLE


def _chained(pairs: list[list[str]]) -> bool:
    return not {a for a, _ in pairs}.isdisjoint(b for _, b in pairs)


def _cells(line: str) -> list[str]:
    line = _ARROW.sub("--", _MARKED_WEIGHT.sub("", line))
    line = re.sub(r"\s--\s", "--", line)
    cells = _SEPARATOR.split(line) if _SEPARATOR.search(line) or "--" in line else line.split()
    return [cell.strip() for cell in cells]


FORMAT = Format("Typed edges (a-b, a -> b, (1, 2))", (".txt",), _sniff, _read)
