"""Dicts as Python prints them, where they hold what JSON would: a table, nodes and links, or attributes."""

import ast
import json
import re

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.json import data_frame
from mdst.formats.printouts.printout import Printout

_MOST_CHARACTERS = 2_000_000  # Python's parser needs about a hundred times the text
_OPENING = re.compile(r"\s*+(?:\w+ *= *)?(?=\[?\s*+\{\s*+(?:'[^'\n]*+'|\d++):)")
_NOT_JUST_NAMES = re.compile(r"^[^{]*\[|'(?:links|edges)': \[|: \{[^{}]*+\{")


def printed_dict(source: InputFile) -> Printout | None:
    if not (opening := _OPENING.match(source.head)) or len(source.text) > _MOST_CHARACTERS:
        return None
    try:
        text = json.dumps(ast.literal_eval(source.text[opening.end() :].strip()))
    except (ValueError, TypeError, SyntaxError, RecursionError, MemoryError):
        return None
    if _NOT_JUST_NAMES.search(source.head) or data_frame.is_table(InputFile(text.encode())):
        return Printout("an object as Python prints it", text, ("json-table", "node-link", "cytoscape"))
    return None
