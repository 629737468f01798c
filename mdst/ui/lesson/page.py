"""The Lesson page: one chapter a screen, its text beside its figure."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from uuid import uuid4

import streamlit as st

from mdst.teaching.lesson import CONTENTS, chapter
from mdst.teaching.lesson.chapter import Passage
from mdst.ui.common.player import Request, show_player
from mdst.teaching.lesson.markup import STYLE, glossary_html, label, paragraph, passage_html
from mdst.view.payload import player_payload

_KEYS = list(CONTENTS)


@dataclass(frozen=True)
class Place:
    """Where the reader is. It is not a widget's state, so it outlives a page switch."""

    key: str
    request: Request


def lesson_page() -> None:
    st.html(STYLE)
    place = _place()
    with st.sidebar:
        _contents(place.key)
    text, figure = st.columns([43, 57])
    with text:
        with st.container(key="reading"):
            _reading(place.key)
        _turning(place.key)
    with figure, st.container(key="figure"):
        _figure(place)


def _place() -> Place:
    linked = st.query_params.get("chapter")
    if linked is not None and linked not in CONTENTS:
        st.toast("The link names a chapter that this lesson does not have. Pick one from the list.")
    if "lesson" not in st.session_state or (linked in CONTENTS and linked != st.session_state.lesson.key):
        _open(linked if linked in CONTENTS else _KEYS[0])
    place: Place = st.session_state.lesson
    if linked != place.key:
        st.query_params["chapter"] = place.key
    return place


def _open(key: str) -> None:
    _show(key, next(passage for passage in chapter(key).passages if passage.step))
    if st.query_params.get("chapter") != key:
        st.query_params["chapter"] = key


def _show(key: str, passage: Passage) -> None:
    st.session_state.lesson = Place(key, Request(uuid4().hex, chapter(key).place_of(passage), passage.view))


def _contents(current: str) -> None:
    st.caption("Chapters · about 20 minutes in all")
    with st.container(key="contents"):
        for number, (key, entry) in enumerate(CONTENTS.items(), 1):
            st.button(
                f"{number}\\. {entry.title}",
                key=f"chapter-{key}",
                type="primary" if key == current else "tertiary",
                width="stretch",
                on_click=_open,
                args=(key,),
            )


def _reading(key: str) -> None:
    names, position = chapter(key).graph.names, f"{_KEYS.index(key) + 1} of {len(_KEYS)}"
    st.html(f'<h1 class="lesson-title">{CONTENTS[key].title} <small>{position}</small></h1>')
    for index, passage in enumerate(chapter(key).passages):
        st.html(passage_html(passage, names))
        if passage.step:
            caption = label(passage.button, names)
            st.button(f"{caption} →", key=f"moment-{index}", on_click=_show, args=(key, passage))
    with st.container(key="question"):
        _question(key)


def _question(key: str) -> None:
    question, names = chapter(key).question, chapter(key).graph.names
    st.html(paragraph(f"**Try it.** {question.text}", names))
    choice = st.pills(
        "Your answer",
        question.choices,
        format_func=lambda choice: label(choice, names),
        key=f"answer-{key}",
        label_visibility="collapsed",
    )
    if choice is not None:
        verdict = "**Right.**" if choice == question.right else f"**Not quite.** Answer: {question.right}"
        st.html(paragraph(f"{verdict}\n{question.why}", names))


def _turning(key: str) -> None:
    index = _KEYS.index(key)
    with st.container(horizontal=True, horizontal_alignment="distribute", vertical_alignment="center"):
        st.button("Previous", disabled=index == 0, on_click=_open, args=(_KEYS[index - 1],))
        with st.popover("Glossary"):
            st.html(glossary_html(), width=560)
        if key != _KEYS[-1]:
            st.button("Next", type="primary", on_click=_open, args=(_KEYS[index + 1],))
        elif st.button("Now practise", type="primary"):
            st.switch_page("pages/practice.py")


@st.fragment
def _figure(place: Place) -> None:
    show_player("lesson", _payload(place.key), place.request)


@cache
def _payload(key: str) -> str:
    return player_payload(chapter(key).graph, chapter(key).frames)
