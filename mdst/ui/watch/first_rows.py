"""The first rows of an upload, with the ends of each edge marked."""

from __future__ import annotations

from html import escape

import streamlit as st

from mdst.formats import Preview


def show_first_rows(preview: Preview) -> None:
    if not preview.rows:
        return
    rows = []
    for index, row in enumerate(preview.rows):
        kinds = ["skipped" if index < preview.skipped else "end" * (i in preview.ends) for i in range(len(row))]
        rows.append("".join(f'<td class="{kind}">{escape(cell)}</td>' for kind, cell in zip(kinds, row, strict=True)))
    caption = "The first rows, with the ends of each edge in bold" if preview.ends else "The first lines"
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    st.html(f'<div class="mdst-rows"><table><caption>{caption}</caption>{body}</table></div>')
