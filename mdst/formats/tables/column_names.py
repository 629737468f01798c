"""What people call the columns of an edge table."""

import re
from collections.abc import Sequence

# The plainest pairs come first, so that "from,to,source" (of the data) takes the first two.
_END_PAIRS = [
    pair.split("/")
    for pair in """source/target from/to src/dst src/dest src/tgt src/trg src/target source/destination source/dest
    source/sink origin/destination origin/dest tail/head start/end parent/child sender/receiver sender/recipient
    ego/alter subject/object left/right first/second von/nach von/zu quelle/ziel source/cible origen/destino
    origem/destino de/para van/naar u/v i/j""".split()  # noqa: SIM905
]
_MOST_LETTERS = 8  # in a longer row of letters, i and j or u and v are vertices
_MOST_COLUMNS = 500
_PLAINEST = 13
PLAINLY, FAIRLY = 9, 8  # points of headed_pairs
_NO_LETTER = re.compile(r"[\W_]+")
_FILLER = re.compile(r"node|vertex|name|label|id$|^id")
_NUMBERED = (("1", "2"), ("a", "b"), ("0", "1"), ("u", "v"), ("x", "y"), ("i", "j"), ("one", "two"))
_TREE = re.compile(r"(is|in|given|start|starting|spanning)?tree(edge)?")
_WEIGHT = re.compile(r"(edge)?(weights?|costs?|length|distance|capacity|value|w)")
_ABOUT_THE_EDGE = re.compile(
    r"|unnamed0|(edge|link|row)?(id|no|nr|number|index|key|label|type)|edge|row|date|time(stamp)?|year|rating|score|count|amount|directed"
    r"|interaction|relation(ship)?|notes?|comments?|description|colou?r"
)
_NOUN = re.compile(
    r"(node|vertex|name|id|label|person|people|user|friend|follower|followee|member|group|actor|movie|film|author"
    r"|coauthor|paper|character|city|town|country|station|airport|gene|protein|employee|manager|student|teacher"
    r"|course|customer|product|item|company|team|player|page|word|neighbou?r|partner|contact|column|col|source"
    r"|target|from|to|weight|knows|follows|predator|prey|boss|mentor|mentee|buyer|seller|supplier|caller|callee"
    r"|drug|disease|plant|event|tag|book|song|artist|club|project|board|director"
    r"|winner|loser|lender|borrower|host|species|package|dependency|task|prerequisite|site|place|location)s?(id|name)?"
)
_ROLE = re.compile(
    r"friend|follow|neighbo|partner|contact|knows|prey|mentor|mentee|coauthor|winner|loser|depend|prereq|child|next"
    r"|prev|succ|pred|spouse|father|mother|other|reply|refer|adjacent|linked|related"
)
_ID = re.compile(r"(?<=\w)(?:[\W_]+(?i:id|no|nr|key|code|idx|index)|(?<=[a-z])I[dD]|(?<=\w{4})id)$")
_MEASURE = re.compile(
    r"(pos|coord)?[xyz](pos|coord)?|lat(itude)?|lon(g|gitude)?|lng|age|year|month|day|hour|size|height|width|degree"
    r"|rank|class|price|total|.*(count|score|weight|length)"
)
_LINKED = re.compile(r"(is|has|are)?(edge|link(ed)?|tied?|connect(ed|ion)|adjacen(t|cy)|exists?|present|friends?)")


def key(cell: str) -> str:
    """ "Source ID", "source_id" and "# SourceId" are one name."""
    return _NO_LETTER.sub("", cell.casefold())


def named_ends(row: Sequence[str]) -> tuple[int, int] | None:
    """The two columns that a pair of words such as source and target marks as an edge's ends."""
    row = row[:_MOST_COLUMNS]
    if all(map(str.isdigit, row)):
        return None
    # "Source" beside "source" is something else, such as where the data came from.
    keys = ["" if cell != cell.lower() and cell.lower() in row else key(cell) for cell in row]
    are_vertices = len(row) > _MOST_LETTERS and 2 * sum(len(name) < 2 for name in keys) > len(row)
    for names in (keys, [_FILLER.sub("", name) for name in keys]):
        for first, second in _END_PAIRS:
            if first in names and second in names and (len(first) > 1 or not are_vertices):
                return names.index(first), names.index(second)
    for first, second in _END_PAIRS[:7]:  # "from_station", "to_station"
        for column, name in enumerate(keys):
            if (name.startswith(first) or name.endswith(first)) and name.replace(first, second) in keys:
                return column, keys.index(name.replace(first, second))
    return None


def numbered_ends(row: Sequence[str]) -> tuple[int, int] | None:
    """The first two columns that differ only in a last 1 and 2, or A and B: "node1", "node2"."""
    keys = [key(cell) for cell in row[:_MOST_COLUMNS]]
    for column, name in enumerate(keys):
        for first, second in _NUMBERED:
            stem = name.removesuffix(first)
            if stem != name and stem[-1:].isalpha() and stem + second in keys:
                return column, keys.index(stem + second)
    return None


def headed_pairs(row: Sequence[str]) -> dict[tuple[int, int], float]:
    """The pairs of columns that are headed like the ends of an edge, with points for how plainly."""
    pairs: dict[tuple[int, int], float] = {}
    rest = list(row)
    while len(pairs) < 3 and (ends := named_ends(rest)):
        is_plain = any(key(rest[ends[0]]).startswith(first) for first, _ in _END_PAIRS[:_PLAINEST])
        pairs[ends] = 12 - 3 * len(pairs) if is_plain else 8 - 2 * len(pairs)
        rest[ends[0]] = rest[ends[1]] = ""
    if ends := numbered_ends(rest):
        pairs[ends] = 8.5 if is_heading_noun(key(rest[ends[0]])[:-1].removeprefix("end")) else 6
    return dict(sorted(pairs.items(), key=lambda entry: -entry[1]))


def could_be_interval(first_heading: str) -> bool:
    return re.search("start|from|von|first|van|^de$", key(first_heading)) is not None


def refers_to_a_row(cell: str) -> bool:
    return re.match("parent|manager|boss|supervisor|reportsto", key(cell)) is not None


def is_source(cell: str) -> bool:
    return key(cell).startswith(("source", "src"))


def is_role(cell: str) -> bool:
    """Is it named for what it is to another of its kind, as a friend or a manager is?"""
    return refers_to_a_row(cell) or _ROLE.search(key(cell)) is not None


def names_a_thing(cell: str) -> bool:
    return is_heading_noun(cell) or without_id(cell) != cell


def without_id(cell: str) -> str:
    return _ID.sub("", cell)


def are_of_one_kind(one: str, other: str) -> bool:
    """ "user, friend", "citing, cited" and "home_team, away_team"."""
    a, b = key(without_id(one)), key(without_id(other))
    if numbered_ends([one, other]):
        return is_heading_noun(a[:-1]) or len(a) > 4
    return is_role(one) or is_role(other) or (min(len(a), len(b)) > 3 and (a[:3] == b[:3] or a[-4:] == b[-4:]))


def says_nothing(cell: str | None) -> bool:
    """No heading, or one like "0", "p" or "V1"."""
    return cell is None or (re.fullmatch(r"[a-z]?\d*", key(cell)) is not None and not is_measure(cell))


def is_measure(cell: str) -> bool:
    return _MEASURE.fullmatch(key(cell)) is not None


def says_if_linked(cell: str) -> bool:
    return _LINKED.fullmatch(key(cell)) is not None


def is_no_amount(cell: str) -> bool:
    """Where 0 or false is a value like any other."""
    return re.fullmatch(r".*(id|key|index|type|directed|oneway|time|stamp)|t|year|layer", key(cell)) is not None


def is_tree(cell: str) -> bool:
    return _TREE.fullmatch(key(cell)) is not None


def is_weight(cell: str) -> bool:
    return _WEIGHT.fullmatch(key(cell)) is not None


def describes_the_edge(cell: str) -> bool:
    return is_tree(cell) or is_weight(cell) or _ABOUT_THE_EDGE.fullmatch(key(cell)) is not None


def is_heading_noun(cell: str) -> bool:
    return _NOUN.fullmatch(key(cell)) is not None
