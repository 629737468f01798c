"""What goes into a reader and what comes out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.doubt import Doubt, Preview
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.graph import Graph


@dataclass(frozen=True)
class Reading:
    graph: Graph  # its names are unique strings
    format: str  # a key of FORMATS
    notices: tuple[str, ...]  # one plain-text sentence or two for every liberty taken
    columns: tuple[str, ...] = ()  # a table's column names; "1", "2", ... where it has no header
    alternatives: tuple[str, ...] = ()  # other keys of FORMATS that fit too, and give another graph
    doubts: tuple[Doubt, ...] = ()
    preview: Preview = Preview()  # noqa: RUF009 (frozen)


class Fit(IntEnum):
    """How well a file's content suits a format."""

    NO = 0
    LAST_RESORT = 1  # tried when nothing else fits, so that the user gets this reader's message; never offered
    POSSIBLE = 2
    LIKELY = 3
    CERTAIN = 4  # the file carries the format's own signature


@dataclass(frozen=True)
class Format:
    title: str
    extensions: tuple[str, ...]  # lower case, with the dot; they settle ties between equal fits
    sniff: Callable[[InputFile], Fit]  # looks at the start of the file only, and never raises
    read: Callable[[InputFile, ReadOptions], RawGraph]
