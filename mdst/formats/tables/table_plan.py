"""How a table of edges is laid out, judged from its first rows: titles, the header, and the columns that matter."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from mdst.errors import InputError
from mdst.formats.common.phrases import is_count, is_number, listed, quoted
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.tables import column_names
from mdst.formats.tables.count_line import is_count_row

Row = Sequence[str]
HEAD_ROWS = 500
_MOST_TITLE_ROWS = 20


@dataclass
class Layout:
    start: int  # how many of the rows are titles and header
    header: Row | None
    columns: tuple[str, ...]
    source: int = 0
    target: int = 1
    tree: int | None = None
    ends_are_known: bool = False  # named by the header or by the user
    weighted: bool = False
    notices: list[str] = field(default_factory=list)


def find_layout(rows: Sequence[Row], options: ReadOptions, place: Callable[[int], str]) -> Layout:
    """`rows` are stripped, and none is blank. `place(i)` names rows[i] for the user, as in "Line 3"."""
    at = None if options.header is False else _row_naming_the_ends(rows, options)
    titles = at if at is not None else 0 if options.header is False else _count_titles(rows)
    if at is None and titles < len(rows) and options.header is not False:
        # A forced header made of counts is left for count_line, which may find isolated vertices in it.
        forced = options.header and not is_count_row([cell for cell in rows[titles] if cell])
        at = titles if forced or _is_header(rows[titles], rows[titles + 1 :]) else None
    start = titles + (at is not None)
    body = rows[start:]
    header = None if at is None else _align(rows[at], body)
    width = max(map(_filled_width, [header] if header else body), default=2)
    names = [header[i] if header and i < len(header) else "" for i in range(max(width, 2))]
    columns = tuple(name if name and names.count(name) == 1 else str(i + 1) for i, name in enumerate(names))
    layout = Layout(start, header, columns)
    for index in range(titles):
        layout.notices.append(f"{place(index)} ({quoted(' '.join(rows[index]))}) was skipped as a title.")
    if at is not None:
        sure = options.header or column_names.named_ends(rows[at])
        other = "" if sure else " If it is an edge, set header to no."
        layout.notices.append(f"{place(at)} ({_shown(rows[at])}) was read as the header.{other}")
    _choose_columns(layout, names, body, options)
    return layout


def usual_width(rows: Sequence[Row]) -> int:
    """The commonest number of cells among rows that could be edges."""
    widths = Counter(len(row) for row in reversed(rows) if len(row) > 1)
    return widths.most_common(1)[0][0] if widths else 2


def _shown(row: Row) -> str:
    return quoted(", ".join(filter(None, row)))


def _filled_width(row: Row) -> int:
    return max((i + 1 for i, cell in enumerate(row) if cell), default=0)


def _align(header: Row, body: Sequence[Row]) -> Row:
    """R's write.table numbers the rows and gives that column no heading."""
    numbered = all(len(row) == len(header) + 1 and row[0] == str(i) for i, row in enumerate(body, 1))
    # A path 1, 2, 3, ... with weights that have no heading starts the same way, and ends in numbers.
    weighted_path = all(is_number(row[-1]) and is_count(row[1]) for row in body) if numbered else False
    return ["", *header] if numbered and not weighted_path else header


def _recurs(cells: Row, row: Row, others: Sequence[Row]) -> bool:
    """Does one of these cells of `row` turn up elsewhere, as a vertex would? Joined files repeat whole headers."""
    wanted = set(cells) - {""}
    return any(other != row and not wanted.isdisjoint(other) for other in others)


def _row_naming_the_ends(rows: Sequence[Row], options: ReadOptions) -> int | None:
    chosen = {name.strip().casefold() for name in map(str, options.columns or ()) if not is_count(name.strip())}
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        if chosen and chosen <= {cell.casefold() for cell in row}:
            return index
        ends = column_names.named_ends(row)
        if ends is None:
            continue
        cells, body = [row[end] for end in ends], rows[index + 1 :]
        if len(cells[0]) == 1:  # u and v are as good as vertices, so the rest must differ from them
            is_header = _unlike_the_body(row, ends, [*rows[:index], *body])
        elif index == 0:
            is_header = column_names.key(cells[0]) in ("source", "from", "src") or not _recurs(cells, row, body)
        else:
            is_header = not _recurs(cells, row, rows) and len(row) <= max(map(len, body), default=len(row))
        # Halfway down a list of edges, "left,right" is one more edge.
        if is_header and not any(
            _recurs(above[:2], above, body) for above in rows[:index] if len(above) == len(row) and all(above)
        ):
            return index
    return None


def _unlike_the_body(row: Row, ends: tuple[int, int], body: Sequence[Row]) -> bool:
    """Headings such as u and v, or gene1 and gene2, are vertices if others are named in the same way."""
    cells = [row[end] for end in ends]
    if not body or _recurs(cells, row, body):
        return False
    stem = cells[0].rstrip("0123456789") if cells[0][-1].isdigit() else cells[0][:-1]
    below = [other[end] for other in body if other != row for end in ends if end < len(other)]
    suffixes = [cell.removeprefix(stem) for cell in below if cell.startswith(stem)]
    if len(stem) == 1 and any(cell[:1].isalpha() and is_count(cell[1:]) for cell in below):
        return False
    return not any(
        suffix.isalpha() if len(suffix) == 1 and not stem else stem and len(suffix) < 3 for suffix in suffixes
    )


def _numeric_column(body: Sequence[Row], column: int) -> bool:
    cells = [row[column] for row in body if column < len(row) and row[column]]
    return bool(cells) and all(map(is_number, cells))


def _is_header(row: Row, body: Sequence[Row]) -> bool:
    filled = [cell for cell in row if cell]
    if len(filled) > 1 and not row[0] and body and all(other[0] for other in body):
        return True  # the empty corner above row names, as pandas and R write it
    if len(filled) < 2 or all(map(is_number, filled)):
        return False
    if any(map(column_names.is_tree, row[2:])) or any(map(column_names.is_weight, row[2:])):
        return not _recurs(row[2:], row, body)
    if _recurs([cell for cell in row[:2] if not is_number(cell)], row, body):
        return False
    worded = [i for i, cell in enumerate(row) if cell and not is_number(cell) and _numeric_column(body, i)]
    if worded and not any(map(is_number, filled)):
        return True
    lettered = "".join(row[:2]).lower() in ("ab", "xy") and len(filled) == len(row) and len(body) > 1
    ends = column_names.numbered_ends(row) or ((0, 1) if lettered else None)
    if ends and _unlike_the_body(row, ends, body):
        return True
    return sum(map(column_names.is_heading_noun, row)) >= 2


def _count_titles(rows: Sequence[Row]) -> int:
    """Rows at the top that are no edges. One word on its own is an isolated vertex, unless a header follows."""
    for index in range(min(_MOST_TITLE_ROWS, len(rows) - 1)):
        if _is_header(rows[index], rows[index + 1 :]) and len(rows[index]) == usual_width(rows[index + 1 :]):
            return index
        if _filled_width(rows[index]) > 1 and not _is_title(rows[index], rows[index + 1 :]):
            break
    index = 0
    while index < min(_MOST_TITLE_ROWS, len(rows) - 1) and _is_title(rows[index], rows[index + 1 :]):
        index += 1
    return index


def _is_title(row: Row, below: Sequence[Row]) -> bool:
    width = usual_width(below)
    edges = [other[:2] for other in below[len(below) // 2 :] if len(other) == width]
    filled = [cell for cell in row if cell]
    if not edges or all(map(is_number, filled)) or _recurs([c for c in row[:2] if not is_number(c)], row, below):
        return False
    if _numeric_column(edges, 0) and _numeric_column(edges, 1):
        return not is_number(filled[0])
    if len(filled) == 1:
        spaced_names = any(" " in cell for edge in edges for cell in edge)
        return filled[0].endswith(":") or (" " in filled[0] and (len(row) == 1 or not spaced_names))
    return any(cell and not is_number(cell) for cell in row[width:]) or filled[-1].endswith(":")


def _choose_columns(layout: Layout, names: list[str], body: Sequence[Row], options: ReadOptions) -> None:
    if options.columns is not None:
        ends: tuple[int, ...] | None = tuple(_find_column(str(wanted), layout.columns) for wanted in options.columns)
        if len(set(ends or ())) != 2 or len(options.columns) != 2:
            raise InputError("Choose two different columns for the ends of the edges.")
    else:
        ends = column_names.named_ends(names) or column_names.numbered_ends(names)
    layout.ends_are_known = ends is not None
    if ends is None:
        free = [i for i, name in enumerate(names) if not column_names.describes_the_edge(name)]
        if not layout.header:  # a sheet's table may start in any column
            free = [i for i in range(len(names)) if any(any(row[i : i + 1]) for row in body)]
        ends = _columns_sharing_names(free, body) if len(free) >= 2 else (0, 1)
        if any(column_names.is_tree(names[end]) or column_names.key(names[end]) == "weight" for end in ends):
            raise InputError(f"The header has {listed(names)}, but no two columns for the ends of an edge.")
    layout.source, layout.target = ends
    others = [i for i in range(len(names)) if i not in ends]
    layout.tree = next((i for i in others if column_names.is_tree(names[i])), None)
    others = [i for i in others if i != layout.tree and (names[i] or any(any(row[i : i + 1]) for row in body))]
    if layout.header:
        weights = [i for i in others if column_names.is_weight(names[i])]
    else:
        weights = [i for i in others if i == 2 and ends == (0, 1) and _numeric_column(body, i)]
    layout.weighted = bool(weights)
    if (others != weights or ends != (0, 1)) and not layout.ends_are_known:
        a, b = (quoted(names[end]) if names[end] else str(end + 1) for end in ends)
        layout.notices.append(f"Columns {a} and {b} were taken as the ends of each edge; others can be chosen.")
    if ignored := [layout.columns[i] for i in others if i not in weights]:
        layout.notices.append(f"Ignored the column{'s' * (len(ignored) > 1)} {listed(ignored)}.")


def _columns_sharing_names(free: list[int], body: Sequence[Row]) -> tuple[int, int]:
    """The first two, unless the values tell otherwise, as in "7,a,b", "a knows b" and "e 1 2"."""
    values = {i: {row[i] for row in body if i < len(row) and row[i]} for i in free[:6]}
    if values[free[0]].isdisjoint(values[free[1]]):
        tagged = len(values[free[0]]) == 1 and values[free[0]] <= {"e", "edge"}
        for a, b in combinations(values, 2):
            if any(tagged or not is_number(cell) for cell in values[a] & values[b]):
                return a, b
    return free[0], free[1]


def _find_column(wanted: str, columns: tuple[str, ...]) -> int:
    wanted = wanted.strip()
    folded = [name.casefold() for name in columns]
    if wanted in columns:
        return columns.index(wanted)
    if wanted.casefold() in folded:
        return folded.index(wanted.casefold())
    if is_count(wanted) and 1 <= int(wanted) <= len(columns):
        return int(wanted) - 1
    raise InputError(f"There is no column {quoted(wanted)}. The columns are {listed(columns, most=20)}.")
