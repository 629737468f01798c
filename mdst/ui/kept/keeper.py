"""The server's side of the talk with hosts/keeper.js, which holds the records."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from mdst.errors import InputError
from mdst.saved.record import NewerRecordError
from mdst.saved.run_file import DAMAGE
from mdst.ui.commands.desk import desk
from mdst.ui.common.session import session
from mdst.ui.kept.graph_record import GraphRecord, read_step_record, restore_graph, write_graph_record
from mdst.ui.kept.shared import shared_records, take_practice, take_sketch

_WHAT = {"graph": "graph", "step": "step", "sketch": "sketch", "practice": "exercise progress"}
_FAULTS = {
    "blocked": "This browser blocks storage for this site, so your work will be lost if you reload or close the tab.",
    "full": "This browser's storage is full, so your latest work may be lost if you reload or close the tab.",
}


@dataclass
class Keeper:
    expects_records: bool
    restored: bool = False
    afresh: bool = False
    notices: list[str] = field(default_factory=list)
    newer: set[str] = field(default_factory=set)  # records that a later mdst wrote, and this one leaves alone
    shared: dict[str, str | None] = field(default_factory=dict)  # as last seen
    graph: GraphRecord | None = None
    graph_of: object = None  # the job or the showing that it was written from
    revisions: dict[str, int] = field(default_factory=dict)  # of the records that have changed in this session
    clock: int = 0

    @property
    def waiting(self) -> bool:
        return self.expects_records and not self.restored

    def state(self) -> dict[str, bool]:
        return {"waiting": self.waiting, "restored": self.restored, "afresh": self.afresh}

    def say(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def hear(self, message: dict[str, Any]) -> None:
        if message.get("fault") in _FAULTS:
            self.say(_FAULTS[message["fault"]])
        records, first = message.get("records", {}), message.get("first", False)
        step = None
        if records.get("step") is not None:
            with self._reading("step"):
                step = read_step_record(records["step"])
        if records.get("graph") is not None:
            with self._reading("graph"):
                restore_graph(session(), records["graph"], step)
        if "sketch" in records:
            with self._reading("sketch"):
                take_sketch(records["sketch"])
        if "practice" in records:
            with self._reading("practice"):
                take_practice(records["practice"], with_place=first)
        for name, text in shared_records().items():
            if name in records:  # the browser need not be told what it has just said
                self.shared[name] = text
                self.revisions.pop(name, None)
        self.restored |= first
        desk().has_drawn &= not first

    @contextmanager
    def _reading(self, name: str) -> Iterator[None]:
        self.newer.discard(name)
        try:
            yield
        except NewerRecordError:
            self.newer.add(name)
            self.say(
                f"The {_WHAT[name]} kept in this browser is from a newer mdst. It is left as it is, so changes to the "
                f"{_WHAT[name]} are not kept. Upgrade mdst, or choose “Forget my work” in the sidebar."
            )
        except (*DAMAGE, InputError, AttributeError):
            self.say(
                f"The {_WHAT[name]} kept in this browser is damaged and cannot be opened. "
                f"Your next change to the {_WHAT[name]} will replace it."
            )

    def _touch(self, name: str) -> None:
        self.clock += 1
        self.revisions[name] = self.clock

    def shared_changes(self) -> dict[str, tuple[int, str | None]]:
        for name, text in shared_records().items():
            if text != self.shared.get(name):
                self.shared[name] = text
                self._touch(name)
        changed = (self.shared.keys() & self.revisions.keys()) - self.newer
        return {name: (self.revisions[name], self.shared[name]) for name in sorted(changed)}

    def graph_record(self) -> dict[str, Any] | None:
        current = session()
        if self.waiting or current.returning or not self.newer.isdisjoint(("graph", "step")):
            return None
        if self.graph is None or self.graph_of is not (current.job or current.showing):
            before, self.graph, self.graph_of = self.graph, write_graph_record(current), current.job or current.showing
            # After a failed return the first sample stands in, and must not replace the record.
            if current.has_chosen and (before or not current.error):
                self._touch("graph")
        return {"revision": self.revisions.get("graph", 0), "whole": self.graph.whole, "stub": self.graph.stub}


def keeper() -> Keeper:
    return desk().belongings["keeper"]
