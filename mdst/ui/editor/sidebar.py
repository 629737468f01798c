"""The Editor's sidebar, which starts a sketch afresh."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st

from mdst.generators import FAMILIES
from mdst.jobs.subjects.recipe import MOST_EDGES, Recipe
from mdst.jobs.subjects.source import Source
from mdst.samples import samples
from mdst.teaching.editor.sketch import Sketch
from mdst.ui.commands.controls import bound, choice, choices, command, file_control
from mdst.ui.common.session import session
from mdst.ui.common.status import show_progress
from mdst.ui.common.text import literal
from mdst.ui.editor.model import Subject, loading, run


def start_controls() -> bool:
    """Return whether a message about the last attempt is on show."""
    last, origin = loading(), choices().get("origin", next(iter(_ORIGINS)))
    st.selectbox("Start afresh from", **bound("origin", origin, _choose_origin, _ORIGINS))
    _ORIGINS[origin]()
    with st.container():
        if last.job:
            show_progress(last.job, "loading", "Cancel", last.forget)
        if last.problem:
            alert = st.warning if last.too_large else st.error
            alert(literal(f"{last.problem} Your sketch is unchanged."))
        if last.too_large:
            command("Run it without editing", "run-large", lambda: run(last.subject), type="primary", width="stretch")
        if last.notices:
            st.caption(literal(" ".join(last.notices)))
    return bool(last.problem or last.notices)


def _choose_origin(origin: str) -> None:
    choices()["origin"] = origin
    loading().forget()


def _load_button(name: str, subject: Callable[[], Subject], label: str = "Put it on the board") -> None:
    command(label, f"load-{name}", lambda: loading().begin(subject()), width="stretch")


def _sample() -> None:
    titles = {key: sample.title for key, sample in samples().items()}
    choice(st.selectbox, "Sample", "sketch-sample", next(iter(titles)), options=titles, format_func=titles.get)
    _load_button("sample", lambda: Source.from_sample(choices()["sketch-sample"]))


def _generator() -> None:
    titles = {key: family.title for key, family in FAMILIES.items()}
    key = choice(st.selectbox, "Family", "family", next(iter(titles)), options=titles, format_func=titles.get)
    family = FAMILIES[key]
    st.caption(family.about)
    left, right = st.columns(2)
    sizes = {"min_value": family.smallest, "max_value": int(MOST_EDGES / family.edges_per_size)}
    choice(left.number_input, "Depth" if key == "chain" else "Vertices", f"size-{key}", _usual_size(key), **sizes)
    choice(right.number_input, "Seed", "family-seed", 0, min_value=0)
    _load_button("recipe", _recipe)


def _usual_size(family: str) -> int:
    return 4 if family == "chain" else 12


def _recipe() -> Recipe:
    key, seed = choices()["family"], choices()["family-seed"]
    size = choices().get(f"size-{key}", _usual_size(key))
    title = f"Chain of depth {size:,}" if key == "chain" else f"{FAMILIES[key].title} (size {size:,}, seed {seed})"
    return Recipe(key, size, seed, title)


def _file() -> None:
    file_control("A small graph, or a saved sketch", "sketch-file", loading().begin)


def _watched() -> None:
    st.caption(literal(session().showing.source.title))
    _load_button("watched", lambda: session().showing.source)


def _blank() -> None:
    _load_button("blank", lambda: Source(Sketch().graph, Sketch().title), "Clear the board")


_ORIGINS: dict[str, Callable[[], None]] = {
    "A sample": _sample,
    "A generator": _generator,
    "A file": _file,
    "The Watch page's graph": _watched,
    "A blank page": _blank,
}
