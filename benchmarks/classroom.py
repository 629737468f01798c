"""Thirty visitors to one `mdst app` on loopback, each with a graph of their own, and then one huge upload."""

from __future__ import annotations

import statistics
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import networkx as nx
import psutil
from playwright.sync_api import Page, sync_playwright

from benchmarks.app import first_screen
from benchmarks.timing import heading, row
from tests.browser.driving import PLAYER, ask, edge_list, launch, running_app, step_of, upload

VISITORS = 30
_STEPS = 10
_KEEP_STEPPING = f"""({{ player }}) => {{
  for (let i = 1; i <= {_STEPS}; i++) setTimeout(() => player.transport.step(1), 1000 * i);
}}"""


def main() -> None:
    with TemporaryDirectory() as folder, running_app(folder) as (address, server), sync_playwright() as playwright:
        browser, errors = launch(playwright), list[object]()
        pages = []
        for _ in range(VISITORS):
            pages.append(first_screen(browser, address)[0])
            pages[-1].on("pageerror", lambda error: errors.append(error))
        quiet = [_upload_own(page, visitor, 0) for visitor, page in enumerate(pages)]

        for page in pages:  # all at once, a step a second; each step is reported to the server
            page.locator(PLAYER).evaluate(_KEEP_STEPPING)
        for page in pages:
            page.get_by_text(f"Link to step {_STEPS}").wait_for(state="attached")
        in_step = sum(step_of(page) == _STEPS for page in pages)

        huge = Path(folder) / "huge.txt"
        huge.write_text(edge_list(nx.barabasi_albert_graph(200_000, 5, seed=1), "v0_"))
        began = perf_counter()
        pages[0].locator("input[type=file]").set_input_files(huge)
        busy: list[float] = []
        while ask(pages[0], "player.cursor.replay.drawing") != "hubs" and perf_counter() - began < 300:
            visitor = 1 + len(busy) % (VISITORS - 1)
            busy.append(_upload_own(pages[visitor], visitor, 1 + len(busy)))
        huge_took = perf_counter() - began

        own = sum(
            all(name.startswith(f"v{visitor}_") for name in ask(page, "Object.values(player.cursor.replay.names)"))
            for visitor, page in enumerate(pages)
        )
        errors += [text for page in pages for text in page.get_by_test_id("stException").all_inner_texts()]
        heading(f"A class of {VISITORS}", "What", "Measured")
        row("Errors", len(errors))
        row("See only their own graph", f"{own} of {VISITORS}")
        row("At the right step after all stepping at once", f"{in_step} of {VISITORS}")
        row("A small upload, median (slowest)", f"{statistics.median(quiet):.1f} s ({max(quiet):.1f} s)")
        ratio = statistics.median(busy) / statistics.median(quiet)
        row(
            "The same during an upload of 10⁶ edges",
            f"{statistics.median(busy):.1f} s ({max(busy):.1f} s), {ratio:.1f}×",
        )
        row("That upload, to its first frame", f"{huge_took:.0f} s")
        row("The server's memory at the end", f"{psutil.Process(server.pid).memory_info().rss / 1e6:.0f} MB")


def _upload_own(page: Page, visitor: int, attempt: int) -> float:
    text = edge_list(nx.barabasi_albert_graph(40, 2, seed=visitor + VISITORS * attempt), f"v{visitor}_")
    began = perf_counter()
    upload(page, f"{visitor}-{attempt}.csv", "source,target\n" + text.replace(" ", ","))
    return perf_counter() - began
