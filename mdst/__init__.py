"""Minimum degree spanning trees. Only the names in __all__ are public; see docs/interface.md."""

from typing import TYPE_CHECKING

from mdst.errors import InputError, ReadWarning

if TYPE_CHECKING:
    from mdst.api import Result, read_graph, show, solve

__all__ = ["InputError", "ReadWarning", "Result", "read_graph", "show", "solve"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that `mdst --help` and the app's first screen do not wait for networkx.
    if name in __all__:
        from mdst import api

        return getattr(api, name)
    raise AttributeError(f"module 'mdst' has no attribute {name!r}")
