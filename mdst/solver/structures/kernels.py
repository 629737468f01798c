"""Runs the data structures' inner loops compiled on large graphs, and as they are on small ones.

The source is the same either way. Loading numba takes longer than solving a small graph, so it is imported late.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from threading import Lock
from typing import Any, TypeVar, cast

from numpy.typing import NDArray

from mdst.solver.structures.kernel_cache import private_folder

F = TypeVar("F", bound=Callable[..., Any])
Buffer = Any  # a numpy array in compiled code; otherwise a memoryview of it, which Python indexes much faster

# Below the first size, plain Python finishes before numba would have loaded. Once it has, it pays much sooner.
LOAD_FROM = 50_000
_USE_LOADED_FROM = 2_000

_unregistered_helpers: list[Callable[..., Any]] = []
_compiling = Lock()


def helper(function: F) -> F:
    """Let kernels call this function."""
    _unregistered_helpers.append(function)
    return function


@dataclass(frozen=True)
class Kernels:
    compiled: bool

    @classmethod
    def for_size(cls, items: int) -> Kernels:
        """`items` counts vertices and edges."""
        return cls(items >= (_USE_LOADED_FROM if loaded_kernels() else LOAD_FROM))

    def get(self, function: F) -> F:
        return cast(F, _compile(function)) if self.compiled else function

    def buffer(self, array: NDArray[Any]) -> Buffer:
        return array if self.compiled else array.data

    def run(self, function: Callable[..., Any], *arguments: NDArray[Any] | int) -> Any:
        return self.get(function)(*(each if isinstance(each, int) else self.buffer(each) for each in arguments))


def loaded_kernels() -> int:
    return _compile.cache_info().currsize


@cache
def _compile(function: Callable[..., Any]) -> Callable[..., Any]:
    import numba
    from numba.extending import register_jitable

    with _compiling:
        while _unregistered_helpers:
            register_jitable(_unregistered_helpers.pop())
    with suppress(RuntimeError):  # nowhere to write the cache
        return numba.njit(cache=True)(function)
    if folder := private_folder():
        numba.config.CACHE_DIR = str(folder)
        with suppress(RuntimeError):
            return numba.njit(cache=True)(function)
    return numba.njit(function)
