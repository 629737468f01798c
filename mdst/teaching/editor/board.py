"""What the editor's panel says: what just happened, what the next click will do, and how far the tree has got."""

from __future__ import annotations

import json

import numpy as np

from mdst.teaching.editor.actions import TOOLS, Editor
from mdst.teaching.editor.sketch import Sketch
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
    # The count makes every answer new, so that the board also takes back a drag that has been undone at once.
    return json.dumps(json.loads(payload) | {"editing": editing | {"actions": editor.actions}})


def narration_of(editor: Editor) -> Narration:
    sketch, cycle = editor.sketch, editor.cycle
    sizes = f"{wording.count(sketch.graph.n, 'vertex', 'vertices')}, {wording.count(sketch.graph.m, 'edge')}"
    return Narration(
        f"{TOOLS[editor.tool]} · {sizes}",
        "\n\n".join(filter(None, [_next_click(editor), editor.news, _tree_status(sketch)])),
        path=cycle or [sketch.number[end] for end in editor.selected_edge or ()],
        edges=pointers([(cycle[0], cycle[-1])] if cycle else [], "rejected"),
        rings=rings([] if editor.selected is None else [sketch.number[editor.selected]]),
    )


def _next_click(editor: Editor) -> str:
    if editor.tool == "delete":
        return "Click a vertex or an edge to delete it."
    if editor.selected_edge is not None:
        a, b = (wording.name(editor.sketch.number[end]) for end in editor.selected_edge)
        return (
            f"{a}{dash_between(a, b)}{b} is selected, and the Delete key removes it. "
            "To put it in the tree, press Choose tree first."
        )
    if editor.selected is not None:
        name = wording.name(editor.sketch.number[editor.selected])
        if editor.tool == "tree":
            return f"Click a neighbour of {name} to put their edge in the tree or take it out. Click {name} to cancel."
        joining = "Click a vertex or an empty spot to join it. " if editor.tool == "draw" else ""
        return f"{name} is selected. {joining}The Delete key removes it. To cancel, click it or press Esc."
    if editor.tool == "tree":
        return "Click an edge, or drag between its ends, to put it in the starting tree or take it out."
    if not editor.sketch.places:
        return "Click an empty spot to add the first vertex, type in the edge list, or take a graph from the sidebar."
    if editor.tool == "move":
        return "Drag a vertex to move it. Press Draw to add more."
    return (
        "Drag from a vertex to another, or to an empty spot, to draw an edge. "
        "To move a vertex, press Move or hold Shift."
    )


def _tree_status(sketch: Sketch) -> str:
    graph = sketch.graph
    if not graph.m:
        return ""
    apart = graph.component_count > 1
    note = f" The graph has {graph.component_count} separate parts, and each gets its own tree." if apart else ""
    if not sketch.tree:
        return f"No tree is chosen, so every degree shows 0. Run will start from a breadth-first tree.{note}"
    if not sketch.missing:
        return f"The starting tree is complete: press Run.{note}"
    piece = graph.components_of(sketch.chosen)
    a, b = map(wording.name, graph.pairs(np.flatnonzero(piece[graph.tails] != piece[graph.heads]))[0])
    return f"The tree needs {wording.count(sketch.missing, 'more edge')}: it does not connect {a} to {b} yet.{note}"
