"""Nothing is lost to Reload, a restart, a long time offline, or a script that does not arrive."""

import base64
import os
import re
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.driving import (
    PLAYER,
    ask,
    choose,
    idle,
    new_replay,
    press,
    running_app,
    send_file,
    type_pick,
    upload,
)
from tests.browser.test_class import downloaded, share
from tests.browser.test_practice import says
from tests.saved.test_kept import RECORDS

MINE = "a b\na c\na d\na e\nb c\nd e\n"
WATCH_FOR_THE_FIRST_SAMPLE = """new MutationObserver(() => {
  window.headlines ??= new Set();
  const headline = document.querySelector(".st-key-headline strong");
  if (headline) window.headlines.add(headline.textContent);
}).observe(document, { childList: true, subtree: true, characterData: true })"""


def returning(visit, app, path="", **records):
    """A visitor whose browser holds these records."""
    stored = [{"name": f"mdst-{name}", "value": text} for name, text in records.items()]
    return visit(app + path, storage_state={"cookies": [], "origins": [{"origin": app, "localStorage": stored}]})


def at(page, **attributes):
    for name, value in attributes.items():
        expect(page.locator(PLAYER)).to_have_attribute(f"data-{name}", str(value))


def go(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def vertices(page, count):
    page.wait_for_function(
        "([selector, count]) => document.querySelector(selector)?.player.cursor.vertices === count", arg=[PLAYER, count]
    )
    idle(page)


def add_vertex(page):
    page.get_by_role("button", name="Add vertex").click()


def stored(page, name):
    return page.evaluate("(name) => localStorage.getItem(`mdst-${name}`)", name)


def test_reload_keeps_a_links_step_an_upload_and_a_run_file(visit, app):
    page = visit("about:blank")
    page.goto(f"{app}/?v=1&step=33&view=tree&sample=layers")
    at(page, step=33)
    page.reload()
    at(page, step=33, view="tree")
    idle(page)
    upload(page, "mine.txt", MINE)
    with new_replay(page):
        choose(page, "Method", "Raghavachari")
    press(page, "ArrowRight")
    before = ask(page, "player.cursor.replay.id")
    page.add_init_script(WATCH_FOR_THE_FIRST_SAMPLE)
    page.reload()
    at(page, step=1)
    assert ask(page, "player.cursor.replay.id") == before
    assert page.evaluate("[...window.headlines]") == ["mine.txt"]
    share(page)
    expect(page.get_by_text("Link to step 1")).to_be_visible()
    idle(page)
    send_file(page, "run.json", downloaded(page, "Run file"))
    expect(page.get_by_text("this run came from a run file")).to_be_visible()
    expect(page.locator(".mdst-link")).to_have_count(0)


def test_two_tabs_share_a_sketch_keep_their_own_steps_and_start_afresh(visit, app):
    one = returning(visit, app, lesson="{}", **RECORDS)
    at(one, step=5, view="tree")
    other = visit(app, beside=one)
    at(other, step=5)
    idle(other)
    upload(other, "other.txt", "x y\ny z\n")
    one.reload()
    at(one, step=5)
    for page in (one, other):
        go(page, "Editor")
        vertices(page, 3)
    add_vertex(one)
    vertices(other, 4)
    add_vertex(other)
    vertices(one, 5)
    other.close()
    one.get_by_role("button", name="Forget my work").click()
    with one.expect_event("load"):
        one.get_by_role("button", name="start afresh").click()
    vertices(one, 0)
    assert (
        one.evaluate("Object.keys({ ...localStorage, ...sessionStorage }).filter((key) => /^mdst-(?!level)/.test(key))")
        == []
    )


def test_a_restart_and_a_long_time_offline_lose_nothing(visit, tmp_path, monkeypatch):
    # The server forgets a visitor at once, instead of after two minutes.
    monkeypatch.setenv("STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL", "0")
    with running_app(tmp_path) as (address, _):
        watch = visit(address)
        at(watch, step=0)
        idle(watch)
        upload(watch, "mine.txt", MINE)
        press(watch, "ArrowRight", "ArrowRight")
        editor = visit(f"{address}/editor", beside=watch)
        editor.add_init_script(
            "const Socket = WebSocket; window.WebSocket = class extends Socket {"
            " constructor(...all) { super(...all); window.socket = this; } }"
        )
        editor.reload()
        vertices(editor, 0)
        for count in (1, 2):
            add_vertex(editor)
            vertices(editor, count)
        practice = visit(f"{address}/practice", beside=watch)
        says(practice, "Add an edge")
        practice.get_by_test_id("stRadio").get_by_text("Prove it").click()
        says(practice, "Prove that")
        with new_replay(practice):
            practice.get_by_role("button", name="New fresh graph").click()
        type_pick(practice, "Z")
        says(practice, "Without W = Z")
        idle(practice)
        lost = watch.evaluate("mdstOutbox.token")
    with running_app(tmp_path, port=urlsplit(address).port):
        watch.wait_for_function("(lost) => mdstOutbox.token !== lost", arg=lost)
        idle(watch)
        expect(watch.locator(".st-key-headline")).to_contain_text("mine.txt")
        at(watch, step=2)
        for page in (practice, editor):
            expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-connection-state", "CONNECTED")
        type_pick(practice, "Y")
        says(practice, re.compile("Without W = Y.*Z"))
        add_vertex(editor)
        vertices(editor, 3)
        visit_of = "mdstOutbox.token"
        lost = editor.evaluate(visit_of)
        editor.context.set_offline(True)
        editor.evaluate("window.socket.close()")
        expect(editor.get_by_test_id("stApp")).not_to_have_attribute("data-test-connection-state", "CONNECTED")
        ask(editor, "player.onPick({ button: 'add' })")
        editor.context.set_offline(False)
        vertices(editor, 4)
        assert editor.evaluate(visit_of) != lost


def test_damaged_and_newer_records_and_full_storage_are_spoken_of(visit, app):
    newer = '{"version":2}'
    page = returning(visit, app, "/editor", sketch=newer, graph=RECORDS["graph"][:-9], practice="[]")
    notices = page.locator(".st-key-kept-notices")
    for words in ("sketch kept in this browser is from a newer", "graph kept in this browser is damaged", "progress"):
        expect(notices).to_contain_text(words)
    vertices(page, 0)
    add_vertex(page)
    vertices(page, 1)
    assert [stored(page, name) for name in ("sketch", "practice")] == [newer, "[]"]
    go(page, "Watch")
    says(page, "The starting tree")
    for name, words in (("QuotaExceededError", "storage is full"), ("SecurityError", "blocks storage")):
        page.evaluate("(name) => { Storage.prototype.setItem = () => { throw new DOMException('', name); }; }", name)
        press(page, "ArrowRight")
        expect(notices).to_contain_text(words)


def test_a_file_too_large_to_keep_is_asked_for_again(page):
    large = "".join(f"# {base64.b85encode(os.urandom(40)).decode()}\n" for _ in range(28_000)) + MINE
    upload(page, "large.txt", large)
    expect(page.get_by_text("too large for the browser to keep")).to_be_visible()
    press(page, "ArrowRight", "ArrowRight")
    page.reload()
    expect(page.get_by_test_id("stAlert")).to_contain_text("“large.txt” was too large")
    send_file(page, "large.txt", large)
    at(page, step=2)


def test_files_that_fail_to_load_are_tried_again(visit, app):
    page, failing = visit("about:blank"), {"player.js", "vis.js", "player.css"}

    def serve(route):
        (route.abort if Path(urlsplit(route.request.url).path).name in failing else route.continue_)()

    page.route("**/mdst/files/**", serve)
    page.goto(app)
    expect(page.get_by_text("The player could not be loaded")).to_be_visible()
    with page.expect_response(re.compile(r"player\.js")):
        failing.remove("player.js")
    with page.expect_event("requestfailed", lambda request: "vis.js" in request.url):
        pass
    failing.clear()
    at(page, step=0)
    expect(page.get_by_text("The player could not be loaded")).to_have_count(0)
