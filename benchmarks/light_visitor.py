"""A visitor to the Watch page without a browser: it speaks Streamlit's own protocol over a websocket."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from contextlib import ExitStack
from time import perf_counter, sleep
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.sync.client import connect

from mdst.view.payload import payload_id

_PATIENCE = 180  # seconds


class LightVisitor:
    def __init__(self, address: str) -> None:
        self.errors: list[str] = []
        self.linked_step: int | None = None
        self._payload = self._player = self._player_fragment = self._text_area = self._submit = self._progress = ""
        self._seconds_between_polls = 0.3  # until the page asks for another pace
        self._held: list[str] = []  # a browser names the messages that it has, and is not sent them again
        began = perf_counter()
        stream = f"{address.replace('http', 'ws', 1)}/_stcore/stream"
        self._visit = ExitStack()
        self._socket = self._visit.enter_context(
            connect(stream, max_size=None, open_timeout=_PATIENCE, ping_interval=None, proxy=None)
        )
        self._rerun(until=lambda: bool(self._payload))
        self.first_screen = perf_counter() - began

    def paste(self, text: str) -> float:
        """The seconds until the graph's replay has come."""
        before = self._payload
        form = WidgetState(id=self._text_area, string_value=text), WidgetState(id=self._submit, trigger_value=True)
        return self._rerun(*form, until=lambda: self._payload != before)

    def report_step(self, step: int) -> float:
        """The seconds until the page offers a link to that step."""
        view = {"id": payload_id(self._payload), "step": step, "view": None, "positions": None}
        state = WidgetState(id=self._player, json_value=json.dumps({"view": view}))
        return self._rerun(state, until=lambda: self.linked_step == step, fragment=self._player_fragment)

    def names_after_rerun(self) -> list[str]:
        self._payload, self._held = "", []
        self._rerun(until=lambda: bool(self._payload))
        names = json.loads(self._payload)["names"]
        return list(names.values()) if isinstance(names, dict) else names

    def leave(self) -> None:
        self._visit.close()

    def _rerun(self, *states: WidgetState, until: Callable[[], bool], fragment: str = "") -> float:
        began = perf_counter()
        while True:
            request = BackMsg()
            request.rerun_script.fragment_id = fragment
            request.rerun_script.widget_states.widgets.extend(states)
            request.rerun_script.cached_message_hashes.extend(self._held)
            self._socket.send(request.SerializeToString())
            self._progress = ""
            self._read_to_the_end()
            if until():
                return perf_counter() - began
            if perf_counter() - began > _PATIENCE:
                raise TimeoutError(f"the page never showed what was asked for; its errors: {self.errors}")
            states, fragment = (), self._progress  # the work has gone to the background
            sleep(self._seconds_between_polls)

    def _read_to_the_end(self) -> None:
        while True:
            message = ForwardMsg.FromString(self._socket.recv(_PATIENCE, decode=False))
            if message.metadata.cacheable and message.hash:
                self._held.append(message.hash)
            if message.HasField("auto_rerun"):
                self._seconds_between_polls = message.auto_rerun.interval
            if message.delta.HasField("new_element"):
                self._notice(message.delta.new_element, message.delta.fragment_id)
            if message.HasField("script_finished") and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return

    def _notice(self, element: Any, fragment: str) -> None:
        if element.bidi_component.id.endswith("player-watch"):
            self._player, self._player_fragment = element.bidi_component.id, fragment
            self._payload = json.loads(element.bidi_component.json)["replay"]
        elif element.text_area.id.endswith("pasted"):
            self._text_area = element.text_area.id
        elif element.button.form_id == "paste":
            self._submit = element.button.id
        elif element.HasField("progress"):
            self._progress = fragment
        elif element.HasField("exception"):
            self.errors.append(element.exception.message)
        elif link := re.search(r"Link to step (\d+)", element.markdown.body):
            self.linked_step = int(link[1])
