"""Theorem 1's guarantee for values of the visitor's choice, beside what one real run achieved."""

from __future__ import annotations

import streamlit as st

from mdst.solver.paper.theorem import DEFAULT_EPSILON, Theorem
from mdst.trace.wording import rounded_up
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.session import session
from mdst.ui.compare.answers import theorem_answer
from mdst.view.charts import MOST_VERTICES, promise

_ROUND_NUMBERS = [digit * 10**power for power in range(13) for digit in (1, 2, 5)]


def theorem_tab() -> None:
    run = session().showing.run
    answer = st.container(key="answer")
    st.markdown("Call the number of tree edges at the busiest vertex **Δ**. The promise depends on three values:")
    left, middle, right = st.columns(3, gap="medium")
    with left:
        n = _round_slider("Vertices, n", run.graph.n, MOST_VERTICES)
    with middle:
        optimum = _round_slider("Best Δ, called Δ\\*", run.certificate.bound, MOST_VERTICES // 1000)
    epsilon = right.slider("Slack allowed, ε", 0.01, 0.16, DEFAULT_EPSILON, 0.01)
    theorem = Theorem(n, epsilon)
    answer.markdown(theorem_answer(theorem, optimum))
    show_chart(promise(theorem, optimum, run.graph.n, run.certificate.degree, palette()), "promise")
    st.markdown(
        "Theorem 1 says **Δ ≤ (1 + ε)·Δ\\* + 576·log₂ n / ε²**, which matters where the solid line is below the dashed."
    )
    st.caption(
        "The paper's method takes small steps from "
        f"Δ = {rounded_up(theorem.small_step_threshold)} and large ones from "
        f"Δ = {rounded_up(theorem.large_step_threshold)}. Below both it does not run."
    )


def _round_slider(label: str, own: int, most: int) -> int:
    """Round numbers, and the current graph's own value to start from."""
    own = max(own, 1)
    values = sorted({own, *(value for value in _ROUND_NUMBERS if value <= most)})
    return st.select_slider(label, values, own, format_func="{:,}".format)
