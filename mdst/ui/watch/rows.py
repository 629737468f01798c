"""A labelled row of "Share and export"."""

from __future__ import annotations

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def row(key: str, label: str) -> DeltaGenerator:
    container = st.container(key=f"row-{key}", horizontal=True, vertical_alignment="center")
    container.markdown(f"**{label}**", width=130)
    return container
