"""Above the player: why an upload may have been misread, its first rows, and the other readings."""

from __future__ import annotations

from dataclasses import replace
from html import escape

import streamlit as st

from mdst.formats import Preview, ReadOptions
from mdst.ui.common.session import session
from mdst.ui.common.text import literal

_STYLE = """<style>
.st-key-doubt { background: rgb(255 170 0 / 10%); border-color: rgb(230 150 0 / 60%); padding: 0.6rem 0.8rem; }
.st-key-doubt p { font-size: 0.875rem; line-height: 1.35; }
.st-key-doubt button { min-height: 2rem; padding-block: 0.2rem; }
.st-key-doubt button * { white-space: normal; }
.mdst-rows { overflow-x: auto; font-size: 0.8rem; line-height: 1.3; }
.mdst-rows table { border-collapse: collapse; font-family: monospace; }
.mdst-rows caption { caption-side: top; padding: 0 0 0.2rem; color: inherit; text-align: left; white-space: nowrap;
  font-family: "Source Sans", sans-serif; }
.mdst-rows td { border: 1px solid rgb(128 128 128 / 35%); padding: 0 0.5rem; white-space: pre; }
.mdst-rows .end { background: rgb(0 114 178 / 25%); font-weight: bold; }
.mdst-rows .skipped { font-style: italic; opacity: 0.65; }
</style>"""


def doubt_panel() -> None:
    current = session()
    reading = current.showing.source.reading
    if not reading or not reading.doubts or current.job or st.session_state.get("kept-reading") is reading.doubts:
        return
    with st.container(key="doubt", border=True):
        words, rows = st.columns([3, 2])
        with words:
            reasons = " ".join(literal(doubt.reason) for doubt in reading.doubts)
            st.markdown(f"**Is this the graph that you meant?** {reasons}")
            with st.container(horizontal=True):
                others = {other.options: other for doubt in reading.doubts for other in doubt.others}
                for index, other in enumerate(others.values()):
                    label = literal(f"Read {other}")
                    st.button(label, key=f"other-reading-{index}", on_click=_read_with, args=(other.options,))
                st.button(
                    "Keep this reading", on_click=st.session_state.update, args=({"kept-reading": reading.doubts},)
                )
        rows.html(_STYLE + _table(reading.preview))


def _read_with(options: ReadOptions) -> None:
    current = session()
    if current.upload:
        current.open(replace(current.upload, options=current.upload.options.overridden_by(options)))
        if options.columns:
            current.ends = [number.lstrip("0") for number in options.columns]


def _table(preview: Preview) -> str:
    if not preview.rows:
        return ""
    rows = []
    for index, row in enumerate(preview.rows):
        kinds = ["skipped" if index < preview.skipped else "end" * (i in preview.ends) for i in range(len(row))]
        rows.append("".join(f'<td class="{kind}">{escape(cell)}</td>' for kind, cell in zip(kinds, row, strict=True)))
    caption = "The first rows, with the ends of each edge in bold" if preview.ends else "The first lines"
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return f'<div class="mdst-rows"><table><caption>{caption}</caption>{body}</table></div>'
