"""One visitor's work does not outlast them."""

import sys

import psutil
from playwright.sync_api import expect

from benchmarks.hard_graph import petersen_necklace
from mdst.graph import Graph
from mdst.saved.link import VERSION, Link, write_link
from mdst.solver.options import Options
from tests.browser.driving import busiest, idle, running_app
from tests.jobs.works import until

IMPATIENT = "import sys, mdst.jobs.running.owner as o, mdst.cli as c; o.SECONDS_OF_GRACE = 0.3; c.main(sys.argv[1:])"


def test_a_long_exact_is_capped_goes_on_behind_another_page_and_ends_with_its_tab(browser, tmp_path):
    with running_app(tmp_path, (sys.executable, "-c", IMPATIENT)) as (address, server), browser.new_context() as tab:
        page = tab.new_page()
        link = Link(Graph.from_networkx(petersen_necklace(20)), Options("exact", time_limit=1e6), version=VERSION)
        page.goto(f"{address}/?{write_link(link)}")
        expect(page.get_by_text("Exact gets at most 300 seconds here, not 1,000,000")).to_be_visible()
        expect(page.get_by_text("Solving:")).to_be_visible()
        running = [until(lambda: busiest(server.pid))]

        page.get_by_role("link", name="Lesson").first.click()
        page.wait_for_url("**/lesson*")
        idle(page)
        page.wait_for_timeout(7000)  # past the time in which a page must ask for news, and the grace
        assert [busiest(server.pid)] == running

        page.close()
        assert psutil.wait_procs(running, timeout=30)[1] == []
