"""The controls that a page may use to change something. Each names an action, which a later run calls before it draws.

By then the page may have changed, so an action looks up what it works on when it is called.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from secrets import token_hex
from typing import Any

import streamlit as st

from mdst.jobs.subjects.upload import Upload
from mdst.ui.commands.desk import Action, Widget, desk, own
from mdst.ui.commands.mounting import mount


def command(label: str, name: str, action: Callable[[], object], **settings: Any) -> None:
    """A button. hosts/door.js knows it by its key, and takes its clicks before Streamlit does."""
    desk().actions[name] = lambda _: action()
    st.button(label, key=f"do--{name}", **settings)


def bound(
    name: str, value: Any, changed: Action, options: Iterable[Any] | None = None, label: Callable[[Any], str] = str
) -> dict[str, Any]:
    """Keywords for a widget of Streamlit's that shows `value`, which is None or one of any `options`.

    When the value changes by other means, the widget is replaced. If it were only set, a message already on its way
    would still hold the old value, and pass for the visitor's choice.
    """
    before = desk().widgets.get(name)
    key = before.key if before and before.value == value else f"set--{name}--{token_hex(4)}"
    if options is None:
        desk().widgets[name] = Widget(key, value, changed)
        return {"key": key, "value": value}
    options = list(options)
    desk().widgets[name] = Widget(key, value, changed, {label(option): option for option in options})
    index = None if value is None else options.index(value)
    return {"key": key, "options": options, "index": index, "format_func": label}


def choices() -> dict[str, Any]:
    """The values of the `choice` widgets."""
    return own("choices", dict)


def choice(widget: Callable[..., Any], label: str, name: str, default: Any, **settings: Any) -> Any:
    """A widget whose value is only kept, for an action to use."""
    value = choices().setdefault(name, default)
    tie = bound(
        name,
        value,
        partial(choices().__setitem__, name),
        settings.pop("options", None),
        settings.pop("format_func", str),
    )
    widget(label, **tie, **settings)
    return value


def optional_number(label: str, name: str, value: float | None, changed: Action, **attributes: Any) -> None:
    """Streamlit's own can either start with a value or be emptied, but not both."""
    desk().actions[name] = changed
    mount(name, {"kind": "number", "label": label, "value": value, "attributes": attributes}, "controls.js")


def file_control(label: str, name: str, chosen: Callable[[Upload], object]) -> None:
    """Streamlit's own holds every file in memory, and needs a cookie that an iframe on another site is denied."""
    desk().actions[name] = partial(_take_file, chosen)
    mount(name, {"kind": "file", "label": label, "mostMegabytes": st.get_option("server.maxUploadSize")}, "controls.js")


def paste_control(label: str, name: str, pasted: Callable[[Upload], object], **settings: Any) -> None:
    """The text travels as a file does. A form keeps Streamlit from sending it as well."""
    desk().actions[name] = partial(_take_file, pasted)
    with st.form(name, border=False, width=420, enter_to_submit=False):
        st.text_area(label, key=f"text--{name}", **settings)
        st.form_submit_button("Show it", key=f"paste--{name}")


def _take_file(chosen: Callable[[Upload], object], sent: dict[str, str]) -> None:
    if upload := desk().files.pop(sent["receipt"], None):
        chosen(replace(upload, filename=sent["name"]))
