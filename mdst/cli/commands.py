"""What the subcommands that take a graph file do."""

from __future__ import annotations

import json
from argparse import Namespace
from dataclasses import fields
from pathlib import Path

from mdst import report
from mdst.cli.exporting import export_kind, exported
from mdst.cli.output import check_writable, output_kind, printable, tell, write
from mdst.cli.terminal import watched
from mdst.errors import InputError
from mdst.formats import Reading, ReadOptions, file_contents, read_bytes
from mdst.formats.writing import WRITERS, write_graph
from mdst.saved.run_file import read_run, run_file_in, write_run
from mdst.solver.options import Options
from mdst.solver.solve import solve_graph
from mdst.trace.frames import build_frames
from mdst.trace.recorder import Recorder, record

_INTERRUPTED = 130  # as a shell reports Ctrl-C


def solve(arguments: Namespace) -> int:
    options = _options(arguments)
    kind = None if arguments.output is None else output_kind(arguments.output, arguments.file, WRITERS)
    if arguments.trace is not None:
        check_writable(arguments.trace, arguments.file, arguments.output)
    data = file_contents(arguments.file)
    if run_file_in(data):
        raise InputError(f"“{arguments.file}” is a saved run, not a graph. Open it in the app, or with `mdst export`.")
    reading = _read(data, arguments)
    with watched() as watcher:
        recorder = None if arguments.trace is None else Recorder(watcher)
        solution = solve_graph(reading.graph, options, recorder or watcher)
    if recorder:
        write(arguments.trace, write_run(recorder.run(solution), Path(arguments.file).name))
    if kind:
        write(arguments.output, write_graph(solution.graph.spanning(solution.tree), kind))
    tell(*_reading_notices(reading, options), *report.method_notices(solution))
    if arguments.json:
        print(json.dumps(report.as_json(reading, solution)))
    else:
        print(printable(report.as_text(reading.graph, solution)))
    return _INTERRUPTED if solution.certificate.stopped else 0


def export(arguments: Namespace) -> int:
    options = _options(arguments)
    kind = export_kind(arguments)
    data = file_contents(arguments.file)
    if saved := run_file_in(data):
        if options != Options():
            raise InputError("A saved run is replayed as it is, so it takes no options for solving.")
        title, run, frames = read_run(saved)
        notices = []
    else:
        reading = _read(data, arguments)
        with watched() as watcher:
            title, run = Path(arguments.file).name, record(reading.graph, options, watcher)
        frames, notices = build_frames(run), _reading_notices(reading, options)
    content, holds = exported(arguments, kind, run.graph, frames, title)
    write(arguments.output, content)
    tell(*notices, f"Wrote {arguments.output}, {holds}.")
    return _INTERRUPTED if run.certificate.stopped and not saved else 0


def _options(arguments: Namespace) -> Options:
    return Options(**{field.name: getattr(arguments, field.name) for field in fields(Options)})


def _read(data: bytes, arguments: Namespace) -> Reading:
    columns = arguments.columns and tuple(arguments.columns)
    options = ReadOptions(arguments.format, columns, arguments.header, arguments.two_mode, arguments.keep_zeros)
    reading = read_bytes(data, Path(arguments.file).name, options)
    # Now, so that nobody waits for the wrong graph to be solved.
    tell(report.what_was_read(reading))
    tell(*report.doubts(reading), kind="warning")
    return reading


def _reading_notices(reading: Reading, options: Options) -> list[str]:
    return report.notices(reading.graph, reading, options.largest_component)
