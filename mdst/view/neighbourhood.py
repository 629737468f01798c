"""One vertex with its neighbours around it, for graphs of any size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import plotly.graph_objects as go

from mdst.graph import Bools, Graph, Ints
from mdst.trace.wording import shortened
from mdst.view.charts import Palette

MOST_DRAWN = 24
_LONGEST_NAME = 18


@dataclass(frozen=True)
class Neighbourhood:
    centre: int
    in_tree: list[int]  # busiest first
    others: list[int]
    degree: Ints

    @classmethod
    def of(cls, graph: Graph, tree: Bools, centre: int) -> Neighbourhood:
        degree = graph.degrees(tree)
        edges = np.flatnonzero((graph.tails == centre) | (graph.heads == centre))
        around = graph.tails[edges] + graph.heads[edges] - centre
        order = np.argsort(-degree[around], kind="stable")
        around, joined = around[order], tree[edges[order]]
        return cls(centre, around[joined].tolist(), around[~joined].tolist(), degree)

    def drawn(self) -> tuple[list[int], list[int]]:
        """Both kinds keep some room, however many there are of the other."""
        in_tree = self.in_tree[: max(MOST_DRAWN * 2 // 3, MOST_DRAWN - len(self.others))]
        return in_tree, self.others[: MOST_DRAWN - len(in_tree)]


def find_vertex(graph: Graph, typed: str) -> int | None:
    """By its exact name, else ignoring case, else by a part of it."""
    folded, equal, partly = typed.strip().casefold(), None, None
    for vertex, name in enumerate(map(str, graph.names)):  # one at a time, since there may be millions
        if name == typed:
            return vertex
        if equal is None and folded in name.casefold():
            equal, partly = vertex if folded == name.casefold() else None, vertex if partly is None else partly
    return partly if equal is None else equal


def neighbourhood_figure(graph: Graph, found: Neighbourhood, palette: Palette) -> go.Figure:
    in_tree, others = found.drawn()
    around = in_tree + others
    # Two columns, so that names have room beside their vertices.
    rows = (len(around) + 1) // 2
    places = [(-1 if i < rows else 1, (rows - 1) / 2 - i % max(rows, 1)) for i in range(len(around))]
    figure = go.Figure()
    for title, ends, line in (
        ("tree edge", places[: len(in_tree)], {"color": palette["ink"], "width": 2.4}),
        ("non-tree edge", places[len(in_tree) :], {"color": palette["faint"], "width": 1.2, "dash": "dash"}),
    ):
        xs, ys = ([value for end in ends for value in (0, end[axis], None)] for axis in (0, 1))
        figure.add_scatter(x=xs, y=ys, mode="lines", line=line, name=title, hoverinfo="skip")
    vertices, places = [found.centre, *around], [(0, 0), *places]
    figure.add_scatter(
        x=[x for x, _ in places],
        y=[y for _, y in places],
        mode="markers+text",
        text=[str(found.degree[vertex]) for vertex in vertices],
        textfont={"color": palette["ink"], "size": 11},
        marker={
            "size": [42] + [26] * len(around),
            "color": palette["plain"],
            "opacity": 1,
            "line": {"color": palette["ink"], "width": 1.5},
        },
        name="vertex with its degree",
        hoverinfo="skip",
    )
    for vertex, (x, y) in zip(vertices, places, strict=True):
        anchor = {-1: "right", 0: "center", 1: "left"}[x]
        text = _as_text(graph.names[vertex])
        figure.add_annotation(
            x=x,
            y=y,
            text=text,
            showarrow=False,
            xanchor=anchor,
            xshift=17 * x,
            yshift=0 if x else 34,
            font={"color": palette["ink"]},
        )
    hidden = {"visible": False, "fixedrange": True}
    figure.update_layout(
        height=90 + 31 * max(rows, 4),
        margin={"l": 0, "r": 0, "t": 0, "b": 0},
        xaxis=hidden | {"range": [-2.3, 2.3]},
        yaxis=hidden | {"range": [-max(rows, 4) / 2 - 0.2, max(rows, 4) / 2 + 0.2]},
        legend={"orientation": "h", "y": 0, "yanchor": "top", "itemclick": False, "itemdoubleclick": False},
    )
    return figure


def _as_text(name: object) -> str:
    """Every character as an entity.

    plotly reads tags and mathematics in text, and drops names such as `__proto__` and `valueOf`. Streamlit replaces
    `#000001` and its like with the theme's colours.
    """
    return "".join(f"&#{ord(letter)};" for letter in shortened(str(name), _LONGEST_NAME))
