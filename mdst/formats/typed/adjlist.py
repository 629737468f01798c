"""Adjacency lists: a vertex and then its neighbours, as "a b c", "a,b,c", "a: b, c" or a Python dict of lists."""

import re
from collections import Counter

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.cells import is_count, is_number
from mdst.formats.common.clue import Clue
from mdst.formats.common.collector import Collector
from mdst.formats.common.evidence import is_list_of_names
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.numbered import fold_directions, numbered_ids
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.spellings import note_look_alikes
from mdst.formats.tables.text_rows import filled_line_count, is_sampled_whole
from mdst.formats.typed.adjlist_syntax import (
    DICT,
    ITEM,
    LIST_END,
    Row,
    has_assignments,
    has_colons,
    has_tuples,
    is_linked,
    rows_of_names,
    unquoted,
)

_WEIGHTED = re.compile(r"(.+?)(?: | ?\()-?[0-9.]++\)?")
_WORD_FOR_VERTEX = re.compile(r"^(?:(?:adjacency list|neighbou?rs) (?:of|for) )?(?:vertex |node )?", re.IGNORECASE)
_NETWORKX = re.compile(r"#.*\n# GMT .*\n#")
_HEADING = re.compile(r"neighbou?rs|adjacen(t|cy|cies)\w*|friends|connections|links")


def _without_weights(rows: list[Row]) -> list[Row] | None:
    """Where every neighbour is written "b 3" or "b(3)", and then names a vertex that it otherwise would not."""
    heads, bare = {row[0] for row in rows}, []
    for head, *neighbours in rows:
        names = [unquoted(match[1]) for name in neighbours if (match := _WEIGHTED.fullmatch(name))]
        if len(names) < len(neighbours) or not heads.isdisjoint(neighbours):
            return None
        bare.append([head, *names])
    return bare if any(not heads.isdisjoint(row[1:]) for row in bare) else None


def _fit_of_lists_in_cells(rows: list[Row]) -> Fit:
    """A table of two columns, the second holding "b, c" or "b;c"."""
    if any(len(row) > 2 for row in rows) or not any(re.search("[,;| ]", row[-1]) for row in rows[1:]):
        return Fit.NO
    if not any(re.search("[,;|]", row[-1]) for row in rows[1:]):
        return Fit.LIKELY if _are_spaced_lists(rows) else Fit.NO
    if len(rows[0]) == 2 and _HEADING.fullmatch(column_names.key(rows[0][1])):
        return Fit.MARKED
    names = {name for row in rows for name in row}
    return Fit.LIKELY if any(is_list_of_names(name, names) for row in rows for name in row[1:]) else Fit.NO


def _are_spaced_lists(rows: list[Row]) -> bool:
    """ "a,b c": the words of the second column are the names of the first."""
    heads = {row[0] for row in rows}
    spaced = [row[1].split() for row in rows[1:] if len(row) > 1 and " " in row[1]]
    return bool(spaced) and not any(" " in head for head in heads) and all(map(heads.issuperset, spaced))


def _without_word_for_vertex(rows: list[Row]) -> list[Row]:
    """ "Vertex 1: 2 3" """
    bare = [[_WORD_FOR_VERTEX.sub("", row[0]), *row[1:]] for row in rows]
    neighbours = {name for row in rows for name in row[1:]}
    is_better = neighbours.isdisjoint(row[0] for row in rows) and not neighbours.isdisjoint(row[0] for row in bare)
    return bare if is_better else rows


def _opening(rows: list[Row], total: int) -> str:
    """What the first row is, if it is no vertex."""
    first, rest = rows[0], rows[1:]
    names = {name for row in rest for name in row}
    if len(first) <= 2 and all(map(is_count, first)) and int(first[0]) == total - 1 > 1:
        if first[0] not in names or any(row[0] == first[0] for row in rest):
            return "a line of counts"
    elif names and names.isdisjoint(first):
        if len(first) > 1 and (_HEADING.match(column_names.key(first[1])) or column_names.headed_pairs(first)):
            return "the header"
        is_named = len(first) == 1 and (" " in first[0] or re.fullmatch("graph|network|adj.*", first[0].lower()))
        if is_named or (all(map(is_count, names)) and not is_count(first[0])):
            return "a title"
    return ""


def _sniff(source: InputFile) -> Fit:
    is_dict = bool(DICT.match(source.head))
    if is_dict and re.search(r"[\[{(]\s*+[\[{(]", source.head):
        return Fit.NO  # nested deeper than lists of names
    named = source.extension in FORMAT.extensions
    try:
        rows = [row for _, row in rows_of_names(source, enumerate(source.sample))]
    except InputError:
        return Fit.LIKELY if named else Fit.NO
    if not rows:
        return Fit.NO
    if has_tuples(source.sample) and len({row[0] for row in rows}) == len(rows) and set(map(len, rows)) != {2}:
        return Fit.MARKED
    if is_linked(source):
        is_list = len({row[0] for row in rows}) == len(rows) > 2 and max(map(len, rows)) > 2
        return Fit.NO if not is_list else Fit.MARKED if any(map(LIST_END.search, source.sample)) else Fit.LIKELY
    if not is_dict and not has_colons(source) and (fit := _fit_of_lists_in_cells(rows)):
        return fit
    if column_names.named_ends(rows[0]) and not is_dict:
        return Fit.NO
    if has_assignments(source):
        return _fit_with_colons(rows)
    if is_dict or has_colons(source):
        fit = _fit_with_colons(_without_weights(rows) or _without_word_for_vertex(rows))
        # Colons are common inside names such as GO:12, and in JSON of every kind.
        doubtful = re.match(r'\s*\{\s*"', source.head) or not re.search(r":(?:\s|$)", source.head)
        return Fit.NO if doubtful and fit is not Fit.MARKED else fit
    if any(len(row) == 2 and column_names.named_ends(row) and len(row[0]) > 1 for row in rows[1:3]) and not named:
        return Fit.NO
    if named:
        return Fit.LIKELY
    heads = {row[0] for row in rows[1:]}
    if len(heads) < len(rows) - 1 or len(rows) < 2:
        return Fit.NO
    if _NETWORKX.match(source.head) and max(map(len, rows)) > 2 and "{" not in source.head:
        return Fit.MARKED
    return _fit_of_plain_rows(rows[bool(_opening(rows, filled_line_count(source))) :], is_sampled_whole(source))


def _fit_with_colons(rows: list[Row]) -> Fit:
    """In "a - b: 3" and "a b: 3" the colon comes before a weight."""
    heads = {row[0] for row in rows}
    neighbours = {name for row in rows for name in row[1:]}
    if any(re.search(r"->|--|[→<>=]", name) for name in heads | neighbours) or not neighbours:
        return Fit.NO
    if heads & neighbours:
        return Fit.MARKED
    if all(re.search(r"[-\u2013(]", name) for name in neighbours):  # "Edges: a-b, b-c"
        return Fit.NO
    weights = all(map(is_number, neighbours)) and not all(map(is_number, heads))
    return Fit.NO if weights and max(map(len, rows)) < 3 else Fit.LIKELY


def _fit_of_plain_rows(rows: list[Row], whole: bool) -> Fit:
    """No vertex opens two rows. What follows its first neighbour must look more like vertices than like weights."""
    heads = {row[0] for row in rows}
    further = [name for row in rows for name in row[2:]]
    if not further or len(heads) < len(rows) or any(len(set(row[1:])) < len(row) - 1 for row in rows):
        return Fit.NO
    arcs = {(row[0], name) for row in rows for name in row[1:]}
    known = [(a, b) for a, b in arcs if b in heads and a != b]
    closed = len(known) == len(arcs)
    if (closed or (not whole and len(known) > 20)) and all((b, a) in arcs for a, b in known):
        return Fit.LIKELY
    widths = {len(row) for row in rows} - {1}
    if all(map(is_count, heads | {name for _, name in arcs})):
        if len(widths) > 2 or (closed and (len(widths) > 1 or max(widths) > 3)):
            return Fit.LIKELY
        return Fit.POSSIBLE if len(widths) > 1 else Fit.NO
    if all(is_count(row[0]) for row in rows[1:]) or (any(map(is_number, further)) and not closed):
        return Fit.NO
    mentions = Counter(name for row in rows for name in row)
    if all(mentions[row[0]] == mentions[row[1]] == 1 for row in rows if len(row) > 2):
        return Fit.NO  # "New York Ann" among pairs has a name of two words
    return Fit.LIKELY if closed else Fit.POSSIBLE if len(widths) > 1 else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    rows = list(rows_of_names(source, source.lines()))
    edges, notices = Collector(), []
    in_cells = bool(rows) and not has_tuples(source.sample) and _fit_of_lists_in_cells([row for _, row in rows])
    if rows and options.header is not False:
        opening = _opening([row for _, row in rows], len(rows)) or ("the header" if options.header else "")
        if opening:
            number, row = rows.pop(0)
            notices.append(f"Line {number} ({quoted(' '.join(row))}) was skipped as {opening}.")
    lists = [row for _, row in rows]
    if in_cells and _are_spaced_lists(lists):
        lists = [[row[0], *"".join(row[1:]).split()] for row in lists]
    elif in_cells:
        lists = [
            [row[0], *filter(None, map(unquoted, ITEM.findall("".join(row[1:]).strip("[]{}").replace("|", ";"))))]
            for row in lists
        ]
    lists = _without_word_for_vertex(lists)
    bare = _without_weights(lists)
    for head, *neighbours in bare or lists:
        if neighbours:
            edges.add_edges([head] * len(neighbours), neighbours)
        else:
            edges.add_vertex(head)
    raw = edges.raw_graph()
    raw.notices += notices
    raw.weighted, raw.vouched = bare is not None, has_tuples(source.sample)
    heads = [row[0] for row in lists]
    if len(set(heads)) == len(raw.ids) > 2 or (len(heads) > 3 and heads[1:] == numbered_ids(len(heads) - 1, 1)):
        raw.clues.append(Clue(2.5))  # every vertex has its line
    if len(heads) > 2 and all(
        re.fullmatch(r"(?i)(?:edge|link|e) ?\d+", head) and len(row) == 3
        for head, row in zip(heads, lists, strict=True)
    ):
        raw.clues.append(Clue(-3, f"{quoted(heads[0])} was read as a vertex, but looks like the name of an edge."))
    fold_directions(raw)
    note_look_alikes(raw)
    raw.directed = False  # an undirected list may give each edge from either end
    return raw


FORMAT = Format("Adjacency list", (".adjlist", ".adj"), _sniff, _read)
