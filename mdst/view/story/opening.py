"""The graph, a spanning tree, and Δ."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from mdst.trace.wording import count
from mdst.view.story.scene import Scene
from mdst.view.story.staging import Staging, capitalised


def opening(staging: Staging, edges_drawn: int) -> Iterator[Scene]:
    graph, first = staging.graph, staging.frames[0]
    size = f"This graph has {count(graph.n, 'vertex', 'vertices')} and {count(graph.m, 'edge')}"
    whole_graph = staging.overall(0, "graph", "drawn")
    if staging.whole and edges_drawn < graph.m:
        whole_graph = replace(whole_graph, note=f"Only {edges_drawn:,} of the edges are drawn.")
    if not graph.m:
        yield Scene("The graph", f"{size}, so there is nothing to connect.", whole_graph)
        return
    if graph.component_count > 1:
        yield Scene("The graph", f"{size}, in {graph.component_count:,} separate parts.", whole_graph)
    else:
        yield Scene("The graph", f"{size}. We want it connected, using few edges at each vertex.", whole_graph)

    held = "connect everything" if staging.tree == "tree" else "connect each part"
    if graph.m == graph.n - graph.component_count:
        caption = f"It takes every edge to {held}. So the graph is its own spanning {staging.tree}."
    else:
        rest = "The dashed ones are unused." if staging.legible else "It is drawn without the unused ones."
        caption = f"Keep just enough edges to {held}: a spanning {staging.tree}. {rest}"
    on_its_map = staging.legible or graph.positions is not None
    yield Scene(f"A spanning {staging.tree}", caption, staging.overall(0, "bare", "drawn" if on_its_map else "tree"))

    busiest, tied = first.busiest[0][0], first.histogram[-1][1] > 1
    caption = (
        f"{capitalised(staging.who(busiest, 'this vertex'))} is {'among ' * tied}the busiest, with "
        f"{count(first.delta, f'{staging.tree} edge')}. That number is Δ. We want it low."
    )
    yield Scene("The busiest vertex", caption, staging.spotlight(0, busiest, "busiest"))
