"""A hundred visitors to one `mdst app` on loopback, each with a graph of their own; then one huge upload, and a hog.

A few are in Chromium, which cannot hold them all. The rest are light clients, which run the pages as a browser does
but fetch only the player's files and their replay, not Streamlit's own scripts.
"""

from __future__ import annotations

import statistics
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import networkx as nx
import psutil
from playwright.sync_api import Page, sync_playwright

from benchmarks.app import first_screen
from benchmarks.hard_graph import petersen_necklace
from benchmarks.light_visitor import LightVisitor
from benchmarks.timing import heading, row
from mdst.jobs.kinds.solve import MOST_SECONDS
from tests.browser.driving import PLAYER, ask, busiest, choose, edge_list, idle, launch, running_app, step_of, upload

VISITORS = 100
IN_CHROMIUM = 4
_STEPS = 10
_GIVE_UP_AFTER = 300  # seconds
_KEEP_STEPPING = f"""({{ player }}) => {{
  for (let i = 1; i <= {_STEPS}; i++) setTimeout(() => player.transport.step(1), 1000 * i);
}}"""


def main() -> None:
    with TemporaryDirectory() as folder, running_app(folder) as (address, server), sync_playwright() as playwright:
        browser, errors = launch(playwright), list[object]()
        pages = [first_screen(browser, address)[0] for _ in range(IN_CHROMIUM)]
        for page in pages:
            page.on("pageerror", lambda error: errors.append(error))
        heading(f"A class of {VISITORS}, {IN_CHROMIUM} of them in Chromium", "What", "Measured")

        with ThreadPoolExecutor(VISITORS) as everyone:
            light = list(everyone.map(LightVisitor, [address] * (VISITORS - IN_CHROMIUM)))
            row("All arrive at once: the first screen, median (slowest)", _spread([one.first_screen for one in light]))
            numbers = range(IN_CHROMIUM, VISITORS)
            pasted = everyone.map(LightVisitor.paste, light, [_own_graph(visitor, 0) for visitor in numbers])
            row("All paste a graph at once", _spread(list(pasted)))
            quiet = [_upload_own(page, visitor, turn) for turn in range(3) for visitor, page in enumerate(pages)]
            row("A small upload", _spread(quiet))

            for page in pages:
                page.get_by_role("button", name="Every step").click()
                page.locator(PLAYER).evaluate(_KEEP_STEPPING)
            answers = list(everyone.map(LightVisitor.share_step, light, [_STEPS] * len(light)))
            for page in pages:
                page.wait_for_function(f"document.querySelector('{PLAYER}').dataset.step === '{_STEPS}'")
                page.get_by_role("button", name="Share and export").click()
                page.get_by_text(f"Link to step {_STEPS}").wait_for(state="attached")
                page.keyboard.press("Escape")
            row("All open the link to their step: the server's answer", _spread(answers))
            in_step = sum(step_of(page) == _STEPS for page in pages) + sum(one.linked_step == _STEPS for one in light)
            row("At the right step afterwards", f"{in_step} of {VISITORS}")

        _huge_upload(pages, Path(folder), statistics.median(quiet))
        names = [ask(page, "Object.values(player.cursor.replay.names)") for page in pages]
        names += [one.names_after_rerun() for one in light]
        own = sum(all(name.startswith(f"v{visitor}_") for name in seen) for visitor, seen in enumerate(names))
        row("See only their own graph", f"{own} of {VISITORS}")
        errors += [text for page in pages for text in page.get_by_test_id("stException").all_inner_texts()]
        row("Errors", len(errors) + sum(len(one.errors) for one in light))
        row("The server's memory", f"{psutil.Process(server.pid).memory_info().rss / 1e6:.0f} MB")
        _hog(pages[1], pages[2], psutil.Process(server.pid))
        for one in light:
            one.leave()


def _huge_upload(pages: list[Page], folder: Path, usual: float) -> None:
    huge = folder / "huge.txt"
    huge.write_text(edge_list(nx.barabasi_albert_graph(200_000, 5, seed=1), "v0_"))
    began = perf_counter()
    pages[0].locator("input[type=file]").set_input_files(huge)
    busy: list[float] = []
    while ask(pages[0], "player.cursor.replay.whole"):
        if perf_counter() - began > _GIVE_UP_AFTER:
            raise TimeoutError("the huge upload was never shown")
        visitor = 1 + len(busy) % (len(pages) - 1)
        busy.append(_upload_own(pages[visitor], visitor, 3 + len(busy)))
    row("A small upload during one of 10⁶ edges", f"{_spread(busy)}, {statistics.median(busy) / usual:.1f}×")
    row("That upload, to its first frame", f"{perf_counter() - began:.0f} s")


def _hog(hog: Page, other: Page, server: psutil.Process) -> None:
    """One visitor gives Exact all the time that it can have on a hard graph, and then closes the tab."""
    texts = [edge_list(nx.barabasi_albert_graph(60_000, 3, seed=seed)) for seed in (1, 2)]
    alone = _timed_upload(other, "first.txt", texts[0])
    upload(hog, "cubic.txt", edge_list(petersen_necklace(555)))
    choose(hog, "Method", "Exact")
    hog.get_by_label("Seconds allowed").fill(f"{MOST_SECONDS:g}")
    hog.get_by_label("Seconds allowed").press("Enter")
    idle(hog)
    hog.get_by_text("Solving:").wait_for()
    beside = _timed_upload(other, "second.txt", texts[1])
    row("An upload of 180,000 edges beside a long Exact", f"{beside:.1f} s, {beside / alone:.1f}×")
    workers, began = list(filter(None, [busiest(server.pid)])), perf_counter()
    hog.context.close()
    still_there = psutil.wait_procs(workers, _GIVE_UP_AFTER)[1]
    ended = f"{perf_counter() - began:.0f} s" if workers else "it was over already"
    row("From closing that tab to the end of its work", "it did not end" if still_there else ended)


def _own_graph(visitor: int, attempt: int) -> str:
    text = edge_list(nx.barabasi_albert_graph(40, 2, seed=visitor + VISITORS * attempt), f"v{visitor}_")
    return "source,target\n" + text.replace(" ", ",")


def _upload_own(page: Page, visitor: int, attempt: int) -> float:
    return _timed_upload(page, f"{visitor}-{attempt}.csv", _own_graph(visitor, attempt))


def _timed_upload(page: Page, name: str, text: str) -> float:
    began = perf_counter()
    upload(page, name, text)
    return perf_counter() - began


def _spread(seconds: list[float]) -> str:
    return f"{statistics.median(seconds):.1f} s ({max(seconds):.1f} s)"
