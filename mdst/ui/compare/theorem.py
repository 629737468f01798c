"""Theorem 1's guarantee for values of the visitor's choice, beside what one real run achieved."""

from __future__ import annotations

import math

import streamlit as st

from mdst import report
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.solver.paper.theorem import DEFAULT_EPSILON, Theorem
from mdst.trace.wording import rounded_up
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.session import session
from mdst.ui.common.text import literal
from mdst.view.charts import MOST_VERTICES, promise

_ROUND_NUMBERS = [digit * 10**power for power in range(13) for digit in (1, 2, 5)]
_THEOREM = (
    "**Δ** is the most tree edges at one vertex, and **Δ\\*** is the lowest Δ of any spanning tree. The paper's "
    "Theorem 1 guarantees that its algorithm, ImprovedMDST, ends with **Δ ≤ (1 + ε)·Δ\\* + 576·log₂ n / ε²**. "
    "It works in two phases, large steps and then small steps, and each runs only while Δ is at least its "
    "**threshold**. The last term of the guarantee is the small-step threshold, so the two lines part only when Δ\\* "
    "is huge."
)


def theorem_promise() -> None:
    showing = session().showing
    run_n, certificate = showing.run.graph.n, showing.run.certificate
    st.markdown(_THEOREM)
    left, middle, right = st.columns(3, gap="large")
    with left:
        n = _round_slider("n, the number of vertices", run_n, MOST_VERTICES)
    epsilon = middle.slider("ε, the accuracy: the slack in (1 + ε)", 0.01, 0.16, DEFAULT_EPSILON, 0.01)
    with right:
        optimum = _round_slider("Δ\\*, the best possible Δ", certificate.bound, MOST_VERTICES // 1000)
    theorem = Theorem(n, epsilon)
    show_chart(promise(theorem, optimum, run_n, certificate.degree, palette()), "promise")
    imagined, real = st.columns(2, gap="large")
    imagined.markdown(f"**● For the sliders' values.** {_promised(theorem, optimum)}")
    real.markdown(f"**★ For the graph you have open.** {_achieved(showing)} The sliders do not move this point.")


def _round_slider(label: str, own: int, most: int) -> int:
    """Round numbers, and the current graph's own value to start from."""
    own = max(own, 2)
    values = sorted({own, *(value for value in _ROUND_NUMBERS if 2 <= value <= most)})
    return st.select_slider(label, values, own, format_func="{:,}".format)


def _promised(theorem: Theorem, optimum: int) -> str:
    n = theorem.n
    if optimum >= n:
        return f"No graph has n = {n:,} and Δ\\* = {optimum:,}: a vertex has at most n − 1 neighbours."
    guarantee = math.floor(theorem.guarantee(optimum))
    worth = (
        f"That says nothing, as every tree on {n:,} vertices has Δ ≤ {n - 1:,}."
        if guarantee >= n - 1
        else f"That is a real promise, as a tree on {n:,} vertices can have Δ = {n - 1:,}."
    )
    return (
        f"The guarantee is Δ ≤ {guarantee:,}. {worth} Small steps need Δ ≥ "
        f"{rounded_up(theorem.small_step_threshold)}, and large steps Δ ≥ {rounded_up(theorem.large_step_threshold)}."
    )


def _achieved(showing: Showing) -> str:
    certificate = showing.run.certificate
    degree, bound = certificate.degree, certificate.bound
    best = f"Δ\\* is {bound:,}" if degree == bound else f"Δ\\* is from {bound:,} to {degree:,}"
    lowered = ", with changed thresholds" if showing.options.overrides_thresholds else ""
    return (
        f"The run in the player, on “{literal(showing.source.title)}” with n = {showing.run.graph.n:,} "
        f"({report.method_title(showing.options)}{lowered}), ended at Δ = {degree:,}, and {best}."
    )
