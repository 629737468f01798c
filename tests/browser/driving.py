"""Starts the real app and drives it in Chromium."""

import os
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from tempfile import TemporaryDirectory

import psutil
from playwright.sync_api import expect

from scripts.run import find_browser

PLAYER = '[data-testid="mdst-player"]'
PATIENCE = 60_000  # ms, only so that a hang fails: a cold server on a busy machine can need half of it
expect.set_options(timeout=PATIENCE)


@contextmanager
def running_app(folder, command=(sys.executable, "-m", "mdst"), port=0, path=""):
    """Yield the address and the process of a fresh `mdst app` on loopback."""
    with socket.create_server(("127.0.0.1", port)) as probe:
        port = probe.getsockname()[1]
    address = f"http://127.0.0.1:{port}{path}"
    leftovers = TemporaryDirectory(ignore_cleanup_errors=True)  # a killed server cannot tidy up after itself
    process = subprocess.Popen(
        [*command, "app", "--port", str(port), "--no-browser"],
        cwd=folder,
        env=os.environ | {"TMPDIR": leftovers.name, "STREAMLIT_SERVER_BASE_URL_PATH": path},
        stdout=subprocess.DEVNULL,
    )
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        for _ in range(300):
            try:
                direct.open(f"{address}/_stcore/health", timeout=2).close()
                break
            except OSError:
                assert process.poll() is None, "the app did not start"
                time.sleep(0.1)
        yield address, process
    finally:
        with suppress(psutil.Error):
            for child in psutil.Process(process.pid).children():
                with suppress(psutil.Error):
                    child.kill()
        process.kill()
        process.wait()
        leftovers.cleanup()


def launch(playwright):
    flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    return playwright.chromium.launch(executable_path=find_browser(), args=flags)


def ask(page, expression):
    """Evaluate JavaScript in which `player` is the first player on the page."""
    return page.locator(PLAYER).first.evaluate(f"({{ player }}) => {expression}")


def step_of(page):
    return int(page.locator(PLAYER).first.get_attribute("data-step"))


def press(page, *keys):
    for key in keys:
        page.locator(PLAYER).first.press(key)


def type_pick(page, text):
    """Pick a vertex or an edge by keyboard."""
    page.get_by_placeholder("A or A-B").fill(text)
    page.keyboard.press("Enter")


def settle(page):
    """Wait for what has been asked for to be painted."""
    page.evaluate("() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


@contextmanager
def new_replay(page):
    """Wait, on leaving, until the player shows something else."""
    before = ask(page, "player.cursor.replay.id")
    yield
    page.wait_for_function(
        "([selector, before]) => (document.querySelector(selector)?.player.cursor.replay.id ?? before) !== before",
        arg=[PLAYER, before],
    )
    idle(page)


def idle(page):
    """Wait for the server to finish its rerun."""
    page.wait_for_function("window.mdstOutbox && !mdstOutbox.waiting")
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    settle(page)


def expect_no_scrolling(page, *selectors):
    """Of the page and of these parts. Streamlit's placeholders can overflow until what they stand for has loaded."""
    page.wait_for_function(
        """(parts) => parts.map((part) => document.querySelector(part))
          .every((box) => box.scrollHeight <= box.clientHeight)""",
        arg=['[data-testid="stMain"]', *selectors],
    )


def edge_list(graph, prefix="v"):
    return "".join(f"{prefix}{u} {prefix}{v}\n" for u, v in graph.edges)


def send_file(page, name, content):
    data = content.encode() if isinstance(content, str) else content
    page.locator("input[type=file]").first.set_input_files(
        {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    )


def upload(page, name, content):
    with new_replay(page):
        send_file(page, os.fspath(name), content)


def open_options(page):
    options = page.locator(".st-key-options details")
    if options.get_attribute("open") is None:
        options.locator("summary").click()
        expect(options).to_have_attribute("open", "")
        options.evaluate("(box) => Promise.allSettled(box.getAnimations({ subtree: true }).map((one) => one.finished))")


def choose(page, label, option):
    if label in ("Method", "Starting tree"):
        open_options(page)
    page.get_by_test_id("stSelectbox").filter(has=page.get_by_text(label, exact=True)).get_by_role("combobox").click()
    page.get_by_role("option", name=option).click()


def seen(page):
    """What is on the stage, once it has come to rest."""
    settle(page)
    page.wait_for_function("(selector) => document.querySelector(selector).player.stage.resting", arg=PLAYER)
    return ask(page, "player.seen()")


def place_of(page, name):
    """Where a vertex is on the page."""
    seen(page)
    names = ask(page, "player.cursor.replay.names")
    found = ask(page, f"player.stage.locate({names.index(name)})")
    return found["x"], found["y"]


def tree_shown(page):
    """The tree's edges by name, in a view of the whole graph."""
    settle(page)
    names, edges = ask(page, "[player.cursor.replay.names, player.seen().treeEdges]")
    return {frozenset((names[u], names[v])) for u, v in edges}


def busiest(pid):
    """The server's worker that has a long job, and so a lowered priority. Spare ones stay."""
    children = psutil.Process(pid).children()
    return max((child for child in children if child.nice() > 2), key=psutil.Process.nice, default=None)
