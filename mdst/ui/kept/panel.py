"""What the visitor sees of the keeping: word of anything amiss, and a way to start afresh."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

import streamlit as st

from mdst.ui.common.text import literal
from mdst.ui.kept.keeper import Keeper

_SECONDS_TO_WAIT = 8


def wait_for_records(keeper: Keeper) -> None:
    """The defaults should not flash up in place of a returning visitor's work, but no page may stay blank either."""
    st.fragment(_give_up_when_called_again, run_every=_SECONDS_TO_WAIT)(keeper, count())


def _give_up_when_called_again(keeper: Keeper, calls: Iterator[int]) -> None:
    if next(calls):
        keeper.expects_records = False  # they are still taken if they come
        st.rerun()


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
