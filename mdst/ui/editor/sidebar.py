"""The Editor's sidebar, which starts a sketch afresh, and the way from there to the player."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import streamlit as st

from mdst import report
from mdst.errors import InputError
from mdst.generators import FAMILIES
from mdst.jobs.subjects.recipe import MOST_EDGES as MOST_GENERATED_EDGES
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.teaching.editor.actions import Editor
from mdst.teaching.editor.loading import TooLargeToEditError, sketch_of
from mdst.teaching.editor.sketch import MOST_EDGES, MOST_VERTICES, Sketch
from mdst.ui.common.session import session
from mdst.ui.common.text import literal

Loader = Callable[[], Source | Recipe]
_SURELY_TOO_LARGE = 2 * MOST_EDGES  # a recipe knows its edges only roughly


@dataclass
class _Outcome:
    """Of the last attempt to start afresh."""

    problem: str = ""
    notices: tuple[str, ...] = ()
    too_large: Source | Recipe | None = None


def start_controls(editor: Editor) -> bool:
    """Return whether a message about the last attempt is on show."""
    origin = st.selectbox("Start afresh from", _ORIGINS, on_change=_forget_outcome)
    if (load := _ORIGINS[origin]()) is not None:
        st.session_state.editor_outcome = _start(editor, load)
    outcome: _Outcome = st.session_state.get("editor_outcome", _Outcome())
    with st.container():
        if outcome.problem:
            alert = st.error if outcome.too_large is None else st.warning
            alert(literal(f"{outcome.problem} Your sketch is unchanged."))
        if outcome.too_large is not None and st.button("Run it without editing", type="primary", width="stretch"):
            run(outcome.too_large)
        if outcome.notices:
            st.caption(literal(" ".join(outcome.notices)))
    return bool(outcome.problem or outcome.notices)


def run(source: Source | Recipe) -> None:
    """Go to the Watch page, which also reports a run that fails."""
    session().show(source, Options())
    _forget_outcome()
    st.switch_page("app.py")


def _start(editor: Editor, load: Loader) -> _Outcome:
    try:
        subject = load()
        if isinstance(subject, Recipe) and subject.edges > _SURELY_TOO_LARGE:
            raise TooLargeToEditError(
                f"{subject.title} is too large to edit: about {subject.edges:,.0f} edges, where the limits are "
                f"{MOST_VERTICES} vertices and {MOST_EDGES} edges."
            )
        source = subject.build() if isinstance(subject, Recipe) else subject
        sketch, notices = sketch_of(source.graph, source.title)
    except TooLargeToEditError as error:
        return _Outcome(str(error), too_large=subject)
    except InputError as error:
        return _Outcome(str(error))
    editor.start(sketch)
    if reading := source.reading:
        doubts = (doubt.reason for doubt in reading.doubts)
        return _Outcome(notices=(report.what_was_read(reading), *doubts, *reading.notices, *notices))
    return _Outcome(notices=tuple(notices))


def _forget_outcome() -> None:
    st.session_state.pop("editor_outcome", None)


def _when_asked(load: Loader) -> Loader | None:
    return load if st.button("Put it on the board", width="stretch") else None


def _sample() -> Loader | None:
    key = st.selectbox("Sample", samples(), format_func=lambda key: samples()[key].title)
    return _when_asked(partial(Source.from_sample, key))


def _generator() -> Loader | None:
    key = st.selectbox("Family", FAMILIES, format_func=lambda key: FAMILIES[key].title)
    family, chain = FAMILIES[key], key == "chain"
    st.caption(family.about)
    left, right = st.columns(2)
    largest = int(MOST_GENERATED_EDGES / family.edges_per_size)
    size = left.number_input("Depth" if chain else "Vertices", family.smallest, largest, value=4 if chain else 12)
    seed = right.number_input("Seed", 0, value=0)
    title = f"Chain of depth {size:,}" if chain else f"{family.title} (size {size:,}, seed {seed})"
    return _when_asked(partial(Recipe, key, size, seed, title))


def _file() -> Loader | None:
    file = st.file_uploader("A small graph, or a saved sketch", on_change=_forget_outcome)
    if file is None or st.session_state.get("editor_file") == file.file_id:
        return None
    st.session_state.editor_file = file.file_id
    return partial(Source.from_upload, Upload(file.getvalue(), file.name))


def _watched() -> Loader | None:
    source = session().showing.source
    st.caption(literal(source.title))
    return _when_asked(lambda: source)


def _blank() -> Loader | None:
    blank = Sketch()
    return partial(Source, blank.graph, blank.title) if st.button("Clear the board", width="stretch") else None


_ORIGINS: dict[str, Callable[[], Loader | None]] = {
    "A sample": _sample,
    "A generator": _generator,
    "A file": _file,
    "The Watch page's graph": _watched,
    "A blank page": _blank,
}
