"""How an outcome gets from a worker to the server. Large arrays go to a mapped file, and not to the server's heap."""

from __future__ import annotations

import mmap
import pickle
import sys
from dataclasses import dataclass
from tempfile import TemporaryFile
from threading import Lock
from typing import IO, Any
from weakref import WeakSet

from mdst.jobs.protocol import too_large
from mdst.jobs.running.machine import MB

OUT_OF_MEMORY = 12  # a worker's exit code; saying so in a pickle would need memory
_MOST_OBJECTS = 8 * MB  # as a pickle; in memory they take some eight times that
_MOST_FILE = 100 * MB
_MOST_ARRAYS = 256 * MB
_MAPPED_FROM = MB // 4
_ALIGNMENT = 64

_mappings: WeakSet[mmap.mmap] = WeakSet()
_lock = Lock()


@dataclass(frozen=True)
class Parcel:
    """Its arrays follow it in the stream."""

    pickled: bytes
    sizes: list[int]

    def unpack(self, stream: IO[bytes]) -> Any:
        starts = [0]
        for size in self.sizes:
            starts.append(starts[-1] + size + -size % _ALIGNMENT)
        store = memoryview(_stored(stream, starts.pop()))
        arrays = [store[start : start + size] for start, size in zip(starts, self.sizes, strict=True)]
        return pickle.loads(self.pickled, buffers=arrays)


def pack(outcome: object) -> tuple[Parcel, list[bytes | memoryview]]:
    """The parcel, and what is to be written after it."""
    buffers: list[pickle.PickleBuffer] = []
    pickled = pickle.dumps(outcome, protocol=5, buffer_callback=buffers.append)
    arrays = [buffer.raw() for buffer in buffers]
    sizes = list(map(len, arrays))
    if len(pickled) > (_MOST_FILE if isinstance(outcome, bytes) else _MOST_OBJECTS) or sum(sizes) > _MOST_ARRAYS:
        raise too_large("The result is larger than the app keeps for one visitor.")
    return Parcel(pickled, sizes), [part for array in arrays for part in (array, bytes(-len(array) % _ALIGNMENT))]


def release_mapped_pages() -> None:
    """They come back from their files when they are next read."""
    if sys.platform != "win32":
        with _lock:
            for mapping in _mappings:
                mapping.madvise(mmap.MADV_DONTNEED)


def _stored(stream: IO[bytes], size: int) -> bytearray | mmap.mmap:
    """Writable, since numba would compile anew for arrays that are not."""
    if size < _MAPPED_FROM:
        return bytearray(_exactly(stream, size))
    with TemporaryFile(prefix="mdst-") as file:  # the mapping outlives it
        for done in range(0, size, MB):
            file.write(_exactly(stream, min(MB, size - done)))
        file.flush()
        mapping = mmap.mmap(file.fileno(), size)
    with _lock:
        _mappings.add(mapping)
    return mapping


def _exactly(stream: IO[bytes], size: int) -> bytes:
    if len(data := stream.read(size)) < size:
        raise EOFError
    return data
