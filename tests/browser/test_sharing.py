"""One visitor's work does not outlast them."""

import sys

import psutil
from playwright.sync_api import expect

from benchmarks.hard_graph import petersen_necklace
from tests.browser.driving import PLAYER, choose, edge_list, idle, running_app, upload
from tests.jobs.works import until

IMPATIENT = "import sys, mdst.jobs.owner as o, mdst.cli as c; o.SECONDS_OF_GRACE = 0.3; c.main(sys.argv[1:])"


def workers(server):
    return [child for child in psutil.Process(server.pid).children() if "mdst.jobs.worker" in child.cmdline()]


def test_a_long_exact_is_capped_goes_on_behind_another_page_and_ends_with_its_tab(browser, tmp_path):
    with running_app(tmp_path, (sys.executable, "-c", IMPATIENT)) as (address, server), browser.new_context() as tab:
        page = tab.new_page()
        page.goto(address)
        expect(page.locator(PLAYER)).to_be_visible()
        upload(page, "cubic.txt", edge_list(petersen_necklace(40)))
        choose(page, "Method", "Exact")
        page.get_by_label("Seconds allowed").fill("1000000")
        page.get_by_label("Seconds allowed").press("Enter")
        expect(page.get_by_text("Exact gets at most 300 seconds here, not 1,000,000")).to_be_visible()
        expect(page.get_by_text("Solving:")).to_be_visible()
        running = until(lambda: len(found := workers(server)) == 1 and found)

        page.get_by_role("link", name="Lesson").first.click()
        page.wait_for_url("**/lesson*")
        idle(page)
        page.wait_for_timeout(1000)  # three times the grace
        assert workers(server) == running

        page.close()
        assert psutil.wait_procs(running, timeout=30)[1] == []
