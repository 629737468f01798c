"""Says what was read from an upload, and lets the user have it read another way."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from mdst import report
from mdst.formats import FORMATS
from mdst.jobs.showing import Showing
from mdst.samples import samples
from mdst.trace.narration.recording import LEFT_OUT
from mdst.trace.wording import count
from mdst.ui.common.binding import bound
from mdst.ui.common.session import session
from mdst.ui.common.text import literal

_DETECT = "Detect"
_HEADERS = {_DETECT: None, "A header or count line": True, "An edge": False}


def headline(showing: Showing) -> str:
    """One line of Markdown above the player."""
    source = showing.source
    parts = [
        f"**{literal(source.title)}**",
        report.size(source.graph),
        report.method_title(showing.options),
    ]
    if source.reading:
        parts.insert(1, literal(FORMATS[source.reading.format].title))
    if source.graph.component_count > 1:
        parts.append(f"{source.graph.component_count:,} components")
    if notices := _notices(showing):
        parts.append(f"{count(len(notices), 'note')} below")
    return " · ".join(filter(None, parts))


def reading_report(showing: Showing) -> None:
    reading, notices = showing.source.reading, _notices(showing)
    source = showing.source
    if source.about and not (source.sample and showing.options != samples()[source.sample].options):
        st.markdown(literal(source.about))
    if reading:
        st.markdown(f"**What was read**\n\n{literal(report.what_was_read(reading))}")
    if notices:
        st.markdown("\n".join(f"- {literal(notice)}" for notice in notices))


def reading_controls() -> None:
    current = session()
    if current.upload is None:
        return
    options = current.upload.options
    with st.popover("Read it another way", width="stretch"):
        st.selectbox(
            "Format",
            [_DETECT, *FORMATS],
            format_func=lambda key: FORMATS[key].title if key in FORMATS else key,
            width=320,
            **bound(
                "format", options.format or _DETECT, lambda key: _read_again(format=key if key in FORMATS else None)
            ),
        )
        header = next(label for label, header in _HEADERS.items() if header is options.header)
        st.selectbox(
            "The first row is", _HEADERS, **bound("header", header, lambda label: _read_again(header=_HEADERS[label]))
        )
        if len(current.columns) > 2 or options.columns:
            # By number, since names may repeat, and change with the header setting.
            titles = {str(number): f"Column {number}: {name}" for number, name in enumerate(current.columns, 1)}
            for end, label in enumerate(("One end", "The other end")):
                chosen = current.ends[end] if current.ends[end] in titles else None
                choice = bound(f"end-{end}", chosen, partial(_choose_end, end))
                st.selectbox(label, titles, index=None, format_func=titles.__getitem__, placeholder=_DETECT, **choice)


def _choose_end(end: int, column: str | None) -> None:
    ends = session().ends
    ends[end] = column
    # A leading zero keeps a number from being taken for a column's name.
    _read_again(columns=tuple(f"0{number}" for number in ends) if all(ends) else None)


def _read_again(**changes: Any) -> None:
    upload = session().upload
    if upload and (options := replace(upload.options, **changes)) != upload.options:
        session().open(replace(upload, options=options))


def _notices(showing: Showing) -> list[str]:
    notices = report.notices(showing.source.graph, showing.source.reading, showing.options.largest_component)
    lowered = [step for step, frame in enumerate(showing.frames) if frame.kind == "DetailLowered"]
    return notices + [
        f"From step {step:,} on: {left_out}" for step, left_out in zip(lowered, LEFT_OUT.values(), strict=False)
    ]
