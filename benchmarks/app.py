"""The app in Chromium: the first screen, the time of a step, and from upload to first frame."""

from __future__ import annotations

import statistics
import time
from tempfile import TemporaryDirectory
from time import perf_counter

import networkx as nx
import psutil
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.timing import heading, row
from tests.browser.driving import PLAYER, edge_list, launch, running_app, settle, upload
from tests.shared_graphs import FOLDER, expected_rows

_LATER_PARTS = {"And the sidebar": "input[type=file]"}
# From the key's handler until the browser has painted the frame, one step every 700 ms so that swaps finish.
_TIME_STEPS = """async ({ player }, count) => {
  const times = [];
  for (let i = 0; i < count; i++) {
    await new Promise((done) => setTimeout(done, 700));
    const began = performance.now();
    player.transport.step(1);
    await new Promise((done) => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    }));
    times.push(performance.now() - began);
  }
  return times;
}"""
_TO_THE_COSTLIEST_VIEW = "({ player }) => player.goTo({ step: player.cursor.lastStep / 5, view: 'tree', scene: null })"


def first_screen(browser: Browser, address: str, pause: float = 0) -> tuple[Page, float]:
    """A new visitor, with an empty cache, and when they asked for the page. It returns once the player is painted."""
    page = browser.new_context(viewport={"width": 1366, "height": 768}).new_page()
    page.set_default_timeout(180_000)
    page.wait_for_timeout(1000 * pause)
    began = perf_counter()
    page.goto(address, wait_until="commit")
    _wait_for(page, PLAYER)
    settle(page)
    return page, began


def _wait_for(page: Page, selector: str) -> None:
    """Looks at every frame, where Playwright's own waits pause for up to half a second."""
    page.wait_for_function("(selector) => document.querySelector(selector)", arg=selector)


def _let_rest(server: psutil.Process) -> None:
    """Until the closed tab has wound down, and the workers have filled numba's cache."""
    time.sleep(3)
    while any(worker.cpu_percent(0.5) > 10 for worker in server.children()):
        pass


def main() -> None:
    with TemporaryDirectory() as folder, running_app(folder) as (address, server), sync_playwright() as playwright:
        browser = launch(playwright)
        visits = []
        for _visit in range(6):
            # Opening a window keeps the browser busy for a while, and nobody types an address that fast.
            page, began = first_screen(browser, address, pause=1)
            seconds = [perf_counter() - began]
            for part in _LATER_PARTS.values():
                _wait_for(page, part)
                seconds.append(perf_counter() - began)
            page.context.close()
            visits.append(seconds)
            _let_rest(psutil.Process(server.pid))
        heading("First screen", "Part", "Cold server", "Warm server, median of 5")
        for part, (cold, *warm) in zip(["The player", *_LATER_PARTS], zip(*visits, strict=True), strict=True):
            row(part, f"{cold:.1f} s", f"{statistics.median(warm):.1f} s")

        page = first_screen(browser, address)[0]
        _uploads(page)
        heading("A step", "Vertices", "Median of 40", "90th percentile", "Slowest", "Slowest scene of the story")
        for n in (30, 300, 1000, 10_000, 50_000):
            upload(page, f"{n}.txt", edge_list(nx.barabasi_albert_graph(n, 3, seed=1)))
            player = page.locator(PLAYER)
            scenes = player.evaluate(_TIME_STEPS, int(player.get_attribute("data-scenes") or 0) - 1)
            player.evaluate(_TO_THE_COSTLIEST_VIEW)
            times = sorted(player.evaluate(_TIME_STEPS, 40))
            row(f"{n:,}", *(f"{time:.0f} ms" for time in (times[20], times[35], times[39], max(scenes))))


def _uploads(page: Page) -> None:
    seconds = {}
    for name in (found["file"] for found in expected_rows()):
        data = (FOLDER / name).read_bytes()
        upload(page, "reset.txt", "a b\n")  # two of the files hold the same graph
        began = perf_counter()
        upload(page, name, data)
        seconds[name] = perf_counter() - began
    if not seconds:
        print("\nUploads were not timed: ../shared/graphs is not beside this checkout.")
        return
    heading(f"Upload to first frame, {len(seconds)} public files", "File", "Time")
    for name in sorted(seconds, key=seconds.__getitem__, reverse=True)[:3]:
        row(name, f"{seconds[name]:.1f} s")
    row("median", f"{statistics.median(seconds.values()):.1f} s")
