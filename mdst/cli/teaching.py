"""The subcommands that write material for a course."""

from __future__ import annotations

from argparse import Namespace

from mdst.cli.output import output_kind, tell, write


def lesson(arguments: Namespace) -> int:
    from mdst.teaching.lesson.offline import lesson_html

    output_kind(arguments.output, None, ("html",))
    write(arguments.output, lesson_html().encode())
    tell(f"Wrote {arguments.output}.")
    return 0


def worksheet(arguments: Namespace) -> int:
    from mdst.teaching.worksheet import worksheet

    as_tex = output_kind(arguments.output, None, ("html", "tex")) == "tex"
    text = worksheet("tex" if as_tex else "html", arguments.seed, arguments.count, arguments.solutions)
    write(arguments.output, text.encode())
    tell(f"Wrote sheet {arguments.seed} to {arguments.output}. Another --seed gives another sheet.")
    return 0
