"""Graph files to graphs: decode the bytes, detect the format, read it, and say what liberties were taken."""

from mdst.formats.doubt import Doubt, Preview
from mdst.formats.model import Format, Reading, ReadOptions
from mdst.formats.reader import file_contents, read_bytes, read_file, read_stream
from mdst.formats.registry import FORMATS

__all__ = [
    "FORMATS",
    "Doubt",
    "Format",
    "Preview",
    "ReadOptions",
    "Reading",
    "file_contents",
    "read_bytes",
    "read_file",
    "read_stream",
]
