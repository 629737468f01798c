"""Graph files to graphs: decode the bytes, detect the format, read it, and say what liberties were taken."""

from mdst.formats.common.doubt import Doubt, Preview
from mdst.formats.common.format import Format
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.reader import Reading, file_contents, read_bytes, read_file, read_stream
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
