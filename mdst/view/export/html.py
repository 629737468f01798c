"""The whole replay as one HTML file: the player's own modules, vis-network and the frames."""

from __future__ import annotations

import base64
import hashlib
import re
from html import escape

from mdst.graph import Graph
from mdst.trace.frames import Frame
from mdst.trace.view_names import View
from mdst.view import assets
from mdst.view.export.text import printable
from mdst.view.payload import player_payload
from mdst.view.scene.looks import PALETTES
from mdst.view.scene.step import check_step

_COLOURS = "--st-background-color: {paper}; --st-text-color: {ink};"
_PAGE_STYLE = f"""
:root {{ color-scheme: light dark; {_COLOURS.format_map(PALETTES["light"])} }}
@media (prefers-color-scheme: dark) {{ :root {{ {_COLOURS.format_map(PALETTES["dark"])} }} }}
body {{ margin: 0 8px; background: var(--st-background-color); color: var(--st-text-color); }}
body {{ font: 15px system-ui, sans-serif; --mdst-height: calc(100dvh - 42px); }}
h1 {{ margin: 0; font-size: 17px; line-height: 34px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }}
"""


def replay_html(graph: Graph, frames: list[Frame], title: str, step: int = 0, view: View | None = None) -> str:
    """A page that opens at `step`, works from disk, and is not allowed to reach the network."""
    check_step(frames, step)
    heading = escape(printable(title))
    # JSON has "<" only inside strings, where the escape means the same.
    replay = player_payload(graph, frames, story=True).replace("<", "\\u003c")
    vis = _inline(assets.vis_script())
    player = _inline(assets.player_script("hosts/standalone.js"))
    allowed = " ".join(map(_hash, (vis, player)))
    policy = (
        f"default-src 'none'; script-src {allowed}; style-src 'unsafe-inline'; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{heading}</title>
<link rel="icon" href="data:,">
<style>{_PAGE_STYLE}{assets.player_style()}</style>
</head>
<body>
<h1>{heading}</h1>
<main data-first-step="{step:d}" data-first-view="{escape(view or "")}">
<p>Loading the replay. It needs a browser with JavaScript turned on.</p>
</main>
<script type="application/json" id="replay">{replay}</script>
<script>{vis}</script>
<script type="module">{player}</script>
</body>
</html>
"""


def _inline(source: str) -> str:
    return re.sub(r"<(?=/script|!--)", r"\\x3c", source, flags=re.IGNORECASE)


def _hash(script: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
