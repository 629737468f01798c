"""The Lesson page. The lesson runs in the browser, as it does in the offline file, so this only puts it there."""

from __future__ import annotations

import gzip
from html import escape

import streamlit as st

from mdst.teaching.lesson import CONTENTS, PARTS
from mdst.teaching.lesson.payload import lesson_payload
from mdst.ui.commands.mounting import mount, offer


def lesson_page() -> None:
    st.sidebar.html(_contents())
    mount("lesson", offer("lesson", "lesson", _gzipped()), "lesson.js")


@st.cache_resource(show_spinner="Preparing the lesson…")
def _gzipped() -> bytes:
    return gzip.compress(lesson_payload().encode(), 6)


def _contents() -> str:
    """The lesson follows these links itself."""
    numbers, lines = {key: number for number, key in enumerate(CONTENTS, 1)}, []
    for title, entries in PARTS.items():
        lines.append(f"<small>{escape(title)}</small>")
        lines += [
            f'<a href="?chapter={key}" data-chapter="{key}">{numbers[key]}. {escape(entry.title)}</a>'
            for key, entry in entries.items()
        ]
    return f'<nav class="mdst-contents" aria-label="Chapters">{"".join(lines)}</nav>'
