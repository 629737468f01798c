"""Small judgements about a cell of text."""

import re

NUMBER = r"[-+−]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?"
_NUMBER = re.compile(NUMBER)
MISSING = frozenset(
    {"na", "nan", "n/a", "#n/a", "<na>", "null", "\\n", "none", "-", "?", "inf", "#div/0!", "#ref!", "#value!"}
)


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def is_count(cell: str) -> bool:
    """Is this a whole number that int() takes and an int64 holds?"""
    return cell.isascii() and cell.isdigit() and len(cell) <= 18


def is_fraction(cell: str) -> bool:
    """A number that is not whole, as weights and coordinates are and names seldom."""
    return not cell.isdigit() and is_number(cell) and float(cell.replace(",", ".").replace("−", "-")) % 1 > 0
