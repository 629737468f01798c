"""A visitor to the Watch page without a browser. It speaks Streamlit's protocol, and fetches what a browser would."""

from __future__ import annotations

import gzip
import json
import re
from collections.abc import Callable
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from time import perf_counter
from typing import Any
from urllib.parse import urlsplit

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

_PATIENCE = 180  # seconds
_FILES = ("player.js", "vis.js", "player.css", "controls.js")


class LightVisitor:
    def __init__(self, address: str) -> None:
        self.errors: list[str] = []
        self.linked_step: int | None = None
        self.door: dict[str, Any] = {}  # what the server last told hosts/door.js
        self._player: dict[str, Any] = {}
        self._door_id = self._share_id = ""
        self._sharing, self._serial, self._host = False, 0, urlsplit(address).netloc
        self._held: list[str] = []  # a browser names the messages that it has, and is not sent them again
        began = perf_counter()
        stream = f"{address.replace('http', 'ws', 1)}/_stcore/stream"
        self._visit = ExitStack()
        self._socket = self._visit.enter_context(
            connect(stream, max_size=None, open_timeout=_PATIENCE, ping_interval=None, proxy=None)
        )
        self._rerun([])
        for file in _FILES:
            self._get(self._player["folder"] + file)
        self._get(self._player["address"])
        self.first_screen = perf_counter() - began

    def paste(self, text: str) -> float:
        """The seconds until the graph's replay has come."""
        began, before = perf_counter(), self._player["address"]
        receipt = json.loads(self.request("POST", f"mdst/upload/{self.door['token']}", text.encode())[1])
        self.say("paste", {"receipt": receipt, "name": ""})
        self._wait(lambda: self._player["address"] != before)
        self._get(self._player["address"])
        return perf_counter() - began

    def share_step(self, step: int) -> float:
        """The seconds until the page offers a link to that step."""
        began, self._sharing = perf_counter(), True
        self.say("view", {"id": self._player["address"].split("/")[-1], "step": step, "view": None, "scene": None})
        self._sharing = False
        return perf_counter() - began

    def names_after_rerun(self) -> list[str]:
        self.say("redraw")
        names = json.loads(self._get(self._player["address"]))["names"]
        return list(names.values()) if isinstance(names, dict) else names

    def say(self, name: str, value: object = None) -> None:
        self._serial += 1
        self._rerun([[self._serial, name, value]])

    def request(self, method: str, path: str, body: Any = None) -> tuple[int, bytes]:
        with closing(HTTPConnection(self._host, timeout=_PATIENCE)) as connection:
            connection.request(method, f"/{path}", body, {"Accept-Encoding": "gzip"})
            answer = connection.getresponse()
            content = answer.read()
            return answer.status, gzip.decompress(content) if answer.getheader("Content-Encoding") else content

    def leave(self) -> None:
        self._visit.close()

    def _get(self, path: str) -> bytes:
        status, content = self.request("GET", path)
        if status != 200:
            self.errors.append(f"{path}: {status}")
        return content

    def _wait(self, until: Callable[[], bool]) -> None:
        began = perf_counter()
        while not until():
            if perf_counter() - began > _PATIENCE or not self.door["busy"]:
                raise TimeoutError(f"the page never showed what was asked for; its errors: {self.errors}")
            if json.loads(self._get(f"mdst/news/{self.door['token']}"))["redraw"]:
                self.say("redraw")

    def _rerun(self, commands: list[list[object]]) -> None:
        request = BackMsg()
        request.rerun_script.cached_message_hashes.extend(self._held)
        widgets = request.rerun_script.widget_states.widgets
        if commands:
            widgets.add(
                id=self._door_id, json_value=json.dumps({"said": {"token": self.door["token"], "commands": commands}})
            )
        if self._sharing:
            widgets.add(id=self._share_id, bool_value=True)
        request.rerun_script.SetInParent()
        self._socket.send(request.SerializeToString())
        while True:
            message = ForwardMsg.FromString(self._socket.recv(_PATIENCE, decode=False))
            if message.metadata.cacheable and message.hash:
                self._held.append(message.hash)
            if message.delta.add_block.popover.id.endswith("share"):
                self._share_id = message.delta.add_block.popover.id
            if message.delta.HasField("new_element"):
                self._notice(message.delta.new_element)
            if message.HasField("script_finished") and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return

    def _notice(self, element: Any) -> None:
        component = element.bidi_component
        if component.id.endswith("player-watch"):
            self._player = json.loads(component.json)
        elif component.id.endswith("door-commands"):
            self._door_id, self.door = component.id, json.loads(component.json)
        elif element.HasField("exception"):
            self.errors.append(element.exception.message)
        elif link := re.search(r"Link to step (\d+)", element.markdown.body):
            self.linked_step = int(link[1])
