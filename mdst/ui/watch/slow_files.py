"""Files that are made in the background, one at a time. Progress and then the file appear under the row that asked."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple
from uuid import uuid4

import streamlit as st

from mdst.errors import InputError
from mdst.jobs.protocol import Work
from mdst.ui.commands.controls import command
from mdst.ui.commands.desk import desk
from mdst.ui.common.job_slot import JobSlot
from mdst.ui.common.text import literal

_slot: JobSlot[bytes] = JobSlot("slow-file")


class _Order(NamedTuple):
    row: str
    filename: str
    subject: object  # what the file is of; it is not offered for anything else
    token: str  # tells the browser that this file is a new one
    refusal: str = ""


def make_button(
    row: str, label: str, filename: str, subject: Callable[[], object], work: Callable[[], Work[bytes]]
) -> None:
    """`work` may refuse with an InputError."""

    def order_it() -> None:
        _forget()
        order = _Order(row, filename, subject(), uuid4().hex)
        try:
            _slot.begin(work())
        except InputError as error:
            order = order._replace(refusal=str(error))
        desk().belongings["slow-order"] = order

    command(label, f"make-{filename.replace('.', '-')}", order_it)


def _forget() -> None:
    _slot.clear()
    desk().belongings.pop("slow-order", None)


def show_made(row: str, subject: object) -> None:
    with st.container():  # always there, or the rows below would shift and for a moment be drawn twice
        _show_order(row, subject)


def _show_order(row: str, subject: object) -> None:
    order: _Order | None = desk().belongings.get("slow-order")
    if order is None or order.row != row:
        return
    if order.subject != subject:
        _forget()
    elif order.refusal:
        st.error(literal(order.refusal))
    elif (content := _slot.outcome()) is not None:
        label = f"Save {order.filename} ({max(1, len(content) // 1000):,} kB)"
        st.download_button(
            label, content, order.filename, key=f"made--{order.token}", on_click="ignore", type="primary"
        )
