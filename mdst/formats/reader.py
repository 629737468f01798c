"""From a path or bytes to a Reading."""

import os
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.archives import is_workbook, unpack
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.format import Fit, Reading
from mdst.formats.common.phrases import counted, quoted
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.declared.xml_syntax import other_xml
from mdst.formats.registry import FORMATS, STRUCTURED, candidates
from mdst.formats.sheets.xlsx import SHEET_READERS
from mdst.formats.tables.exact_csv import marked_separator
from mdst.formats.unsupported import unsupported_kind
from mdst.graph import Graph

_DETECT = ReadOptions()
_TRIAL_BYTES = 65536


def read_file(path: str | os.PathLike[str], options: ReadOptions = _DETECT) -> Reading:
    """Read a graph file. Whatever goes wrong is an InputError."""
    return read_bytes(file_contents(path), Path(path).name, options)


def read_stream(stream: IO[Any], options: ReadOptions = _DETECT) -> Reading:
    """Read an open file, binary or text, from where it stands. It is left open."""
    name = getattr(stream, "name", "")
    try:
        data = _read_up_to_the_limit(stream)
    except InputError:
        raise
    except UnicodeError as error:
        raise InputError(f"The open file cannot be decoded ({error}). Open it with mode “rb”.") from None
    except (OSError, ValueError, EOFError) as error:
        raise InputError(f"The open file cannot be read: {error}.") from None
    return read_bytes(data, Path(name).name if isinstance(name, str) else "", options)


def file_contents(path: str | os.PathLike[str]) -> bytes:
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError(f"“{file}” is a folder, not a graph file.")
        limits.check_file_size(file.stat().st_size)
        with file.open("rb") as stream:
            return _read_up_to_the_limit(stream)
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(f"There is no file “{file}”.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"“{file}” cannot be read: {getattr(error, 'strerror', None) or error}.") from None


def read_bytes(data: bytes, filename: str = "", options: ReadOptions = _DETECT) -> Reading:
    """Read an upload or pasted text. The file name is only a hint at the format."""
    limits.check_file_size(len(data))
    source = unpack(
        InputFile(data, filename), {suffix for format_ in FORMATS.values() for suffix in format_.extensions}
    )
    if options.format is not None and options.format not in FORMATS:
        raise InputError(f"There is no format {quoted(options.format)}. The formats are {', '.join(FORMATS)}.")
    if options.format in (None, *SHEET_READERS) and is_workbook(source.data):
        return _read_as("xlsx", source, options)
    if (
        not source.head.strip()
        and not is_workbook(source.data)
        and not unsupported_kind(source)
        and not source.text.strip()
    ):
        raise InputError("The file is empty.")
    if options.format is not None:
        return _read_as(options.format, source, options)
    if marked_separator(source):  # its names may look like any other format
        return _read_as("csv", source, options)

    # A signature in XML, JSON or DOT outranks the extension, and whatever the text inside looks like.
    signed = next((key for key, format_ in STRUCTURED.items() if format_.sniff(source) is Fit.CERTAIN), None)
    if signed:
        return _read_as(signed, source, options)

    ranked = candidates(source)
    kind = unsupported_kind(source) or other_xml(source)
    if not ranked or kind:
        titles = "; ".join(format_.title for format_ in FORMATS.values())
        raise InputError(f"This looks like {kind or 'no known format'}, which cannot be read. Use one of: {titles}.")
    (best, best_fit), *others = ranked
    reading = _read_as(best, source, options)
    if best_fit is Fit.CERTAIN:
        return reading
    for key, fit in others:
        if fit >= Fit.POSSIBLE:
            reading = _with_alternative(reading, key, source, options)
    return reading


def _read_up_to_the_limit(stream: IO[Any]) -> bytes:
    """A pipe has no size to check beforehand."""
    parts, size = [], 0
    while part := stream.read(2**24):
        parts.append(part.encode(errors="surrogateescape") if isinstance(part, str) else part)
        size += len(parts[-1])
        limits.check_file_size(size)
    return b"".join(parts)


def _read_as(key: str, source: InputFile, options: ReadOptions) -> Reading:
    raw = FORMATS[key].read(source, options)
    graph, notices = raw.finish()
    if options.columns is not None and not raw.columns:
        notices.append("The choice of columns was ignored, because this file is not a table.")
    return Reading(graph, key, (*source.notices, *notices), raw.columns)


def _with_alternative(reading: Reading, key: str, source: InputFile, options: ReadOptions) -> Reading:
    """Offer another format if it reads the file too, as another graph. A large file is tried on its start."""
    whole = len(source.data) <= _TRIAL_BYTES
    trial = source if whole else InputFile(source.head.encode(), source.filename)
    try:
        chosen = reading.graph if whole else _read_as(reading.format, trial, options).graph
        other = _read_as(key, trial, options).graph
    except InputError:
        return reading
    if _same_graph(chosen, other):
        return reading
    size = f"{counted(other.n, 'vertex', 'vertices')} and {counted(other.m, 'edge')}" if whole else "another graph"
    other_reading = Choice(f"it as “{FORMATS[key].title}”", ReadOptions(key), size)
    reason = f"The file is ambiguous. It was read as “{FORMATS[reading.format].title}”."
    return replace(
        reading,
        notices=(*reading.notices, f"{reason} The format {key} gives {size}."),
        alternatives=(*reading.alternatives, key),
        doubts=(*reading.doubts, Doubt(reason, ReadOptions(reading.format), (other_reading,))),
        preview=Preview(tuple((line[:60],) for line in source.sample[:6])),
    )


def _same_graph(a: Graph, b: Graph) -> bool:
    return list(a.names) == list(b.names) and np.array_equal(a.tails, b.tails) and np.array_equal(a.heads, b.heads)
