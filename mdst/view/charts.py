"""The Compare page's plotly figures. They hold no user's text, and each series has its own dash or symbol."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import plotly.graph_objects as go

from mdst.comparison import CONTENDERS, RIVALS, Curve, Measurement, Runner, alike, corners, fitted_slope
from mdst.solver.paper.theorem import Theorem
from mdst.trace.wording import count

Palette = Mapping[str, str]

CONFIG = {"displayModeBar": False, "showSendToCloud": False}
MOST_VERTICES = 10**12
# Curves may run together for a while, so each is narrower than those before it.
_METHOD_LOOKS = {
    "practical": ("blue", "solid", 5, "circle"),
    "paper": ("witness", "dashdot", 4, "x"),
    "lowered": ("marked", "solid", 3, "square"),
    "furer-raghavachari": ("red", "dash", 2.5, "triangle-up"),
    "exact": ("green", "dot", 2, "diamond"),
}


def race_curves(rounds: Runner, passes: Runner, palette: Palette) -> go.Figure:
    """Each runner is named under its finish, in place of a legend."""
    figure = _figure("Work: edges scanned", "Busiest vertex's tree<br>edges (log scale)", None)
    lowest, highest = max(min(rounds.degree, passes.degree), 1), max(rounds.curve[0][1], 1)
    for method, runner, laps in (
        ("practical", rounds, count(rounds.laps, "round")),
        ("furer-raghavachari", passes, count(passes.laps, "pass", "passes")),
    ):
        _staircase(figure, runner.curve, RIVALS[method], method, palette)
        side = "left" if runner is min(rounds, passes, key=lambda each: each.edges_scanned) else "right"
        figure.add_annotation(
            text=f"<b>{RIVALS[method]}</b><br>{runner.edges_scanned:,} in {laps}",
            x=runner.edges_scanned,
            y=math.log10(lowest),
            xanchor=side,
            align=side,
            yanchor="top",
            yshift=-6,
            showarrow=False,
            font={"color": palette[_METHOD_LOOKS[method][0]], "size": 12},
        )
    figure.update_traces(hovertemplate="%{y:,} after %{x:,} edges scanned<extra></extra>")
    most = max(rounds.edges_scanned, passes.edges_scanned, 1)
    ticks = [lowest, *(tick for tick in (10, 30, 100, 300, 1000) if 2 * lowest < tick < highest / 2), highest]
    figure.update_xaxes(range=[-0.02 * most, 1.02 * most])
    figure.update_yaxes(type="log", tickvals=ticks, range=[math.log10(lowest / 4), math.log10(highest * 1.2)])
    return figure.update_layout(showlegend=False)


def degree_curves(results: Sequence[Measurement], palette: Palette) -> go.Figure:
    """One curve for all the methods that take the same steps."""
    highest = max(result.start_degree for result in results)
    most_swaps = max(result.swaps for result in results)
    bound = max(result.certificate.bound for result in results)
    groups = alike(results, lambda result: tuple(corners(result.curve)))
    figure = _figure("Swaps so far", "Δ", 250 + 20 * len(results))
    for group in groups:
        name = "<br>and ".join(CONTENDERS[result.contender] for result in group)
        _staircase(figure, corners(group[0].curve), name, group[0].contender, palette)
    figure.update_traces(hovertemplate="Δ = %{y:,} after %{x:,} swaps<extra></extra>")
    _guide(figure, [0, max(most_swaps, 1)], [bound, bound], f"Proved: Δ cannot go below {bound:,}", palette)
    figure.update_xaxes(tickformat=",d", dtick=1 if most_swaps <= 12 else None)
    if highest > 20 * bound:
        figure.update_yaxes(type="log", dtick="D2", tickformat=",d", title="Δ (log scale)")
    else:
        figure.update_yaxes(tickformat=",d", dtick=1 if highest - bound <= 8 else None)
    return figure


def promise(theorem: Theorem, optimum: int, run_n: int, run_degree: int, palette: Palette) -> go.Figure:
    """Theorem 1 at every n for one ε and Δ*, with the chosen n and one real run marked."""
    figure = _figure("Vertices (log scale)", "Δ (log scale)", 330)
    sizes = np.unique(np.geomspace(2, MOST_VERTICES, 100).round().astype(np.int64)).tolist()
    possible = [n for n in (optimum + 1, *sizes) if n > optimum]
    degrees = [Theorem(n, theorem.epsilon).guarantee(optimum) for n in possible]
    line = {"color": palette["blue"], "width": 3}
    figure.add_scatter(x=possible, y=degrees, name="The most that the theorem allows", mode="lines", line=line)
    _guide(figure, sizes, [n - 1 for n in sizes], "The most that any tree can have", palette)
    points = [("Your graph, as solved on Watch", run_n, float(run_degree), "red", "star")] if run_degree else []
    if optimum < theorem.n:
        points.insert(0, ("At the sliders' values", theorem.n, theorem.guarantee(optimum), "blue", "circle"))
    for name, n, degree, colour, symbol in points:
        marker = {"color": palette[colour], "symbol": symbol, "size": 14}
        figure.add_scatter(x=[n], y=[degree], name=name, mode="markers", marker=marker, cliponaxis=False)
    figure.update_traces(hovertemplate="%{x:,} vertices<br>Δ = %{y:,.0f}<extra></extra>")
    figure.update_xaxes(type="log", exponentformat="power", dtick=3)
    figure.update_yaxes(type="log", exponentformat="power", dtick=3)
    return figure


def growth(series: Mapping[str, Sequence[Measurement]], quantity: str, title: str, palette: Palette) -> go.Figure:
    """One quantity against m for each method, beside a line of slope 1 through the first point."""
    figure = _figure("Edges in the graph (log scale)", f"{title} (log scale)", 330)
    drawn: list[Measurement] = []
    for method, results in series.items():
        finished = [result for result in results if result.finished and getattr(result, quantity) > 0]
        slope = fitted_slope(results, quantity)
        fit = "too few runs" if slope is None else f"×{10**slope:,.1f}"
        figure.add_scatter(
            x=[result.m for result in finished],
            y=[getattr(result, quantity) for result in finished],
            name=f"{RIVALS[method]}: {fit}",
            hovertemplate="%{y:,.3~r} on %{x:,} edges<extra></extra>",
            **_look(method, palette),
        )
        drawn += finished
    if drawn:
        ends = [drawn[0].m, max(result.m for result in drawn)]
        linear = [getattr(drawn[0], quantity) * m / drawn[0].m for m in ends]
        _guide(figure, ends, linear, "Exactly linear: ×10", palette)
    figure.update_xaxes(type="log", dtick=1, tickformat=",d")
    figure.update_yaxes(type="log", dtick=1, tickformat=",~r")
    figure.update_layout(legend_title="For ten times the edges", legend_title_side="top")
    return figure


def _figure(x_title: str, y_title: str, height: int | None) -> go.Figure:
    figure = go.Figure()
    figure.update_layout(height=height, margin={"l": 10, "r": 10, "t": 15, "b": 10}, showlegend=True)
    figure.update_layout(legend={"orientation": "h", "y": 1.02, "yanchor": "bottom"})  # a phone has no room beside it
    # With no mode bar there would be no button to undo a zoom.
    figure.update_xaxes(title=x_title, fixedrange=True)
    figure.update_yaxes(title=y_title, fixedrange=True)
    return figure


def _look(method: str, palette: Palette) -> dict[str, Any]:
    colour, dash, width, symbol = _METHOD_LOOKS[method]
    return {
        "mode": "lines+markers",
        "line": {"color": palette[colour], "dash": dash, "width": width},
        "marker": {"symbol": symbol, "size": 6 + 2 * width, "opacity": 1, "line": {"width": 0}},
    }


def _staircase(figure: go.Figure, curve: Curve, name: str, method: str, palette: Palette) -> None:
    """Δ holds until it drops. Only the end has a marker."""
    x, y = zip(*curve, strict=True)
    look = _look(method, palette)
    look["line"]["shape"] = "hv"
    look["marker"]["size"] = [0] * (len(curve) - 1) + [look["marker"]["size"]]
    figure.add_scatter(x=x, y=y, name=name, cliponaxis=False, **look)


def _guide(figure: go.Figure, x: Sequence[float], y: Sequence[float], name: str, palette: Palette) -> None:
    line = {"color": palette["faint"], "dash": "longdash", "width": 2}
    figure.add_scatter(x=x, y=y, name=name, mode="lines", line=line, hoverinfo="skip", zorder=-1)
