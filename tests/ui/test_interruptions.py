"""Wherever a later message or a lost connection meets a running page, nothing that the visitor did is lost."""

import sys
import threading
from itertools import count

import pytest
from streamlit.proto.WidgetStates_pb2 import WidgetState, WidgetStates
from streamlit.runtime.scriptrunner import RerunData, ScriptRunner
from streamlit.testing.v1 import AppTest

from mdst.report import METHOD_TITLES
from mdst.site import ROOT
from mdst.teaching.editor.actions import Editor
from mdst.ui.kept.keeper import Keeper
from tests.saved.test_kept import RECORDS


@pytest.fixture
def app(monkeypatch):
    # Running a page changes these for the whole process.
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    monkeypatch.setattr(sys, "setswitchinterval", lambda _: None)
    monkeypatch.setattr("mdst.ui.internals.host.find_owners_with", lambda _: None)
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=60)
    app.session_state["keeper"] = Keeper(expects_records=False)
    return app.switch_page("pages/editor.py").run()


@pytest.fixture
def at_every_point(app, monkeypatch):
    """Run the page once for each point at which Streamlit looks for requests, and interrupt it just after."""
    look, plan = ScriptRunner._maybe_handle_execution_control_request, {}

    def look_and_interrupt(runner):
        look(runner)
        if "interrupt" in plan and runner._execing and next(plan["passed"]) == plan["point"]:
            outside = threading.Thread(target=plan.pop("interrupt"), args=[runner])
            outside.start()
            outside.join()

    monkeypatch.setattr(ScriptRunner, "_maybe_handle_execution_control_request", look_and_interrupt)

    def sweep(prepare, interrupt, points=range(1000)):
        for point in points:
            prepare()
            plan.update(passed=count(), point=point, interrupt=interrupt)
            app.run()
            if plan.pop("interrupt", None):
                assert point > 10
                return
            assert not app.exception
            yield point

    return sweep


def message_for(app, page, **more):
    """What the browser sends after a click on that page, or on a link to it."""
    found = next(key for key, about in app._registered_pages.items() if about["url_pathname"] == page)
    return lambda runner: runner.request_rerun(RerunData(page_script_hash=found, **more))


def test_a_click_outlives_the_next_message(app, at_every_point):
    def click():
        app.session_state["editor"] = Editor()
        next(button for button in app.button if button.label == "Put it on the board").click()

    sweep = at_every_point(click, message_for(app, "editor"), range(0, 1000, 5))
    assert [point for point in sweep if not app.session_state["editor"].sketch.places] == []


@pytest.mark.parametrize("lost_connection", [False, True])
def test_kept_work_comes_back_whatever_cuts_in(app, at_every_point, lost_connection):
    def answer():
        keeper = app.session_state["keeper"] = Keeper(expects_records=True)
        app.session_state["editor"] = Editor()
        first = {"first": True, "records": {"sketch": RECORDS["sketch"]}}
        app.session_state[f"keeper-{keeper.visit}-0"] = {"messages": [[1, first]]}

    interrupt = ScriptRunner.request_stop if lost_connection else message_for(app, "editor")
    for point in at_every_point(answer, interrupt, range(25)):
        app.run()
        assert not app.session_state["keeper"].waiting, point
        assert len(app.session_state["editor"].sketch.places) == 3, point


def test_an_answer_that_comes_as_the_page_begins_to_wait_gets_its_run(app, at_every_point, monkeypatch):
    runs, listen = [], Keeper.listen
    monkeypatch.setattr(Keeper, "listen", lambda keeper: runs.append("run") or listen(keeper))

    def wait():
        app.session_state["keeper"] = Keeper(expects_records=True)

    def answer(runner):
        runs.clear()
        message_for(app, "editor")(runner)

    assert [point for point in at_every_point(wait, answer) if not runs] == []


def test_a_click_on_a_link_outlives_the_pages_own_rerun(app, at_every_point):
    def follow_a_link():  # Watch then reruns itself
        app.switch_page("app.py").query_params = {"v": "1", "step": "3", "sample": "layers"}

    sweep = at_every_point(follow_a_link, message_for(app, "editor"), range(60))
    assert [point for point in sweep if "Run" not in [button.label for button in app.button]] == []


def test_an_options_value_is_sent_until_the_browser_has_it(app):
    def sent():
        method = next(box for box in app.selectbox if box.label == "Method").proto
        return method.raw_value if method.set_value else None

    app.session_state["session"].change(method="exact")
    app.switch_page("app.py").run()
    first = sent()
    app._run(WidgetStates())  # a message that left the browser before that answer came
    assert sent() == first == METHOD_TITLES["exact"]
    app.run()
    assert sent() is None  # or it would undo a change that is on its way


def test_the_page_is_not_drawn_inside_the_fragment_that_ran_before_it(app):
    def page():
        import threading

        import streamlit as st
        from streamlit.runtime.scriptrunner import RerunData, get_script_run_ctx

        def progress():
            if st.button("Send a message"):
                browser = threading.Thread(
                    target=get_script_run_ctx().script_requests.request_rerun, args=[RerunData()]
                )
                browser.start()
                browser.join()

        st.text("Top")
        with st.container():
            st.fragment(progress)()

    small = AppTest.from_function(page, default_timeout=60).run()
    assert [part.type for part in small.button[0].click().run().main.children.values()] == ["text", "flex_container"]


def test_a_late_word_from_a_fragment_does_not_take_back_a_click_on_a_link(app, at_every_point):
    def leave_and_report(runner):
        message_for(app, "lesson")(runner)
        message_for(app, "editor", fragment_id="progress")(runner)

    sweep = at_every_point(lambda: app.switch_page("pages/editor.py"), leave_and_report, [20])
    assert [bool(app.selectbox) for _ in sweep] == [False]


def test_a_change_that_is_waiting_outlives_a_click_on_a_link(app, at_every_point):
    def change_and_leave(runner):
        states = WidgetStates(widgets=[WidgetState(id=method.id, string_value=METHOD_TITLES["exact"])])
        message_for(app, "", widget_states=states)(runner)
        message_for(app, "editor", widget_states=WidgetStates())(runner)

    method = next(box for box in app.switch_page("app.py").run().selectbox if box.label == "Method")
    assert list(at_every_point(lambda: None, change_and_leave, [20])) == [20]
    current = app.session_state["session"]
    assert (current.job.work if current.job else current.showing).options.method == "exact"
