"""The subcommands and their flags. Heavy modules are imported by the subcommand that needs them."""

from __future__ import annotations

import argparse
from importlib.metadata import version
from typing import NoReturn

from mdst.cli import teaching
from mdst.cli.exporting import add_export_arguments
from mdst.errors import InputError
from mdst.solver.options import METHODS, STARTS


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="mdst", description="Minimum degree spanning trees, solved and explained.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"mdst {version('mdst')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    app = commands.add_parser("app", help="open the explainer in a browser", allow_abbrev=False)
    app.add_argument("--port", type=int, metavar="N", help="default: 8501, or the next that is free")
    app.add_argument("--host", default="127.0.0.1", metavar="H", help="the address to listen on (default: %(default)s)")
    app.add_argument("--no-browser", action="store_true", help="do not open a browser")
    app.set_defaults(command=_app)

    solve = commands.add_parser("solve", help="solve a graph file and print the result", allow_abbrev=False)
    _add_run_arguments(solve)
    solve.add_argument("--json", action="store_true", help="print the result as one JSON object")
    solve.add_argument("--output", metavar="TREE", help="write the tree to a .csv, .graphml or .json file")
    solve.add_argument("--trace", metavar="RUN", help="save the run to a file that the app and `mdst export` open")
    solve.set_defaults(command=_solve)

    export = commands.add_parser(
        "export", help="write a replay, one step or slides, from a graph or a saved run", allow_abbrev=False
    )
    _add_run_arguments(export)
    add_export_arguments(export)
    export.set_defaults(command=_export)

    lesson = commands.add_parser("lesson", help="write the whole lesson as one HTML file", allow_abbrev=False)
    lesson.add_argument("--output", required=True, metavar="OUT", help="a .html file")
    lesson.set_defaults(command=teaching.lesson)

    worksheet = commands.add_parser("worksheet", help="write printable exercises on fresh graphs", allow_abbrev=False)
    worksheet.add_argument("--output", required=True, metavar="OUT", help="a .html or .tex file")
    worksheet.add_argument("--seed", type=int, default=0, metavar="N", help="each gives another sheet (default: 0)")
    worksheet.add_argument("--count", type=int, default=4, metavar="N", help="exercises (default: 4, one of each kind)")
    worksheet.add_argument("--solutions", action="store_true", help="add worked solutions, after the exercises")
    worksheet.set_defaults(command=teaching.worksheet)
    return parser


def _add_run_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--format", metavar="NAME", help="the file's format (default: detect it)")
    parser.add_argument("--columns", nargs=2, metavar=("A", "B"), help="a table's two end columns, by name or number")
    parser.add_argument(
        "--header", action=argparse.BooleanOptionalAction, help="is the first row a header or count line?"
    )
    modes, zeros = parser.add_mutually_exclusive_group(), parser.add_mutually_exclusive_group()
    for group, flag, name, value, text in (
        (modes, "--two-mode", "two_mode", True, "keep the two columns' ids apart: user 5 is not item 5"),
        (modes, "--one-mode", "two_mode", False, "the same id in both columns is one vertex"),
        (zeros, "--drop-zeros", "keep_zeros", False, "a row whose weight is 0 or false is no edge"),
        (zeros, "--keep-zeros", "keep_zeros", True, "every row is an edge, whatever its weight"),
    ):
        group.add_argument(flag, dest=name, action="store_const", const=value, help=text)
    parser.add_argument("--method", choices=METHODS, default="practical", help="default: %(default)s")
    parser.add_argument("--epsilon", type=float, metavar="E", help="Theorem 1's ε, between 0 and 1/6")
    parser.add_argument("--k", type=int, metavar="K", help="run AugSeqDegRed(K) once and stop")
    parser.add_argument("--start", choices=STARTS, help="the starting tree (default: given if there is one, else bfs)")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="for --start random (default: %(default)s)")
    parser.add_argument("--largest-component", action="store_true", help="solve only the largest component")
    for phase in ("large", "small"):
        text = f"with --method paper: enter the {phase}-step phase from this Δ instead"
        parser.add_argument(f"--{phase}-step-threshold", type=float, metavar="D", help=text)
    parser.add_argument(
        "--time-limit", type=float, metavar="S", help="with --method exact: seconds for the solver (default: 20)"
    )


def _app(arguments: argparse.Namespace) -> int:
    from mdst.ui.server.launch import serve

    serve(arguments.host, arguments.port, open_browser=not arguments.no_browser)
    return 0


def _solve(arguments: argparse.Namespace) -> int:
    from mdst.cli.commands import solve

    return solve(arguments)


def _export(arguments: argparse.Namespace) -> int:
    from mdst.cli.commands import export

    return export(arguments)
