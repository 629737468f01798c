"""Says what was read from an upload, and lets the user have it read another way."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from mdst import report
from mdst.formats import FORMATS
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.samples import samples
from mdst.trace.narration.recording import LEFT_OUT
from mdst.trace.wording import count
from mdst.ui.commands.controls import bound
from mdst.ui.common.session import session
from mdst.ui.common.text import literal
from mdst.ui.watch.first_rows import show_first_rows

_DETECT = "Detect"
_HEADERS = {_DETECT: None, "A header or count line": True, "An edge": False}
_MODES = {_DETECT: None, "One vertex": False, "Two vertices (two-mode)": True}
_ZEROS = {_DETECT: None, "An edge": True, "No edge": False}


def headline(showing: Showing) -> None:
    """One line above the player. For a file it says what was understood, and opens the rows and the other readings."""
    source, reading = showing.source, showing.source.reading
    title, rest = f"**{literal(source.title)}**", [report.method_title(showing.options)]
    if source.graph.component_count > 1:
        rest.append(f"{source.graph.component_count:,} components")
    if notices := _notices(showing):
        rest.append(f"{count(len(notices), 'note')} below")
    if reading is None:
        st.caption(" · ".join([title, report.size(source.graph), *rest]))
        return
    understood = literal(report.what_was_read(reading))
    with st.popover(f"{title} {understood} *{' · '.join(rest)}*", type="tertiary", width="stretch", key="understood"):
        st.markdown(f"{title} · {literal(FORMATS[reading.format].title)}")
        show_first_rows(reading.preview)
        if session().shows_upload:
            reading_controls()


def reading_report(showing: Showing) -> None:
    source, notices = showing.source, _notices(showing)
    if source.about and not (source.sample and showing.options != samples()[source.sample].options):
        st.markdown(literal(source.about))
    if notices:
        st.markdown("**Notes**\n\n" + "\n".join(f"- {literal(notice)}" for notice in notices))


def reading_controls() -> None:
    current = session()
    if current.upload is None:
        return
    options = current.upload.options
    with st.container(key="readings", horizontal=True):
        formats = {_DETECT: None} | {format_.title: key for key, format_ in FORMATS.items()}
        _setting("Format", "format", formats, options.format)
        _setting("The first row is", "header", _HEADERS, options.header)
        if len(current.columns) > 2 or options.columns:
            # By number, since names may repeat, and change with the header setting.
            titles = {"": _DETECT}
            titles |= {str(number): f"Column {number}: {name}" for number, name in enumerate(current.columns, 1)}
            for end, label in enumerate(("One end", "The other end")):
                chosen = current.ends[end] if current.ends[end] in titles else ""
                choice = bound(f"end-{end}", chosen, partial(_choose_end, end), titles, titles.__getitem__)
                st.selectbox(label, **choice)
        _setting("The same id in both columns is", "two_mode", _MODES, options.two_mode)
        _setting("A weight of 0 or false means", "keep_zeros", _ZEROS, options.keep_zeros)


def _setting(label: str, name: str, values: Mapping[str, object], value: object) -> None:
    """One of the reading's options, whose `values` are listed by their labels."""
    shown = next(text for text in values if values[text] == value)
    st.selectbox(label, **bound(name, shown, lambda text: _read_again(**{name: values[text]}), values))


def _choose_end(end: int, column: str) -> None:
    ends = session().ends
    ends[end] = column or None
    # A leading zero keeps a number from being taken for a column's name.
    _read_again(columns=tuple(f"0{number}" for number in ends) if all(ends) else None)


def _read_again(**changes: Any) -> None:
    upload = session().upload
    if upload and (options := replace(upload.options, **changes)) != upload.options:
        session().open(replace(upload, options=options))


def _notices(showing: Showing) -> list[str]:
    notices = report.notices(showing.source.graph, showing.source.reading, showing.options.largest_component)
    if showing.frames[-1].detailed:
        return notices
    lowered = [step for step, frame in enumerate(showing.frames) if frame.kind == "DetailLowered"]
    return notices + [
        f"From step {step:,} on: {left_out}" for step, left_out in zip(lowered, LEFT_OUT.values(), strict=False)
    ]
