"""The lesson's text as HTML: the narration's markup, with **bold** for a new term and ^(…) for a power."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from html import escape

from mdst.trace.wording import render, with_names_apart


def html(text: str, names: Sequence[Hashable] = ()) -> str:
    marked_up = re.sub(r"⟦\d+⟧", r"<bdi>\g<0></bdi>", escape(with_names_apart(text, names), quote=False))
    marked_up = re.sub(r"\*\*(.+?\*?)\*\*", r"<b>\1</b>", marked_up)
    marked_up = re.sub(r"\^\(([^)]*)\)", r"<sup>\1</sup>", marked_up)
    marked_up = re.sub(r" ([=≥≤÷+−→/]) ", "\u00a0\\1\u00a0", marked_up)  # keeps a formula on one line
    return render(marked_up, [escape(str(name)) for name in names], subscript="<sub>{}</sub>".format)


def table_html(rows: Sequence[Sequence[str]], names: Sequence[Hashable] = ()) -> str:
    """The first row is the heading."""
    lines = (
        "".join(f"<{tag}>{html(cell, names)}</{tag}>" for cell in row)
        for row, tag in zip(rows, ["th"] + ["td"] * len(rows), strict=False)
    )
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>" if rows else ""
