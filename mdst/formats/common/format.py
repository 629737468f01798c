"""What a format offers: a look at whether a file could be in it, and a reader."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions


class Fit(IntEnum):
    """How well a file's looks suit a format. Short of a signature, that only enters it in the competition."""

    NO = 0
    LAST_RESORT = 1  # tried when nothing else fits, so that the user gets this reader's message; never offered
    POSSIBLE = 2
    LIKELY = 3
    MARKED = 4  # by arrows, colons, brackets or a header, which other formats have too
    CERTAIN = 5  # the file carries the format's own signature


@dataclass(frozen=True)
class Format:
    title: str
    extensions: tuple[str, ...]  # lower case, with the dot; they settle ties
    sniff: Callable[[InputFile], Fit]  # quick, and never raises
    read: Callable[[InputFile, ReadOptions], RawGraph]

    @property
    def short_title(self) -> str:
        return self.title.partition(" (")[0]
