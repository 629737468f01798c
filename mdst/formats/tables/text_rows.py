"""Lines as rows of cells, for formats that come both with a separator and with blanks alone."""

import csv
import re
from collections.abc import Callable

from mdst.errors import InputError
from mdst.formats.bytes.input_file import COMMENT_MARKS, InputFile
from mdst.formats.tables import delimited

Splitter = Callable[[str], list[str]]
_UNFILLED = re.compile(r"\n(?=[^\S\n]*+(?:[\n#%]|//|\Z))")
_WORD = re.compile(r'"([^"]*+)"(?!\S)|(\S+)')


def words(line: str) -> list[str]:
    """Split at blanks outside double quotes."""
    return [inside or bare for inside, bare in _WORD.findall(line)] if '"' in line else line.split()


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(COMMENT_MARKS)


def is_sampled_whole(source: InputFile) -> bool:
    return len(source.head) == len(source.text) and filled_line_count(source) == len(source.sample)


def filled_line_count(source: InputFile) -> int:
    return source.text.count("\n") + 1 - len(_UNFILLED.findall("\n" + source.text))


def splitter(source: InputFile) -> Splitter:
    delimiter, share = delimited.separator(source)
    lines = source.sample[-20:]
    # In "0 0,5 1" the comma is a decimal one, and in "1<tab>2 3" the tab is one more blank.
    if share < 0.3 or (delimiter in ",\t" and any(re.search(r"(?:^|[,\t])\d+ +\d+(?:[ ,]|$)", x) for x in lines)):
        return words

    def cells(line: str) -> list[str]:
        if line.lower().startswith("sep="):
            return []
        if '"' not in line:
            return line.split(delimiter)
        try:
            return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            raise InputError("A quoted cell is too long. Is a closing quote missing?") from None

    return cells
