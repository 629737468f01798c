"""One visitor's side of the server, and the commands that change it. hosts/outbox.js is the other side.

Streamlit may cut a run short wherever its own functions or `st.session_state` are used. Nothing here uses them, and
neither may an action, so a command is carried out whole or not at all.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from secrets import token_hex
from threading import RLock
from typing import Any, NamedTuple, TypeVar
from weakref import WeakValueDictionary

from mdst.jobs.subjects.upload import Upload
from mdst.ui.commands.errands import Errands

Thing = TypeVar("Thing")
Action = Callable[[Any], object]


class Widget(NamedTuple):
    key: str
    value: Any  # as the model has it
    changed: Action
    by_label: Mapping[str, Any] | None = None  # its options


@dataclass(eq=False)
class Desk:
    token: str = field(default_factory=lambda: token_hex(16))  # known only to this visitor's page
    done: int = 0  # the serial number of the last command
    actions: dict[str, Action] = field(default_factory=dict)  # they outlast their page, since a click can come late
    widgets: dict[str, Widget] = field(default_factory=dict)
    has_drawn: bool = False  # whether a page has named its actions yet
    page: str = ""
    going_to: tuple[str, int] | None = None  # a page, and the command that asked for it
    errands: Errands = field(default_factory=Errands)
    files: dict[str, Upload] = field(default_factory=dict)  # those that have arrived ahead of their commands
    replays: dict[str, tuple[str, bytes | memoryview]] = field(default_factory=dict)  # each player's id and payload
    belongings: dict[str, Any] = field(default_factory=dict)
    _lock: RLock = field(default_factory=RLock)

    def __post_init__(self) -> None:
        _by_token[self.token] = self

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """A run that has been told to stop may still be busy when the next begins."""
        with self._lock:
            before = _current.set(self)
            try:
                yield
            finally:
                _current.reset(before)

    def catch_up(self, said: Mapping[str, Any], values: Mapping[str, Any]) -> None:
        """The browser repeats each command until it hears that it is done. `values` are the widgets', by key."""
        if said.get("token") != self.token:  # it was meant for a session that the server has lost
            said = {}
        if self.going_to and said.get("heard", 0) >= self.going_to[1]:
            self.going_to = None
        for serial, name, value in said.get("commands", ()):
            if serial <= self.done:
                continue
            if name != "widget" and name not in self.actions and not self.has_drawn:
                return
            self.done = serial
            if name == "widget":  # it was used at this point among the commands
                self._compare(value[0], values, value[1])
            elif name in self.actions:
                self.actions[name](value)
        for name in list(self.widgets):
            self._compare(name, values)

    def go_to(self, page: str) -> None:
        """It holds until the browser has heard, or a message still on its way would call the old page back."""
        self.going_to = page, self.done

    def _compare(self, name: str, values: Mapping[str, Any], shown: object = None) -> None:
        """What the widget had `shown` at that point goes before its latest value."""
        if (widget := self.widgets.get(name)) is None or widget.key not in values:
            return
        new = values[widget.key]
        if widget.by_label is not None:
            new = widget.by_label.get(str(shown), new)
        elif type(shown) is type(new):
            new = shown
        if new != widget.value:
            self.widgets[name] = widget._replace(value=new)
            widget.changed(new)


_by_token: WeakValueDictionary[str, Desk] = WeakValueDictionary()
_current: ContextVar[Desk] = ContextVar("desk")


def desk() -> Desk:
    return _current.get()


def desk_of(token: str) -> Desk | None:
    return _by_token.get(token)


def own(name: str, make: Callable[[], Thing]) -> Thing:
    """This visitor's thing of that name, which is made when it is first asked for."""
    belongings = desk().belongings
    if name not in belongings:
        belongings[name] = make()
    return belongings[name]
