"""Writes a sheet as one HTML file, with no script, that prints on A4 and on US Letter."""

from __future__ import annotations

import re
from html import escape
from typing import assert_never

from mdst.teaching.worksheet.document import Block, Document, Heading, Lines, written
from mdst.teaching.worksheet.drawing import Drawing
from mdst.view.export.svg import SVG, svg_of

_STYLE = """
:root { color-scheme: only light; }
body { max-width: 170mm; margin: 0 auto; color: #000; background: #fff;
  font: 10.5pt/1.35 Helvetica, Arial, "Liberation Sans", sans-serif; }
section { break-inside: avoid; }
.new-page { break-before: page; }
h1 { font-size: 16pt; margin: 0; overflow-wrap: anywhere; }
h2 { font-size: 12.5pt; margin: 0; padding-top: 4mm; }
p { margin: 1.8mm 0; }
sub { line-height: 0; }
.path { white-space: nowrap; }
svg { display: block; width: 152mm; max-width: 100%; height: auto; margin: 0 auto 2mm; }
.line { display: flex; align-items: end; height: 8mm; border-bottom: 0.5pt solid #666; }
.line + p { margin-top: 4mm; }
/* Only Chromium prints the margin boxes below. The others repeat a fixed element on every page. */
footer { display: none; position: fixed; bottom: 0; inset-inline: 0; font-size: 8pt; text-align: center; }
@supports (-moz-appearance: none) or (font: -apple-system-body) {
  @media print {
    footer { display: block; }
    main { padding-bottom: 5mm; box-decoration-break: clone; }
  }
}
@media screen {
  body { padding: 8mm 4mm; }
  .new-page { margin-top: 14mm; }
}
"""


def as_html(document: Document) -> str:
    footer = f'content: "{document.title}, page " counter(page); font: 8pt Helvetica, Arial, sans-serif;'
    # An empty header keeps the browser's own, with its date, off the page.
    page = f'@page {{ margin: 15mm 18mm; @top-center {{ content: ""; }} @bottom-center {{ {footer} }} }}'
    lines = [
        "<!doctype html>",
        '<html lang="en">',
        '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<title>{escape(document.title)}</title><link rel="icon" href="data:,">',
        f"<style>{_STYLE}{page}</style></head>",
        "<body><main>",
    ]
    for blocks, new_page in document.groups:
        lines += ['<section class="new-page">' if new_page else "<section>", *map(_element, blocks), "</section>"]
    return "\n".join([*lines, f"</main><footer>{escape(document.title)}</footer></body></html>\n"])


def _element(block: Block) -> str:
    match block:
        case Heading(text, main):
            return f"<h1>{_text(text)}</h1>" if main else f"<h2>{_text(text)}</h2>"
        case Lines(number, label):
            return f'<div class="line">{_text(label)}</div>' * number
        case Drawing():
            return svg_of(block.figure(SVG))
        case str():
            return f"<p>{_text(block)}</p>"
    assert_never(block)


def _text(text: str) -> str:
    return re.sub(r"\w(–\w)+", r'<span class="path">\g<0></span>', written(text, escape, "<sub>{}</sub>", "<b>{}</b>"))
