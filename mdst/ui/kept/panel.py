"""What the visitor sees of the keeping: word of anything amiss, and a way to start afresh."""

from __future__ import annotations

import streamlit as st

from mdst.ui.commands.controls import command
from mdst.ui.common.text import literal
from mdst.ui.kept.keeper import Keeper, keeper


def kept_notices(kept: Keeper) -> None:
    with st.container():  # always there, so that the player keeps its place on the page
        if kept.notices:
            with st.container(key="kept-notices", horizontal=True, vertical_alignment="center"):
                st.warning("\n\n".join(map(literal, kept.notices)))
                command("Dismiss", "dismiss", kept.notices.clear)


def forget_control() -> None:
    with st.sidebar.container(key="forget"), st.popover("Forget my work", type="tertiary"):
        st.markdown(
            "This browser keeps your graph and step, your sketch, and your answers to exercises and quizzes. "
            "Forgetting them cannot be undone.",
            width=280,
        )
        command("Forget it all and start afresh", "afresh", lambda: setattr(keeper(), "afresh", True))
