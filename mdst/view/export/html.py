"""Whole pages in one HTML file: the player's own modules, vis-network and the data. They work from disk."""

from __future__ import annotations

import base64
import hashlib
import json
import re
from html import escape

from mdst.graph import Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view import assets
from mdst.view.content.looks import PALETTES
from mdst.view.content.step import check_step
from mdst.view.export.text import printable
from mdst.view.payload import player_payload

_COLOURS = "--st-background-color: {paper}; --st-text-color: {ink};"
_THEMES = f"""
:root {{ color-scheme: light dark; {_COLOURS.format_map(PALETTES["light"])} }}
@media (prefers-color-scheme: dark) {{ :root {{ {_COLOURS.format_map(PALETTES["dark"])} }} }}
"""


def replay_html(
    graph: Graph,
    frames: list[Frame],
    title: str,
    step: int | None = None,
    view: View | None = None,
    scene: int | None = None,
) -> str:
    """A page that fits any window or iframe. A `step` or a `view` opens it at every step, unless it has a `scene`."""
    check_step(frames, step or 0)
    moment = None if step is None and view is None else {"step": step or 0, "view": view, "scene": scene}
    body = f'<h1>{escape(printable(title))}</h1>\n<main data-moment="{escape(json.dumps(moment))}">'
    return offline_page(title, body, player_payload(graph, frames, title=title), "hosts/standalone.js")


def offline_page(title: str, opening: str, data: str, entry: str) -> str:
    """`opening` ends in <main>, which the module `entry` fills from the JSON `data`. It may not reach the network."""
    data = data.replace("<", "\\u003c")  # JSON has "<" only inside strings, where the escape means the same
    vis, script = _inline(assets.vis_script()), _inline(assets.player_script(entry))
    policy = (
        f"default-src 'none'; script-src {_hash(vis)} {_hash(script)}; style-src 'unsafe-inline'; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(printable(title))}</title>
<link rel="icon" href="data:,">
<style>{_THEMES}{assets.player_style("offline")}</style>
</head>
<body>
{opening}<p>Loading. This page needs a browser with JavaScript turned on.</p></main>
<script type="application/json" id="data">{data}</script>
<script>{vis}</script>
<script type="module">{script}</script>
</body>
</html>
"""


def _inline(source: str) -> str:
    return re.sub(r"<(?=/script|!--)", r"\\x3c", source, flags=re.IGNORECASE)


def _hash(script: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
