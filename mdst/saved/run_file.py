"""A recorded run as a JSON file. docs/saved.md describes the format."""

from __future__ import annotations

import hashlib
import json
import re
from typing import Any, NamedTuple

from mdst.checker import CertificateError, check_certificate, check_leaf_blocks, check_weights
from mdst.errors import InputError
from mdst.formats.bytes.archives import unpack
from mdst.formats.bytes.input_file import InputFile
from mdst.saved import fields
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.solve import check
from mdst.trace.frames import Frame, build_frames
from mdst.trace.recorder import Run
from mdst.trace.replay import Replay

VERSION = 2
_SIGNATURE = re.compile(rb'"format"\s*:\s*"mdst-run"')
# What reading arbitrary JSON as a run, and then replaying it, can raise.
DAMAGE = (ValueError, LookupError, TypeError, ArithmeticError, RecursionError, StopIteration, CertificateError)


class SavedRun(NamedTuple):
    title: str
    run: Run
    frames: list[Frame]


def run_file_in(data: bytes) -> bytes | None:
    """The run file as plain UTF-8, however it was packed or saved again. None if this is something else."""
    try:
        data = unpack(InputFile(data), {".json"}).data
    except InputError:  # the graph readers will say so
        return None
    # Not the readers' decoding, which tidies the text and so would break the checksum.
    encoding = json.detect_encoding(data)
    if not data[:256].decode(encoding, "ignore").lstrip().startswith("{"):
        return None
    if not encoding.startswith("utf-8"):
        data = data.decode(encoding, "replace").encode()
    return data if _SIGNATURE.search(data) else None


def write_run(run: Run, title: str) -> bytes:
    content = {
        "format": "mdst-run",
        "version": VERSION,
        "title": title,
        "graph": fields.graph_to_json(run.graph),
        "options": fields.options_to_json(run.options),
        "start_tree": run.start_tree.nonzero()[0].tolist(),
        "events": [fields.event_to_json(event) for event in run.events],
    }
    return json.dumps(content | {"sha256": _checksum(content)}, separators=(",", ":")).encode() + b"\n"


def read_run(data: bytes) -> SavedRun:
    """Takes what `run_file_in` gives."""
    try:
        content = json.loads(data)
        version = content["version"]
    except json.JSONDecodeError as error:
        raise _damaged(f"it breaks off or is not JSON at line {error.lineno}, column {error.colno}") from None
    except DAMAGE:
        raise _damaged("it has no readable version") from None
    if type(version) is int and version > VERSION:
        raise InputError(f"This run file has format version {version}, newer than this mdst's {VERSION}. Upgrade mdst.")
    try:
        if version not in (1, VERSION) or content.pop("sha256", None) != _checksum(content):
            raise ValueError("its contents do not match its checksum")
        run = _verified(content)
        return SavedRun(str(content["title"]).encode(errors="replace").decode(), run, build_frames(run))
    except DAMAGE as error:
        raise _damaged(
            str(error) if isinstance(error, ValueError | CertificateError) else "its steps do not fit together"
        ) from None


def _verified(content: dict[str, Any]) -> Run:
    """Replay the run, and have the independent checker recount its trees and bounds."""
    graph = fields.graph_from_json(content["graph"])
    options, start = Options(**content["options"]), fields.edge_set_from_json(content["start_tree"], graph.m)
    events = tuple(map(fields.event_from_json, content["events"]))
    if not events or not isinstance(events[-1], ev.Certified):
        raise ValueError("it does not end in a result")
    replay = Replay(Run(graph, options, start, start, events))
    check_certificate(graph.n, graph.tails, graph.heads, start, replay.delta, None, ())
    for event in events:
        if isinstance(event, ev.Swapped | ev.Rotated):
            path, (w, x) = replay.path(*event.added), event.removed
            if len(path) < 3 or abs(path.index(w) - path.index(x)) != 1 or graph.edge_ids(*event.added) < 0:
                raise ValueError("a swap does not leave a spanning tree")
        if isinstance(event, ev.Rotated) and replay.rotations is None:
            raise ValueError("a rotation comes before the rotations begin")
        replay.apply(event)
        if isinstance(event, ev.LeafBlocksFound):
            check_leaf_blocks(graph.n, graph.tails, graph.heads, replay.bound, event.blocks)
        if isinstance(event, ev.WeightsFound):
            check_weights(graph.n, graph.tails, graph.heads, event.bound, event.weights, event.cheapest)
        if isinstance(event, ev.BoundRaised):
            check_certificate(graph.n, graph.tails, graph.heads, replay.tree, replay.delta, event.bound, event.witness)
    check(graph, replay.tree, events[-1])
    return Run(graph, options, start, replay.tree, events)


def _checksum(content: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _damaged(cause: str) -> InputError:
    return InputError(f"This run file is damaged: {cause.rstrip('.')}. Save the run again.")
