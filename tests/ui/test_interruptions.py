"""Wherever a run is cut short, each command counts once and in order."""

import sys
from itertools import count

import pytest
from streamlit.runtime.scriptrunner import ScriptRunner
from streamlit.testing.v1 import AppTest

from mdst.ui.commands.desk import Desk, Widget
from mdst.ui.server.routes import MAIN_SCRIPT
from tests.saved.test_kept import RECORDS


@pytest.fixture
def app(monkeypatch):
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])  # running a page replaces it
    return AppTest.from_file(str(MAIN_SCRIPT), default_timeout=60).run()


def send(app, *commands):
    """As the browser does, until it hears that they are done."""
    desk = app.session_state["desk"]
    numbered = [[desk.done + i, *command] for i, command in enumerate(commands, 1)]

    def again():
        app.session_state["door-commands"] = {"said": {"token": desk.token, "commands": numbered}}
        assert not app.run().exception

    return again


def test_commands_count_once_wherever_the_run_is_stopped(app, monkeypatch):
    look, plan = ScriptRunner._maybe_handle_execution_control_request, {}

    def look_and_stop(runner):
        if plan and runner._execing and next(plan["passed"]) == plan["point"]:
            plan.clear()
            runner.request_stop()
        look(runner)

    send(app, ("records", {"first": True}), ("go", "editor"))()
    mine = app.session_state["desk"].belongings
    monkeypatch.setattr(ScriptRunner, "_maybe_handle_execution_control_request", look_and_stop)
    for point in count():
        mine.pop("editor", None)
        restore = "records", {"records": {"sketch": RECORDS["sketch"]}}
        again = send(app, restore, *[("pick-editor", {"button": "add"})] * 2)
        plan.update(passed=count(), point=point)
        again()
        never_reached = bool(plan)
        plan.clear()
        again()
        assert len(mine["editor"].sketch.places) == 3 + 2, point
        if never_reached:
            break
    assert point > 40


def test_a_widget_takes_its_place_among_the_commands():
    desk, log = Desk(has_drawn=True), []
    desk.actions["press"] = log.append
    desk.widgets = {name: Widget(name, "old", log.append) for name in ("last", "first")}
    said = {
        "token": desk.token,
        "commands": [[1, "press", 1], [2, "widget", ["first", "between"]], [3, "gone", 0], [4, "press", 2]],
    }
    for _ in range(2):
        desk.catch_up(said, {"first": "a", "last": "b"})
    assert (log, desk.done) == ([1, "between", 2, "b", "a"], 4)


def test_a_new_session_takes_no_commands_of_a_lost_one_and_holds_those_that_no_page_has_named_yet():
    desk, log = Desk(), []
    desk.actions["known"] = log.append
    commands = [[1, "known", 1], [2, "later", 2], [3, "known", 3]]
    desk.catch_up({"token": "another", "commands": commands}, {})
    assert log == []
    desk.catch_up({"token": desk.token, "commands": commands}, {})
    assert log == [1]
    desk.actions["later"] = log.append
    desk.catch_up({"token": desk.token, "commands": commands}, {})
    assert log == [1, 2, 3]
