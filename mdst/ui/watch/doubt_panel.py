"""Above the player: why an upload may have been misread or was not solved, its first rows, and the other readings."""

from __future__ import annotations

from functools import partial

import streamlit as st

from mdst import report
from mdst.formats import Reading
from mdst.ui.commands.controls import command
from mdst.ui.common.session import session
from mdst.ui.common.text import literal
from mdst.ui.watch.first_rows import show_first_rows
from mdst.ui.watch.reading import reading_controls


def doubt_panel() -> None:
    current = session()
    reading = current.showing.source.reading
    if current.job:
        return
    if current.upload and current.unsolved:
        name = literal(f"“{current.upload.title}”")
        _panel(current.unsolved, f"**{name} has not been solved.**", "Solve it anyway")
    elif current.upload and not current.shows_upload:  # it was refused
        _other_ways()
    elif reading and reading.doubts:
        _panel(reading, "**Is this the graph that you meant?**", "Keep this reading")


def _panel(reading: Reading, opening: str, keep_label: str) -> None:
    current, (doubt,) = session(), reading.doubts
    with st.container(key="doubt", border=True):
        words, rows = st.columns([3, 2])
        with words:
            st.markdown(f"{opening} {literal(doubt.reason)}")
            if current.unsolved:
                st.markdown(f"**If you go on:** {literal(report.what_was_read(reading))}")
            with st.container(horizontal=True):
                # A file that came by way of the Editor cannot be read again.
                others = {other.options: other for other in doubt.others if current.upload}
                for index, other in enumerate(others.values()):
                    label = literal(f"Read {other}")
                    command(label, f"other-reading-{index}", partial(current.read_with, other.options))
                command(keep_label, "keep-reading", partial(current.keep_reading, doubt.keep))
                if current.upload and not current.shows_upload:
                    _other_ways()
        with rows:
            show_first_rows(reading.preview)


def _other_ways() -> None:
    with st.popover("Read it another way"):
        reading_controls()
