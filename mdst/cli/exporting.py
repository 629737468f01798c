"""What `mdst export` writes: its own flags, and the file that they ask for. Drawing code is imported only then."""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from mdst.cli.output import output_kind
from mdst.errors import InputError
from mdst.trace.view_names import VIEWS
from mdst.trace.wording import count

if TYPE_CHECKING:
    from mdst.graph import Graph
    from mdst.trace.frames import Frame

_KINDS = ("html", "svg", "png", "tex", "pptx", "gif")
_ALWAYS_SLIDES = ("pptx", "gif")
_RANGE = re.compile(r"\s*(-?\d{1,18})?\s*:\s*(-?\d{1,18})?\s*")


def add_export_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--output",
        required=True,
        metavar="OUT",
        help="the replay (.html), one step (.svg, .png, .tex) or slides (.pptx, .gif, or .tex with --steps: Beamer)",
    )
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--step", type=int, metavar="N", help="from 0 (default: the last; HTML opens with the story)")
    which.add_argument(
        "--steps",
        metavar="A:B",
        help="slides of the `story` (default for .pptx and .gif), the marked `moments`, or steps A to B, both included",
    )
    parser.add_argument("--view", choices=VIEWS, help="default: the one that suits the step")


def export_kind(arguments: Namespace) -> str:
    """With every check that needs no run, so that a slip costs no solve."""
    kind, steps = output_kind(arguments.output, arguments.file, _KINDS), arguments.steps
    if steps is not None and kind not in ("tex", *_ALWAYS_SLIDES):
        raise InputError(f"--steps makes slides, which a .{kind} file cannot hold. Use .pptx, .gif or .tex, or --step.")
    if steps not in (None, "story", "moments") and not _RANGE.fullmatch(steps):
        raise InputError(f"--steps takes the first and last step, such as 3:8, or story or moments, not “{steps}”.")
    if steps == "story" and arguments.view:
        raise InputError("The story chooses its own views. Leave out --view, or use it with --steps moments or A:B.")
    return kind


def exported(arguments: Namespace, kind: str, graph: Graph, frames: list[Frame], title: str) -> tuple[bytes, str]:
    """The file, and a few words on what it holds."""
    from mdst.view.export import replay_html, step_png, step_svg, step_tikz

    if kind in _ALWAYS_SLIDES or arguments.steps is not None:
        return _slides(arguments, kind, graph, frames, title)
    last = len(frames) - 1
    step = last if arguments.step is None else arguments.step
    holds = f"at step {step} of {last}"
    if kind == "png":
        return step_png(graph, frames, step, arguments.view), holds
    if kind == "html":
        text = replay_html(graph, frames, title, arguments.step, arguments.view)
        holds = f"at step {arguments.step or 0} of {last}"
    else:
        text = (step_svg if kind == "svg" else step_tikz)(graph, frames, step, arguments.view)
    return text.encode(errors="replace"), holds


def _slides(arguments: Namespace, kind: str, graph: Graph, frames: list[Frame], title: str) -> tuple[bytes, str]:
    from mdst.view.content.step import check_step
    from mdst.view.export.slides import SLIDE_FORMATS
    from mdst.view.export.slides.choice import marked_moments, step_range
    from mdst.view.export.slides.slide import slides_of
    from mdst.view.export.slides.story import StorySlides

    medium, most, write = SLIDE_FORMATS[kind]
    if arguments.steps == "story" or (arguments.steps, arguments.step, arguments.view) == (None, None, None):
        story = StorySlides(graph, frames, title, medium, None)
        return write(story, title), f"with the story in {count(len(story), 'scene')}"
    if arguments.step is not None:
        check_step(frames, arguments.step)
        chosen, holds = step_range(frames, arguments.step, arguments.step, most), f"step {arguments.step}"
    elif ends := _RANGE.fullmatch(arguments.steps or ""):
        first, last = int(ends[1] or 0), int(ends[2] or len(frames) - 1)
        chosen, holds = step_range(frames, first, last, most), f"steps {first} to {last}"
    else:
        chosen = marked_moments(frames)
        holds = ", ".join(f"{name.lower()} at step {step}" for step, name in chosen.items())
    return write(slides_of(graph, frames, chosen, medium, arguments.view), title), f"with {holds} of {len(frames) - 1}"
