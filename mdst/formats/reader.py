"""From a path or bytes to a Reading."""

import os
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

import numpy as np

from mdst.errors import InputError
from mdst.formats import limits
from mdst.formats.archives import is_workbook, unpack
from mdst.formats.doubt import Choice, Doubt, Preview
from mdst.formats.exact_csv import marked_separator
from mdst.formats.model import Fit, Reading, ReadOptions
from mdst.formats.registry import FORMATS, candidates
from mdst.formats.source import Source
from mdst.formats.structured import STRUCTURED
from mdst.formats.structured.xlsx import SHEET_READERS
from mdst.formats.structured.xml_syntax import other_xml
from mdst.formats.unsupported import unsupported_kind
from mdst.formats.words import counted, quoted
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
    source = unpack(Source(data, filename), {suffix for format_ in FORMATS.values() for suffix in format_.extensions})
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


def _read_as(key: str, source: Source, options: ReadOptions) -> Reading:
    draft = FORMATS[key].read(source, options)
    graph, notices = draft.finish()
    if options.columns is not None and not draft.columns:
        notices.append("The choice of columns was ignored, because this file is not a table.")
    return Reading(graph, key, (*source.notices, *notices), draft.columns)


def _with_alternative(reading: Reading, key: str, source: Source, options: ReadOptions) -> Reading:
    """Offer another format if it reads the file too, as another graph. A large file is tried on its start."""
    whole = len(source.data) <= _TRIAL_BYTES
    trial = source if whole else Source(source.head.encode(), source.filename)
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
