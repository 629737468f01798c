"""A graph, its options and a step as the query of a link. docs/saved.md describes the format."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from mdst.errors import InputError
from mdst.graph import Graph
from mdst.samples import samples
from mdst.saved import fields
from mdst.saved.run_file import DAMAGE
from mdst.solver.options import Options
from mdst.trace.view_names import VIEWS

VERSION = 2
LONGEST_QUERY = 7_000  # common servers and proxies stop at 8 KB
_MOST_ITEMS = 5_000  # vertices and edges; more would not fit, so are not tried
_MOST_UNPACKED = 1_000_000
_OPTIONS: dict[str, Callable[[str], object]] = {
    "method": str,
    "epsilon": float,
    "k": int,
    "start": str,
    "seed": int,
    "largest_component": {"true": True, "false": False}.__getitem__,
    "large_step_threshold": float,
    "small_step_threshold": float,
    "time_limit": float,
}


@dataclass(frozen=True)
class Link:
    graph: str | Graph  # a sample's key, or the graph itself
    options: Options
    step: int = 0
    view: str | None = None
    version: int = 1  # it says how the steps of a long run are counted
    scene: int | None = None  # of the story; None for every step


def is_link(query: Mapping[str, str]) -> bool:
    return not {"v", "sample", "graph"}.isdisjoint(query)


def write_link(link: Link) -> str | None:
    """The query, or None if the graph is too large for a link."""
    query = {"v": link.version, "step": link.step, **fields.options_to_json(link.options)}
    if link.options.largest_component:
        query["largest_component"] = "true"
    if link.view:
        query["view"] = link.view
    if link.scene is not None:
        query["scene"] = link.scene
    # The graph goes last, so that a link that has been cut short is noticed.
    if isinstance(link.graph, str):
        query["sample"] = link.graph
    elif link.graph.n + link.graph.m > _MOST_ITEMS:
        return None
    else:
        text = json.dumps(fields.graph_to_json(link.graph), separators=(",", ":")).encode()
        if len(text) > _MOST_UNPACKED:
            return None
        query["graph"] = base64.urlsafe_b64encode(zlib.compress(text, 9)).decode().rstrip("=")
    written = urlencode(query)
    return written if len(written) <= LONGEST_QUERY else None


def read_link(query: Mapping[str, str]) -> Link:
    version = _field(query, "v", int)
    if version > VERSION:
        raise InputError(f"This link has format version {version}, newer than this mdst's {VERSION}. Upgrade mdst.")
    options = Options(**{name: _field(query, name, read) for name, read in _OPTIONS.items() if name in query})
    graph = (
        _field(query, "sample", lambda key: samples()[key].key)
        if "sample" in query
        else _field(query, "graph", _unpacked)
    )
    step = _field(query, "step", int) if "step" in query else 0
    view = query.get("view") if query.get("view") in VIEWS else None
    scene = max(0, min(_field(query, "scene", int), 2**31)) if "scene" in query else None
    return Link(graph, options, max(0, min(step, 2**31)), view, version, scene)


def _field(query: Mapping[str, str], name: str, read: Callable[[str], Any]) -> Any:
    try:
        return read(query[name])
    except (*DAMAGE, zlib.error):
        fault = "cannot be read" if name in query else "is missing"
        raise InputError(f"This link is damaged: its “{name}” {fault}. Was all of it copied?") from None


def _unpacked(packed: str) -> Graph:
    stream = zlib.decompressobj()
    text = stream.decompress(base64.urlsafe_b64decode(packed + "=="), _MOST_UNPACKED)
    if not stream.eof:
        raise ValueError("cut short, or too large")
    return fields.graph_from_json(json.loads(text))
