"""One-click ways on from a result that leaves something to be desired."""

from __future__ import annotations

import streamlit as st

from mdst import report
from mdst.comparison import lowered_thresholds
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.ui.commands.controls import command
from mdst.ui.commands.desk import desk
from mdst.ui.common.session import session
from mdst.view.story.scene import SAMPLE_WITH_A_CHAIN


def offer_exact(showing: Showing) -> None:
    certificate = showing.run.certificate
    if certificate.degree > certificate.bound and showing.options.method != "exact":
        hint = f"This run ends at Δ = {certificate.degree:,}, with a proof of only {certificate.bound:,}."
        command("Settle it exactly", "settle", session().settle, help=hint)


def take_story_offers() -> None:
    desk().actions["offer-settle"] = lambda _: session().settle()
    desk().actions["offer-sample"] = lambda _: session().choose_sample(SAMPLE_WITH_A_CHAIN)


def explain_thresholds(showing: Showing) -> None:
    start = showing.frames[0].delta
    reason = report.idle_reason(showing.run.graph.n, showing.options, start)
    if reason:
        why, ways_on = st.container(key="offer").columns([5, 3], vertical_alignment="center")
        why.info(reason.replace(" ≥ ", "\u00a0≥\u00a0"))
        with ways_on, st.container(horizontal=True):
            command("Lower the thresholds", "lower", lambda: session().change(**lowered_thresholds(start)))
            command("Use the practical schedule", "practical", lambda: session().change(method="practical"))
    elif showing.options.overrides_thresholds:
        st.container(key="offer").info(report.OVERRIDDEN)
