"""What the editor's panel says: what just happened, what the next click will do, and how far the tree has got."""

from __future__ import annotations

import json

import numpy as np

from mdst.teaching.editor.actions import TOOLS, Editor
from mdst.trace import wording
from mdst.trace.narration.narration import Narration, pointers, rings
from mdst.trace.still import still
from mdst.trace.wording import dash_between
from mdst.view.payload import player_payload


def board_payload(editor: Editor) -> str:
    sketch = editor.sketch
    payload = player_payload(sketch.graph, [still(sketch.graph, sketch.chosen, narration_of(editor))], sketch.points)
    text, problem = editor.edge_list
    editing = {"tool": editor.tool, "selected": editor.selected is not None, "list": text, "problem": problem}
    editing["bare"] = not sketch.tree and editor.tool != "tree"
    # The count makes every answer new, so that the board also takes back a drag that has been undone at once.
    return json.dumps(json.loads(payload) | {"editing": editing | {"actions": editor.actions, "opened": editor.opened}})


def narration_of(editor: Editor) -> Narration:
    sketch, cycle = editor.sketch, editor.cycle
    sizes = f"{wording.count(sketch.graph.n, 'vertex', 'vertices')}, {wording.count(sketch.graph.m, 'edge')}"
    return Narration(
        f"{TOOLS[editor.tool]} · {sizes}",
        "\n\n".join(filter(None, [_next_click(editor), editor.news, _tree_status(editor)])),
        path=cycle or [sketch.number[end] for end in editor.selected_edge or ()],
        edges=pointers([(cycle[0], cycle[-1])] if cycle else [], "rejected"),
        rings=rings([] if editor.selected is None else [sketch.number[editor.selected]]),
    )


def _next_click(editor: Editor) -> str:
    if editor.tool == "delete":
        return "Click a vertex or an edge to delete it."
    if editor.selected_edge is not None:
        a, b = (wording.name(editor.sketch.number[end]) for end in editor.selected_edge)
        return f"{a}{dash_between(a, b)}{b} is selected. To remove it, press Delete."
    if editor.selected is not None:
        name = wording.name(editor.sketch.number[editor.selected])
        if editor.tool == "tree":
            return f"Click a neighbour of {name} to put their edge in the tree or take it out. Click {name} to cancel."
        joining = "Click a vertex or an empty spot to join it. " if editor.tool == "draw" else ""
        return f"{name} is selected. {joining}To cancel, click it again."
    if editor.tool == "tree":
        return "Click an edge, or drag between its ends, to put it in the starting tree or take it out."
    if not editor.sketch.places:
        return "Drag on the board to draw an edge, or click to add the first vertex. Or type in the edge list."
    if editor.tool == "move":
        return "Drag a vertex to move it. Press Draw to add more."
    return "Drag from a vertex or an empty spot to draw an edge. To move a vertex, press Move."


def _tree_status(editor: Editor) -> str:
    sketch, graph = editor.sketch, editor.sketch.graph
    if not graph.m or editor.edge_list[1]:
        return ""
    apart = graph.component_count > 1
    note = f" The graph has {graph.component_count} separate parts, and each gets its own tree." if apart else ""
    if not sketch.tree:
        return f"When the graph is done, press Run. It finds a starting tree, unless you choose one.{note}"
    if not sketch.missing:
        return f"The starting tree is complete: press Run.{note}"
    piece = graph.components_of(sketch.chosen)
    a, b = map(wording.name, graph.pairs(np.flatnonzero(piece[graph.tails] != piece[graph.heads]))[0])
    return f"The tree needs {wording.count(sketch.missing, 'more edge')}: it does not connect {a} to {b} yet.{note}"
