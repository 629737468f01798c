"""Values that the server holds as arrays of bytes, because as Python objects they would take many times the room."""

from __future__ import annotations

import pickle
import zlib
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from operator import eq
from threading import Lock
from typing import Any, Generic, TypeVar, overload
from weakref import ref

import numpy as np

Item = TypeVar("Item")

_MOST_UNPACKED = 80 * 2**20  # bytes, for all visitors together
_GROWTH = 8  # from a pickle to its objects
_APART_FROM = 4096  # bytes of an array
_ITEMS_A_PART, _NAMES_AT_ONCE = 32, 4096


class _Unpacked:
    """Those that hold their value just now. The oldest lets go of it first."""

    def __init__(self) -> None:
        self._held: deque[tuple[ref[Packed[Any]], int]] = deque()
        self._weight = 0
        self._lock = Lock()

    def add(self, packed: Packed[Any], weight: int) -> None:
        with self._lock:
            self._held.append((ref(packed), weight))
            self._weight += weight
            while self._weight > _MOST_UNPACKED and len(self._held) > 1:
                oldest, freed = self._held.popleft()
                self._weight -= freed
                if (holder := oldest()) is not None:
                    holder.value = None


_unpacked = _Unpacked()


class Packed(Generic[Item]):
    value: Item | None = None

    def __init__(self, value: Item) -> None:
        self._arrays: list[Any] = []
        self._data = np.frombuffer(zlib.compress(pickle.dumps(value, 5, buffer_callback=self._is_small), 1), np.uint8)

    def _is_small(self, buffer: pickle.PickleBuffer) -> bool:
        """A large array stays as it is, so that it is never copied."""
        if not (small := len(buffer.raw()) < _APART_FROM):
            self._arrays.append(np.frombuffer(buffer.raw(), np.uint8))
        return small

    def get(self) -> Item:
        if (value := self.value) is None:
            pickled = zlib.decompress(self._data.data)
            value = self.value = pickle.loads(pickled, buffers=self._arrays)
            _unpacked.add(self, len(pickled) * (1 if isinstance(value, str) else _GROWTH))
        return value

    def __getstate__(self) -> dict[str, Any]:
        return {"_data": self._data, "_arrays": self._arrays}


class _Lazy(Sequence[Item]):
    def _at(self, index: int) -> Item:
        raise NotImplementedError

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and len(self) == len(other) and all(map(eq, self, other))

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        chosen = range(len(self))[index]
        return list(map(self._at, chosen)) if isinstance(chosen, range) else self._at(chosen)


class PackedList(_Lazy[Item]):
    """Unpacked a part at a time."""

    def __init__(self, items: Sequence[Item]) -> None:
        self._length = len(items)
        self._parts = [Packed(items[at : at + _ITEMS_A_PART]) for at in range(0, len(items), _ITEMS_A_PART)]

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[Item]:
        return chain.from_iterable(part.get() for part in self._parts)

    def _at(self, index: int) -> Item:
        return self._parts[index // _ITEMS_A_PART].get()[index % _ITEMS_A_PART]


class PackedNames(_Lazy[str]):
    """Any one is read without unpacking others."""

    def __init__(self, names: Sequence[str]) -> None:
        encoded = [name.encode(errors="surrogatepass") for name in names]
        self._starts = np.cumsum([0, *map(len, encoded)])
        self._text = np.frombuffer(b"".join(encoded), np.uint8)

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __iter__(self) -> Iterator[str]:
        for at in range(0, len(self), _NAMES_AT_ONCE):
            starts, text = self._starts[at : at + _NAMES_AT_ONCE + 1].tolist(), self._text.data
            yield from (str(text[start:stop], "utf-8", "surrogatepass") for start, stop in pairwise(starts))

    def _at(self, index: int) -> str:
        return str(self._text.data[self._starts[index] : self._starts[index + 1]], "utf-8", "surrogatepass")
