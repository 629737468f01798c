"""The tokens of the DOT language."""

import re

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import quoted

BLANK = r"(?:\s++|(?://|#)[^\n]*+|/\*(?s:.*?)\*/)*+"
_LETTER = r"A-Za-z_\x80-\U0010ffff"
_TOKEN = re.compile(
    rf'{BLANK}(?:(?P<mark>--|->|[{{}}\[\];,=:+])|"(?P<string>(?:[^"\\]++|\\(?s:.))*+)"'
    rf"|(?P<word>(?:-?(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)|[{_LETTER}])[0-9{_LETTER}]*+)|(?P<other>.|\Z))"
)
_KEYWORDS = frozenset({"strict", "graph", "digraph", "subgraph", "node", "edge"})
_ANGLE = re.compile("[<>]")
_ESCAPE = re.compile(r"\\(?s:.)")


class Html(str):
    """An id written in angle brackets."""


class Tokens:
    """`kind` is "id", "end", a keyword or the punctuation itself."""

    def __init__(self, source: InputFile) -> None:
        self._source, self._text = source, source.text
        self.kind = self.value = ""
        self.offset = self._next = 0
        self.advance()

    def advance(self) -> None:
        match = _TOKEN.match(self._text, self._next)
        assert match and match.lastgroup  # the last alternative takes anything
        group = match.lastgroup
        value, self.offset, self._next = match[group], match.start(group), match.end()
        if group == "mark":
            self.kind = value
        elif group == "word":
            self.kind = value.lower() if value.lower() in _KEYWORDS else "id"
        elif group == "string":
            self.kind = "id"
            value = _ESCAPE.sub(lambda pair: {'\\"': '"', "\\\n": ""}.get(pair[0], pair[0]), value)
        elif value == "<":
            self.kind, value = "id", self._html()
        elif value == '"' or self._text.startswith("/*", self.offset):
            raise InputError(f"{self.place()}: a {'comment' if value == '/' else 'quote'} is opened and never closed.")
        elif value:
            raise InputError(f"{self.place()}: {quoted(value)} is out of place. A name that holds it needs quotes.")
        else:
            self.kind = "end"
        self.value = value

    def accept(self, kind: str) -> bool:
        found = self.kind == kind
        if found:
            self.advance()
        return found

    def expect(self, kind: str, wanted: str) -> None:
        if not self.accept(kind):
            found = "the end of the file" if self.kind == "end" else quoted(self.value)
            raise InputError(f"{self.place()}: expected {wanted}, but found {found}.")

    def identifier(self, wanted: str = "a name") -> str:
        value = self.value
        self.expect("id", wanted)
        while self.accept("+"):
            value += self.value
            self.expect("id", "a quoted string after +")
        return value

    def place(self, offset: int | None = None) -> str:
        return f"Line {self._source.line_at(self.offset if offset is None else offset)}"

    def _html(self) -> Html:
        depth = 0
        for angle in _ANGLE.finditer(self._text, self.offset):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                self._next = angle.end()
                return Html(self._text[self.offset + 1 : angle.start()])
        raise InputError(f"{self.place()}: a < is opened and never closed.")
