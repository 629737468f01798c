"""One-click ways on from a result that leaves something to be desired."""

from __future__ import annotations

import streamlit as st

from mdst import report
from mdst.comparison import lowered_thresholds
from mdst.jobs.kinds.solve_outcome import Showing
from mdst.ui.common.session import session
from mdst.view.payload import payload_id
from mdst.view.story.scene import SAMPLE_WITH_A_CHAIN


def offer_exact(showing: Showing) -> None:
    certificate = showing.run.certificate
    if certificate.degree > certificate.bound and showing.options.method != "exact":
        st.button(
            "Settle it exactly",
            key="settle",
            help=f"This run ends at Δ = {certificate.degree:,}, with a proof of only {certificate.bound:,}.",
            on_click=_settle,
        )


def _settle() -> None:
    current = session()
    # The player's last report can arrive with this click, before the page has read it.
    current.reported = dict(st.session_state.get("player-watch", {}).get("view") or current.reported)
    current.settle()


def take_offer() -> None:
    """One that the story has made."""
    current, (offer, moment) = session(), st.session_state["player-watch"]["offer"]
    st.session_state["offer-taken"] = True
    if offer == "settle":
        current.reported = {"id": payload_id(current.showing.payload), **moment}
        current.settle()
    else:
        current.choose_sample(SAMPLE_WITH_A_CHAIN)


def explain_thresholds(showing: Showing) -> None:
    start = showing.frames[0].delta
    reason = report.idle_reason(showing.run.graph.n, showing.options, start)
    if reason:
        why, ways_on = st.container(key="offer").columns([5, 3], vertical_alignment="center")
        why.info(reason.replace(" ≥ ", "\u00a0≥\u00a0"))
        with ways_on, st.container(horizontal=True):
            st.button("Lower the thresholds", on_click=lambda: session().change(**lowered_thresholds(start)))
            st.button("Use the practical schedule", on_click=lambda: session().change(method="practical"))
    elif showing.options.overrides_thresholds:
        st.container(key="offer").info(report.OVERRIDDEN)
