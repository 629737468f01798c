"""From a path or bytes to a Reading."""

import os
from dataclasses import dataclass, replace
from functools import reduce
from pathlib import Path
from typing import IO, Any

import numpy as np

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.archives import unpack
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.doubt import Choice, Doubt, Preview
from mdst.formats.common.phrases import counted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.detection import read_raw
from mdst.formats.registry import FORMATS
from mdst.formats.tables.two_mode import settle_modes
from mdst.formats.tables.zero_rows import settle_zeros
from mdst.graph import Graph

_DETECT = ReadOptions()
_EXTENSIONS = {suffix for format_ in FORMATS.values() for suffix in format_.extensions}
_MOST_BYTES_READ_AGAIN = 200_000


@dataclass(frozen=True)
class Reading:
    graph: Graph  # its names are unique strings
    format: str  # a key of FORMATS
    notices: tuple[str, ...]  # one plain-text sentence or two for every liberty taken
    columns: tuple[str, ...]  # a table's column names; "1", "2", ... where it has no header
    doubts: tuple[Doubt, ...]
    preview: Preview
    rows_link: str  # a table's end columns: "“from” and “to”", "columns 1 and 2"; else empty
    example: tuple[str, ...]  # the ends of the first edge, in the file's order

    @property
    def is_baseless(self) -> bool:
        """Whether nothing speaks for the file being a graph, read this way."""
        return any(doubt.baseless for doubt in self.doubts)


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
    source = unpack(InputFile(data, filename), _EXTENSIONS)
    key, raw = _read(source, options)
    graph, notices = raw.finish()
    if options.columns is not None and not raw.columns:
        notices.append("The choice of columns was ignored, because this file is not a table.")
    notices[:0] = source.notices
    doubts = [tried for doubt in _doubts(key, raw, options) if (tried := _tried(doubt, raw, source, options))]
    if doubts:  # as one, so that one set of flags settles them all
        others = tuple(other for doubt in doubts for other in doubt.others)
        reason = " ".join(doubt.reason for doubt in doubts)
        doubts = [Doubt(reason, _keeping(doubts), others, any(doubt.baseless for doubt in doubts))]
    preview = raw.preview
    if not preview.rows:
        preview = Preview.of([[line] for line in source.head.split("\n", 50)[:50] if line.strip()])
    first = raw.ends[np.flatnonzero(raw.ends[:, 0] != raw.ends[:, 1])[:1]].ravel()
    example = tuple(str(graph.names[vertex]) for vertex in first.tolist())
    rows_link = raw.table.shown if raw.table else ""
    return Reading(graph, key, tuple(notices), raw.columns, tuple(doubts), preview, rows_link, example)


def _read(source: InputFile, options: ReadOptions) -> tuple[str, RawGraph]:
    """What the file lists, and then what that is taken to mean."""
    key, raw = read_raw(source, options)
    if options.two_mode and key in ("matrix", "xlsx") and not (options.format or raw.table or raw.is_two_mode):
        key, raw = read_raw(source, replace(options, format="biadjacency"))
    about_the_layout = list(raw.doubts)
    settle_modes(raw, options.two_mode)
    settle_zeros(raw, options.keep_zeros)
    if not options.columns and any(clue.baseless for clue in raw.clues):  # no finer point matters then
        raw.doubts = about_the_layout
    return key, raw


def _doubts(key: str, raw: RawGraph, options: ReadOptions) -> list[Doubt]:
    """The close calls, and whatever the reading explains badly, unless the user has asked for just this reading."""
    alarms = [clue for clue in raw.clues if clue.alarm]
    if not alarms or options.format or options.columns or (options.two_mode and raw.is_two_mode):
        return raw.doubts
    if baseless := next((clue for clue in alarms if clue.baseless), None):  # the other alarms only follow from it
        return [Doubt(baseless.alarm, ReadOptions(key), baseless=True), *raw.doubts]
    return [*raw.doubts, Doubt(" ".join(clue.alarm for clue in alarms), ReadOptions(key))]


def _keeping(doubts: list[Doubt]) -> ReadOptions:
    return reduce(ReadOptions.overridden_by, (doubt.keep for doubt in reversed(doubts)), _DETECT)


def _tried(doubt: Doubt, taken: RawGraph, source: InputFile, options: ReadOptions) -> Doubt | None:
    """With only those other readings that work and give another graph. None if it had some, and none does."""
    if not doubt.others or len(source.data) > _MOST_BYTES_READ_AGAIN:
        return doubt
    others = []
    for other in doubt.others:
        changed = options.overridden_by(other.options)
        try:
            key, raw = _read(source, changed)
            graph, _ = raw.finish()
        except InputError:
            continue
        if not raw.same_graph(taken):
            size = f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"
            others.append(Choice(other.label, _keeping(_doubts(key, raw, changed)).overridden_by(other.options), size))
    return replace(doubt, others=tuple(others)) if others else None


def _read_up_to_the_limit(stream: IO[Any]) -> bytes:
    """A pipe has no size to check beforehand."""
    parts, size = [], 0
    while part := stream.read(2**24):
        parts.append(part.encode(errors="surrogateescape") if isinstance(part, str) else part)
        size += len(parts[-1])
        limits.check_file_size(size)
    return b"".join(parts)
