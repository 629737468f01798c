"""Where do a table's edges start? Titles and a header are told from edges by how unlike the rows below they are."""

import re
from collections import Counter
from collections.abc import Sequence

from mdst.formats.common.cells import MISSING, is_count, is_fraction, is_number
from mdst.formats.common.clue import CLOSE
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names

Row = Sequence[str]
MOST_TITLE_ROWS = 20
_FEW = 20
SURE = 2 * CLOSE
_TYPE = re.compile(r"<?(?:str(?:ing)?|text|chr|(?:var)?char(?:acter)?|factor|object|name|id)>?", re.IGNORECASE)
_SHAPES = [re.compile(shape) for shape in (r"[^\W\d]", r"\D+\d+", r"[^a-z]+", r"[^A-Z]+", r".+@.+", r"\S+ .+")]


def find_header(rows: Sequence[Row], options: ReadOptions) -> tuple[int, float]:
    """How many rows are titles, and the points for the next being a header; against, if negative."""
    if options.header is False or not rows:
        return 0, -SURE
    chosen = {name.strip().casefold() for name in map(str, options.columns or ())}
    names = chosen if "0" in chosen else {name for name in chosen if not is_count(name)}
    for index, row in enumerate(rows[:MOST_TITLE_ROWS]):
        if names and names <= {cell.casefold() for cell in row}:
            return index, SURE
    for index in range(min(MOST_TITLE_ROWS, len(rows))):
        if _names_the_ends(rows, index):
            return index, SURE
    titles = _count_titles(rows)
    if _heads_groups(rows[titles], rows[titles + 1 :]):
        return titles + 1, SURE
    return titles, _header_points(rows[titles], rows[titles + 1 :])


def further_header_points(row: Row, body: Sequence[Row]) -> float:
    """For a row below the header being one more: of other names, of units or of types."""
    cells = [cell for cell in row if cell]
    if len(cells) < 2 or any(is_number(cell) or cell.lower() in MISSING for cell in cells):
        return -SURE
    if recurs(cells[:2], row, body) or 2 * sum(recurs([cell], row, body) for cell in cells[:_FEW]) >= len(cells[:_FEW]):
        return -SURE
    if body and column_names.headed_pairs(row) and _names_the_ends([row, *body], 0):
        return SURE
    if len(body) < 3:
        return -SURE
    if all(map(_TYPE.fullmatch, cells)) or any(cell and _is_numeric(body, i) for i, cell in enumerate(row)):
        return SURE
    return _header_points(row, body) if all(row[:2]) else -SURE


def usual_width(rows: Sequence[Row]) -> int:
    """The commonest number of cells among rows that could be edges."""
    widths = Counter(len(row) for row in reversed(rows) if len(row) > 1)
    return widths.most_common(1)[0][0] if widths else 2


def filled_width(row: Row) -> int:
    return max((i + 1 for i, cell in enumerate(row) if cell), default=0)


def is_default_header(row: Row) -> bool:
    """pandas numbers columns that have no names."""
    width = filled_width(row)
    return width > 1 and list(row[:width]) == [str(i) for i in range(width)]


def recurs(cells: Row, row: Row, others: Sequence[Row]) -> bool:
    """Does one of these cells of `row` turn up elsewhere, as a vertex would? Joined files repeat whole headers."""
    wanted = set(cells) - {""}
    return any(other != row and not wanted.isdisjoint(other) for other in others)


def _heads_groups(row: Row, below: Sequence[Row]) -> bool:
    """Merged cells leave gaps in a row, and the header proper is the full row below it."""
    if len(below) < 2 or all(row[1:]) or any(map(is_number, row)) or not all(below[0]) or recurs(row, row, below):
        return False
    return further_header_points(below[0], below[1:]) >= SURE


def _names_the_ends(rows: Sequence[Row], index: int) -> bool:
    row, above, body = rows[index], rows[:index], rows[index + 1 :]
    edges_above = [other for other in above if len(other) == len(row) and all(other)]
    if ends := column_names.named_ends(row):
        cells = [row[end] for end in ends]
        if len(cells[0]) == 1:  # u and v are as good as vertices, so the rest must differ from them
            is_header = _unlike_the_body(row, ends, [*above, *body])
        elif index == 0:
            is_header = column_names.key(cells[0]) in ("source", "from", "src") or not recurs(cells, row, body)
        else:
            is_header = not recurs(cells, row, rows) and len(row) <= max(map(len, body), default=len(row))
        # Halfway down a list of edges, "left,right" is one more edge.
        return is_header and not any(recurs(other[:2], other, body) for other in edges_above)
    ends = column_names.numbered_ends(row)
    if ends is None or any(all(other[:2]) and len(other) > 1 for other in above) or any(map(is_number, row)):
        return False
    return not recurs(row[:2], row, body) and _unlike_the_body(row, ends, [*above, *body])


def _unlike_the_body(row: Row, ends: tuple[int, int], body: Sequence[Row]) -> bool:
    """ "node1, node2" is a header unless other rows name vertices in the same way."""
    cells = [row[end] for end in ends]
    if not body or recurs(cells, row, body):
        return False
    stem = cells[0].rstrip("0123456789") if cells[0][-1].isdigit() else cells[0][:-1]
    below = [other[end] for other in body if other != row for end in ends if end < len(other)]
    suffixes = [cell.removeprefix(stem) for cell in below if cell.startswith(stem)]
    if len(stem) == 1 and any(cell[:1].isalpha() and is_count(cell[1:]) for cell in below):
        return cells == ["V1", "V2"] and not suffixes
    return not any(
        suffix.isalpha() if len(suffix) == 1 and not stem else stem and len(suffix) < 3 for suffix in suffixes
    )


def _column(body: Sequence[Row], column: int) -> list[str]:
    return [row[column] for row in body if column < len(row) and row[column]]


def _is_numeric(body: Sequence[Row], column: int) -> bool:
    cells = _column(body, column)
    return bool(cells) and all(map(is_number, cells))


def _header_points(row: Row, body: Sequence[Row]) -> float:
    filled = [cell for cell in row if cell]
    if len(filled) > 1 and not row[0] and body and all(other[0] for other in body):
        return SURE  # the empty corner above row names, as pandas and R write it
    is_short = len(body) > 1 and all(len(other) == len(row) + 1 for other in body)
    if is_default_header(row) and body:
        return _default_header_points(row, body, is_short)
    if len(filled) < 2 or all(map(is_number, filled)):
        return -SURE
    if any(column_names.is_tree(cell) or column_names.is_weight(cell) for cell in row[2:]):
        return -SURE if recurs(row[2:], row, body) else SURE
    if recurs([cell for cell in row[:2] if not is_number(cell)], row, body):
        return -SURE
    points = -0.5
    if not any(map(is_number, filled)):
        points += SURE * any(cell and _is_numeric(body, i + is_short) for i, cell in enumerate(row))
        points += SURE * (is_short and len(set(_column(body, 0))) == len(body) and _is_numeric(body, 0))
    if "".join(row[:2]).lower() in ("ab", "xy") and len(filled) == len(row) and len(body) > 1:
        points += SURE * _unlike_the_body(row, (0, 1), body)
    points += 1.5 * sum(map(column_names.is_heading_noun, row))
    points += any(column_names.describes_the_edge(cell) for cell in filled)
    below = _column(body, 0) + _column(body, 1)
    if len(body) > 2:
        points += 1.5 * any(all(map(s.fullmatch, below)) and not any(map(s.fullmatch, row[:2])) for s in _SHAPES)
    return points


def _default_header_points(row: Row, body: Sequence[Row], is_short: bool) -> float:
    """ "0 1" is also the commonest first edge, so it takes rows of another kind below."""
    if is_short and _column(body, 0) == [str(i) for i in range(len(body))]:
        return SURE
    for i in range(len(row)):
        cells = _column(body, i)
        if cells and not any(map(is_number, cells)):
            return SURE
        if len(cells) > 2 and all("." in cell for cell in cells) and (i < 2 or any(map(is_fraction, cells))):
            return SURE if i < 2 else CLOSE / 2
    return CLOSE / 2 if len(row) > 3 and all(len(other) == len(row) for other in body) else -SURE


def _count_titles(rows: Sequence[Row]) -> int:
    """Rows at the top that are no edges. One word on its own is an isolated vertex, unless a header follows."""
    for index in range(min(MOST_TITLE_ROWS, len(rows) - 1)):
        row, below = rows[index], rows[index + 1 :]
        points = _header_points(row, below)
        if points > CLOSE * (index > 0) and len(row) == usual_width(below):
            return index
        if points >= SURE / 2 and len(row) == usual_width(below) - 1 and len(set(_column(below, 0))) == len(below) > 2:
            return index
        if filled_width(row) > 1 and not _is_title(row, below):
            break
    index = 0
    while index < min(MOST_TITLE_ROWS, len(rows) - 1) and _is_title(rows[index], rows[index + 1 :]):
        index += 1
    return index


def _is_title(row: Row, below: Sequence[Row]) -> bool:
    width = usual_width(below)
    edges = [other[:2] for other in below[len(below) // 2 :] if len(other) == width]
    filled = [cell for cell in row if cell]
    if not edges or all(map(is_number, filled)) or recurs([c for c in row[:2] if not is_number(c)], row, below):
        return False
    if _is_numeric(edges, 0) and _is_numeric(edges, 1):
        return not is_number(filled[0])
    if len(filled) == 1:
        spaced_names = any(" " in cell for edge in edges for cell in edge)
        return filled[0].endswith(":") or (" " in filled[0] and (len(row) == 1 or not spaced_names))
    return any(cell and not is_number(cell) for cell in row[width:]) or filled[-1].endswith(":")
