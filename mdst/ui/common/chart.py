"""Puts a plotly figure on the page, in the visitor's theme."""

from __future__ import annotations

from typing import Literal

import plotly.graph_objects as go
import streamlit as st

from mdst.view.charts import CONFIG, Palette
from mdst.view.content.looks import PALETTES


def palette() -> Palette:
    return PALETTES[st.context.theme.type or "light"]


def show_chart(figure: go.Figure, key: str, height: Literal["content", "stretch"] = "content") -> None:
    st.plotly_chart(figure, key=key, height=height, config=CONFIG)
