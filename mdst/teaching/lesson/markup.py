"""The lesson's text as HTML, and the style that fits a chapter on one screen."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from html import escape

from mdst.teaching.lesson import CONTENTS
from mdst.teaching.lesson.chapter import Passage
from mdst.teaching.lesson.glossary import GLOSSARY
from mdst.trace.wording import render

STYLE = """<style>
.st-key-reading[data-testid] { flex: none; height: calc(100vh - 5rem); gap: 0.1rem; overflow-y: auto; }
[data-testid="stSidebar"][aria-expanded="false"] ~ * .lesson-title { padding-left: 2.4rem; }
.lesson-title { margin: 0; padding: 0; font-size: 1.4rem; font-weight: 700; line-height: 1.4; }
.lesson-title small { font-size: 0.85rem; font-weight: 400; opacity: 0.75; }
p.lesson { margin: 0.55rem 0 0.1rem; font-size: 1rem; line-height: 1.38; white-space: pre-line; }
.lesson :is(sub, sup) { line-height: 0; }
.lesson bdi { padding: 0 0.2em; border-radius: 4px; background: #8892a628; font-weight: 700; }
table.lesson { width: 100%; margin: 0.3rem 0; border-collapse: collapse; font-size: 0.9rem; line-height: 1.3; }
table.lesson :is(th, td) { padding: 0.1rem 0.5rem 0.1rem 0; border-bottom: 1px solid #8892a644; text-align: left; }
table.lesson th[colspan] { padding-top: 0.7rem; font-weight: 400; opacity: 0.75; }
.st-key-reading button { min-height: 1.6rem; padding-block: 0; }
.st-key-reading button p { font-size: 0.875rem; }
.st-key-question[data-testid] { margin-top: 0.7rem; padding: 0 0.6rem 0.45rem; gap: 0.3rem; }
.st-key-question { border-radius: 8px; background: #2f95d31c; }
.st-key-contents[data-testid][data-testid][data-testid] { gap: 0; }
.st-key-contents button { min-height: 1.85rem; padding: 0 0.5rem; border: 0; }
.st-key-contents button > div { justify-content: start; }
.st-key-contents button p { font-size: 0.875rem; white-space: nowrap; }
.st-key-figure { padding-right: 1.4rem; }
.st-key-figure .mdst-unset { visibility: hidden; }
.st-key-figure :is(.mdst-code, select[aria-label="Step size"]) { display: none; }
</style>"""


def html(text: str, names: Sequence[Hashable] = ()) -> str:
    marked_up = re.sub(r"⟦\d+⟧", r"<bdi>\g<0></bdi>", escape(text, quote=False))
    marked_up = re.sub(r"\*\*(.+?\*?)\*\*", r"<b>\1</b>", marked_up)
    marked_up = re.sub(r"\^\(([^)]*)\)", r"<sup>\1</sup>", marked_up)
    marked_up = re.sub(r" ([=≥≤÷+−→/]) ", "\u00a0\\1\u00a0", marked_up)  # keeps a formula on one line
    return render(marked_up, [escape(str(name)) for name in names], subscript="<sub>{}</sub>".format)


def paragraph(text: str, names: Sequence[Hashable] = ()) -> str:
    return f'<p class="lesson">{html(text, names)}</p>'


def passage_html(passage: Passage, names: Sequence[Hashable]) -> str:
    rows = "".join(_row(row, "td" if index else "th") for index, row in enumerate(passage.table))
    return paragraph(passage.text, names) + (f'<table class="lesson">{rows}</table>' if rows else "")


def label(text: str, names: Sequence[Hashable]) -> str:
    """For a button, which takes no HTML."""
    return render(text, names, subscript=lambda digits: digits.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")))


def glossary_html() -> str:
    rows = []
    for number, (key, entry) in enumerate(CONTENTS.items(), 1):
        rows.append(f'<tr><th colspan="2">Chapter {number}: {entry.title}</th></tr>')
        rows += [_row([f"**{term}**", meaning], "td") for term, meaning in GLOSSARY[key].items()]
    return f'<table class="lesson">{"".join(rows)}</table>'


def _row(cells: Sequence[str], tag: str) -> str:
    return "<tr>" + "".join(f"<{tag}>{html(cell)}</{tag}>" for cell in cells) + "</tr>"
