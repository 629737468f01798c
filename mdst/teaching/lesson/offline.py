"""The whole lesson as one HTML file."""

from __future__ import annotations

from mdst.teaching.lesson.payload import lesson_payload
from mdst.view.export.html import offline_page


def lesson_html() -> str:
    title = "Minimum degree spanning trees: a lesson"
    return offline_page(title, "<main>", lesson_payload(), "hosts/lesson-standalone.js")
