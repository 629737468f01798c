"""Files that no reader takes but that could pass for an edge list, known by their signatures."""

import re

from mdst.formats.bytes.input_file import InputFile

_MAGIC = {
    b"\xd0\xcf\x11\xe0": "an old Office document (.xls or .doc)",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a rich text document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}
_SIGNATURES = {
    "an HTML page or an SVG picture": r"\s*(?:<\?xml[^>]*+>\s*)?<(?:!doctype\s+)?(?:html|svg)\b",
    "a UCINET DL file": r"\s*dl[\s,]+n[rcm]?\s*=",
}


def unsupported_kind(source: InputFile) -> str | None:
    for magic, kind in _MAGIC.items():
        if source.data.startswith(magic):
            return kind
    return next((kind for kind, mark in _SIGNATURES.items() if re.match(mark, source.head, re.IGNORECASE)), None)
