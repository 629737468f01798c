"""What the visitor sees of the keeping: word of anything amiss, and a way to start afresh."""

from __future__ import annotations

import streamlit as st

from mdst.ui.common.text import literal
from mdst.ui.kept.keeper import Keeper


def kept_notices(keeper: Keeper) -> None:
    with st.container():  # always there, so that the player keeps its place on the page
        if keeper.notices:
            with st.container(key="kept-notices", horizontal=True, vertical_alignment="center"):
                st.warning("\n\n".join(map(literal, keeper.notices)))
                st.button("Dismiss", on_click=keeper.notices.clear)


def forget_control(keeper: Keeper) -> None:
    with st.sidebar.container(key="forget"), st.popover("Forget my work", type="tertiary"):
        st.markdown(
            "This browser keeps your graph and step, your sketch, and your answers to exercises and quizzes. "
            "Forgetting them cannot be undone.",
            width=280,
        )
        st.button("Forget it all and start afresh", on_click=setattr, args=(keeper, "afresh", True))
