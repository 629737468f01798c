"""XML as a stream of elements. No entity is expanded and nothing is fetched."""

import re
from xml.parsers import expat

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import quoted

Attributes = dict[str, str]
_PROLOG = r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+"
_ROOT = re.compile(_PROLOG + r"<(?:!DOCTYPE\s++)?(?:[\w.-]++:)?([\w.-]++)", re.DOTALL)
_REFERENCE = re.compile(r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|&(?!(?:amp|lt|gt|quot|apos);)([\w.:-]++);", re.S)
_CHUNK = 2**20


def root_name(source: InputFile) -> str:
    root = _ROOT.match(source.head)
    return root[1].lower() if root else ""


def other_xml(source: InputFile) -> str | None:
    """What to call XML that no reader has claimed. `<a> <b>` alone may be an edge."""
    root = root_name(source)
    is_xml = root and (source.head.lstrip().startswith("<?xml") or f"</{root}>" in source.text[-200:].lower())
    return f"XML with the outermost element {quoted(root)}" if is_xml else None


class XmlReader:
    """Subclasses get each element by its name without a prefix. `path` holds the names of the elements around it."""

    def __init__(self, source: InputFile, root: str) -> None:
        self.path: list[str] = []
        self._source, self._root = source, root
        self._texts: list[str] = []
        self._leading: list[str | None] = []  # for each open element, its text once a child has begun
        self._blank_lines = 0
        # The text is decoded already, so whatever encoding it declares is overruled.
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = parser.specified_attributes = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._texts.append
        parser.EntityDeclHandler = lambda name, *_: self._refuse_entity(name, self.place())

    def start(self, name: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def end(self, name: str, text: str) -> None:
        """`text` is what stands before the element's first child, or all of it."""
        raise NotImplementedError

    def place(self) -> str:
        return f"Line {self._parser.CurrentLineNumber + self._blank_lines}"

    def required(self, attributes: Attributes, key: str, element: str) -> str:
        if key not in attributes:
            raise InputError(f"{self.place()}: this {element} has no {key}.")
        return attributes[key]

    def parse(self) -> None:
        text = self._source.text
        first = max(text.find("<"), 0)
        first = 0 if text[:first].strip() else first
        self._blank_lines = text.count("\n", 0, first)
        try:
            for start in range(first, len(text), _CHUNK):
                self._parser.Parse(text[start : start + _CHUNK], False)
            self._parser.Parse("", True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            if self.path and cause in ("no element found", "mismatched tag", "unclosed token"):
                cause = f"{quoted(self.path[-1])} is not closed"
            elif "invalid token" in cause:
                cause = "a character is out of place; in a name, & is written &amp; and < is written &lt;"
            raise InputError(f"Line {error.lineno + self._blank_lines}: the XML is broken ({cause}).") from None
        if "<!DOCTYPE" in text:  # where there may be an outside DTD, expat drops unknown entities without a word
            for reference in _REFERENCE.finditer(text):
                if reference[1]:
                    self._refuse_entity(reference[1], f"Line {self._source.line_at(reference.start())}")

    def _refuse_entity(self, name: str, place: str) -> None:
        raise InputError(f"{place}: the XML entity {quoted(name)} is not expanded, for safety. Write its text out.")

    def _start(self, name: str, attributes: Attributes) -> None:
        name = name.rpartition(":")[2]
        if not self.path and name.lower() != self._root:
            raise InputError(f"{self.place()}: the outermost element is {quoted(name)}, not {self._root}.")
        if len(self.path) >= limits.MAX_NESTING:
            limits.check_nesting(len(self.path) + 1, self.place())
        if self._leading and self._leading[-1] is None:
            self._leading[-1] = "".join(self._texts)
        self._texts.clear()
        self._leading.append(None)
        self.start(name, attributes)
        self.path.append(name)

    def _end(self, _: str) -> None:
        leading = self._leading.pop()
        self.end(self.path.pop(), "".join(self._texts) if leading is None else leading)
        self._texts.clear()
