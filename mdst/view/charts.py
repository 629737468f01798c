"""The Compare page's plotly figures. They hold no user's text, and each series has its own dash or symbol."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import plotly.graph_objects as go

from mdst.comparison import CONTENDERS, Measurement, fitted_slope
from mdst.report import METHOD_TITLES
from mdst.solver.paper.theorem import Theorem

Palette = Mapping[str, str]

CONFIG = {"displayModeBar": False, "showSendToCloud": False}
MOST_VERTICES = 10**12
_MOST_MARKERS = 40
# Curves often coincide, so each is narrower than those before it, and each open marker is larger.
_METHOD_LOOKS = {
    "practical": ("blue", "solid", 9, "circle", 9),
    "paper": ("slate", "solid", 2, "square-open", 22),
    "lowered": ("marked", "solid", 5, "square-open", 15),
    "furer-raghavachari": ("red", "dash", 3, "triangle-up", 7),
    "exact": ("green", "dot", 2, "diamond-open", 20),
}


def degree_curves(results: Sequence[Measurement], palette: Palette) -> go.Figure:
    highest = max(result.start_degree for result in results)
    most_swaps = max(result.swaps for result in results)
    bound = max(result.certificate.bound for result in results)
    figure = _figure("Swaps so far", "Δ of the tree", 310)
    for result in results:
        swaps, degrees = zip(*result.curve, strict=True)
        look = _look(result.contender, palette)
        look["opacity"] = 0.55 if result.contender == "practical" else 1  # the widest, which the others run on
        if len(swaps) > _MOST_MARKERS:
            look["marker"]["size"] = [0] * (len(swaps) - 1) + [look["marker"]["size"]]
            look["marker"]["opacity"] = 1
        figure.add_scatter(x=swaps, y=degrees, name=CONTENDERS[result.contender], **look)
    _guide(figure, [0, max(most_swaps, 1)], [bound, bound], f"Best lower bound: {bound:,}", palette)
    figure.update_traces(hovertemplate="Δ = %{y:,} after %{x:,} swaps", cliponaxis=False)
    figure.update_xaxes(tickformat=",d", dtick=1 if most_swaps <= 12 else None)
    if highest > 20 * bound:
        figure.update_yaxes(type="log", dtick="D2", tickformat=",d", title="Δ of the tree (log scale)")
    else:
        figure.update_yaxes(tickformat=",d", dtick=1 if highest - bound <= 8 else None)
    return figure


def promise(theorem: Theorem, optimum: int, run_n: int, run_degree: int, palette: Palette) -> go.Figure:
    """Theorem 1 at every n for one ε and Δ*, with the chosen n and one real run marked."""
    figure = _figure("n, the number of vertices (log scale)", "Δ (log scale)", 360)
    sizes = np.unique(np.geomspace(2, MOST_VERTICES, 100).round().astype(np.int64)).tolist()
    theorems = [Theorem(n, theorem.epsilon) for n in sizes]
    possible = [Theorem(n, theorem.epsilon) for n in (optimum + 1, *sizes) if n > optimum]
    for name, shown, degrees, colour, dash, width in (
        ("Large-step threshold", theorems, [t.large_step_threshold for t in theorems], "witness", "dashdot", 2),
        ("Small-step threshold", theorems, [t.small_step_threshold for t in theorems], "green", "dash", 7),
        ("Guarantee", possible, [t.guarantee(optimum) for t in possible], "blue", "solid", 2.5),
    ):
        line = {"color": palette[colour], "dash": dash, "width": width}
        figure.add_scatter(x=[t.n for t in shown], y=degrees, name=name, mode="lines", line=line)
    _guide(figure, sizes, [n - 1 for n in sizes], "n − 1: no tree is worse", palette)
    points = [("The run, at its own n", run_n, float(run_degree), "red", "star")] if run_degree else []
    if optimum < theorem.n:
        points.insert(0, ("Guarantee at the sliders' n", theorem.n, theorem.guarantee(optimum), "blue", "circle"))
    for name, n, degree, colour, symbol in points:
        marker = {"color": palette[colour], "symbol": symbol, "size": 16}
        figure.add_scatter(x=[n], y=[degree], name=name, mode="markers", marker=marker, cliponaxis=False)
    figure.update_traces(hovertemplate="n = %{x:,}<br>Δ = %{y:,.0f}", hoverlabel_namelength=-1)
    figure.update_xaxes(type="log", exponentformat="power", dtick=1)
    figure.update_yaxes(type="log", exponentformat="power", dtick=2)
    return figure


def growth(series: Mapping[str, Sequence[Measurement]], quantity: str, title: str, palette: Palette) -> go.Figure:
    """One quantity against m for each method, beside a line of slope 1 through the first point."""
    figure = _figure("m, the number of edges (log scale)", f"{title} (log scale)", 370)
    drawn: list[Measurement] = []
    for method, results in series.items():
        finished = [result for result in results if result.finished and getattr(result, quantity) > 0]
        slope = fitted_slope(results, quantity)
        fit = "too few runs for a slope" if slope is None else f"fitted slope {slope:.2f}"
        figure.add_scatter(
            x=[result.m for result in finished],
            y=[getattr(result, quantity) for result in finished],
            name=f"{METHOD_TITLES[method]}: {fit}",
            hovertemplate="%{y:,.3~r} at m = %{x:,}<extra></extra>",
            **_look(method, palette),
        )
        drawn += finished
    if drawn:
        ends = [drawn[0].m, max(result.m for result in drawn)]
        linear = [getattr(drawn[0], quantity) * m / drawn[0].m for m in ends]
        _guide(figure, ends, linear, "Slope 1: exactly linear", palette)
    figure.update_xaxes(type="log", dtick=1, tickformat=",d")
    figure.update_yaxes(type="log", dtick=1, tickformat=",~r")
    figure.update_layout(legend={"orientation": "v", "x": 0, "y": 1.02, "yanchor": "bottom"}, margin_t=70)
    return figure


def _figure(x_title: str, y_title: str, height: int) -> go.Figure:
    figure = go.Figure()
    figure.update_layout(height=height, margin={"l": 10, "r": 10, "t": 15, "b": 10}, showlegend=True)
    figure.update_layout(legend={"orientation": "h", "y": 1.02, "yanchor": "bottom"})  # a phone has no room beside it
    # With no mode bar there would be no button to undo a zoom.
    figure.update_xaxes(title=x_title, fixedrange=True)
    figure.update_yaxes(title=y_title, fixedrange=True)
    return figure


def _look(method: str, palette: Palette) -> dict[str, Any]:
    colour, dash, width, symbol, size = _METHOD_LOOKS[method]
    return {
        "mode": "lines+markers",
        "line": {"color": palette[colour], "dash": dash, "width": width},
        "marker": {"symbol": symbol, "size": size, "line": {"width": 2, "color": palette[colour]}},
    }


def _guide(figure: go.Figure, x: Sequence[float], y: Sequence[float], name: str, palette: Palette) -> None:
    line = {"color": palette["faint"], "dash": "longdash", "width": 2}
    figure.add_scatter(x=x, y=y, name=name, mode="lines", line=line, hoverinfo="skip", zorder=-1)
