"""The style sheet that reaches into Streamlit's markup."""

from __future__ import annotations

from functools import cache
from pathlib import Path


@cache
def page_style() -> str:
    return f"<style>{Path(__file__).with_name('page.css').read_text(encoding='utf-8')}</style>"
