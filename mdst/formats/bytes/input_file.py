"""A file as the readers see it: its bytes, its name, and its text, decoded once and only on demand."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath

from mdst.errors import InputError
from mdst.formats.bytes.decoding import decode

COMMENT_MARKS = ("#", "%", "//")
_HEAD_CHARACTERS = 131072
_BLOCK_CHARACTERS = 65536
_SAMPLE_LINES = 300


@dataclass
class InputFile:
    data: bytes = field(repr=False)
    filename: str = ""
    notices: list[str] = field(default_factory=list)  # about the bytes, whichever format they hold

    @property
    def extension(self) -> str:
        return PurePath(self.filename).suffix.lower()

    @cached_property
    def text(self) -> str:
        text, notices = decode(self.data)
        self.notices += notices
        return text

    @cached_property
    def head(self) -> str:
        """The start of the text, in whole lines where it can be, for sniffing. Empty for a binary file."""
        try:
            text = self.text
        except InputError:
            return ""
        if len(text) <= _HEAD_CHARACTERS:
            return text
        return text[: text.rfind("\n", 0, _HEAD_CHARACTERS) + 1 or _HEAD_CHARACTERS]

    @cached_property
    def sample(self) -> list[str]:
        """The first lines that are neither blank nor comments, for sniffing."""
        lines = self.head.split("\n")
        return [line for line in lines if line.strip() and not line.lstrip().startswith(COMMENT_MARKS)][:_SAMPLE_LINES]

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def blocks(self, skip_lines: int = 0) -> Iterator[tuple[int, str]]:
        """Runs of whole lines, each ending in \\n, with the number of the first. Small runs stay in the CPU's cache."""
        text, start, line = self.text, 0, skip_lines + 1
        for _ in range(skip_lines):
            start = text.find("\n", start) + 1 or len(text)
        while start < len(text):
            stop = text.find("\n", start + _BLOCK_CHARACTERS) + 1 or len(text)
            block = text[start:stop]
            yield line, block if block.endswith("\n") else block + "\n"
            start, line = stop, line + block.count("\n")

    def lines(self) -> Iterator[tuple[int, str]]:
        """Every line with its number, without its line end."""
        for first, block in self.blocks():
            yield from enumerate(block[:-1].split("\n"), first)
