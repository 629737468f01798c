import pytest
from playwright.sync_api import expect

from mdst.generators import FAMILIES
from tests.browser.driving import PLAYER, choose, expect_no_scrolling, idle, press, running_app, send_file


def row(page, title):
    return page.locator(".st-key-methods").get_by_test_id("stHorizontalBlock").filter(has_text=title)


def as_csv(graph):
    return "source,target\n" + "\n".join(f"{a},{b}" for a, b in graph.named_pairs())


def open_tab(page, title):
    page.get_by_role("tab", name=title).click()
    expect(answer(page)).to_be_visible()
    idle(page)


def answer(page):
    return page.locator(".st-key-answer:visible")


@pytest.fixture
def compare(visit, app):
    page = visit(f"{app}/compare")
    open_tab(page, "Your graph")
    expect(page.locator(".st-key-curves .legend")).to_be_visible()
    return page


def test_a_cold_server_opens_on_the_race_and_draws_nothing_else(visit, tmp_path):
    with running_app(tmp_path) as (address, _):
        page = visit(f"{address}/compare")
        expect(answer(page)).to_contain_text("times less work than Fürer–Raghavachari")
        expect(page.locator(".st-key-race .annotation")).to_contain_text(["rounds", "passes"])
        expect(page.locator(".js-plotly-plot")).to_have_count(1)
        expect(page.locator(".modebar-btn")).to_have_count(0)
        expect_no_scrolling(page)
        page.set_viewport_size({"width": 390, "height": 664})
        expect(page.get_by_role("tab")).to_have_count(4)
        expect(page.get_by_role("tab").last).to_be_in_viewport(ratio=1)


def test_rows_are_shared_one_opens_in_the_player_and_the_tab_is_kept(compare):
    table = compare.locator(".st-key-methods")
    expect(row(compare, "Practical schedule")).to_contain_text("Shared with Exact")
    expect(row(compare, "The paper's ImprovedMDST")).to_have_count(0)
    expect(compare.get_by_text("The paper's ImprovedMDST did not run")).to_be_visible()
    expect_no_scrolling(compare)
    before = table.text_content()
    row(compare, "lowered thresholds").get_by_role("button", name="Watch").click()
    expect(compare.locator(PLAYER)).to_be_visible()
    press(compare, "End")
    expect(compare.locator(PLAYER)).to_have_attribute("data-degree", "3")
    compare.get_by_role("link", name="Compare").click()
    expect(table).to_have_text(before)


def test_a_large_graph_waits_a_bad_file_loses_nothing_and_a_long_comparison_can_be_cancelled(compare):
    send_file(compare, "*big* <b>.csv", as_csv(FAMILIES["bipartite"].build(600)))
    run = compare.get_by_role("button", name="Compare the methods")
    expect(run).to_be_visible()
    expect(compare.locator(".st-key-methods")).to_have_count(0)
    run.click()
    expect(row(compare, "Practical schedule")).to_contain_text("Yes, proved")
    expect(compare.get_by_text("*big* <b>.csv (600 vertices")).to_be_visible()
    send_file(compare, "broken.graphml", "<graphml><graph><node")
    expect(compare.get_by_test_id("stAlert")).to_contain_text("unchanged")
    expect(row(compare, "Practical schedule")).to_contain_text("Yes, proved")

    send_file(compare, "wheel.csv", as_csv(FAMILIES["wheel"].build(15_000)))
    expect(compare.get_by_text("wheel.csv (15,000 vertices")).to_be_visible()
    run.click()
    expect(compare.get_by_role("progressbar")).to_be_visible()
    compare.get_by_role("button", name="Cancel").click()
    expect(run).to_be_visible()
    expect(compare.get_by_role("progressbar")).to_have_count(0)
    expect(compare.get_by_test_id("stAlert")).to_have_count(0)


def test_the_sliders_change_the_theorems_answer(compare):
    open_tab(compare, "The theorem")
    expect(answer(compare)).to_contain_text("promises nothing")
    compare.get_by_role("slider").first.press("End")
    expect(answer(compare)).to_contain_text("a real promise")
    expect_no_scrolling(compare)


def test_growth_is_answered_unasked_and_a_further_experiment_is_one_visitors_own(compare, visit, app):
    open_tab(compare, "Growth")
    expect(answer(compare)).to_contain_text("ten times the edges cost")
    choose(compare, "Graphs", "Grid")
    choose(compare, "Edges, up to", "10,000")
    compare.get_by_role("button", name="Measure these").click()
    expect(compare.get_by_text("Grid graphs.")).to_be_visible()
    for chart in ("work", "time"):
        expect(compare.locator(f".st-key-{chart} .legendtext")).to_contain_text(["rounds: ×", "Exactly linear"])
    expect_no_scrolling(compare)
    other = visit(f"{app}/compare")
    open_tab(other, "Growth")
    expect(other.get_by_text("Scale-free graphs.")).to_be_visible()
