"""A printout without its decoration."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile

CELLS = ("csv", "matrix", "biadjacency", "adjlist")
WORDS = ("edgelist", "matrix", "biadjacency", "two-rows")
_GAP = re.compile(
    r"^[ \t|│┆]*+(?:\.\.\.?|…)(?:[ \t|│┆,]++(?:\.\.\.?|…))*+[ \t|│┆,]*+$"
    r"|^ *+:[ \t]++:[ \t]*+$|^# (?:ℹ|i|…|\.\.\.) (?:with )?[\d,]+ more rows|^ *+\[ reached .*omitted"
    r"|^ *+(?:\w+\()?\[[^\n]*?\d\.?,? +\.\.\.,? +-?\d[^\n]*\]|\d  \.\.\. +\d",
    re.MULTILINE,
)


@dataclass(frozen=True)
class Printout:
    kind: str  # "a table drawn with rules"
    text: str  # with each line where it was, as far as possible
    formats: tuple[str, ...]  # those that it could be in
    has_header: bool = False


def as_csv(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def refuse_if_shortened(source: InputFile) -> None:
    if any(mark in source.head for mark in ("..", "…", " more rows", "omitted", ":\t:")) and (
        gap := _GAP.search(source.head)
    ):
        raise InputError(
            f"Line {source.line_at(gap.start())}: this printout leaves out part of the data. "
            "Save all of it instead, as with to_csv, write.csv or numpy.savetxt."
        )
